import { STATUS_CODES } from "node:http";
import { htmlEncode } from "../../http/html-encoding.js";

export interface SourceExcerpt {
  readonly file: string;
  /** The whole text of the file. */
  readonly text: string;
  /** Positions count from 1. */
  readonly line: number;
  readonly column: number;
  /** Where the underlining ends on that line; without it, the word at `column` is underlined. */
  readonly endColumn?: number;
}

/** One thing that went wrong: an exception, its cause, or a diagnostic of the compiler. All of it is plain text. */
export interface Problem {
  /** Its kind: "TypeError", "ASPX1001". */
  readonly label: string;
  readonly message: string;
  readonly advice?: string;
  readonly source?: SourceExcerpt;
  readonly frames?: readonly { readonly text: string; readonly isOwn: boolean }[];
}

export interface ErrorReport {
  readonly status: number;
  /** In place of the name of the status. */
  readonly heading?: string;
  readonly request: string;
  readonly problems: readonly Problem[];
  readonly links?: readonly { readonly text: string; readonly url: string }[];
  readonly notes?: readonly string[];
}

const linesAround = 4;

const style = `
:root { color-scheme: light dark; --ink: #1c2024; --dim: #60646c; --paper: #fcfcfd; --card: #f3f3f6; --rule: #dddde3; --red: #c62a2f; --marked: #ffe0e0 }
@media (prefers-color-scheme: dark) { :root { --ink: #edeef0; --dim: #a4a8b0; --paper: #111113; --card: #1b1c1f; --rule: #33353a; --red: #ff9592; --marked: #47181d } }
body { margin: 0; border-top: 4px solid var(--red); background: var(--paper); color: var(--ink); font: 16px/1.5 system-ui, sans-serif; overflow-wrap: anywhere }
main { max-width: 60rem; margin: 0 auto; padding: 2.5rem 1.5rem }
header, footer, summary, .label, .other, .number { color: var(--dim) }
header b, .label { color: var(--red); font-weight: 600 }
header code { margin-left: .75rem }
section { margin: 2rem 0 }
.label { margin: 0 }
h1, h2 { margin: .1rem 0 1rem; font-size: 1.45rem; line-height: 1.3; font-weight: 600; white-space: pre-wrap }
h2 { font-size: 1.15rem }
code, pre, figcaption { font: 13.5px/1.65 ui-monospace, "Cascadia Mono", Menlo, Consolas, monospace }
figure { margin: 1rem 0; border: 1px solid var(--rule); border-radius: 8px; background: var(--card); overflow: hidden }
figcaption { padding: .5rem 1rem; border-bottom: 1px solid var(--rule) }
pre { margin: 0; padding: .5rem 0; overflow-x: auto; tab-size: 4 }
pre > span { display: block; width: max-content; min-width: 100% }
.marked { background: var(--marked) }
.number { display: inline-block; width: 3rem; margin-right: 1rem; text-align: right; user-select: none }
mark { background: none; color: inherit; text-decoration: underline wavy var(--red); text-underline-offset: 3px }
a { color: light-dark(#0d74ce, #70b8ff) }
summary { cursor: pointer }
footer { border-top: 1px solid var(--rule); font-size: .875rem }`;

const explanations: Readonly<Record<number, string | undefined>> = {
  400: "The request could not be understood.",
  401: "You are not authorized to see this page.",
  403: "This page is not open to you.",
  404: "There is nothing at this address.",
  413: "What was sent is too large.",
  503: "The site cannot answer just now. Try again in a moment.",
};

/** Says nothing about the site. */
export function plainErrorPage(status: number): string {
  const explanation = explanations[status] ?? "The request could not be completed.";
  return htmlPage(
    statusText(status),
    `<header><b>${statusText(status)}</b></header><section><h1>${explanation}</h1></section>`,
  );
}

export function detailedErrorPage({ status, heading, request, problems, links = [], notes = [] }: ErrorReport): string {
  const title = heading ?? statusText(status);
  const header = `<header><b>${htmlEncode(title)}</b> <code>${htmlEncode(request)}</code></header>`;
  const more = links.map(({ text, url }) => `<p><a href="${htmlEncode(url)}">${htmlEncode(text)}</a></p>`).join("");
  const footer =
    notes.length > 0 ? `<footer>${notes.map((note) => `<p>${htmlEncode(note)}</p>`).join("")}</footer>` : "";
  return htmlPage(problems[0]?.message ?? title, header + problems.map(problemHtml).join("\n") + more + footer);
}

function statusText(status: number): string {
  return `${status} ${STATUS_CODES[status] ?? "Error"}`;
}

export function htmlPage(title: string, body: string): string {
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${htmlEncode(title)}</title>
<style>${style}</style>
</head>
<body><main>${body}</main></body>
</html>
`;
}

function problemHtml({ label, message, advice, source, frames = [] }: Problem, index: number): string {
  const heading = index === 0 ? "h1" : "h2";
  const stack = frames.map(({ text, isOwn }) => `<span${isOwn ? "" : ' class="other"'}>at ${htmlEncode(text)}</span>`);
  return [
    `<section><p class="label">${htmlEncode(label)}</p><${heading}>${htmlEncode(message)}</${heading}>`,
    source ? sourceHtml(source) : "",
    advice ? `<p>${htmlEncode(advice)}</p>` : "",
    stack.length > 0 ? `<details open><summary>Stack</summary><pre>${stack.join("")}</pre></details>` : "",
    "</section>",
  ].join("");
}

function sourceHtml({ file, text, line, column, endColumn }: SourceExcerpt): string {
  const first = Math.max(1, line - linesAround);
  const lines = text.split(/\r\n?|\n/).slice(first - 1, line + linesAround);
  const rows = lines.map((content, index) => {
    const number = `<span class="number">${first + index}</span>`;
    if (first + index !== line) return `<span>${number}${htmlEncode(content)}</span>`;
    const start = column - 1;
    const end = endColumn === undefined ? start + content.slice(start).search(/(?<=.)[^\w$]|$/) : endColumn - 1;
    const [before, marked, after] = [content.slice(0, start), content.slice(start, end), content.slice(end)].map(
      htmlEncode,
    );
    return `<span class="marked">${number}${before}<mark>${marked}</mark>${after}</span>`;
  });
  return `<figure><figcaption>${htmlEncode(file)}:${line}:${column}</figcaption><pre>${rows.join("")}</pre></figure>`;
}
