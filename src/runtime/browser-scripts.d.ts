/** A module for the browser, bundled into a string by scripts/build/browser-scripts.js. */
declare module "*?script" {
  const source: string;
  export default source;
}
