// Modules and handlers. A site may list them for both of IIS's pipelines; each counts once.
import * as problems from "../../diagnostics/catalogue/config.js";
import type { HandlerMapping } from "../../runtime/configuration/settings.js";
import { edit, type Setting } from "../setting.js";
import { classNameOf, fullNameOf, siteClassOf } from "../type-names.js";
import type { SectionContext, SectionReader } from "./reader.js";

/** Built in here, or of use only to .NET's own tooling. */
const needlessModule =
  /^(System\.Web\.(Handlers|Routing|SessionState|Caching|Optimization|Security\.(Forms|Url|Default))|Microsoft\.(ApplicationInsights|AspNet\.(TelemetryCorrelation|SessionState)|VisualStudio))/;

/** The handlers for pages, .ashx files, scripts and routes, which need no mapping here. */
const needlessHandler =
  /^System\.Web\.(UI\.(Page|Simple)HandlerFactory|Handlers\.|Script\.Services\.|Routing\.|Mvc\.|Optimization\.)/;

const refusals: Readonly<Record<string, number | undefined>> = {
  "System.Web.HttpForbiddenHandler": 403,
  "System.Web.HttpNotFoundHandler": 404,
  "System.Web.HttpMethodNotAllowedHandler": 405,
  "System.Web.HttpNotImplementedHandler": 501,
};

/** What ASP.NET maps by itself, by the start of the mapping's name in IIS. To remove one is to block its path. */
const builtInPaths = { PageHandlerFactory: "*.aspx", SimpleHandlerFactory: "*.ashx", TraceHandler: "trace.axd" };

export const readModules: SectionReader = (section, inherited, context) => {
  const modules = edit(inherited.modules, section, {
    key: "name",
    keyOf: ({ name }) => name,
    make: (added, name) => {
      const type = added.text("type");
      if (type === undefined || needlessModule.test(type)) return undefined;
      const className = siteClassOf(added, "module", "The site runs without it.", context);
      return className === undefined ? undefined : { name, className };
    },
  });
  return { modules: modules.filter((module, i) => modules.findIndex((m) => m.className === module.className) === i) };
};

export const readHandlers: SectionReader = (section, inherited, context) => {
  const key = section.name === "handlers" ? "name" : "path";
  let own: HandlerMapping[] = [];
  let outer = inherited.handlers;
  for (const entry of section.children) {
    const name = entry.text(key)?.toLowerCase() ?? "";
    const isOther = (mapping: HandlerMapping): boolean => mapping[key].toLowerCase() !== name;
    if (entry.name === "clear") [own, outer] = [[], [refusal("*", 404)]];
    else if (entry.name === "remove")
      [own, outer] = [own.filter(isOther), [...removedBuiltIn(name), ...outer.filter(isOther)]];
    else if (!needlessHandler.test(entry.text("type") ?? "")) own.push(...mappingsOf(entry, context));
    else outer = withBuiltInRestored(outer, entry, context);
  }
  return { handlers: [...accessPolicy(section), ...own, ...outer] };
};

function refusal(path: string, status: number): HandlerMapping {
  return { name: "", path, verbs: [], action: { kind: "refuse", status } };
}

function removedBuiltIn(nameOrPath: string): HandlerMapping[] {
  return Object.entries(builtInPaths)
    .filter(([name, path]) => nameOrPath === path || nameOrPath === `${name.toLowerCase()}-integrated-4.0`)
    .map(([, path]) => refusal(path, 404));
}

function withBuiltInRestored(
  outer: readonly HandlerMapping[],
  entry: Setting,
  { report }: SectionContext,
): HandlerMapping[] {
  const isRemoval = (path: string | undefined) => (mapping: HandlerMapping) =>
    mapping.name === "" && mapping.path === path;
  if (outer.some(isRemoval("*")) && classNameOf(entry.text("type") ?? "").endsWith("HandlerFactory")) {
    const what = "Clearing all handlers and adding back ASP.NET's own";
    report(problems.unsupportedGuard(what, "List the extensions to serve in <requestFiltering>."), entry.span);
  }
  return outer.filter((mapping) => mapping.path === "*" || !isRemoval(entry.text("path")?.toLowerCase())(mapping));
}

function accessPolicy(section: Setting): HandlerMapping[] {
  if (section.text("accessPolicy") === undefined) return [];
  const rights = section.items("accessPolicy").map((right) => right.toLowerCase());
  if (!rights.includes("read")) return [refusal("*", 403)];
  return rights.includes("script") ? [] : ["*.aspx", "*.ashx", "*.axd"].map((path) => refusal(path, 403));
}

function mappingsOf(entry: Setting, context: SectionContext): HandlerMapping[] {
  const action = actionOf(entry, context);
  const verbs = entry.items("verb").map((verb) => verb.toUpperCase());
  if (!action) return [];
  return entry.items("path").map((path) => ({
    name: entry.text("name") ?? path,
    path: path.replace(/^~?\//, ""),
    verbs: verbs.includes("*") ? [] : verbs,
    action,
  }));
}

function actionOf(entry: Setting, context: SectionContext): HandlerMapping["action"] | undefined {
  const type = fullNameOf(entry.text("type") ?? "");
  if (type === "") return /StaticFileModule/i.test(entry.text("modules") ?? "") ? { kind: "static" } : undefined;
  if (/^System\.Web\.(StaticFile|DefaultHttp)Handler$/.test(type)) return { kind: "static" };
  const status = refusals[type];
  if (status !== undefined) return { kind: "refuse", status };
  // A missing handler may have stood in front of files, which must not be served in its place.
  const className = siteClassOf(entry, "handler", "Its path answers 404.", context);
  return className === undefined ? { kind: "refuse", status: 404 } : { kind: "class", className };
}
