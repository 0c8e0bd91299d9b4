import * as problems from "../diagnostics/catalogue/markup.js";
import type { Problem } from "../diagnostics/diagnostic.js";
import { limits } from "../limits.js";
import { resolveReference } from "../site/paths.js";
import type { SiteReader } from "../site/site-reader.js";
import type { Source } from "../site/source.js";
import { Excerpt } from "./excerpt.js";
import { scan } from "./scanner.js";
import { findAttribute, type Include, type ServerScript, type Token } from "./tokens.js";

/** The tokens of a markup file, with its includes in their places and each script's `src` read. */
export function parseMarkup(source: Source, site: Pick<SiteReader, "read">): Token[] {
  const tokens: Token[] = [];
  let size = 0;

  const refuse = (token: Token, problem: Problem): void =>
    void tokens.push({ kind: "mistake", span: token.span, problem });

  function add(file: Source, includers: readonly string[]): void {
    // An empty file counts too, or includes that double at each level would never reach the limit.
    size += Math.max(file.text.length, 1000);
    for (const token of scan(file)) {
      if (token.kind === "include") include(token, [...includers, file.path]);
      else if (token.kind === "script") script(token);
      else tokens.push(token);
    }
  }

  function read(token: Token, reference: string, what: string): Source | undefined {
    const path = resolveReference(token.span.source.path, reference);
    const file = path.startsWith("../") ? undefined : site.read(path);
    if (!file)
      refuse(
        token,
        path.startsWith("../") ? problems.outsideSite(reference) : problems.missingFile(what, reference, ""),
      );
    return file;
  }

  function include(token: Include, chain: readonly string[]): void {
    tokens.push(token);
    if (size > limits.fileBytes) return;
    const file = read(token, token.path, "included file");
    if (!file) return;
    if (chain.includes(file.path))
      return refuse(token, problems.cycle([...chain.slice(chain.indexOf(file.path)), file.path]));
    if (chain.length > limits.includeDepth)
      return refuse(token, problems.pastLimit("includes inside one another", limits.includeDepth));
    add(file, chain);
  }

  function script(token: ServerScript): void {
    const src = findAttribute(token, "src");
    if (!src) return void tokens.push(token);
    const file = read(token, src.value.text, "script file");
    if (file) tokens.push({ ...token, code: Excerpt.of(file.span(0, file.text.length)) });
  }

  add(source, []);
  if (size <= limits.fileBytes) return tokens;
  const problem = problems.pastLimit("characters, counting its includes", limits.fileBytes);
  return [{ kind: "mistake", span: source.span(0), problem, fatal: true }];
}
