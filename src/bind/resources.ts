// `<%$ Resources: … %>` and `meta:resourcekey`.
import { malformedExpression, notChecked } from "../diagnostics/catalogue/controls.js";
import * as problems from "../diagnostics/catalogue/resources.js";
import { didYouMean } from "../diagnostics/suggest.js";
import { Excerpt } from "../markup/excerpt.js";
import { type Attribute, findAttribute } from "../markup/tokens.js";
import {
  hasResource,
  resourceFileAt,
  resourceFiles,
  resourceIndex,
  resourceTypes,
} from "../resources/resource-files.js";
import { fact } from "../site/knowledge.js";
import { nameOf } from "../site/paths.js";
import { bindAttribute } from "./attributes.js";
import type { BindContext } from "./context.js";
import type { Element, Value } from "./model.js";

const hasResourceProvider = fact("resource provider", ({ site }) =>
  /<globalization\s[^>]*\bresourceProviderFactoryType\s*=\s*["'][^"']/.test(
    site.read("Web.config")?.text.replace(/<!--[^]*?(-->|$)/g, "") ?? "",
  ),
);

/** `value` is `Key`, or `Class, Key`. A key has to be in the neutral file, which every language falls back to. */
export function bindResource(value: Excerpt, context: BindContext): Value | undefined {
  const { known, outline, report } = context;
  const comma = value.text.indexOf(",");
  const className = comma < 0 ? undefined : value.slice(0, comma).trim();
  const key = value.slice(comma + 1).trim();
  if (!key.text || key.text.includes(",") || className?.text === "") {
    return void report(malformedExpression("Resources: Class, Key"), value.span);
  }

  const file = neutralFileOf(className ? `global ${className.text}` : `local ${outline.source.path}`, context);
  if (known.markupOnly && known.ask(hasResourceProvider)) {
    report(notChecked("The resources of the site's own provider"), value.span);
  } else if (file === undefined && className) {
    const classes = Object.values(known.ask(resourceIndex).global).flatMap((files) => files?.[""] ?? []);
    const hint = didYouMean(
      className.text,
      classes.map((path) => resourceFileAt(path)!.name),
    );
    report(problems.missingResx(`App_GlobalResources has no ${className.text}.resx`, hint), className.span);
  } else if (file === undefined) {
    report(problems.missingResx(`App_LocalResources has no ${nameOf(outline.source.path)}.resx`, ""), key.span);
  } else if (!known.ask(hasResource, `${file}\n${key.text.toLowerCase()}`)) {
    const hint = didYouMean(
      key.text,
      known.ask(resourceTypes, file).map(([name]) => name),
    );
    report(problems.missingResource(file, key.text, hint), key.span);
  }
  return className
    ? { kind: "expression", call: "globalResource", passesOwner: false, arguments: [className.text, key.text] }
    : { kind: "expression", call: "localResource", passesOwner: true, arguments: [key.text] };
}

/** Adds the assignments that an element's `meta:resourcekey` stands for: one for each entry named `Key.Property`. */
export function bindImplicitResources(element: Element, attributes: readonly Attribute[], context: BindContext): void {
  const { known, outline, report } = context;
  const [key, localize] = ["meta:resourcekey", "meta:localize"].map((name) => findAttribute({ attributes }, name));
  const isLocalized = localize?.value.text.trim().toLowerCase() ?? "true";
  if (localize && isLocalized !== "true" && (isLocalized !== "false" || key)) {
    const reason = isLocalized === "false" ? "cannot be false beside meta:resourcekey" : "must be true or false";
    return report(problems.badLocalization(`meta:localize ${reason}`), localize.nameSpan);
  }
  const file = key && neutralFileOf(`local ${outline.source.path}`, context);
  if (!key || file === undefined) return;

  const prefix = `${key.value.text.trim().toLowerCase()}.`;
  for (const [entry] of known.ask(resourceTypes, file)) {
    if (!entry.toLowerCase().startsWith(prefix)) continue;
    const name = entry.slice(prefix.length).replaceAll(".", "-");
    const written = findAttribute({ attributes }, name.toLowerCase());
    if (written && /^\s*<%\s*\$/.test(written.value.text)) {
      report(
        problems.badLocalization(`${written.name} has both an expression and the resource '${entry}'`),
        written.nameSpan,
      );
    } else {
      const { span } = key.value;
      bindAttribute(
        element,
        { name, nameSpan: span, value: Excerpt.standingFor(`<%$ Resources: ${entry} %>`, span) },
        context,
      );
    }
  }
}

/** The file that is being bound needs it, and its translations. */
function neutralFileOf(subject: string, { known, needs }: BindContext): string | undefined {
  const files = known.ask(resourceFiles, subject);
  for (const path of Object.values(files)) needs.add(path!);
  return files[""];
}
