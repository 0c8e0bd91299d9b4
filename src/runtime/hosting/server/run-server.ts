import cluster from "node:cluster";
import { asError } from "../../http/http-exception.js";
import { createApplication } from "../application.js";
import type { CompiledSite } from "../compiled-site.js";
import { consoleLog } from "../log.js";
import { readOutputFolder } from "../output-folder.js";
import { listen, onStopSignal, urlOf } from "./listen.js";
import { parseOptions, type ServerOptions, usage } from "./options.js";
import { superviseWorkers } from "./workers.js";

/** What an output folder's server.js does. If the server cannot start, it says why and the exit code is 2. */
export async function runServer(folder: URL | string, args: readonly string[]): Promise<void> {
  try {
    const options = parseOptions(args);
    if (options.help) return console.log(usage);
    const site = readOutputFolder(folder);
    const isWorker = options.workers > 1 && cluster.isWorker;
    const supervises = options.workers > 1 && !isWorker;
    const port = await (supervises ? superviseWorkers(site, options.workers) : serve(site, options, isWorker));
    if (!isWorker) console.log(`Listening on ${urlOf(options.host, port, site.description.base)}`);
  } catch (error) {
    process.stderr.write(`${asError(error).message}\n`, () => process.exit(2));
  }
}

async function serve(site: CompiledSite, { host, port }: ServerOptions, isWorker: boolean): Promise<number> {
  // A log that cannot be written, such as a closed pipe, must not turn into errors that are logged in their turn.
  for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});
  const application = createApplication(site, { ownsProcess: true });
  const listener = await listen(application.handler, host, port);
  onStopSignal(async () => {
    // Ctrl+C reaches a worker twice: from the terminal, and from its supervisor.
    if (isWorker) process.on("SIGTERM", () => {}).on("SIGINT", () => {});
    if (!(await listener.drain())) consoleLog("warning", "Stopping with requests still under way.");
    await application.close();
    process.stderr.write("", () => process.exit(0));
  });
  return listener.port;
}
