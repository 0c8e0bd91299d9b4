export type ResourceValue = string | number | boolean;

/** What the module of a .resx file exports as `__resources`, by lower-case key. */
export type ResourceEntries = ReadonlyMap<string, ResourceValue>;

/** A .resx file and its translations, by the lower-case name of their culture. That of the neutral file is "". */
export type ResourceFiles = Readonly<Record<string, string | undefined>>;

/** `parts.resources` of site.json. All keys are in lower case. */
export interface ResourceIndex {
  readonly version: 1;
  /** By the name of the class. */
  readonly global: Readonly<Record<string, ResourceFiles | undefined>>;
  /** By the path of the file whose resources they are. */
  readonly local: Readonly<Record<string, ResourceFiles | undefined>>;
}
