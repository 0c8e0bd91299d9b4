import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

// Compiler code runs from dist/compiler/, or from src/ when a test imports it.
const runsFromSource = import.meta.url.endsWith(".ts");

/** The folder that holds aspxc's own package.json. */
export const packageFolder: string = fileURLToPath(new URL(runsFromSource ? ".." : "../..", import.meta.url));

export function packageVersion(): string {
  return (JSON.parse(readFileSync(join(packageFolder, "package.json"), "utf8")) as { version: string }).version;
}

/** Differs between any two builds of aspxc that differ. */
export function packageFingerprint(): string {
  return readFileSync(join(packageFolder, "dist", "fingerprint.txt"), "utf8");
}

/** What every output folder carries a copy of. */
export const runtimeFolder: string = join(packageFolder, "dist", "runtime");
