import type { OutputCacheDirective } from "../caching/output-cache-directive.js";
import type { HttpContext } from "../http/http-context.js";
import { HttpException, NotFoundException } from "../http/http-exception.js";
import type { IHttpHandler } from "../http/http-handler.js";
import { escapePath } from "../http/url-encoding.js";
import type { IRouteHandler } from "../routing/route.js";
import type { RouteData } from "../routing/route-data.js";
import type { SessionAccess } from "../session/http-session-state.js";
import type { ModuleExports } from "./compiled-site.js";
import { createHandler } from "./running-site.js";
import { scriptNamed } from "./scripts.js";
import type { Target } from "./target.js";

/** What the directive of a page says that matters before the page runs. */
interface PageFile {
  readonly settings?: { readonly EnableSessionState?: string | boolean; readonly Debug?: boolean };
  readonly outputCache?: OutputCacheDirective;
}

export interface MappedHandler {
  readonly handler: IHttpHandler;
  readonly session: SessionAccess | null;
  readonly outputCache?: OutputCacheDirective;
}

type Mapping = MappedHandler | Promise<MappedHandler>;

let staticFiles: typeof import("./static-files.js") | undefined;

export function mapHandler(context: HttpContext, target: Target): Mapping {
  switch (target.kind) {
    case "compiled":
      return compiledHandler(context, target.file);
    case "class":
      return context.site
        .loadClass(target.className)
        .then((type) => describe(context, createHandler(type, target.className)));
    case "route":
      context.Request.routeTo(target.data);
      return target.file === null ? customRouteHandler(context, target.data) : compiledHandler(context, target.file);
    case "file":
      return builtIn(() => {
        if (staticFiles) return staticFiles.serveFile(context, target.entry);
        return import("./static-files.js").then((loaded) => (staticFiles = loaded).serveFile(context, target.entry));
      });
    case "script":
      return builtIn(serveScript);
    case "trace":
      return import("../tracing/trace-handler.js").then(({ TraceHandler }) => ({
        handler: new TraceHandler(),
        session: null,
      }));
    case "folder":
      return builtIn(redirectToFolder);
    case "refused":
      throw new HttpException(target.status, `The path '${context.Request.Path}' is not served.`);
    case "nothing":
      throw new NotFoundException(context.Request.Path);
  }
}

function builtIn(ProcessRequest: IHttpHandler["ProcessRequest"]): MappedHandler {
  return { handler: { ProcessRequest }, session: null };
}

function compiledHandler(context: HttpContext, file: string): Mapping {
  const create = (exports: ModuleExports): MappedHandler =>
    describe(context, createHandler(exports.__class, file), exports.__session);
  const loaded = context.site.load(file);
  return loaded instanceof Promise ? loaded.then(create) : create(loaded);
}

const sessionAccess: Readonly<Record<string, SessionAccess | null>> = {
  true: "exclusive",
  readonly: "readOnly",
  false: null,
};

/** A handler that declares no need of the session still has it, but waits for no other request. */
function describe(context: HttpContext, handler: IHttpHandler, declaredSession?: unknown): MappedHandler {
  const file = (handler.constructor as { __file?: PageFile }).__file;
  const setting = file ? (file.settings?.EnableSessionState ?? context.configuration.pages.enableSessionState) : null;
  const declared = declaredSession ?? setting;
  context.isPageDebugged = file?.settings?.Debug;
  const session = declared === null ? "shared" : sessionAccess[String(declared).toLowerCase()];
  return { handler, session, outputCache: file?.outputCache };
}

async function customRouteHandler(context: HttpContext, data: RouteData): Promise<MappedHandler> {
  const handler = data.Route?.RouteHandler as IRouteHandler;
  return describe(context, await handler.GetHttpHandler(context.Request.RequestContext));
}

function serveScript({ Request: request, Response: response }: HttpContext): void {
  const query = request.Unvalidated.QueryString;
  const script = scriptNamed(query.Get("d") ?? "");
  if (!script) throw new NotFoundException(request.RawUrl);
  const isCurrent = query.Get("t") === script.version;
  response.Headers.Set("Cache-Control", isCurrent ? "public, max-age=31536000, immutable" : "no-cache");
  response.ContentType = script.contentType;
  response.ContentEncoding = "utf-8";
  response.Write(script.source);
}

function redirectToFolder({ Request: request, Response: response }: HttpContext): void {
  response.RedirectPermanent(`${escapePath(request.FilePath)}/${request.query && `?${request.query}`}`, false);
}
