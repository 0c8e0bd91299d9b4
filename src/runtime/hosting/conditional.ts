import type { IncomingHttpHeaders } from "node:http";

/** Whether the visitor's own copy, which these headers describe, is still good. Dates are as headers spell them. */
export function isUnchanged(headers: IncomingHttpHeaders, etag: string | null, lastModified: string | null): boolean {
  const { "if-none-match": tags, "if-modified-since": since } = headers;
  if (tags !== undefined) return tags === "*" || tags.split(/\s*,\s*/).some((tag) => tag.replace(/^W\//, "") === etag);
  return since !== undefined && lastModified !== null && Date.parse(lastModified) <= Date.parse(since);
}
