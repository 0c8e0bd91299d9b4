import { dirname, resolve } from "node:path";
import { build } from "rolldown";

const SUFFIX = "?script";

/** Makes `import source from "./browser/main.js?script"` give that module, bundled for a browser, as a string. */
export const browserScripts = {
  name: "browser-scripts",
  enforce: "pre",
  resolveId(specifier, importer) {
    if (!specifier.endsWith(SUFFIX)) return null;
    return resolve(dirname(importer), specifier.replace(`.js${SUFFIX}`, ".ts")) + SUFFIX;
  },
  async load(id) {
    if (!id.endsWith(SUFFIX)) return null;
    const { output } = await build({
      input: id.slice(0, -SUFFIX.length),
      platform: "browser",
      transform: { target: "es2020" },
      output: { format: "iife", minify: true },
      write: false,
    });
    return `export default ${JSON.stringify(output[0].code)};`;
  },
};
