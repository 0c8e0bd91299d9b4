import type { Diagnostic } from "../diagnostics/diagnostic.js";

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
  readonly ms: number;
}
