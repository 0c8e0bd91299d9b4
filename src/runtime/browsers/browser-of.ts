import type { HttpContext } from "../http/http-context.js";
import { HttpException } from "../http/http-exception.js";
import type { BrowserData } from "./definitions.js";
import { detect } from "./detect.js";
import { HttpBrowserCapabilities } from "./http-browser-capabilities.js";

/** The visitor's browser, or the one that `clientTarget`, an alias in Web.config, stands for. */
export function browserOf(
  { Request: request, site, configuration }: HttpContext,
  clientTarget: string,
): HttpBrowserCapabilities {
  const target = configuration.clientTarget.find(({ alias }) => alias.toLowerCase() === clientTarget.toLowerCase());
  if (clientTarget !== "" && !target) {
    throw new HttpException(`ClientTarget is '${clientTarget}', which is no alias of <clientTarget> in Web.config.`);
  }
  const definitions = (site.compiled.description.parts.browsers as BrowserData | undefined)?.definitions ?? [];
  const header = (name: string): string | null => (target ? null : request.header(name));
  return new HttpBrowserCapabilities(detect(target?.userAgent ?? request.UserAgent ?? "", header, definitions));
}
