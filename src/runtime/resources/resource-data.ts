export type ResourceValue = string | number | boolean;

/** The entries of one .resx file and its translations: by lower-case culture ("" is neutral), then by lower-case key. */
export type ResourceSet = Readonly<Record<string, Readonly<Record<string, ResourceValue>> | undefined>>;
