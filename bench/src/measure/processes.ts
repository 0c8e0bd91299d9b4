import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { once } from "node:events";
import { totalmem } from "node:os";
import { createInterface } from "node:readline";
import { killTree, memoryOfTree } from "./memory.js";
import { median } from "./statistics.js";

export interface Command {
  readonly program: string;
  readonly args: readonly string[];
  readonly cwd?: string;
  readonly env?: Readonly<Record<string, string>>;
}

export interface Cost {
  readonly seconds: number;
  /** The peak of the whole process tree. */
  readonly megabytes: number;
}

const SAMPLE_MS = 50;
/** A tool that takes more megabytes than this is stopped, before it takes the machine down. */
const CEILING = Math.round(totalmem() / 2 ** 20 / 4);
/** Node parses extra certificates at every start, which can take longer than the start, and nothing here uses TLS. */
const { NODE_EXTRA_CA_CERTS: _, ...inherited } = process.env;
const running = new Set<ChildProcessWithoutNullStreams>();
process.on("exit", () => running.forEach((child) => child.kill()));

export function node(...args: string[]): Command {
  return { program: process.execPath, args };
}

export function medianCost(costs: readonly Cost[]): Cost {
  return {
    seconds: median(costs.map(({ seconds }) => seconds)),
    megabytes: median(costs.map(({ megabytes }) => megabytes)),
  };
}

/** Runs a command to its end. A failure is never taken for a quick run. */
export async function run(command: Command): Promise<Cost & { output: string }> {
  const started = performance.now();
  const child = launch(command);
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk: Buffer) => (output += chunk));
  let megabytes = 0;
  const sampler = setInterval(() => {
    megabytes = Math.max(megabytes, memoryOfTree(child.pid!));
    if (megabytes > CEILING) killTree(child.pid!);
  }, SAMPLE_MS);
  const [code, signal] = await once(child, "close").finally(() => clearInterval(sampler));
  if (megabytes > CEILING) throw new Error(`${describe(command)} was stopped at ${CEILING} MB of memory.`);
  if (code !== 0) throw new Error(`${describe(command)} ended with ${signal ?? code}:\n${output.slice(-2000)}`);
  return { seconds: (performance.now() - started) / 1000, megabytes, output };
}

/** A program that runs until it is stopped. */
export class Service {
  readonly #child: ChildProcessWithoutNullStreams;
  readonly #lines: AsyncIterator<string>;
  readonly #closed: Promise<unknown>;

  constructor(private readonly command: Command) {
    this.#child = launch(command);
    this.#child.stderr.pipe(process.stderr, { end: false });
    this.#lines = createInterface({ input: this.#child.stdout })[Symbol.asyncIterator]();
    this.#closed = once(this.#child, "close");
  }

  get megabytes(): number {
    return memoryOfTree(this.#child.pid!);
  }

  async nextLine(): Promise<string> {
    const { done, value } = await this.#lines.next();
    if (done) throw new Error(`${describe(this.command)} ended early.`);
    return value;
  }

  async stop(): Promise<void> {
    this.#child.kill();
    await this.#closed;
  }
}

function launch({ program, args, cwd, env }: Command): ChildProcessWithoutNullStreams {
  const child = spawn(program, args, { cwd, env: { ...inherited, ...env } });
  running.add(child);
  return child.on("close", () => running.delete(child));
}

function describe({ program, args }: Command): string {
  return [program, ...args].join(" ");
}
