import { join, resolve } from "node:path";
import { InvalidArgumentError, Option, type Command } from "commander";
import type { BuildOptions } from "../build/engine.js";
import { CannotRun } from "../diagnostics/diagnostic.js";
import { formatOption, type ReportFlags } from "./reporters/reporter.js";

/** The options of the commands that compile a site, as commander gives them. */
export interface BuildFlags extends ReportFlags {
  readonly output?: string;
  readonly check?: boolean;
  readonly force?: boolean;
  readonly only?: string[];
  readonly exclude?: string[];
  readonly base?: string;
  readonly markupOnly?: boolean;
  readonly silence?: string[];
  readonly warningsAsErrors?: boolean;
}

export function addBuildOptions(command: Command): Command {
  return command
    .argument("[site]", "the site's folder", ".")
    .option("-o, --output <dir>", "the output folder (default: dist in the site)")
    .option("--no-check", "skip the type check")
    .option("--force", "compile everything, changed or not")
    .option("--only <glob>", "compile only these files and what they use (repeatable)", collect)
    .option("--exclude <glob>", "leave these files out (repeatable)", collect)
    .option("--base <path>", "the URL path that the site is served under, such as /shop", parseBase)
    .option("--explain", "say why each file was compiled")
    .addOption(formatOption())
    .option("--warnings-as-errors", "fail on a warning too")
    .addOption(
      new Option("--silence <codes>", "hide the warnings with these codes (repeatable)").argParser(collectCodes),
    );
}

export async function buildOptionsOf(site: string, flags: BuildFlags, write: boolean): Promise<BuildOptions> {
  if (flags.silence) await requireWarningCodes(flags.silence);
  return {
    site: resolve(site),
    output: resolve(flags.output ?? join(site, "dist")),
    write,
    typeCheck: flags.check ?? true,
    force: flags.force ?? false,
    only: flags.only ?? [],
    exclude: flags.exclude ?? [],
    base: flags.base ?? "/",
    markupOnly: flags.markupOnly ?? false,
    silenced: flags.silence ?? [],
    warningsAsErrors: flags.warningsAsErrors ?? false,
  };
}

/** "shop", "/shop" and "/shop/" all give "/shop". */
export function parseBase(text: string): string {
  const segments = text.split("/").filter(Boolean);
  if (segments.some((segment) => /^\.\.?$|[\\?#:*"<>|]/.test(segment))) {
    throw new InvalidArgumentError("Give the path part of a URL, such as /shop.");
  }
  return `/${segments.join("/")}`;
}

function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function collectCodes(list: string, earlier: string[] = []): string[] {
  return [
    ...earlier,
    ...list
      .toUpperCase()
      .split(/[,;\s]+/)
      .filter(Boolean),
  ];
}

async function requireWarningCodes(codes: readonly string[]): Promise<void> {
  const { explanationOf } = await import("../diagnostics/catalogue/index.js");
  for (const code of codes) {
    const severity = code.startsWith("TS") ? "error" : explanationOf(code)?.severity;
    if (severity === "error") throw new CannotRun(`${code} is an error, and only warnings can be silenced.`);
    if (!severity) throw new CannotRun(`There is no warning with the code ${code}.`);
  }
}
