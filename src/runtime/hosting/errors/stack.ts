import { fileURLToPath } from "node:url";
import type { CompiledSite, OwnSource } from "../compiled-site.js";
import type { Problem } from "./error-page.js";

export interface Frame {
  /** The line of the stack trace, with the site's files named from the top of the site. */
  readonly text: string;
  /** Set if the frame is in one of the site's own files. */
  readonly place?: { readonly source: OwnSource; readonly line: number; readonly column: number };
}

const maxCauses = 5;

/** The error, then its cause, and so on. */
export function causesOf(error: Error): Error[] {
  const causes = [error];
  for (let { cause } = error; cause instanceof Error && causes.length < maxCauses; { cause } = cause)
    causes.push(cause);
  return causes;
}

/** Node has already followed the source maps. The frames that only led up to the site's own code are left out. */
export function framesOf(error: Error, site: CompiledSite): Frame[] {
  // The message may quote a visitor, and must not be read as frames.
  const stack = String(error.stack ?? "");
  const messageAt = stack.indexOf(error.message);
  const trace = messageAt < 0 ? stack : stack.slice(messageAt + error.message.length);
  const frames = Array.from(trace.matchAll(/^ +at (.+)$/gm), ([, text]): Frame => {
    const found = /^(.*? \(|async |)((?:file:|[a-z]:|[\\/]).*):(\d+):(\d+)(\)?)$/i.exec(text);
    if (!found) return { text };
    const [, before, location, line, column, after] = found;
    const source = site.sourceAt?.(location.startsWith("file:") ? fileURLToPath(location) : location);
    if (!source) return { text };
    const place = { source, line: Number(line), column: Number(column) };
    return { text: `${before}${source.path}:${line}:${column}${after}`, place };
  });
  return frames.slice(0, frames.findLastIndex((frame) => frame.place) + 1 || frames.length);
}

/** An error and its causes, as the detailed error page shows them. */
export function reportOf(error: Error, site: CompiledSite, showsSource: boolean): Problem[] {
  return causesOf(error).map((cause, index) => {
    const frames = framesOf(cause, site);
    const place = frames.find((frame) => frame.place)?.place;
    const text = showsSource ? place?.source.read() : undefined;
    return {
      label: index === 0 ? cause.name : `Caused by ${cause.name}`,
      message: String(cause.message),
      source: place && text ? { file: place.source.path, text, line: place.line, column: place.column } : undefined,
      frames: frames.map((frame) => ({ text: frame.text, isOwn: frame.place !== undefined })),
    };
  });
}
