// What the compiler hands to the runtime. Both sides import these types.

/** The contents of site.json in the output folder. Paths are relative to the site, with `/`, spelled as on disk. */
export interface SiteDescription {
  readonly version: 1;
  /** The virtual path of the application: "/" or "/app". */
  readonly base: string;
  /** Pages, user controls, masters, .ashx handlers, Global.asax, and .skin and .resx files. */
  readonly files: readonly string[];
  /** The module that exports each class of App_Code and Bin, by the class's name. */
  readonly classes: Readonly<Record<string, string>>;
  /** Some module awaits at its top level, so user controls and masters cannot be loaded at the moment of use. */
  readonly preload: boolean;
  /** What is compiled for the site as a whole (its configuration, for one), by the name of the part. */
  readonly parts: Readonly<Record<string, unknown>>;
}

export type ModuleExports = Readonly<Record<string, unknown>>;

/** A site that the runtime can serve: an output folder, or the development server's sources. */
export interface CompiledSite {
  readonly description: SiteDescription;
  /** The absolute path of the folder that `~/` means on disk: static files and App_Data. */
  readonly contentFolder: string;
  /** The absolute path of a folder that is never served, for what the runtime keeps across restarts. */
  readonly stateFolder: string;
  /** Loads what the file at `path` was compiled to. A markup file's module exports its class as `__class`. */
  load(path: string): Promise<ModuleExports>;
  /** The same if it is loaded already and cannot have changed, which spares a request a wait. */
  loaded?(path: string): ModuleExports | undefined;
  /** The same at once, for `LoadControl`, `MasterPageFile` and themes. */
  loadNow(path: string): ModuleExports;
  /** Whether a build would have copied this file. The development server's content folder has the sources too. */
  isPublic?(path: string): boolean;
  /** The site's own file that a stack trace means by the absolute path `file`, for the log and the error page. */
  sourceAt?(file: string): OwnSource | undefined;
}

export interface OwnSource {
  /** Relative to the site. */
  readonly path: string;
  read(): string | undefined;
}
