import { rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { type Page, readPage } from "../measure/page.js";
import { type Cost, node, run } from "../measure/processes.js";
import { benchFolder } from "../paths.js";
import { pathOf } from "../site/content.js";
import { svelteSite } from "../site/svelte.js";
import { writeSite } from "../site/write.js";

const packages = join(benchFolder, "node_modules");

export class SvelteSite {
  constructor(
    private readonly folder: string,
    private readonly pages: number,
  ) {
    writeSite(folder, svelteSite(pages));
    symlinkSync(packages, join(folder, "node_modules"), "junction");
  }

  compile(): Promise<Cost> {
    const output = join(this.folder, "dist");
    rmSync(output, { recursive: true, force: true });
    return run(node(join(benchFolder, "dist/compile-svelte.js"), join(this.folder, "src"), output));
  }

  /** As it comes, svelte-check runs TypeScript 6. It is fastest with the API of the native TypeScript 7. */
  async check(mode: "default" | "native"): Promise<Cost> {
    const program = join(packages, "svelte-check/bin/svelte-check");
    const args = ["--tsconfig", "tsconfig.json", "--diagnostic-sources", "js", "--output", "machine"];
    if (mode === "native") args.push("--tsgo-experimental-api");
    const result = await run({ ...node(program, ...args), cwd: this.folder });
    if (!(Number(/COMPLETED (\d+) FILES/.exec(result.output)?.[1]) >= this.pages))
      throw new Error(`svelte-check left pages out:\n${result.output}`);
    return result;
  }

  async render(page: number): Promise<Page> {
    const script = `import { render } from "svelte/server";
      import Page from "./dist/${pathOf(page)}.js";
      const { head, body } = render(Page);
      console.log(head + body);`;
    return readPage((await run({ ...node("--input-type=module", "--eval", script), cwd: this.folder })).output);
  }
}
