import { inspect } from "node:util";
import type { HttpContext } from "../http/http-context.js";
import type { HttpCookieCollection } from "../http/http-cookie-collection.js";
import type { NameValueCollection } from "../http/name-value-collection.js";
import type { StateCollection } from "../http/state-collection.js";
import type { ControlRow } from "./measured-tree.js";
import type { TraceContext } from "./trace-context.js";

/** All that a trace shows, as text: it keeps nothing of the request alive. */
export interface RequestTrace {
  readonly time: Date;
  readonly path: string;
  readonly method: string;
  readonly status: number;
  readonly sessionID: string;
  readonly requestEncoding: string;
  readonly responseEncoding: string;
  readonly messages: readonly TraceMessage[];
  readonly controls: readonly ControlRow[];
  readonly tables: readonly TraceTable[];
}

export interface TraceMessage {
  readonly category: string;
  readonly message: string;
  /** The stack of the error that came with it, or "". */
  readonly error: string;
  readonly isWarning: boolean;
  /** In seconds. */
  readonly fromFirst: number;
  readonly fromLast: number;
}

export interface TraceTable {
  readonly title: string;
  readonly columns: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

const longestValue = 2000;
const secretName = /passw|pwd|authorization|^ALL_(HTTP|RAW)$/i;

export function describeRequest(context: HttpContext, trace: TraceContext): RequestTrace {
  const { Request: request, Response: response } = context;
  const { Cookies, Form, Headers, QueryString } = request.Unvalidated;
  const responseHeaders = [["Content-Type", response.ContentType], ...response.Headers.pairs()];
  return {
    time: context.Timestamp,
    path: request.Path,
    method: request.HttpMethod,
    status: response.StatusCode,
    sessionID: context.session?.SessionID ?? "",
    requestEncoding: request.ContentEncoding,
    responseEncoding: response.ContentEncoding,
    messages: messagesOf(trace),
    controls: trace.tree?.rows() ?? [],
    tables: [
      stateTable("Session State", "Session Key", context.session),
      stateTable("Application State", "Application Key", context.Application),
      cookieTable("Request Cookies Collection", Cookies),
      cookieTable("Response Cookies Collection", response.Cookies),
      valueTable("Headers Collection", Headers),
      { title: "Response Headers Collection", columns: ["Name", "Value"], rows: responseHeaders },
      valueTable("Form Collection", Form),
      valueTable("Querystring Collection", QueryString),
      valueTable("Server Variables", request.ServerVariables),
    ],
  };
}

function messagesOf({ records, TraceMode }: TraceContext): TraceMessage[] {
  const messages = records.map(({ Category, Message, ErrorInfo, IsWarning, time }, index) => ({
    category: Category,
    message: Message,
    error: ErrorInfo === null ? "" : (ErrorInfo.stack ?? ErrorInfo.message),
    isWarning: IsWarning,
    fromFirst: (time - records[0].time) / 1000,
    fromLast: (time - records[Math.max(0, index - 1)].time) / 1000,
  }));
  return TraceMode === "SortByCategory"
    ? messages.sort((a, b) => a.category.localeCompare(b.category, "en"))
    : messages;
}

function stateTable(title: string, keyColumn: string, state: StateCollection | null): TraceTable {
  const rows = (state?.pairs() ?? []).map(([key, value]) => [
    key,
    typeof value === "object" ? (value?.constructor?.name ?? "") : typeof value,
    shortened(typeof value === "string" ? value : inspect(value, { depth: 2, breakLength: 100 })),
  ]);
  return { title, columns: [keyColumn, "Type", "Value"], rows };
}

function cookieTable(title: string, { cookies }: HttpCookieCollection): TraceTable {
  const rows = cookies.map(({ Name, Value }) => [
    Name,
    shortened(Value),
    String(Buffer.byteLength(`${Name}=${Value}`)),
  ]);
  return { title, columns: ["Name", "Value", "Size"], rows };
}

/** Trace.axd shows one visitor's request to another, so passwords are left out, as are variables that repeat them. */
function valueTable(title: string, values: NameValueCollection): TraceTable {
  const rows = values.pairs().map(([name, value]) => [name, secretName.test(name) ? "(hidden)" : shortened(value)]);
  return { title, columns: ["Name", "Value"], rows };
}

function shortened(text: string): string {
  return text.length > longestValue ? `${text.slice(0, longestValue)}… (${text.length} characters)` : text;
}
