import cluster from "node:cluster";
import { SiteConfiguration } from "../../configuration/site-configuration.js";
import { machineKeys } from "../../security/generated-key.js";
import type { CompiledSite } from "../compiled-site.js";
import { consoleLog as log } from "../log.js";
import { onStopSignal } from "./listen.js";

/** Keeps `count` workers running until a signal stops them. Gives their port when all of them are listening. */
export function superviseWorkers(site: CompiledSite, count: number): Promise<number> {
  const { machineKey, sessionState } = new SiteConfiguration(site.description.parts.configuration).root;
  // The workers must agree on the key even where none can be kept on disk.
  const { validationKey, decryptionKey } = machineKeys(machineKey, site.stateFolder, log);
  const environment = {
    ASPXC_machineKey__validationKey: validationKey,
    ASPXC_machineKey__decryptionKey: decryptionKey,
  };
  if (sessionState.mode === "InProc") {
    log(
      "warning",
      `Sessions are in-process, so each of the ${count} workers has its own, and visitors will lose theirs between requests. ` +
        'Set <sessionState mode="Redis">, or mode="Off" if the site uses none.',
    );
  }

  const listening = new Set<number>();
  let isStopping = false;
  const stop = (): void => {
    isStopping = true;
    for (const worker of Object.values(cluster.workers ?? {})) worker?.process.kill("SIGTERM");
  };
  onStopSignal(stop);
  return new Promise((resolve, reject) => {
    cluster.on("listening", (worker, { port }) => {
      if (listening.add(worker.id).size === count) resolve(port);
      // One goes first, so that a port in use is reported once.
      if (worker.id === 1) for (let others = 1; others < count; others++) cluster.fork(environment);
    });
    cluster.on("exit", (worker, code, signal) => {
      if (isStopping) return;
      if (listening.delete(worker.id)) {
        log("error", `Worker ${worker.process.pid} ended (${signal ?? code}). Starting another.`);
        cluster.fork(environment);
      } else {
        process.exitCode = 2;
        stop();
        reject(new Error("A worker could not start."));
      }
    });
    cluster.fork(environment);
  });
}
