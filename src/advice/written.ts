// What the author wrote, as opposed to what it was bound to.
import type { Assignment, Element } from "../bind/model.js";
import type { Outline } from "../bind/outline.js";
import { findAttribute, type Attribute } from "../markup/tokens.js";
import type { Knowledge } from "../site/knowledge.js";
import { resolveReference } from "../site/paths.js";
import type { Source, Span } from "../site/source.js";

/** The attribute that made an assignment. Inner text, resources and Web.config make some too. */
export function attributeOf({ attributes }: Element, { span }: Assignment): Attribute | undefined {
  return attributes.find(({ nameSpan }) => nameSpan.start === span.start);
}

/** The element's attributes that were taken as text. */
export function textAttributesOf(element: Element): [Attribute, Assignment][] {
  const found: [Attribute, Assignment][] = [];
  for (const setting of element.settings) {
    if (setting.kind !== "assignment" || setting.value.kind !== "constant") continue;
    const attribute = attributeOf(element, setting);
    if (attribute) found.push([attribute, setting]);
  }
  return found;
}

/** All of a file's own code, in whatever language. It is only searched, to keep from blaming what it may put right. */
export function codeOf({ source, main, tokens }: Outline, { site }: Knowledge): string {
  const named = main && ["codefile", "src", "codebehind"].map((name) => findAttribute(main, name)).find(Boolean);
  const path = named && resolveReference(source.path, named.value.text);
  let code = path && !path.startsWith("../") ? (site.read(path)?.text ?? "") : "";
  for (const token of tokens) if ("code" in token) code += `\n${token.code.text}`;
  return code;
}

/** "line 4", with the file if it is not `seenFrom`. */
export function lineOf({ source, start }: Span, seenFrom: Source): string {
  return `line ${source.positionAt(start).line}${source === seenFrom ? "" : ` of ${source.path}`}`;
}
