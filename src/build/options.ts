export interface BuildOptions {
  /** Absolute, as `output` is. */
  readonly site: string;
  readonly output: string;
  /** False for `check`. */
  readonly write: boolean;
  readonly typeCheck: boolean;
  readonly force: boolean;
  /** Globs. */
  readonly only: readonly string[];
  readonly exclude: readonly string[];
  /** The site is one application among several: the globs see `prefix` before its paths, and `without` has the others. */
  readonly part?: { readonly prefix: string; readonly without: readonly string[] };
  /** "/" or "/app". */
  readonly base: string;
  readonly markupOnly: boolean;
  /** The codes of warnings that are not to be shown. */
  readonly silenced: readonly string[];
  readonly warningsAsErrors: boolean;
  readonly onProgress?: (done: number, total: number) => void;
}
