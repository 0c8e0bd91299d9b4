// The controls that a file uses, for the table that ends `check --markup-only`.
import { notChecked, unsupportedControl } from "../diagnostics/catalogue/controls.js";
import type { StartTag } from "../markup/tokens.js";
import type { BoundMarkup } from "./bind-markup.js";
import { dotNetControlNamed } from "./dotnet-controls.js";
import type { TagRegistry } from "./tag-registry.js";

/** In the order of the table. "site" is a class or user control of the site's own. */
export const supportLevels = ["supported", "site", "unchecked", "unsupported"] as const;

export interface ControlUse {
  readonly tag: string;
  readonly support: (typeof supportLevels)[number];
}

/** One entry for each tag. Those with a prefix are counted among the tokens, since the tree has nothing of what stands in an unknown control. */
export function controlsUsedIn({ outline, elements, tags }: BoundMarkup): ControlUse[] {
  const html = elements.filter(({ tag, type }) => !tag.includes(":") && type.isA("HtmlControl"));
  return [
    ...html.map(({ tag }): ControlUse => ({ tag: tag.toLowerCase(), support: "supported" })),
    ...outline.tokens.flatMap((token) => (token.kind === "startTag" && useOf(token, tags)) || []),
  ];
}

function useOf({ name: tag, runsAtServer }: StartTag, tags: TagRegistry): ControlUse | undefined {
  const [prefix, name, more] = tag.split(":");
  if (more !== undefined) return undefined;
  if (name === undefined)
    return runsAtServer && /^object$/i.test(tag) ? { tag: "object", support: "unsupported" } : undefined;
  const found = tags.resolve(tag);
  if ("type" in found) {
    return found.class.home.kind === "runtime"
      ? { tag: `asp:${found.class.name}`, support: "supported" }
      : { tag: `${prefix}:${name}`, support: "site" };
  }
  if (found.problem?.code === notChecked.code) return { tag, support: "unchecked" };
  return found.problem?.code === unsupportedControl.code
    ? { tag: `${prefix.toLowerCase()}:${dotNetControlNamed(name) ?? name}`, support: "unsupported" }
    : undefined;
}
