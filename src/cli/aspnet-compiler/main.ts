// The command line of .NET's aspnet_compiler, for build scripts that already call it.
import { join, posix } from "node:path";
import type { BuildOptions } from "../../build/engine.js";
import { isError, type Diagnostic } from "../../diagnostics/diagnostic.js";
import { packageVersion } from "../../installation.js";
import { buildOnce } from "../build-once.js";
import { describeFailure, ignoreClosedPipe } from "../failure.js";
import { printable } from "../reporters/format.js";
import { buildOptionsOf } from "./options.js";
import { parseCommandLine, UsageError } from "./switches.js";

const usage = `Usage: aspnet_compiler -v virtualPath [-p sourceFolder] [targetFolder] [switches]

  -v           The path that the application is served under, such as / or /Shop.
  -p           The site's folder. By default, the current one.
  targetFolder Where to write the compiled site. Without it, the site is only checked.
  -f           Write to a target folder that holds an earlier build.
  -c           Compile everything, changed or not.
  -x           A virtual folder to leave out. It may be repeated.
  -d           Accepted: source maps are always written.
  -fixednames  Accepted: output names never vary.
  -errorstack  Show the stack of a failure in the compiler.
  -nologo      Leave out the banner.
  -?           Show this help.`;

const nothingToSign = "there are no assemblies to sign";
const meaningless = {
  u: "markup is always compiled, so the output cannot be edited in place",
  keyfile: nothingToSign,
  keycontainer: nothingToSign,
  delaysign: nothingToSign,
  aptca: nothingToSign,
};

/** Like the original, it prints everything to standard output, and gives 1 for whatever is not a success. */
export async function main(args: readonly string[]): Promise<number> {
  ignoreClosedPipe();
  if (!args.some((arg) => /^[-/]nologo$/i.test(arg))) {
    console.log(`aspxc ${packageVersion()}\nPrecompiles an ASP.NET Web Forms application for Node.\n`);
  }
  try {
    const commandLine = parseCommandLine(args);
    if (args.length === 0 || commandLine.switches.has("?")) {
      console.log(usage);
      return 1;
    }
    const options = buildOptionsOf(commandLine);
    for (const [name, reason] of Object.entries(meaningless)) {
      if (commandLine.switches.has(name)) console.log(`warning ASPRUNTIME: -${name} has no meaning here: ${reason}.`);
    }
    const { diagnostics } = await buildOnce(options);
    for (const diagnostic of diagnostics) console.log(lineOf(diagnostic, options));
    return diagnostics.some(isError) ? 1 : 0;
  } catch (error) {
    console.log(`error ${error instanceof UsageError ? error.code : "ASPRUNTIME"}: ${describeFailure(error)}`);
    if (args.some((arg) => /^[-/]errorstack$/i.test(arg))) printStacks(error);
    return 1;
  }
}

function lineOf({ file, line, severity, code, message }: Diagnostic, { site, base }: BuildOptions): string {
  const at = (path: string, shownCode: string, text: string): string =>
    printable(`${path}(${line}): ${severity} ${shownCode}: ${text}`);
  if (/^(TS|ASPX2)/.test(code)) return at(join(site, file), code, message);
  if (code.startsWith("ASPX3")) return at(join(site, file), "ASPCONFIG", `${message} [${code}]`);
  return at(posix.join(base, file), "ASPPARSE", `${message} [${code}]`);
}

/** The innermost cause first. */
function printStacks(error: unknown): void {
  if (!(error instanceof Error)) return;
  printStacks(error.cause);
  const frames = (error.stack ?? "").split("\n").filter((line) => /^\s+at /.test(line));
  console.log(["", `[${error.constructor.name}]: ${error.message}`, ...frames].join("\n"));
}
