import type { HttpContext } from "../../http/http-context.js";
import { asError, NotFoundException, statusOf } from "../../http/http-exception.js";
import type { RunningSite } from "../running-site.js";
import { causesOf, framesOf } from "./stack.js";

/** Logs an error with its place in the site's own files. The query is left out, since it may hold secrets. */
export function logError(site: RunningSite, thrown: unknown, context?: HttpContext): void {
  if (thrown instanceof NotFoundException) return;
  const error = asError(thrown);
  const status = statusOf(error);
  const request = context ? `${context.exchange.method} ${context.exchange.url.split("?")[0].slice(0, 300)}: ` : "";
  const causes = causesOf(error).map((cause) => ({ cause, frames: framesOf(cause, site.compiled) }));
  const place = causes.flatMap(({ frames }) => frames).find((frame) => frame.place)?.place;
  const where = place ? ` (${place.source.path}:${place.line}:${place.column})` : "";
  if (status < 500) return site.log("warning", `${request}${status} ${error.message}${where}`);
  const lines = causes.flatMap(({ cause, frames }, index) => [
    index === 0 ? `${request}${cause.name}: ${cause.message}${where}` : `Caused by ${cause.name}: ${cause.message}`,
    ...frames.map((frame) => `  at ${frame.text}`),
  ]);
  site.log("error", lines.join("\n"));
}
