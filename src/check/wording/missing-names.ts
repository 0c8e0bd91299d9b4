// Names that exist, but not where the author looked for them.
import * as problems from "../../diagnostics/catalogue/types.js";
import type { Problem } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../site/source.js";
import type { Finding } from "../protocol.js";
import { spellingOfName } from "./csharp-spellings.js";

/** What the rest of the site can tell about a name. */
export interface Surroundings {
  /** The text of the markup file that the code belongs to. */
  markup(): string | undefined;
  /** The specifier of a module that exports the name. */
  exporterOf(name: string): string | undefined;
}

export function missingNameAt({ messages: [message] }: Finding, at: Span, around: Surroundings): Problem | undefined {
  const freeName = /^Cannot find name '(\w+)'\.(?! Did you mean the)/.exec(message)?.[1];
  const isOfThis = /\bthis\.$/.test(at.source.text.slice(Math.max(0, at.start - 6), at.start));
  const name = freeName ?? (isOfThis ? /^Property '(\w+)' does not exist/.exec(message)?.[1] : undefined);
  if (name === undefined) return undefined;
  const exporter = freeName && around.exporterOf(freeName);
  // The runtime's `Color` and `Unit` are only types, so an import would not mend `Color.Red`.
  const isHabit = exporter === "aspxc/runtime" && at.source.text[at.end] === "." && spellingOfName(name) !== undefined;
  return exporter && !isHabit ? problems.notImported(name, exporter) : controlWithoutField(name, around.markup() ?? "");
}

function controlWithoutField(id: string, withComments: string): Problem | undefined {
  const markup = withComments.replace(/<%[^]*?(?:%>|$)/g, "");
  const found = new RegExp(String.raw`<([\w:.]+)\s(?:[^<>]*\s)?[iI][dD]\s*=\s*(["']?)${id}\b\2[^<>]*`).exec(markup);
  if (!found) return undefined;
  const [text, tag] = found;
  if (!/\srunat\s*=/i.test(text)) return problems.notAField(id, `its <${tag}> lacks runat="server"`);
  const templates: string[] = [];
  for (const [, isEnd, name] of markup.slice(0, found.index).matchAll(/<(\/?)(\w*Template)\s*>/gi)) {
    if (isEnd) templates.pop();
    else templates.push(name);
  }
  const repeated = templates.findLast((name) => !/^ContentTemplate$/i.test(name));
  return repeated === undefined
    ? undefined
    : problems.notAField(
        id,
        `it is inside <${repeated}>. Call FindControl("${id}", …) on the item or row that holds it`,
      );
}
