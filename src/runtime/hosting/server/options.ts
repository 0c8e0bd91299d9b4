import { availableParallelism } from "node:os";
import { parseArgs } from "node:util";

export interface ServerOptions {
  readonly port: number;
  readonly host: string;
  readonly workers: number;
  readonly help: boolean;
}

export const usage = `Usage: node server.js [options]

  --port N      The port to listen on; 0 picks a free one (default: PORT, or 8080)
  --host NAME   The address to listen on; 0.0.0.0 is all of them (default: 127.0.0.1)
  --workers N   How many processes serve requests; "auto" is one for each core (default: 1)
  --help        Show this`;

export function parseOptions(args: readonly string[]): ServerOptions {
  const { values } = parseArgs({
    args: [...args],
    options: {
      port: { type: "string", short: "p", default: process.env.PORT || "8080" },
      host: { type: "string", default: "127.0.0.1" },
      workers: { type: "string", default: "1" },
      help: { type: "boolean", short: "h", default: false },
    },
  });
  if (values.host === "") throw new Error("The host must not be empty.");
  return {
    port: wholeNumber("port", values.port, 0, 65_535),
    host: values.host,
    workers:
      values.workers === "auto" ? availableParallelism() : wholeNumber("number of workers", values.workers, 1, 1024),
    help: values.help,
  };
}

function wholeNumber(what: string, text: string, least: number, most: number): number {
  if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
  throw new Error(`The ${what} must be a whole number from ${least} to ${most}, but is '${text}'.`);
}
