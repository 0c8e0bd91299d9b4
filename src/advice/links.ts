import { unescape } from "node:querystring";
import type { BoundMarkup } from "../bind/bind-markup.js";
import { brokenLink } from "../diagnostics/catalogue/advice.js";
import type { Report } from "../diagnostics/diagnostic.js";
import { nearest } from "../diagnostics/suggest.js";
import { fact, type Knowledge } from "../site/knowledge.js";
import { extensionOf, nameOf, pathKey, resolveReference } from "../site/paths.js";
import { textAttributesOf } from "./written.js";

/** An address with no extension is as likely a route, and one with `{0}` is a format. */
const pageLink = /^~\/[^?#{<]*?\.(aspx|ashx|html?)(?=$|[?#/])/i;

/** Where a site sets up routes, rewrites and handlers. */
const routingFile =
  /(^|\/)[^/]*\.config$|^global\.asax|^app_(start|code)\/.*\.(cs|vb|[jt]s)$|(rewrit|rout)[^/]*\.(cs|vb|ts)$/i;

const routingText = fact("routing", ({ site }) =>
  site
    .list("")
    .filter((path) => routingFile.test(path))
    .map((path) =>
      Buffer.from(site.readBytes(path) ?? [])
        .toString()
        .toLowerCase()
        .replaceAll("\\.", "."),
    ),
);

/** Null if something else than a file may answer the address, and otherwise a hint. */
const missingPage = fact("page", (known, path): string | null => {
  const name = pathKey(nameOf(path));
  const names = [pathKey(path), name, ...(name.endsWith(".aspx") ? [] : [`*${extensionOf(path)}`])];
  const escaped = names.map((each) => each.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&"));
  const mention = new RegExp(String.raw`(?<![\w/-])/?(${escaped.join("|")})`);
  if (known.ask(routingText).some((text) => mention.test(text))) return null;
  const pages = known.site.list("").filter((each) => extensionOf(each) === extensionOf(path));
  const namesakes = pages.filter((each) => pathKey(nameOf(each)) === name);
  const meant = nearest(path, pages) ?? (namesakes.length === 1 ? namesakes[0] : undefined);
  return meant === undefined ? "" : ` Did you mean '~/${meant}'?`;
});

export function checkLinks({ root, elements }: BoundMarkup, known: Knowledge, report: Report): void {
  for (const element of [root, ...elements]) {
    for (const [{ name, value }, { target }] of textAttributesOf(element)) {
      const isAddress = target.kind === "property" && (target.type.kind === "url" || /(url|page|action)$/i.test(name));
      const link = isAddress ? pageLink.exec(value.text.trim())?.[0] : undefined;
      if (link === undefined) continue;
      const path = resolveReference("", unescape(link));
      // Another application may stand beside this one.
      if (path.startsWith("../") || known.site.find(path) !== undefined) continue;
      const hint = known.ask(missingPage, path);
      if (hint !== null) report(brokenLink(link, hint), value.trim().spanOf(0, link.length));
    }
  }
}
