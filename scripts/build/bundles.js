import { readFileSync } from "node:fs";
import { build } from "rolldown";
import { browserScripts } from "./browser-scripts.js";
import { writeNotices } from "./notices.js";
import { copySqlite } from "./sqlite.js";

const { dependencies } = JSON.parse(readFileSync("package.json", "utf8"));
// A chunk that the entries share would be named after one of its modules, which misleads in a stack trace.
const chunkFileNames = ({ isDynamicEntry }) => (isDynamicEntry ? "chunks/[name].js" : "chunks/aspxc.js");

/** A compiled site runs with nothing installed, so the runtime's libraries go inside it. `import()` makes a lazy chunk. */
export async function bundleRuntime() {
  const { output } = await build({
    input: {
      ...Object.fromEntries(["index", "generated", "host", "dotnet"].map((name) => [name, `src/runtime/${name}.ts`])),
      xml: "src/runtime/data-sources/xml/libraries.js",
    },
    platform: "node",
    plugins: [browserScripts],
    checks: { pluginTimings: false },
    output: { dir: "dist/runtime", chunkFileNames },
  });
  writeNotices([...output.flatMap((chunk) => chunk.moduleIds ?? []), copySqlite()]);
}

/** Bundled so that a build with nothing to do loads a few files only. */
export async function bundleCompiler() {
  await build({
    input: {
      cli: "src/cli/main.ts",
      "aspnet-compiler": "src/cli/aspnet-compiler/main.ts",
      "content-mapper": "src/editor/content-mapper.ts",
      "script-worker": "src/build/scripts/worker.ts",
      "check-worker": "src/check/worker/main.ts",
    },
    platform: "node",
    external: (id) => Object.keys(dependencies).some((name) => id === name || id.startsWith(`${name}/`)),
    output: { dir: "dist/compiler", chunkFileNames: "[name].js" },
  });
}
