import type { AllowList } from "../configuration/settings.js";
import type { HttpContext } from "../http/http-context.js";
import { HttpException } from "../http/http-exception.js";
import { percentDecode, splitQuery } from "../http/url-encoding.js";
import { extensionOf, pathKey } from "./request-path.js";

/** Why the limits of `<httpRuntime>` refuse the request's URL, if they do. Static files may have any name. */
export function urlProblem({ Request: request, configuration }: HttpContext, isFile: boolean): HttpException | null {
  const { maxUrlLength, maxQueryStringLength, requestPathInvalidCharacters } = configuration.httpRuntime;
  const path = request.clientFilePath;
  if (request.query.length > maxQueryStringLength) {
    return new HttpException(400, `The query string is longer than maxQueryStringLength (${maxQueryStringLength}).`);
  }
  if (isFile) return null;
  if (path.length > maxUrlLength) {
    return new HttpException(400, `The URL is longer than maxUrlLength (${maxUrlLength}).`);
  }
  const invalid = /[^ -\uffff]/.exec(path)?.[0] ?? firstListedIn(path, requestPathInvalidCharacters);
  if (invalid === undefined) return null;
  return new HttpException(
    400,
    `A potentially dangerous Request.Path value was detected from the client (${invalid}).`,
  );
}

function firstListedIn(path: string, list: string): string | undefined {
  for (const character of list)
    if (character !== "," && character !== " " && path.includes(character)) return character;
  return undefined;
}

/** Whether `<requestFiltering>` hides what the request asks for. */
export function isFilteredOut({ Request: request, configuration, exchange }: HttpContext): boolean {
  const rules = configuration.requestFiltering;
  const [rawPath, rawQuery] = splitQuery(exchange.url);
  const path = pathKey(request.Path);
  const query = rawQuery ?? "";
  const holds = (raw: string, sequence: string): boolean =>
    raw.toLowerCase().includes(sequence) || percentDecode(raw).toLowerCase().includes(sequence);
  return (
    rawPath.length > rules.maxUrl ||
    query.length > rules.maxQueryString ||
    !allows(rules.verbs, exchange.method.toLowerCase()) ||
    !allows(rules.fileExtensions, extensionOf(request.FilePath) || ".") ||
    rules.hiddenSegments.some((segment) => path.split("/").includes(segment)) ||
    rules.denyUrlSequences.some((sequence) => path.includes(sequence) || holds(rawPath, sequence)) ||
    rules.denyQueryStringSequences.some((sequence) => holds(query, sequence))
  );
}

function allows({ entries, allowUnlisted }: AllowList, name: string): boolean {
  return entries.find((entry) => entry.name === name)?.allowed ?? allowUnlisted;
}
