import type { MarkupModule } from "../../check/checker.js";
import type { Diagnostic, Place, Report } from "../../diagnostics/diagnostic.js";
import type { Knowledge } from "../../site/knowledge.js";
import { compareText, folderOf, isInFolder, markupKindOf } from "../../site/paths.js";
import type { ControlCount } from "../control-table.js";
import type { ScriptJob } from "../scripts/job.js";

/** What the build keeps about a unit from one run to the next. Plain data. */
export interface UnitSummary {
  /** The files that it is made of. */
  readonly sources: readonly string[];
  /** Units whose types it sees. */
  readonly imports?: readonly string[];
  /** Other units that it needs when it runs, such as its master. */
  readonly needs?: readonly string[];
  /** The folders of the npm packages that it imports. */
  readonly packages?: readonly string[];
  /** Markup files that it is built from, among which there must be no cycle. */
  readonly contains?: readonly { readonly path: string; readonly place: Place }[];
  /** The files that the type checker is to report on. */
  readonly checks?: readonly string[];
  /** A hash of all in it that can bear on another unit's types. */
  readonly shape?: string;
  /** It declares globals or augments a module, which may bear on any file. */
  readonly ambient?: string;
  /** It adds its control fields to a class in this other unit. */
  readonly augments?: string;
  /** Present when the runtime loads it by its path. */
  readonly className?: string;
  readonly awaitsAtTopLevel?: boolean;
  /** The controls that it uses, counted only for `check --markup-only`. */
  readonly controls?: readonly ControlCount[];
  /** Its entries in `SiteDescription.parts`. */
  readonly parts?: Readonly<Record<string, unknown>>;
}

/** The text of each file, by its path in the output folder. */
export type OutputFiles = Record<string, string>;

export interface AnalyzedUnit {
  readonly summary: UnitSummary;
  /** Found elsewhere, and placed already. */
  readonly diagnostics?: readonly Diagnostic[];
  readonly checked?: MarkupModule;
  /** Generating may report errors, so it is done even when no output is wanted. */
  readonly findsMoreInGenerating?: boolean;
  /** A unit with code has this, and any other with output has `generate`. Neither is called for a unit with errors. */
  script?(): ScriptJob;
  generate?(): OutputFiles;
}

/** A unit is what is compiled, cached and invalidated as one: a page with its code-behind, a module, a theme. */
export interface UnitKind {
  accepts(path: string): boolean;
  /** The units of this kind that a site has even if nothing uses them. */
  roots(known: Knowledge): readonly string[];
  /** Its roots are needed by the whole site, whatever `--only` says. */
  readonly isSiteWide?: true;
  analyze(path: string, known: Knowledge, report: Report): AnalyzedUnit;
}

/** The files of the site that a unit is made from or uses directly, as the manifest and `inspect --deps` give them. */
export function dependenciesOf(path: string, summary: UnitSummary, configurationFiles: readonly string[]): string[] {
  const { sources, imports = [], needs = [] } = summary;
  const configuration = markupKindOf(path) ? configurationFiles.filter((file) => isInFolder(path, folderOf(file))) : [];
  const all = new Set([...sources, ...imports, ...needs, ...configuration]);
  return [...all].filter((each) => each !== path && !isWholeSiteUnit(each)).sort(compareText);
}

/** Such a unit has a name like ":configuration" where the others have the path of a file. */
export function isWholeSiteUnit(path: string): boolean {
  return path.startsWith(":");
}
