import { writeFileSync } from "node:fs";
import { importSource } from "./import-source.js";

/** The compiler learns the built-in controls from this table, and never loads the runtime. */
export async function writeSchemas() {
  const { generateBuiltInTable } = await importSource("src/schema/built-in-generator.ts");
  writeFileSync("dist/schemas.jsonl", generateBuiltInTable("src/runtime"));
}
