import { once } from "node:events";
import { createServer, type RequestListener } from "node:http";
import { type AddressInfo, isIPv6 } from "node:net";
import { withTrailingSlash } from "../../http/virtual-path.js";

export interface Listener {
  readonly port: number;
  /** Takes no more connections, and waits for the requests under way. Says whether they all finished in time. */
  drain(): Promise<boolean>;
}

/** Longer than load balancers keep an idle connection, so that they never send on one that is closing. */
const keepAliveTimeout = 65_000;
/** Container platforms kill a process 30 seconds after SIGTERM. */
export const drainTimeout = 25_000;

export async function listen(handler: RequestListener, host: string, port: number): Promise<Listener> {
  let active = 0;
  let onIdle: (() => void) | undefined;
  const onClose = (): void => {
    if (--active === 0) onIdle?.();
  };
  const server = createServer({ keepAliveTimeout }, (request, response) => {
    active++;
    response.on("close", onClose);
    if (onIdle) response.shouldKeepAlive = false;
    handler(request, response);
  });
  await once(server.listen(port, host), "listening").catch((error: NodeJS.ErrnoException) => {
    const reason = error.code === "EADDRINUSE" ? "the port is in use. Choose another with --port" : error.message;
    throw new Error(`Cannot listen on ${host}:${port}: ${reason}.`);
  });
  return {
    port: (server.address() as AddressInfo).port,
    drain: () =>
      new Promise((resolve) => {
        server.close();
        setTimeout(resolve, drainTimeout, false).unref();
        onIdle = () => resolve(true);
        if (active === 0) onIdle();
      }),
  };
}

export function urlOf(host: string, port: number, base: string): string {
  return `http://${isIPv6(host) ? `[${host}]` : host}:${port}${encodeURI(withTrailingSlash(base))}`;
}

/** A second signal ends the process at once. */
export function onStopSignal(stop: () => unknown): void {
  const signals = ["SIGTERM", "SIGINT"] as const;
  const first = (): void => {
    for (const signal of signals) process.off(signal, first);
    stop();
  };
  for (const signal of signals) process.on(signal, first);
}
