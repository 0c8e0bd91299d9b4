import { statSync } from "node:fs";
import type { BuildResult } from "../build/summary.js";
import * as problems from "../diagnostics/catalogue/port.js";
import { CannotRun, type Diagnostic, inReportOrder, place, placeOnFile } from "../diagnostics/diagnostic.js";
import { extensionOf, markupKindOf, pathKey } from "../site/paths.js";
import type { SiteFiles } from "../site/site-files.js";
import { Destination, type Outcome, portFolder } from "./site/destination.js";
import { type Draft, finishDrafts } from "./site/outputs.js";
import { measureProgress, type Progress } from "./site/progress.js";
import { reportData, reportText } from "./site/report.js";
import { tsconfig, webConfigEdits } from "./site/settings-files.js";
import { SiteModel } from "./site/site-model.js";
import { openSourceSite } from "./site/source-site.js";
import { translateSite } from "./site/translate-site.js";
import { loadParser } from "./syntax/parser.js";

export const reportPath = `${portFolder}/report.md`;

export interface PortResult extends BuildResult {
  readonly progress: Progress;
}

/** Writes a TypeScript copy of the C# site in `sourceFolder`. Diagnostics are placed in the C# site. */
export async function portSite(sourceFolder: string, destinationFolder: string): Promise<PortResult> {
  const started = performance.now();
  if (!statSync(sourceFolder, { throwIfNoEntry: false })?.isDirectory())
    throw new CannotRun(`There is no folder ${sourceFolder}.`);
  const destination = new Destination(destinationFolder, sourceFolder);
  const site = openSourceSite(sourceFolder);
  if (!site.list("").some((path) => markupKindOf(path) || /\.(ashx|cs|vb)$/i.test(path))) {
    throw new CannotRun(`There are no pages and no code to port in ${sourceFolder}.`);
  }

  const model = new SiteModel(site, await loadParser());
  const drafts = translateSite(model);
  const texts = await finishDrafts(drafts, webConfigEdits(site));
  const progress = measureProgress(model, drafts);

  const outcomes = writeSite(site, texts, destination);
  destination.replace(reportPath, reportText(progress));
  destination.replace(`${portFolder}/report.json`, reportData(progress));
  const removed = destination.finish();

  const markup = [...outcomes].filter(([path]) => markupKindOf(path));
  const compiled = markup.filter(([, outcome]) => outcome === "written").map(([path]) => path);
  return {
    diagnostics: inReportOrder(diagnosticsOf(drafts, outcomes, site)),
    compiled,
    unchanged: markup.length - compiled.length,
    removed: removed.filter((path) => markupKindOf(path)),
    reasons: new Map(),
    ms: performance.now() - started,
    progress,
  };
}

function writeSite(
  site: SiteFiles,
  texts: ReadonlyMap<string, string>,
  destination: Destination,
): Map<string, Outcome> {
  const outcomes = new Map([["tsconfig.json", destination.write("tsconfig.json", tsconfig)]]);
  for (const [path, text] of texts) outcomes.set(path, destination.write(path, text));
  for (const path of site.list("")) {
    if (texts.has(path) || [".cs", ".vb"].includes(extensionOf(path))) continue;
    // A C# site has a tsconfig.json only for its browser scripts.
    const copy = pathKey(path) === "tsconfig.json" ? "tsconfig.browser.json" : path;
    outcomes.set(copy, destination.write(copy, site.readBytes(path)!));
  }
  return outcomes;
}

function diagnosticsOf(
  drafts: readonly Draft[],
  outcomes: ReadonlyMap<string, Outcome>,
  site: SiteFiles,
): Diagnostic[] {
  const caveats = { decimal: problems.decimalAsNumber, float: problems.floatAsNumber, utc: problems.utcAsLocal };
  return [
    ...drafts.flatMap(({ unit }) => [
      ...unit.markers.map(({ cause, span }) => place(problems.notPorted(cause), span)),
      ...[...unit.caveats].map(([caveat, node]) => place(caveats[caveat](), node.span)),
    ]),
    ...[...outcomes].flatMap(([path, outcome]) =>
      outcome === "kept" ? placeOnFile(problems.editedFileKept(path), path) : [],
    ),
    ...[...site.troubles].flatMap(([path, trouble]) =>
      trouble === "tooLarge" ? placeOnFile(problems.notPorted("the file is too large"), path) : [],
    ),
  ];
}
