/** In the output folder, `Shop/Cart.aspx` is `code/Shop/Cart.aspx.js` and `App_Code/cars.ts` is `code/App_Code/cars.js`. */
export function modulePathOf(path: string): string {
  if (/\.json$/i.test(path)) return `code/${path}`;
  return `code/${/\.m[jt]s$/i.test(path) ? `${path.slice(0, -4)}.mjs` : `${path.replace(/\.[jt]s$/i, "")}.js`}`;
}
