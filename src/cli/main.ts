import { Command, CommanderError } from "commander";
import { packageVersion } from "../installation.js";
import { exitCodes, type DefineCommand } from "./command.js";
import { describeFailure, ignoreClosedPipe } from "./failure.js";

/** In the order of the help. Only the command that runs is loaded, so that a build with nothing to do is quick. */
const commands = new Map<string, () => Promise<{ define: DefineCommand }>>([
  ["build", () => import("./commands/build.js")],
  ["watch", () => import("./commands/watch.js")],
  ["serve", () => import("./commands/serve.js")],
  ["check", () => import("./commands/check.js")],
  ["inspect", () => import("./commands/inspect.js")],
  ["init", () => import("./commands/init.js")],
  ["port", () => import("./commands/port.js")],
]);

/** Runs a command line, and gives its exit code. */
export async function main(args: readonly string[]): Promise<number> {
  ignoreClosedPipe();
  let exitCode: number = exitCodes.clean;
  const program = new Command("aspxc")
    .description("Compiles ASP.NET Web Forms sites ahead of time, for Node.")
    .version(packageVersion(), "-v, --version")
    .showHelpAfterError("Add --help to see what it takes.")
    .exitOverride();

  try {
    for (const [name, load] of commands) {
      if (commands.has(args[0]) && name !== args[0]) continue;
      (await load()).define(program.command(name), (code) => (exitCode = code));
    }
    await program.parseAsync(args, { from: "user" });
    return exitCode;
  } catch (error) {
    // Commander has printed the help, the version or what is wrong with the arguments.
    if (error instanceof CommanderError) return error.exitCode === 0 ? exitCodes.clean : exitCodes.cannotRun;
    process.stderr.write(`error: ${describeFailure(error)}\n`);
    return exitCodes.cannotRun;
  }
}
