import { attributesOf } from "../../model/site-types.js";
import type { Node } from "../../syntax/node.js";
import { giveUp, noCounterpart } from "../../untranslatable.js";
import { quoted } from "../comments.js";
import type { Unit } from "../unit.js";

/** They speak to Visual Studio, the debugger or the compiler, or say what the types say here. */
const withoutEffect = new Set(
  `Bindable Browsable Category CLSCompliant ComVisible DataObject DataObjectField DataObjectMethod DebuggerDisplay
  DebuggerNonUserCode DebuggerStepThrough DefaultEvent DefaultProperty DefaultValue Description Designer
  DesignerCategory DesignerSerializationVisibility Editor EditorBrowsable Flags GeneratedCode Localizable NonSerialized
  NotifyParentProperty Obsolete PersistChildren PersistenceMode ScriptIgnore ScriptMethod Serializable SuppressMessage
  TemplateContainer ToolboxBitmap ToolboxData ToolboxItem UrlProperty AspNetHostingPermission`.split(/\s+/),
);

const firstText = (attribute: Node): string | undefined => /"(\w+)"/.exec(attribute.text)?.[1];

/** Attributes that are JSDoc tags here. */
const tags: Readonly<Record<string, ((attribute: Node) => string | undefined) | undefined>> = {
  ParseChildren: (attribute) => {
    const kind = /\bfalse\b/.test(attribute.text) ? "@children controls" : "@children properties";
    return firstText(attribute) ? `${kind} @defaultProperty ${firstText(attribute)}` : kind;
  },
  TemplateInstance: (attribute) => (/\bSingle\b/.test(attribute.text) ? "@singleInstance" : undefined),
  Themeable: (attribute) => (/\bfalse\b/.test(attribute.text) ? "@notThemeable" : undefined),
  IDReferenceProperty: () => "@controlID",
};

/** These become static members of the class: see `membersForAttributes`. */
const asMembers = new Set(["WebMethod", "ValidationProperty"]);

/** What goes before a declaration for its attributes. `asMarker` makes a statement or a member of a marker. */
export function attributeLines(node: Node, unit: Unit, asMarker: (marker: string) => string): string {
  const lines = [...attributesOf(node)].map(([name, attribute]) => {
    const tag = tags[name]?.(attribute);
    if (tag) return `/** ${tag} */\n`;
    const isHandled = asMembers.has(name) && (name !== "WebMethod" || node.has("static"));
    if (withoutEffect.has(name) || tags[name] || isHandled) return "";
    return `${quoted(attribute)}\n${asMarker(unit.mark(attribute, noCounterpart(`the attribute '${name}'`)))}\n`;
  });
  // A tag must be the last thing before its declaration.
  return lines.sort((a, b) => Number(a.startsWith("/**")) - Number(b.startsWith("/**"))).join("");
}

export function membersForAttributes(parts: readonly Node[]): string[] {
  const validated = parts.map((part) => attributesOf(part).get("ValidationProperty")).find(Boolean);
  const webMethods = parts
    .flatMap((part) => part.optional("body")?.all("method_declaration") ?? [])
    .filter((method) => method.has("static") && attributesOf(method).has("WebMethod"));
  return [
    validated ? `static readonly ValidationProperty: string = ${JSON.stringify(firstText(validated))};` : "",
    webMethods.length > 0 ? `static readonly WebMethods = ${JSON.stringify(webMethods.map(({ name }) => name))};` : "",
  ].filter(Boolean);
}

const VALUE_SOURCE = /^(QueryString|Form|Cookie|Session|RouteData|ViewState|Control)$/;

/** What goes before a parameter: the tag that tells model binding where its value is. */
export function parameterTag(parameter: Node, isBoundInMarkup: boolean): string {
  const [first, ...others] = [...attributesOf(parameter)].filter(([name]) => !withoutEffect.has(name));
  if (!first) return "";
  const [name, attribute] = others[0] ?? first;
  if (others.length > 0 || !VALUE_SOURCE.test(name)) giveUp(noCounterpart(`the attribute '${name}'`));
  if (!isBoundInMarkup) giveUp(noCounterpart(`'${name}' on a method that no markup names`));
  const keys = (attribute.child("attribute_argument_list")?.all("attribute_argument") ?? []).map(
    ({ text }) => /^"([\w.$:-]+)"$/.exec(text)?.[1] ?? giveUp(noCounterpart(`the argument ${text} of '${name}'`)),
  );
  return `/** ${[`@${name[0].toLowerCase()}${name.slice(1)}`, ...keys].join(" ")} */ `;
}
