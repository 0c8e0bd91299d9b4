import { unescape } from "node:querystring";
import { type Element, parseHtml } from "./html.js";

const POSTBACK =
  /(?:__doPostBack|WebForm_PostBackOptions|WebForm_DoPostback)\(\s*\\?['"](.*?)\\?['"]\s*,\s*\\?['"](.*?)\\?['"]/;

/** Tags, sorted attributes and text, a line each. Scripts, state fields and white space are left out. */
export function outlineOf(html: string): string {
  return outlineLines(parseHtml(html).children).join("\n");
}

export function outlineLines(nodes: readonly (Element | string)[], indent = ""): string[] {
  return nodes.flatMap((node) => {
    if (typeof node === "string") {
      const text = node.replaceAll("\u00a0", "&nbsp;").trim().replace(/\s+/g, " ");
      return text ? [`${indent}"${text}"`] : [];
    }
    if (isPlumbing(node)) return [];
    return [indent + [node.tag, ...attributesOf(node).sort()].join(" "), ...outlineLines(node.children, `${indent}  `)];
  });
}

/** The target and argument of the postback that `script` makes. */
export function postbackIn(script: string): [target: string, argument: string] | undefined {
  const call = POSTBACK.exec(unescape(script));
  return call ? [call[1], call[2]] : undefined;
}

function isPlumbing({ tag, attributes }: Element): boolean {
  return tag === "script" || attributes.class === "aspNetHidden" || (attributes.name ?? "").startsWith("__");
}

function attributesOf({ tag, attributes }: Element): string[] {
  return Object.entries(attributes)
    .filter(([name, value]) => !/^(on|data-val)/.test(name) && !(tag === "input" && name === "value" && value === ""))
    .map(([name, value]) => `${name}="${normalized(name, value)}"`);
}

function normalized(name: string, value: string): string {
  if (name === "action") return value.replace(/^\.\//, "");
  if (name === "style") {
    const rules = value.split(";").map((rule) => rule.trim().replace(/\s*:\s*/g, ":"));
    return rules
      .filter(Boolean)
      .map((rule) => rule.toLowerCase())
      .sort()
      .join(";");
  }
  const postback = name === "href" && postbackIn(value);
  return postback ? `postback(${postback.join(",")})` : value;
}
