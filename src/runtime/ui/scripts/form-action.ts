import { escapePath } from "../../http/url-encoding.js";
import { relativeUrl } from "../../http/virtual-path.js";
import type { PageRun } from "../page-run.js";

/** The fields that a form with method="get" puts in the query. They must not outlast their own request. */
const POSTBACK_FIELD = /^__(?:VIEWSTATE|EVENT|PREVIOUSPAGE|LASTFOCUS|SCROLLPOSITION)/;

export function clientQueryString({ context }: PageRun): string {
  const url = context.Request.RawUrl;
  const start = url.indexOf("?");
  if (start === -1) return "";
  return url
    .slice(start + 1)
    .split("&")
    .filter((pair) => !POSTBACK_FIELD.test(pair))
    .join("&");
}

/** The address in the browser; or, after a transfer, that of the page that is answering. */
export function formAction(run: PageRun): string {
  const { Request, isTransferred } = run.context;
  const from = Request.clientFilePath;
  const path = isTransferred
    ? relativeUrl(from, Request.CurrentExecutionFilePath)
    : from.slice(from.lastIndexOf("/") + 1);
  const query = isTransferred ? Request.Unvalidated.QueryString.ToString() : clientQueryString(run);
  return `${path.startsWith("../") ? "" : "./"}${escapePath(path)}${query && `?${query}`}`;
}
