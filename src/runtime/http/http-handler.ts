import type { HttpContext } from "./http-context.js";

/** Answers a request: a page, the class of an .ashx file, or a class named in Web.config. */
export interface IHttpHandler {
  /** Not used: each request gets a new instance. */
  readonly IsReusable?: boolean;
  ProcessRequest(context: HttpContext): void | Promise<void>;
}

/** On the class of an .ashx file: its requests take turns with the visitor's other requests, as those of pages do. */
export interface IRequiresSessionState {}

/** On the class of an .ashx file: it only reads the session. */
export interface IReadOnlySessionState extends IRequiresSessionState {}
