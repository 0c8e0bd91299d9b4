/** What passes between the compiler and the thread that talks to TypeScript. Paths are relative to the site. */

/** Some files to check, with the text of every file of the site that they lead to. */
export interface Batch {
  /** `module` is the file that TypeScript reads for `path`. */
  readonly wanted: readonly { readonly path: string; readonly module: string }[];
  readonly texts: ReadonlyMap<string, string>;
  readonly imports: readonly ResolvedImport[];
  readonly tsconfig: string | undefined;
  /** The `CompilerOptions` attribute that the wanted files share. */
  readonly switches: string;
}

export interface ResolvedImport {
  readonly folder: string;
  readonly specifier: string;
  readonly target: string;
}

/** One of TypeScript's errors, at its place in the text that TypeScript read. */
export interface Finding {
  readonly code: number;
  /** The message, then its reasons, from the most general to the most particular. */
  readonly messages: readonly string[];
  readonly start: number;
  readonly end: number;
  /** What only the types can tell, and the wording depends on. */
  readonly fact?:
    | "indexes a keyed collection"
    | "replaces a framework method"
    | "calls a .NET method on an untyped value";
}

export interface Answer {
  /** By `path`. */
  readonly findings: ReadonlyMap<string, readonly Finding[]>;
  /** `file` is absolute, and is missing where TypeScript names none. */
  readonly settingFindings: readonly (Finding & { readonly file?: string })[];
  /** The parts of `switches` that are wrong, and those that do not concern type checking. */
  readonly switchErrors: readonly string[];
  readonly ignoredSwitches: readonly string[];
}
