// The values of <%$ %> expressions. Each is text, which the generated code converts to its property's type.
import { ConfigurationManager } from "../configuration/configuration-manager.js";
import { findGlobalResource, findLocalResource } from "../resources/lookup.js";
import { getRouteUrl } from "../routing/route-url.js";
import { nodeOf } from "../ui/control-node.js";
import { fileOf } from "../ui/file-info.js";
import type { TemplateControl } from "../ui/template-control.js";
import { contextOf } from "../ui/urls.js";

export function appSetting(key: string): string {
  return ConfigurationManager.AppSettings.Get(key) ?? missing(`The app setting '${key}'`);
}

export function connectionString(name: string, part: "ConnectionString" | "ProviderName"): string {
  return ConfigurationManager.ConnectionStrings.Get(name)?.[part] ?? missing(`The connection string '${name}'`);
}

export function globalResource(className: string, key: string): string {
  return String(findGlobalResource(className, key) ?? missing(`The resource '${key}' of '${className}'`));
}

export function localResource(owner: TemplateControl, key: string): string {
  return String(findLocalResource(fileOf(owner).path, key) ?? missing(`The resource '${key}'`));
}

/** "" if no route fits the values. */
export function routeUrl(owner: TemplateControl, { RouteName, ...values }: Readonly<Record<string, string>>): string {
  return getRouteUrl(contextOf(nodeOf(owner)), RouteName ?? null, values) ?? "";
}

/** Null if the request's route has no such value. */
export function routeValue(owner: TemplateControl, key: string): string | null {
  return contextOf(nodeOf(owner)).Request.RouteData.Values.Get<object>(key)?.toString() ?? null;
}

function missing(what: string): never {
  throw new Error(`${what} was not found.`);
}
