import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import type { TestContext } from "vitest";

/** The first of these programs that is on the PATH. A name may be a full path. */
export function findProgram(...names: (string | undefined)[]): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const extension = process.platform === "win32" ? ".exe" : "";
  return names
    .filter((name) => name !== undefined)
    .flatMap((name) => (/[\\/]/.test(name) ? [name] : folders.map((folder) => join(folder, name + extension))))
    .find((path) => existsSync(path));
}

/** Gives `found`. Without it the test is skipped and says why; on CI, where every tool is installed, it fails. */
export function needs<T>(context: Pick<TestContext, "skip" | "task">, tool: string, found: T | undefined): T {
  if (found) return found;
  if (process.env.CI) throw new Error(`${tool} is not installed, and on CI no test may be skipped`);
  console.warn(`Skipped "${context.task.name}": ${tool} is not installed`);
  return context.skip(`${tool} is not installed`);
}
