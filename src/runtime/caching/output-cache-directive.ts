import type { OutputCacheProfile, Settings } from "../configuration/settings.js";
import type { HttpContext } from "../http/http-context.js";
import { HttpException } from "../http/http-exception.js";
import type { HttpCacheability } from "./http-cache-policy.js";

/** The attributes of `<%@ OutputCache %>`. */
export interface OutputCacheDirective extends Omit<OutputCacheProfile, "name" | "enabled"> {
  readonly CacheProfile?: string;
  readonly Shared?: boolean;
}

const cacheabilityAt: Readonly<Record<string, HttpCacheability>> = {
  any: "Public",
  downstream: "Public",
  client: "Private",
  server: "ServerAndNoCache",
  serverandclient: "ServerAndPrivate",
  none: "NoCache",
};

/** Turns a page's directive into calls on `Response.Cache`. */
export function applyOutputCacheDirective(context: HttpContext, written: OutputCacheDirective): void {
  const directive = { ...profileOf(context.configuration, written.CacheProfile), ...written };
  if (directive.enabled === false) return;
  const policy = context.Response.Cache;
  const location = (directive.Location ?? "Any").toLowerCase();
  // The answer to a postback is for that visitor alone.
  policy.SetCacheability(
    context.Request.HttpMethod === "POST" && location !== "none" ? "Private" : cacheabilityAt[location],
  );
  if (directive.NoStore) policy.SetNoStore();
  if (location === "none" || context.Request.HttpMethod === "POST") return;
  if (location === "downstream") policy.SetNoServerCaching();
  const duration = (directive.Duration ?? 0) * 1000;
  policy.SetExpires(new Date(context.startTime + duration));
  policy.SetMaxAge(duration);
  policy.SetLastModified(context.Timestamp);
  policy.SetVaryByCustom(directive.VaryByCustom ?? "");
  const parameters = [...namesIn(directive.VaryByParam), ...namesIn(directive.VaryByControl)];
  policy.VaryByParams.IgnoreParams = parameters.length === 0;
  for (const name of parameters) policy.VaryByParams.Set(name, true);
  for (const name of namesIn(directive.VaryByHeader)) policy.VaryByHeaders.Set(name, true);
  if (directive.VaryByContentEncoding) policy.VaryByHeaders.Set("Accept-Encoding", true);
}

function profileOf(settings: Settings, name: string | undefined): Partial<OutputCacheProfile> {
  if (!name) return {};
  const profile = settings.outputCache.profiles.find((each) => each.name.toLowerCase() === name.toLowerCase());
  if (!profile) throw new HttpException(`The '${name}' cache profile is not defined in Web.config.`);
  return profile;
}

export function namesIn(list: string | undefined): string[] {
  const names = (list ?? "").split(/[;,]/).map((name) => name.trim());
  return names.filter((name) => name !== "" && name.toLowerCase() !== "none");
}
