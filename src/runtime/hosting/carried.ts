import { createRequire } from "node:module";

/** Loads a file of the runtime's folder at the moment of use, for code that cannot await. */
export function loadCarried<Exports>(path: string): Exports {
  // The bundler puts this module in an entry or in a chunk.
  const runtime = new URL(/\/chunks\/[^/]+$/.test(import.meta.url) ? "../" : "./", import.meta.url);
  return createRequire(runtime)(`./${path}`) as Exports;
}
