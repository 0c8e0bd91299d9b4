import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { ControlCount } from "./control-table.js";

/** How one build, check or watch cycle ended. The lists name pages, user controls and masters. */
export interface BuildResult {
  /** In report order. */
  readonly diagnostics: readonly Diagnostic[];
  readonly compiled: readonly string[];
  readonly unchanged: number;
  readonly removed: readonly string[];
  /** Why each file was compiled, for `--explain`. */
  readonly reasons: ReadonlyMap<string, string>;
  /** Nothing had changed since the build before, and nothing was written. */
  readonly isRepeat?: boolean;
  /** These two are for `check --markup-only`: the controls in use, and the folders if there are several sites. */
  readonly controls?: readonly ControlCount[];
  readonly applications?: readonly string[];
  readonly ms: number;
}
