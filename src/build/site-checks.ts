// Mistakes that show only when the site is looked at as a whole.
import * as problems from "../diagnostics/catalogue/build.js";
import { cycle } from "../diagnostics/catalogue/markup.js";
import { place, placeOnFile, type Diagnostic } from "../diagnostics/diagnostic.js";
import { compareText, extensionOf, pathKey } from "../site/paths.js";
import type { UnitSummary } from "./units/unit.js";

export function checkFileNames(files: readonly string[]): Diagnostic[] {
  const seen = new Map<string, string>();
  return files.flatMap((path) => {
    const twin = seen.get(pathKey(path));
    if (twin !== undefined) return placeOnFile(problems.namesDifferByCase(path, twin), path);
    seen.set(pathKey(path), path);
    return [".asmx", ".svc", ".cshtml", ".vbhtml"].includes(extensionOf(path))
      ? placeOnFile(problems.unsupportedFile(extensionOf(path)), path)
      : [];
  });
}

/** Each cycle of masters and user controls is reported once, in the file whose name comes first. */
export function checkCycles(summaries: ReadonlyMap<string, UnitSummary>): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  const done = new Set<string>();
  const chain: string[] = [];

  function visit(path: string): void {
    if (done.has(path)) return;
    const start = chain.indexOf(path);
    if (start >= 0) return report(chain.slice(start));
    chain.push(path);
    for (const next of summaries.get(path)?.contains ?? []) visit(next.path);
    chain.pop();
    done.add(path);
  }

  function report(ring: readonly string[]): void {
    const first = ring.indexOf(ring.toSorted(compareText)[0]);
    const ordered = [...ring.slice(first), ...ring.slice(0, first + 1)];
    const link = summaries.get(ordered[0])!.contains!.find(({ path }) => path === ordered[1])!;
    diagnostics.push(place(cycle(ordered), link.place));
  }

  for (const path of [...summaries.keys()].sort(compareText)) visit(path);
  return diagnostics;
}
