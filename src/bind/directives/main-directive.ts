import { notSupported } from "../../diagnostics/catalogue/controls.js";
import * as problems from "../../diagnostics/catalogue/directives.js";
import { didYouMean } from "../../diagnostics/suggest.js";
import { Excerpt } from "../../markup/excerpt.js";
import type { Attribute } from "../../markup/tokens.js";
import type { ValueType } from "../../schema/model.js";
import { markupKindOf } from "../../site/paths.js";
import { bindAttribute, findTarget } from "../attributes.js";
import type { BindContext } from "../context.js";
import { lackingProperty } from "../dotnet-properties.js";
import type { Constant, Element } from "../model.js";
import { bindImplicitResources } from "../resources.js";
import { readConstant } from "../values.js";
import { fileNamedBy } from "./attribute-set.js";
import { asResponseEncoding } from "./code-page.js";

const flag: ValueType = { kind: "boolean" };
const text: ValueType = { kind: "string" };

export function choice(...names: string[]): ValueType {
  return { kind: "enum", values: Object.fromEntries(names.map((name) => [name, name])), nominal: false };
}

/** What the runtime needs before it builds the page. */
const earlySettings: Readonly<Record<string, ValueType>> = {
  EnableSessionState: choice("True", "False", "ReadOnly"),
  ValidateRequest: flag,
  Trace: flag,
  TraceMode: choice("SortByTime", "SortByCategory"),
  StyleSheetTheme: text,
  Culture: text,
  UICulture: text,
};

/** They steer .NET's compilers and threads, or ask for what is always so here. */
const needless =
  "Description CodeFileBaseClass LinePragmas WarningLevel Explicit Strict TargetSchema CompilationMode Async AspCompat EnableViewStateMac".split(
    " ",
  );

/** The first did something in old Internet Explorers alone, and the second chooses whether validators need jQuery. */
const needlessOnPages = ["SmartNavigation", "UnobtrusiveValidationMode"];

export interface MainDirective {
  readonly autoEventWireup: boolean;
  readonly compilerOptions?: string;
  readonly settings: Readonly<Record<string, Constant>>;
  readonly master?: { readonly path?: string; readonly reference: Excerpt; readonly fromConfiguration: boolean };
}

/** Attributes that are not the directive's own set properties of the base class, and go to `root`. */
export function bindMainDirective(root: Element, hasContentTags: boolean, context: BindContext): MainDirective {
  const { outline, report } = context;
  const attributes = outline.mainAttributes;
  const defaults = new Map(
    Object.entries(context.settings.directiveDefaults).filter(
      ([name]) => outline.kind === "page" || name === "AutoEventWireup",
    ),
  );
  const at = outline.main?.nameSpan ?? outline.source.span(0);
  const asAttribute = (name: string, value: string): Attribute => ({
    name,
    nameSpan: at,
    value: Excerpt.standingFor(value, at),
  });
  const take = (name: string): Attribute | undefined => {
    const fallback = defaults.get(name);
    defaults.delete(name);
    return attributes.takeAttribute(name) ?? (fallback === undefined ? undefined : asAttribute(name, fallback));
  };
  const read = (name: string, type: ValueType): Constant | undefined => {
    const attribute = take(name);
    return attribute && readConstant(attribute, type, report);
  };

  for (const name of needless) take(name);
  if (outline.kind === "page") for (const name of needlessOnPages) take(name);
  const codePage = outline.kind === "page" ? take("CodePage") : undefined;
  const encoding = codePage && asResponseEncoding(codePage, report);
  if (encoding) bindAttribute(root, encoding, context);
  const settings: Record<string, Constant> = {};
  for (const [name, type] of Object.entries({ Debug: flag, ...(outline.kind === "page" && earlySettings) })) {
    const value = read(name, type);
    if (value !== undefined) settings[name] = value;
  }
  const autoEventWireup = read("AutoEventWireup", flag) !== false;
  const compilerOptions = take("CompilerOptions")?.value.text;
  const transaction = outline.kind === "page" ? take("Transaction") : undefined;
  if (transaction && !/^(disabled|notsupported)$/i.test(transaction.value.text)) {
    report(notSupported("A page's Transaction", "Use Database's transactions in code."), transaction.nameSpan);
  }
  if (!hasContentTags) defaults.delete("MasterPageFile");
  const masterFile = outline.kind === "page" || outline.kind === "master" ? take("MasterPageFile") : undefined;
  const master = masterFile?.value.text.trim()
    ? bindMaster(masterFile, masterFile.nameSpan === at, root, context)
    : undefined;

  const own = attributes.rest();
  const inherited = [...defaults].filter(
    ([name]) => !own.some((each) => each.name.toLowerCase() === name.toLowerCase()),
  );
  for (const attribute of [...inherited.map(([name, value]) => asAttribute(name, value)), ...own]) {
    const { name, nameSpan, value } = attribute;
    if (/^meta:/i.test(name)) continue;
    if (/^\s*<%\s*#/.test(value.text)) report(problems.bindingInDirective(name), value.span);
    else if (
      root.type.isOpen ||
      lackingProperty(root.type, root.tag, name) ||
      findTarget(root.type, name.replace(/^\w+:/, ""), context.known)
    )
      bindAttribute(root, attribute, context);
    else
      report(
        problems.unknownAttribute(
          root.tag,
          name,
          didYouMean(name, [...attributes.asked, ...root.type.attributeNames()]),
        ),
        nameSpan,
      );
  }
  bindImplicitResources(root, own, context);
  return { autoEventWireup, compilerOptions, settings, master };
}

function bindMaster(
  attribute: Attribute,
  fromConfiguration: boolean,
  root: Element,
  context: BindContext,
): MainDirective["master"] {
  const reference = attribute.value.trim();
  // An expression picks the master at run time.
  if (reference.text.startsWith("<%")) {
    bindAttribute(root, attribute, context);
    return { reference, fromConfiguration };
  }
  const path = fileNamedBy(reference, "master page", context.known.site, context.report);
  if (path === undefined) return { reference, fromConfiguration };
  if (markupKindOf(path) !== "master") {
    context.report(problems.wrongFileKind(reference.text, "a .master file"), reference.span);
    return { reference, fromConfiguration };
  }
  bindAttribute(root, { ...attribute, value: Excerpt.standingFor(`~/${path}`, reference.span) }, context);
  return { path, reference, fromConfiguration };
}
