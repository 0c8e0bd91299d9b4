// Writes the reference page of errors and warnings from the catalogue.
import { writeFileSync } from "node:fs";
import { build } from "rolldown";

const { output } = await build({ input: "src/diagnostics/reference.ts", platform: "node", write: false });
const { referencePage } = await import(`data:text/javascript,${encodeURIComponent(output[0].code)}`);
writeFileSync("docs/diagnostics.md", referencePage());
