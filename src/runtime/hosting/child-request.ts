import type { HttpContext } from "../http/http-context.js";
import { HttpException } from "../http/http-exception.js";
import type { IHttpHandler } from "../http/http-handler.js";
import { plainBody } from "../http/request-body.js";
import { splitQuery } from "../http/url-encoding.js";
import { directoryOf } from "../http/virtual-path.js";
import type { ITextWriter } from "../rendering/html-text-writer.js";
import { type Pending, resultOf, type Steps, steps } from "../ui/steps.js";
import type { ModuleExports } from "./compiled-site.js";
import { isPrivatePath } from "./private-paths.js";
import type { RequestRun } from "./request-run.js";
import { createHandler } from "./running-site.js";

/** A page or a file that `Server.Transfer`, `Server.Execute` or a custom error page runs within the request. */
export interface ChildRequest {
  /** A promise only for a page that awaits as it loads. */
  readonly handler: IHttpHandler | Promise<IHttpHandler>;
  readonly virtualPath: string;
  /** Null keeps the request's own. */
  readonly query: string | null;
  readonly preserveForm: boolean;
}

export function prepareChild(context: HttpContext, target: string | IHttpHandler, preserveForm: boolean): ChildRequest {
  const { site, Request: request } = context;
  const current = request.CurrentExecutionFilePath;
  if (typeof target !== "string") return { handler: target, virtualPath: current, query: null, preserveForm };
  const [path, query] = splitQuery(target.trim());
  const sitePath = site.resolve(path, directoryOf(current));
  const file = site.findHandler(sitePath);
  const handler = file === null ? fileHandler(context, sitePath) : compiledHandler(context, file);
  return { handler, virtualPath: site.virtualPath(file ?? sitePath), query, preserveForm };
}

function compiledHandler({ site }: HttpContext, file: string): ChildRequest["handler"] {
  const create = ({ __class }: ModuleExports): IHttpHandler => createHandler(__class, file);
  const exports = site.compiled.description.preload ? site.load(file) : site.compiled.loadNow(file);
  return exports instanceof Promise ? exports.then(create) : create(exports);
}

function fileHandler({ site }: HttpContext, sitePath: string): IHttpHandler {
  const entry = isPrivatePath(sitePath) ? null : site.content.find(sitePath);
  if (!entry?.stats.isFile()) throw new HttpException(404, `The file '${site.virtualPath(sitePath)}' does not exist.`);
  return { ProcessRequest: ({ Response }) => Response.WriteFile(entry.file) };
}

const maxDepth = 100;

/** Makes `child` the running handler. */
function enterChild(context: HttpContext, child: ChildRequest, handler: IHttpHandler): void {
  const { Request: request, handlers } = context;
  if (handlers.length > maxDepth) throw new HttpException(`Pages run '${child.virtualPath}' again and again.`);
  // A page that transfers to itself is still being posted back to, as in ASP.NET.
  context.isTransferred = handler.constructor !== context.Handler?.constructor;
  handlers.push(handler);
  request.executionPath = child.virtualPath;
  request.query = child.query ?? (child.preserveForm ? request.query : "");
  if (!child.preserveForm) request.body = plainBody();
}

/** Runs the page that was transferred to, and any that it transfers to. Gives the error that stopped them, if any. */
export async function followTransfers(run: RequestRun): Promise<Error | undefined> {
  const { context } = run;
  const known = context.AllErrors;
  while (context.transfer) {
    const child = context.transfer;
    context.transfer = null;
    context.isStopped = false;
    context.Response.switchWriter(null);
    await run.attempt(async () => {
      const handler = await child.handler;
      enterChild(context, child, handler);
      return run.timed(handler.ProcessRequest(context));
    });
  }
  context.isStopped = false;
  return context.AllErrors.find((error) => !known.includes(error));
}

export function executeChild(context: HttpContext, child: ChildRequest, writer: ITextWriter | null): Pending {
  return steps(execute(context, child, writer));
}

function* execute(context: HttpContext, child: ChildRequest, writer: ITextWriter | null): Steps {
  const { Request: request, Response: response, isTransferred, Error: earlierError } = context;
  const { executionPath, query, body } = request;
  const handler = yield* resultOf(child.handler);
  enterChild(context, child, handler);
  const outerWriter = response.switchWriter(writer ?? response.writer);
  try {
    yield handler.ProcessRequest(context);
    // A page reports its error to the context, but this one is the caller's to catch.
    const error = context.Error;
    if (error && error !== earlierError) {
      context.ClearError();
      throw error;
    }
  } finally {
    response.switchWriter(outerWriter);
    context.handlers.pop();
    context.isTransferred = isTransferred;
    Object.assign(request, { executionPath, query, body });
  }
}
