import type { Control } from "../ui/control.js";

/** `parts.themes` of site.json. Paths are from the top of the site. */
export interface ThemeIndex {
  readonly version: 1;
  readonly themes: readonly ThemeFiles[];
}

export interface ThemeFiles {
  readonly name: string;
  readonly skinFiles: readonly string[];
  readonly styleSheets: readonly string[];
}

/** What the module of a .skin file exports as `__class`. */
export type SkinFile = new () => { readonly __skins: readonly Skin[] };

export interface Skin {
  readonly type: abstract new (...args: never[]) => Control;
  readonly skinID: string;
  apply(control: never): void;
}
