// Which files in an output folder are aspxc's.
import { readdirSync, readFileSync } from "node:fs";
import { isAbsolute, join, relative } from "node:path";
import { CannotRun } from "../../diagnostics/diagnostic.js";
import { looksLikeOutput, STAGING_FOLDER } from "../../site/scan.js";
import { MANIFEST } from "./layout.js";
import { MANIFEST_VERSION, type Manifest } from "./manifest.js";
import type { OutputPlan } from "./plan.js";

/** Written before the first file is moved into place, so that a build which is killed leaves no file unaccounted for. */
export const JOURNAL = `${STAGING_FOLDER}/journal.json`;

export interface Journal {
  /** Each hash that a file may have while it is still as aspxc wrote it. */
  readonly files: Record<string, string[]>;
  readonly folders: readonly string[];
}

export interface Ledger extends Journal {
  readonly pages: readonly string[];
  /** What a killed build left, which the next journal must go on listing. */
  readonly journal?: Partial<Journal>;
}

const harmless = new Set([".git", ".gitkeep", ".keep", ".gitignore", ".DS_Store", "Thumbs.db", "lost+found"]);

/** Throws unless the folder is absent, empty or written by aspxc. */
export function requireOwnFolder(output: string, site: string): void {
  const siteFromOutput = relative(output, site);
  if (!siteFromOutput.startsWith("..") && !isAbsolute(siteFromOutput)) {
    throw new CannotRun(`The output folder ${output} would hold the site's own sources. Choose another with -o.`);
  }
  let names: string[];
  try {
    names = readdirSync(output);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return;
    throw new CannotRun(`The output folder ${output} cannot be used: ${(error as Error).message}`);
  }
  const foreign = names.find((name) => !harmless.has(name));
  if (foreign === undefined || looksLikeOutput(names) || readManifest(output)) return;
  throw new CannotRun(
    `The output folder ${output} holds files that aspxc did not write, such as '${foreign}'. Empty it, or choose another with -o.`,
  );
}

export function readLedger(output: string): Ledger {
  const manifest = readManifest(output);
  const journal = readJson(join(output, JOURNAL)) as Partial<Journal> | undefined;
  const files: Ledger["files"] = Object.create(null) as Ledger["files"];
  for (const [path, hashes] of [...Object.entries(manifest?.files ?? {}), ...Object.entries(journal?.files ?? {})]) {
    if (staysInside(path)) files[path] = (files[path] ?? []).concat(hashes);
  }
  const folders = [manifest?.folders ?? [], journal?.folders ?? []].flat().filter(staysInside);
  return { files, folders, pages: Object.keys(manifest?.pages ?? {}), journal };
}

/** The same, without reading the manifest, for a folder whose manifest is known to be that of this plan. */
export function ledgerOf(plan: OutputPlan, pages: readonly string[]): Ledger {
  const files: Ledger["files"] = Object.create(null) as Ledger["files"];
  for (const [path, hash] of plan.files) if (path !== MANIFEST) files[path] = [hash];
  return { files, folders: plan.folders, pages };
}

function readManifest(output: string): Partial<Manifest> | undefined {
  const manifest = readJson(join(output, MANIFEST)) as Partial<Manifest> | undefined;
  if (manifest?.generator !== "aspxc") return undefined;
  if (Number(manifest.version) > MANIFEST_VERSION) {
    throw new CannotRun(
      `The output folder ${output} was written by a newer aspxc (${manifest.aspxc}). Upgrade, or choose another folder with -o.`,
    );
  }
  return manifest;
}

function readJson(file: string): unknown {
  try {
    return JSON.parse(readFileSync(file, "utf8"));
  } catch {
    return undefined;
  }
}

function staysInside(path: unknown): boolean {
  return typeof path === "string" && !isAbsolute(path) && !path.split(/[/\\]/).includes("..");
}
