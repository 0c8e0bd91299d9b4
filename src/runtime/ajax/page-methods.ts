// Static methods of a page that scripts call by posting JSON to Page.aspx/Name. Only those listed in `WebMethods` can be.
import { asError, HttpException, statusOf } from "../http/http-exception.js";
import { ResponseEnded } from "../http/response-ended.js";
import { escapePath } from "../http/url-encoding.js";
import type { PageRun } from "../ui/page-run.js";

type Method = (...args: unknown[]) => unknown;
type PageClass = { readonly WebMethods?: readonly string[] } & Record<string, Method>;

const classOf = (run: PageRun): PageClass => run.page.constructor as unknown as PageClass;

/** A page's methods are plain functions whose types have been stripped, so their text has the names. */
function parametersOf(method: Method): string[] {
  const list = /\(([^)]*)\)/.exec(String(method).replace(/\/\*.*?\*\/|\/\/[^\n]*/gs, ""))?.[1] ?? "";
  return list.split(",").flatMap((parameter) => /^\s*([\p{ID_Continue}$]+)/u.exec(parameter)?.[1] ?? []);
}

export function describePageMethods(run: PageRun): { url: string; methods: Record<string, string[]> } {
  const type = classOf(run);
  const methods = Object.fromEntries((type.WebMethods ?? []).map((name) => [name, parametersOf(type[name])]));
  return { url: escapePath(run.context.Request.CurrentExecutionFilePath), methods };
}

/** A form on another site cannot send JSON, so this also keeps out forged calls. */
export function isPageMethodCall(run: PageRun): boolean {
  const { Request } = run.context;
  return (
    classOf(run).WebMethods !== undefined &&
    Request.PathInfo.length > 1 &&
    Request.HttpMethod === "POST" &&
    /^application\/json\b/i.test(Request.ContentType)
  );
}

export async function callPageMethod(run: PageRun): Promise<void> {
  const { context } = run;
  const { Request, Response } = context;
  const type = classOf(run);
  const name = Request.PathInfo.slice(1);
  Response.ContentType = "application/json";
  try {
    if (!type.WebMethods?.includes(name))
      throw new HttpException(404, `The page does not list '${name}' in its WebMethods.`);
    const result = await type[name](...argumentsFor(type[name], Request.InputStream.ToArray().toString()));
    Response.Write(JSON.stringify({ d: result ?? null }));
  } catch (thrown) {
    if (thrown instanceof ResponseEnded) throw thrown;
    const error = asError(thrown);
    Response.StatusCode = statusOf(error);
    if (Response.StatusCode >= 500) context.site.log("error", `${Request.Path}: ${error.stack}`);
    Response.Write(
      JSON.stringify({
        Message: context.IsCustomErrorEnabled ? "There was an error processing the request." : error.message,
      }),
    );
  }
}

function argumentsFor(method: Method, json: string): unknown[] {
  let values: Map<string, unknown>;
  try {
    values = new Map(Object.entries(JSON.parse(json || "{}")));
  } catch (error) {
    throw new HttpException(400, "The arguments of a page method must be a JSON object.", error);
  }
  return parametersOf(method).map((name, index) => {
    if (values.has(name) || index >= method.length) return values.get(name);
    throw new HttpException(400, `Invalid web service call, missing value for parameter: '${name}'.`);
  });
}
