import { existsSync } from "node:fs";
import { CannotRun } from "../../diagnostics/diagnostic.js";

/** A mistake in the command line, with the number that aspnet_compiler gives it. */
export class UsageError extends CannotRun {
  constructor(
    readonly code: number,
    message: string,
  ) {
    super(message);
  }
}

const withValue = new Set(["v", "p", "m", "x", "keyfile", "keycontainer"]);
const withoutValue = new Set(["?", "u", "f", "d", "c", "fixednames", "aptca", "delaysign", "errorstack", "nologo"]);

export interface CommandLine {
  /** By name in lower case, with each value that was given. */
  readonly switches: ReadonlyMap<string, readonly string[]>;
  readonly target: string | undefined;
}

/** Commander cannot read this grammar: long names after one dash or a slash, in any letter case. */
export function parseCommandLine(args: readonly string[]): CommandLine {
  const switches = new Map<string, string[]>();
  let target: string | undefined;
  const rest = [...args];
  for (let arg = rest.shift(); arg !== undefined; arg = rest.shift()) {
    const name = /^[-/]/.test(arg) ? arg.slice(1).toLowerCase() : "";
    if (withoutValue.has(name)) {
      switches.set(name, []);
    } else if (withValue.has(name)) {
      const value = rest.shift();
      if (value === undefined) throw new UsageError(1002, `The switch '${arg}' needs a value.`);
      switches.set(name, [...(switches.get(name) ?? []), value]);
    } else if (looksLikeSwitch(arg)) {
      const hint = arg.startsWith("/") ? ` If it is the target folder, write '${arg}/'.` : "";
      throw new UsageError(1004, `Unknown switch '${arg}'.${hint}`);
    } else if (target === undefined) {
      target = arg;
    } else {
      throw new UsageError(1001, `Unexpected argument '${arg}': the target folder is already '${target}'.`);
    }
  }
  return { switches, target };
}

/** Outside Windows, an absolute path starts with a slash too. */
function looksLikeSwitch(arg: string): boolean {
  return arg.startsWith("-") || (/^\/[^/]*$/.test(arg) && !existsSync(arg));
}
