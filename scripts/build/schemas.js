import { rmSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "rolldown";

/** The compiler learns the built-in controls from this table, and never loads the runtime. */
export async function writeSchemas() {
  const { generateBuiltInTable } = await importSource("src/schema/built-in-generator.ts");
  writeFileSync("dist/schemas.json", JSON.stringify(generateBuiltInTable("src/runtime")));
}

/** Node 20 cannot import TypeScript. */
export async function importSource(input) {
  const file = resolve(`dist/compiler/script-${process.pid}.js`);
  await build({ input, platform: "node", output: { file } });
  try {
    return await import(pathToFileURL(file).href);
  } finally {
    rmSync(file);
  }
}
