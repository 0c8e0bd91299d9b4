import { rmSync } from "node:fs";
import { basename, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "rolldown";

let count = 0;

/** Imports a module of the compiler, which Node 20 cannot do while it is TypeScript. */
export async function importSource(input) {
  // Compiler code finds the package's files from this folder.
  const file = resolve(`dist/compiler/${basename(input)}-${count++}.js`);
  await build({ input, platform: "node", output: { file } });
  try {
    return await import(pathToFileURL(file).href);
  } finally {
    rmSync(file);
  }
}
