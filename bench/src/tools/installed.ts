// What the benchmark can do without.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { benchFolder } from "../paths.js";

interface Optional {
  readonly installCommand: string;
  /** Nothing if it is not installed. */
  version(): string | undefined;
}

export const optionalTools = {
  mono: {
    installCommand: "apt-get install mono-devel mono-mcs",
    version: () => versionOfProgram("mcs") && versionOfProgram("mono"),
  },
  svelte: {
    installCommand: "npm install --prefix bench",
    version() {
      const packages = ["svelte", "svelte-check", "typescript", "@typescript/native"];
      const [svelte, check, ...typeScript] = packages.map(versionOfPackage);
      if (![svelte, check, ...typeScript].every(Boolean)) return undefined;
      return `${svelte} (svelte-check ${check}, TypeScript ${typeScript.join(" and ")})`;
    },
  },
  wrk: { installCommand: "apt-get install wrk", version: () => versionOfProgram("wrk") },
} satisfies Record<string, Optional>;

export type ToolName = keyof typeof optionalTools;

function versionOfProgram(program: string): string | undefined {
  const { error, stdout } = spawnSync(program, ["--version"], { encoding: "utf8" });
  return error ? undefined : (/\d+(\.\d+)+/.exec(stdout)?.[0] ?? "of unknown version");
}

function versionOfPackage(name: string): string | undefined {
  const file = join(benchFolder, "node_modules", name, "package.json");
  return existsSync(file) ? (JSON.parse(readFileSync(file, "utf8")) as { version: string }).version : undefined;
}
