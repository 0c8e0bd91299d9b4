// `compile-svelte.js SOURCE OUTPUT`: the least that Svelte can do to build a site. One target, no bundler, no maps written.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** Declared here so that the project type-checks without Svelte installed. */
interface Compiler {
  compile(source: string, options: object): { js: { code: string } };
}

const compilerPackage = "svelte/compiler";
const { compile } = (await import(compilerPackage)) as Compiler;
const [source, output] = process.argv.slice(2);

for (const path of readdirSync(source, { recursive: true, encoding: "utf8" })) {
  if (!path.endsWith(".svelte")) continue;
  const options = { filename: path, generate: "server", runes: true, dev: false };
  const { js } = compile(readFileSync(join(source, path), "utf8"), options);
  const file = join(output, path.replace(/\.svelte$/, ".js"));
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, js.code.replaceAll(/\.svelte(?=["'];)/g, ".js"));
}
