import { spawn } from "node:child_process";
import { once } from "node:events";
import { stripVTControlCharacters } from "node:util";
import { whenDone } from "./clean-up.js";
import type { ProcessOptions } from "./cli.js";
import { Visitor } from "./visitor.js";

export interface Server {
  /** Like "http://127.0.0.1:4321", with no path. */
  readonly url: string;
  /** All that it has printed so far. */
  readonly output: string;
  /** A new visitor, who has asked for `path`. */
  visit(path: string): Promise<Visitor>;
  stop(): Promise<void>;
}

/** Runs Node with `args` until it prints the URL that it listens on. */
export async function startServer(args: string[], { cwd, env }: ProcessOptions = {}): Promise<Server> {
  const child = spawn(process.execPath, args, { cwd, env: { ...process.env, ...env }, stdio: "pipe" });
  const closed = once(child, "close");
  const stop = async () => {
    child.kill();
    const impatience = setTimeout(() => child.kill("SIGKILL"), 2000);
    await closed;
    clearTimeout(impatience);
  };
  whenDone(stop);

  let output = "";
  const url = await new Promise<string>((resolve, reject) => {
    const read = (text: string) => {
      output += stripVTControlCharacters(text);
      const printed = /http:\/\/(?:[\d.]+|localhost|\[[\da-f:]+\]):\d+(?=\D)/.exec(output);
      if (printed) resolve(printed[0]);
    };
    child.stdout.setEncoding("utf8").on("data", read);
    child.stderr.setEncoding("utf8").on("data", read);
    closed.then(([code]) => reject(new Error(`The server exited with code ${code}\n${output}`)), reject);
  });
  return {
    url,
    get output() {
      return output;
    },
    visit: (path) => new Visitor(url).get(path),
    stop,
  };
}
