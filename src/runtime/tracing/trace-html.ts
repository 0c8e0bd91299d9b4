import { htmlEncode } from "../globalization/html-encode.js";
import type { ControlRow } from "./measured-tree.js";
import type { RequestTrace, TraceMessage } from "./request-trace.js";

/** The trace stands under a page with styles of its own, so every rule is scoped and nothing is inherited. */
const styles = `<style>
#__asptrace, #__asptrace * { all: revert; box-sizing: border-box; }
#__asptrace { all: initial; display: block; clear: both; padding: 8px 24px 32px; background: #fff; color: #1c2430; font: 13px/1.45 system-ui, sans-serif; }
#__asptrace h1 { margin: 16px 0 4px; font-size: 22px; }
#__asptrace h2 { margin: 24px 0 6px; font-size: 15px; }
#__asptrace p { margin: 4px 0; color: #5b6675; }
#__asptrace a { color: #0b57d0; }
#__asptrace table { width: 100%; border-collapse: collapse; font: inherit; }
#__asptrace th { background: #e8ecf2; text-align: left; white-space: nowrap; }
#__asptrace th, #__asptrace td { padding: 3px 10px; vertical-align: top; border-bottom: 1px solid #e8ecf2; }
#__asptrace td { overflow-wrap: anywhere; white-space: pre-wrap; }
#__asptrace td:first-child { width: 22%; }
#__asptrace .number { text-align: right; font-variant-numeric: tabular-nums; white-space: nowrap; width: 1%; }
#__asptrace .warning { color: #b3261e; background: #fdf0ef; }
#__asptrace .stage { color: #5b6675; }
#__asptrace pre { margin: 2px 0; white-space: pre-wrap; font: 12px/1.4 ui-monospace, monospace; }
</style>`;

/** Text, or HTML that is already encoded. A number is set to the right. */
type Cell = string | number | { readonly html: string; readonly isNumber?: true };

interface Row {
  readonly cells: readonly Cell[];
  readonly className?: string;
}

export function traceFrame(html: string): string {
  return `${styles}\n<div id="__asptrace">\n${html}</div>\n`;
}

export function traceSections(trace: RequestTrace): string {
  const { sessionID, method, time, status, requestEncoding, responseEncoding } = trace;
  const details = [timeOf(time), method, String(status), sessionID, requestEncoding, responseEncoding];
  const sizes = ["Render Size Bytes (including children)", "ViewState Size Bytes", "ControlState Size Bytes"];
  return [
    section(
      "Request Details",
      ["Time of Request", "Request Type", "Status Code", "Session Id", "Request Encoding", "Response Encoding"],
      [{ cells: details }],
    ),
    section(
      "Trace Information",
      ["Category", "Message", "From First(s)", "From Last(s)"],
      trace.messages.map(messageRow),
    ),
    section("Control Tree", ["Control UniqueID", "Type", ...sizes], trace.controls.map(controlRow)),
    ...trace.tables.map(({ title, columns, rows }) =>
      section(
        title,
        columns,
        rows.map((cells) => ({ cells })),
      ),
    ),
  ].join("");
}

export function section(title: string, columns: readonly string[], rows: readonly Row[]): string {
  if (rows.length === 0) return `<h2>${title}</h2>\n<p>None.</p>\n`;
  const head = columns.map((column, i) => `<th${alignment(rows[0].cells[i])}>${column}</th>`).join("");
  const body = rows.map(
    ({ cells, className }) => `<tr${className ? ` class="${className}"` : ""}>${cells.map(cellHtml).join("")}</tr>\n`,
  );
  return `<h2>${title}</h2>\n<table>\n<tr>${head}</tr>\n${body.join("")}</table>\n`;
}

export function timeOf(time: Date): string {
  return `${time.toISOString().slice(0, 19).replace("T", " ")} UTC`;
}

function cellHtml(cell: Cell): string {
  return `<td${alignment(cell)}>${typeof cell === "object" ? cell.html : htmlEncode(String(cell))}</td>`;
}

function alignment(cell: Cell): string {
  return typeof cell === "number" || (typeof cell === "object" && cell.isNumber) ? ' class="number"' : "";
}

function messageRow({ category, message, error, isWarning, fromFirst, fromLast }: TraceMessage): Row {
  const text = { html: htmlEncode(message) + (error && `<pre>${htmlEncode(error)}</pre>`) };
  const times = [fromFirst, fromLast].map((seconds): Cell => ({ html: seconds.toFixed(6), isNumber: true }));
  return {
    cells: [category, text, ...times],
    className: isWarning ? "warning" : category === "aspx.page" ? "stage" : undefined,
  };
}

function controlRow({ depth, id, type, render, viewState, controlState }: ControlRow): Row {
  return { cells: [{ html: "&nbsp;".repeat(4 * depth) + htmlEncode(id) }, type, render, viewState, controlState] };
}
