import { dirname, resolve } from "node:path";
import { build } from "rolldown";

const SUFFIX = "?script";
const filter = { id: /\?script$/ };

/** Makes `import source from "./browser/main.js?script"` give that module, bundled for a browser, as a string. */
export const browserScripts = {
  name: "browser-scripts",
  enforce: "pre",
  resolveId: {
    filter,
    handler: (specifier, importer) => resolve(dirname(importer), specifier.replace(`.js${SUFFIX}`, ".ts")) + SUFFIX,
  },
  load: { filter, handler: bundled },
};

async function bundled(id) {
  const { output } = await build({
    input: id.slice(0, -SUFFIX.length),
    platform: "browser",
    transform: { target: "es2020" },
    output: { format: "iife", minify: true },
    write: false,
  });
  return `export default ${JSON.stringify(output[0].code)};`;
}
