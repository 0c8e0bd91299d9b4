// Attributes that ASP.NET takes without a word, and that do not do what they seem to.
import { findTarget } from "../bind/attributes.js";
import type { BoundMarkup } from "../bind/bind-markup.js";
import { ClassInfo } from "../bind/class-info.js";
import * as problems from "../diagnostics/catalogue/advice.js";
import type { Report } from "../diagnostics/diagnostic.js";
import { nearest } from "../diagnostics/suggest.js";
import type { Attribute } from "../markup/tokens.js";
import type { Knowledge } from "../site/knowledge.js";
import { attributeOf, textAttributesOf } from "./written.js";

/** HTML's own, and so no slips, however near a property they are. */
const htmlAttribute = new RegExp(
  `^(${`(data|aria)-.* class style alt cite cols dir for form hidden high http-equiv is kind lang list loop low max media min name
  open part ref rel rev role rows size sizes slot span src start step title type value width wrap
  on(change|click|close|error|input|load|select|submit|unload)`
    .split(/\s+/)
    .join("|")})$`,
  "i",
);

export function checkAttributes({ elements }: BoundMarkup, known: Knowledge, report: Report): void {
  for (const element of elements) {
    for (const [attribute] of textAttributesOf(element)) checkBlock(attribute, report);
    for (const setting of element.settings) {
      if (setting.kind !== "assignment" || setting.target.kind !== "expando") continue;
      const { name } = setting.target;
      const meant = htmlAttribute.test(name) ? undefined : meantBy(name, element.type, known);
      if (meant === undefined) continue;
      const at = attributeOf(element, setting)?.nameSpan ?? setting.span;
      report(problems.misspeltAttribute(element.tag, name, meant), at);
    }
  }
}

function checkBlock({ name, value }: Attribute, report: Report): void {
  const block = /<%\s*([=:#$]?)/.exec(value.text);
  const end = block ? value.text.indexOf("%>", block.index) : -1;
  if (!block || end < 0) return;
  const [, sign] = block;
  const instead = /[#$]/.test(sign) ? "It has to be the whole value." : "Bind with <%# %>, or set it in code.";
  report(problems.blockAsText(`<%${sign} %>`, name, instead), value.spanOf(block.index, end + 2));
}

function meantBy(name: string, type: ClassInfo, known: Knowledge): string | undefined {
  // Too short to tell a slip from another word.
  if (name.length < 3 || findTarget(type, name, known)) return undefined;
  return nearest(name, settableNamesOf(type, known, name.split("-").length + 1), 1);
}

const namesByClass = new WeakMap<ClassInfo, string[][]>();

/** With those of its parts, such as `Font-Bold`, down to `depth` names in a row. */
function settableNamesOf(type: ClassInfo, known: Knowledge, wantedDepth: number): string[] {
  const depth = Math.min(wantedDepth, 3);
  if (!namesByClass.has(type)) namesByClass.set(type, []);
  return (namesByClass.get(type)![depth] ??= type.attributeNames().flatMap((name) => {
    const property = type.property(name)?.member;
    if (!property) return name;
    if (property.tags?.codeOnly !== undefined || property.type.kind === "template") return [];
    if (property.type.kind !== "object") return property.writable ? name : [];
    const part = depth > 1 && /Font|Style|Settings/.test(name) ? ClassInfo.of(known, property.type.class) : undefined;
    return part ? settableNamesOf(part, known, depth - 1).map((inner) => `${name}-${inner}`) : [];
  }));
}
