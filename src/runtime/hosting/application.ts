import type { IncomingMessage, ServerResponse } from "node:http";
import { useConfiguration } from "../configuration/site-configuration.js";
import { contextStorage, outsideRequest, setLatestSite } from "../http/current.js";
import { HttpContext } from "../http/http-context.js";
import { splitQuery } from "../http/url-encoding.js";
import { sitePathOf } from "../http/virtual-path.js";
import { Sessions } from "../session/sessions.js";
import { NodeExchange } from "./adapters/node.js";
import { WebExchange } from "./adapters/web.js";
import { ApplicationPool } from "./application-pool.js";
import type { CompiledSite } from "./compiled-site.js";
import { logError } from "./errors/error-log.js";
import type { ErrorPageHook } from "./errors/error-response.js";
import { catchStrayErrors } from "./errors/stray-errors.js";
import type { Exchange } from "./exchange.js";
import { consoleLog, type Log } from "./log.js";
import { runPipeline } from "./pipeline.js";
import { canonicalPath } from "./request-path.js";
import type { Services } from "./request-run.js";
import { RunningSite } from "./running-site.js";

export interface ApplicationOptions {
  readonly log?: Log;
  /** Asked first for every error that the site's code leaves unhandled. */
  readonly errorPage?: ErrorPageHook;
  /** Nothing else runs in this process, so no error that nobody awaits may end it, wherever it comes from. */
  readonly ownsProcess?: boolean;
}

/** A site that answers requests. Its functions need no `this`. */
export interface Application {
  fetch(request: Request): Promise<Response>;
  /** `next` is called for the requests that the site has nothing for. */
  handler(request: IncomingMessage, response: ServerResponse, next?: () => void): void;
  /** For the development server, whose pages change under it. */
  clearOutputCache(): void;
  /** Runs `Application_End`, and lets go of timers and connections. */
  close(): Promise<void>;
}

export function createApplication(compiled: CompiledSite, options: ApplicationOptions = {}): Application {
  process.setSourceMapsEnabled(true);
  // Ten frames often end before the site's own code begins.
  Error.stackTraceLimit = Math.max(Error.stackTraceLimit, 30);
  const site = new RunningSite(compiled, options.log ?? consoleLog);
  setLatestSite(site);
  useConfiguration(site.configuration, () => contextStorage.getStore()?.Request.sitePath);
  const stopCatching = catchStrayErrors(site, options.ownsProcess ?? false);
  const report = (error: unknown): void => logError(site, error);

  let pool: ApplicationPool | Promise<ApplicationPool> | undefined;
  const start = async (): Promise<ApplicationPool> => {
    try {
      return (pool = await ApplicationPool.start(site));
    } catch (error) {
      // The next request tries again from the beginning.
      site.routes.Clear();
      pool = undefined;
      throw error;
    }
  };
  const services: Services = {
    pool: () => (pool ??= start()),
    sessions: new Sessions(site, (session) =>
      outsideRequest(async () => (await pool)?.endSession(session)).catch(report),
    ),
    errorPage: options.errorPage,
  };

  return {
    fetch: (request) => new Promise((respond) => serve(site, services, new WebExchange(request, respond))),
    handler: (request, response, next) => serve(site, services, new NodeExchange(request, response, next)),
    clearOutputCache: () => site.outputCache.clear(),
    async close() {
      await Promise.resolve(pool)
        .then((started) => started?.stop())
        .catch(report);
      await services.sessions.close();
      site.cache.store.close();
      site.outputCache.close();
      stopCatching();
    },
  };
}

function serve(site: RunningSite, services: Services, exchange: Exchange): void {
  const [rawPath, query] = splitQuery(exchange.url);
  const path = canonicalPath(rawPath);
  if (sitePathOf(site.baseFor(exchange), path) !== null) {
    const context = new HttpContext(site, exchange, path, query ?? "");
    void contextStorage.run(context, runPipeline, context, services);
  } else if (exchange.passOn) {
    exchange.passOn();
  } else {
    exchange.writeHead(404, undefined, [["Content-Type", "text/plain; charset=utf-8"]]);
    exchange.end(Buffer.from(`Not found. The site is at ${site.baseFor(exchange)}/`));
  }
}
