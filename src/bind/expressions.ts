// `<%$ Prefix: value %>` and `meta:resourcekey`.
import * as problems from "../diagnostics/catalogue/controls.js";
import { didYouMean } from "../diagnostics/suggest.js";
import type { Excerpt } from "../markup/excerpt.js";
import type { Attribute } from "../markup/tokens.js";
import type { BindContext } from "./context.js";
import type { Element, Value } from "./model.js";

type Builder = (value: Excerpt, context: BindContext) => Value | undefined;

function call(name: string, passesOwner: boolean, ...values: unknown[]): Value {
  return { kind: "expression", call: name, passesOwner, arguments: values };
}

const builders: Readonly<Record<string, Builder>> = {
  AppSettings: ({ text }) => call("appSetting", false, text),
  ConnectionStrings({ text }) {
    const [, name, part = ""] = /^([^]*?)(?:\.(ConnectionString|ProviderName))?$/i.exec(text)!;
    return call("connectionString", false, name, /^p/i.test(part) ? "ProviderName" : "ConnectionString");
  },
  Resources({ text }) {
    const [first, key] = text.split(",").map((part) => part.trim());
    return key === undefined ? call("localResource", true, first) : call("globalResource", false, first, key);
  },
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

/** Adds the assignments that an element's `meta:resourcekey` stands for. */
export function bindImplicitResources(
  _element: Element,
  attributes: readonly Attribute[],
  { report }: BindContext,
): void {
  for (const { name, nameSpan } of attributes) {
    if (name.toLowerCase() === "meta:resourcekey")
      report(problems.notSupported("meta:resourcekey", "Use <%$ Resources: Key %>."), nameSpan);
  }
}
