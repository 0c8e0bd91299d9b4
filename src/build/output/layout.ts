// Where things go in the output folder. Code and content are kept apart, so that no URL can lead to a module.

export const MANIFEST = "manifest.json";
export const CONTENT = "content/";
export const RUNTIME = "runtime/";

/** `Shop/Cart.aspx` gives `code/Shop/Cart.aspx.js`, and `App_Code/cars.ts` gives `code/App_Code/cars.js`. */
export function modulePathOf(unit: string): string {
  return `code/${/\.json$/i.test(unit) ? unit : `${unit.replace(/\.[jt]s$/i, "").replace(/\.m[jt]s$/i, ".m")}.js`}`;
}

export function runtimePathOf(specifier: string): string {
  return `${RUNTIME}${specifier === "aspxc/runtime" ? "index" : specifier.slice("aspxc/".length)}.js`;
}
