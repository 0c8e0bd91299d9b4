import { once } from "node:events";
import { resolve } from "node:path";
import { InvalidArgumentError } from "commander";
import { CannotRun } from "../../diagnostics/diagnostic.js";
import type { DefineCommand } from "../command.js";
import { describeFailure } from "../failure.js";
import { parseBase } from "../options.js";
import { colorsFor } from "../reporters/colors.js";
import { describeAll } from "../reporters/description.js";
import { stopSignal } from "../stop-signal.js";

interface ServeFlags {
  readonly port: number;
  readonly host: string;
  readonly base: string;
  readonly open?: boolean;
  readonly check: boolean;
}

export const define: DefineCommand = (command) => {
  command
    .description("serve a site from its sources, compiling each page when it is asked for")
    .argument(
      "[site...]",
      "the site's folder (default: the current one). /port:, /path: and /vpath: work as for WebDev.WebServer",
    )
    .option("-p, --port <number>", "the port; 0 takes a free one", parsePort, 8080)
    .option("--host <address>", "the address to listen on", "127.0.0.1")
    .option("--base <path>", "the URL path that the site is served under, such as /shop", parseBase, "/")
    .option("--open", "open the site in the browser")
    .option("--no-check", "skip the type check")
    .action((words: string[], flags: ServeFlags) => serve(withWebDevSwitches(words, flags)));
};

async function serve({ site, port, host, base, open, check }: ServeFlags & { site: string }): Promise<never> {
  const stopped = once(stopSignal(), "abort");
  const colors = colorsFor(process.stdout);
  const print = (lines: readonly string[]): void =>
    void process.stdout.write(lines.map((line) => `${line}\n`).join(""));
  const { startDevServer } = await import("../../dev/dev-server.js");
  const server = await startDevServer({
    site,
    port,
    host,
    base,
    typeCheck: check,
    onCompiled(compiled, warnings, ms) {
      print(describeAll(warnings, site, colors));
      if (compiled.length > 0) print([`Compiled ${compiled.join(", ")} ${colors.dim(`(${Math.round(ms)} ms)`)}`]);
    },
    onError: (error) =>
      process.stderr.write(
        `error: ${error instanceof Error && error.name === "CompileError" ? error.message : describeFailure(error)}\n`,
      ),
  });
  print([`Serving ${site} at ${colors.cyan(server.url)}`]);
  if (open) await openInBrowser(server.url);
  await stopped;
  await server.close();
  // The site's own code may hold timers and connections that would keep the process alive.
  process.exit(0);
}

async function openInBrowser(url: string): Promise<void> {
  const failed = (error: unknown): void =>
    void process.stderr.write(`The browser could not be opened: ${(error as Error).message}\n`);
  await (await import("open")).default(url).then((child) => child.on("error", failed), failed);
}

function withWebDevSwitches(words: readonly string[], flags: ServeFlags): ServeFlags & { site: string } {
  const switches = new Map<string, string>();
  const folders: string[] = [];
  for (const word of words) {
    const [, name, value] = /^\/(port|path|vpath):"?(.*?)"?$/is.exec(word) ?? [];
    if (name?.toLowerCase() === "path" || !name) folders.push(value ?? word);
    else switches.set(name.toLowerCase(), value);
  }
  if (folders.length > 1) throw new CannotRun(`Give one site, not ${folders.join(" and ")}.`);
  const read = <Value>(name: string, parse: (text: string) => Value, fallback: Value): Value => {
    try {
      return switches.has(name) ? parse(switches.get(name)!) : fallback;
    } catch (error) {
      throw new CannotRun(`/${name}:${switches.get(name)} is not valid. ${(error as Error).message}`);
    }
  };
  return {
    ...flags,
    site: resolve(folders[0] ?? "."),
    port: read("port", parsePort, flags.port),
    base: read("vpath", parseBase, flags.base),
  };
}

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535) throw new InvalidArgumentError("Give a number from 0 to 65535.");
  return Number(text);
}
