// `<%$ Prefix: value %>`
import * as problems from "../diagnostics/catalogue/controls.js";
import { didYouMean } from "../diagnostics/suggest.js";
import type { Excerpt } from "../markup/excerpt.js";
import type { BindContext } from "./context.js";
import type { Value } from "./model.js";
import { bindResource } from "./resources.js";
import { checkEntry } from "./site-settings.js";

type Builder = (value: Excerpt, context: BindContext) => Value | undefined;

function call(name: string, passesOwner: boolean, ...values: unknown[]): Value {
  return { kind: "expression", call: name, passesOwner, arguments: values };
}

const builders: Readonly<Record<string, Builder>> = {
  AppSettings(key, context) {
    checkEntry("appSettings", key, context);
    return call("appSetting", false, key.text);
  },
  ConnectionStrings(value, context) {
    const [, name, part = ""] = /^([^]*?)(?:\.(ConnectionString|ProviderName))?$/i.exec(value.text)!;
    checkEntry("connectionStrings", value.slice(0, name.length), context);
    return call("connectionString", false, name, /^p/i.test(part) ? "ProviderName" : "ConnectionString");
  },
  Resources: (value, context) => bindResource(value, context),
  RouteUrl({ text, span }, { report }) {
    const pairs = text.split(",").map((pair) => pair.split("=").map((part) => part.trim()));
    if (pairs.every((pair) => pair.length === 2 && pair[0])) {
      return call(
        "routeUrl",
        true,
        Object.fromEntries(pairs.map(([key, value]) => [/^routename$/i.test(key) ? "RouteName" : key, value])),
      );
    }
    report(problems.malformedExpression("RouteUrl: RouteName=name, key=value"), span);
    return undefined;
  },
  RouteValue: ({ text }) => call("routeValue", true, text),
};

/** `code` is what stands between `<%$` and `%>`. */
export function bindExpression(code: Excerpt, context: BindContext): Value | undefined {
  const colon = code.text.indexOf(":");
  const prefix = code.slice(0, Math.max(0, colon)).trim();
  const value = code.slice(colon + 1).trim();
  if (!prefix.text || !value.text) {
    context.report(problems.malformedExpression("Prefix: value"), code.span);
    return undefined;
  }
  const isPrefix = (name: string): boolean => name.toLowerCase() === prefix.text.toLowerCase();
  const name = Object.keys(builders).find(isPrefix);
  if (name) return builders[name](value, context);

  if (!context.settings.expressionPrefixes.some(isPrefix)) {
    context.report(
      problems.unknownExpressionPrefix(prefix.text, didYouMean(prefix.text, Object.keys(builders))),
      prefix.span,
    );
  } else if (context.known.markupOnly)
    context.report(problems.notChecked(`The expressions of the builder ${prefix.text}`), prefix.span);
  else
    context.report(
      problems.notSupported("A site's own expression builder", "Bind the value with <%# %>."),
      prefix.span,
    );
  return undefined;
}
