// Writes the reference pages: errors and warnings from the catalogue, and controls from their declarations.
import { writeFileSync } from "node:fs";
import { importSource } from "./build/import-source.js";
import { writeSchemas } from "./build/schemas.js";

const { referencePage } = await importSource("src/diagnostics/reference.ts");
writeFileSync("docs/diagnostics.md", referencePage());

await writeSchemas();
const { controlsPage } = await importSource("src/schema/reference.ts");
writeFileSync("docs/controls.md", controlsPage());
