// The pages that the development server draws itself. Only local visitors get them.
import { analyzeMarkup, applicationUnit, markupUnit } from "../build/units/markup.js";
import { unitOf } from "../build/units/links.js";
import { explanationOf } from "../diagnostics/catalogue/index.js";
import { highlight } from "../inspect/highlight.js";
import type { Problem } from "../runtime/hosting/errors/error-page.js";
import { folderOf, isInFolder, nameOf } from "../site/paths.js";
import type { Host } from "./host.js";
import type { LiveSite } from "./live-site.js";
import { CompileError } from "./on-demand.js";

export const CLASS_PATH = "/__aspxc/class/";

const MOST_PROBLEMS = 20;

export class DevPages {
  constructor(
    private readonly site: LiveSite,
    private readonly host: Host,
  ) {}

  /** `page` is the site path that was asked for. */
  error(error: Error, request: string, page?: string): string {
    const compileError = compileErrorIn(error);
    const problems = compileError ? this.#problemsOf(compileError) : this.host.reportOf(error, this.site, true);
    const files = [...problems.flatMap(({ source }) => source?.file ?? []), ...(page === undefined ? [] : [page])];
    const links = [...new Set(files.flatMap((file) => this.#markupOf(file) ?? []))].map((path) => ({
      text: `The class generated for ${path}`,
      url: CLASS_PATH + urlPathOf(path),
    }));
    const more = (compileError?.diagnostics.length ?? 0) - MOST_PROBLEMS;
    return this.host.detailedErrorPage({
      status: 500,
      heading: compileError ? "This page does not compile" : undefined,
      request,
      problems,
      links,
      notes: [
        ...(more > 0 ? [`The terminal has ${more} more.`] : []),
        "This page reloads when you save. Only visitors on this machine see it.",
      ],
    });
  }

  generatedClass(file: string): string | undefined {
    const path = this.#markupOf(file);
    const code = path && analyzeMarkup(path, this.site.compiler.known, () => {}).typeScript?.().text;
    if (!code) return undefined;
    const { htmlEncode } = this.host;
    const painted = highlight(code, (text, style) =>
      style === "plain" ? htmlEncode(text) : `<span class="${style}">${htmlEncode(text)}</span>`,
    );
    return this.#page(path, "The generated class", `<figure><pre class="code">${painted}</pre></figure>`);
  }

  /** `folder` is a site path, spelled as on disk. */
  listing(folder: string): string {
    const pages = this.site.description.files.filter((path) => /\.as[ph]x$/i.test(path) && isInFolder(path, folder));
    const below = pages.map((path) => (folder ? path.slice(folder.length + 1) : path));
    const folders = new Set(below.filter((path) => folderOf(path) !== "").map((path) => `${path.split("/")[0]}/`));
    const entries = [...(folder ? ["../"] : []), ...folders, ...below.filter((path) => nameOf(path) === path)];
    const items = entries
      .map((name) => `<li><a href="./${urlPathOf(name)}">${this.host.htmlEncode(name)}</a></li>`)
      .join("");
    const note = `<footer><p>This folder has no default document, such as Default.aspx. Only the development server lists it.</p></footer>`;
    return this.#page(`/${folder}`, "The pages in", `<section><ul class="listing">${items}</ul></section>${note}`);
  }

  #page(subject: string, heading: string, body: string): string {
    const { htmlEncode, htmlPage } = this.host;
    return htmlPage(subject, `${style}<header>${heading} <code>${htmlEncode(subject)}</code></header>${body}`);
  }

  #markupOf(file: string): string | undefined {
    const { known } = this.site.compiler;
    const found = known.site.find(file);
    const path = found && !found.startsWith("../") ? unitOf(found, known) : undefined;
    return path && (markupUnit.accepts(path) || applicationUnit.accepts(path)) ? path : undefined;
  }

  #problemsOf({ diagnostics }: CompileError): Problem[] {
    return diagnostics.slice(0, MOST_PROBLEMS).map(({ code, message, file, line, column, endLine, endColumn }) => ({
      label: code,
      message,
      advice: explanationOf(code)
        ?.remedy.replace(/\[(.*?)\]\(.*?\)/g, "$1")
        .replaceAll("`", ""),
      source: {
        file,
        line,
        column,
        text: this.site.compiler.known.site.read(file)?.text ?? "",
        endColumn: endLine === line && endColumn > column ? endColumn : undefined,
      },
    }));
  }
}

/** The runtime wraps what a page throws. */
export function compileErrorIn(error: unknown, depth = 0): CompileError | undefined {
  if (error instanceof CompileError) return error;
  return error instanceof Error && depth < 5 ? compileErrorIn(error.cause, depth + 1) : undefined;
}

function urlPathOf(path: string): string {
  return path.split("/").map(encodeURIComponent).join("/").replaceAll("'", "%27");
}

const style = `<style>
body { border-top-color: #0d74ce }
.code { padding: 1rem } .code > span { display: inline; width: auto; min-width: 0 }
.keyword { color: light-dark(#8e4ec6, #d19dff) } .string { color: light-dark(#218358, #3dd68c) } .number { color: light-dark(#ab6400, #ffca16); margin: 0 }
.type { color: light-dark(#0d74ce, #70b8ff) } .comment { color: var(--dim) }
.listing { padding: 0; list-style: none } .listing a { display: block; padding: .5rem .25rem; border-bottom: 1px solid var(--rule); text-decoration: none }
.listing a:hover { background: var(--card) }
</style>`;
