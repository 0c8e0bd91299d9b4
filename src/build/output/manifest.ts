import type { MarkupKind } from "../../site/paths.js";

export const MANIFEST_VERSION = 1;

export interface ManifestEntry {
  readonly kind: MarkupKind;
  /** Relative to the output folder. */
  readonly module: string;
  readonly class: string;
  /** Of the markup, its code-behind and its includes. */
  readonly hash: string;
  /** The files of the site that it is made from or uses directly. */
  readonly dependencies: readonly string[];
}

/** manifest.json. docs/output.md describes it. */
export interface Manifest {
  readonly version: typeof MANIFEST_VERSION;
  readonly generator: "aspxc";
  readonly aspxc: string;
  readonly pages: Readonly<Record<string, ManifestEntry>>;
  /** The hash of every other file that the build wrote. It deletes and replaces no others. */
  readonly files: Readonly<Record<string, string>>;
  readonly folders: readonly string[];
}
