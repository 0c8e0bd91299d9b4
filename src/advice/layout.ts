// A markup file cut down to what decides where its forms and inputs end up in a page.
import { bindMarkup, type BoundMarkup } from "../bind/bind-markup.js";
import type { Content, Element } from "../bind/model.js";
import { readOutline } from "../bind/outline.js";
import { findAttribute } from "../markup/tokens.js";
import { RUNTIME } from "../schema/model.js";
import { fact, type Knowledge } from "../site/knowledge.js";
import type { Span } from "../site/source.js";
import { codeOf } from "./written.js";

/** How sure it is that something is rendered. What has its `Visible` set may never be. */
export const Shown = { Perhaps: 0, Sometimes: 1, Always: 2 } as const;

export interface Part {
  readonly kind: "form" | "input" | "userControl" | "placeholder";
  readonly tag: string;
  readonly span: Span;
  /** A user control's path, or a placeholder's ID in lower case. */
  readonly name: string;
  /** When the part around it is. */
  readonly shown: number;
  readonly inside: readonly Part[];
}

export interface Layout {
  readonly path: string;
  readonly master?: string;
  readonly parts: readonly Part[];
  /** What it puts in each placeholder of its master. */
  readonly contents: readonly (readonly [placeholder: string, parts: readonly Part[]])[];
}

/** It has places in it, so it changes with every edit: only other facts ask for it. */
export const layoutOf = fact(
  "layout",
  (known, path): Layout => {
    const ignore = (): void => {};
    return readLayout(bindMarkup(readOutline(known.site.read(path)!, known, ignore), known, ignore), known);
  },
  { opaque: true },
);

export function readLayout({ outline, directive, root, contents }: BoundMarkup, known: Knowledge): Layout {
  const uses = codeOf(outline, known).matchAll(
    /\.Visible\b(?<=([\p{L}\d_]{1,200})["')!?]{0,4}\.Visible)|\bVisible\s*=[^=]/giu,
  );
  const switched = new Set(Array.from(uses, ([, id = "this"]) => id.toLowerCase().replace(/^me$/, "this")));

  function addContent(content: readonly Content[], shown: number, parts: Part[]): Part[] {
    const isStatements = (each: Content): boolean => each.kind === "code" && each.form === "statements";
    const [first, last] = [content.findIndex(isStatements), content.findLastIndex(isStatements)];
    content.forEach((each, index) => {
      if (each.kind !== "control") return;
      add(each.element, first < index && index < last ? Math.min(shown, Shown.Sometimes) : shown, parts);
    });
    return parts;
  }

  function add(element: Element, around: number, parts: Part[]): void {
    const { type, tag, span } = element;
    const id = element.id?.text.toLowerCase() ?? "";
    const visible = findAttribute(element, "visible")?.value.text.trim().toLowerCase() ?? "true";
    const isSwitched = visible !== "true" || switched.has(id) || (switched.has("form") && type.isA("HtmlForm"));
    const shown = isSwitched ? Shown.Perhaps : around;
    const home = element.class?.home;
    const kind = kindOf(element);
    if (kind === "form" || kind === "placeholder") {
      parts.push({ kind, tag, span, name: id, shown, inside: addContent(element.content, Shown.Always, []) });
      return;
    }
    if (kind) parts.push({ kind, tag, span, name: home?.kind === "markup" ? home.path : "", shown, inside: [] });

    // One of the site's own classes may do anything with its children.
    const isPlain = type.schema.ref.module === RUNTIME && !type.isA("View");
    const inner = kind === "input" || !isPlain ? Math.min(shown, Shown.Sometimes) : shown;
    const from = parts.length;
    addContent(element.content, inner, parts);
    for (const setting of element.settings) {
      if (setting.kind === "template") addContent(setting.content, Math.min(inner, Shown.Sometimes), parts);
      else if (setting.kind === "items") for (const item of setting.elements) add(item, inner, parts);
      else if (setting.kind === "object") add(setting.element, inner, parts);
    }
    // The inputs inside an input are where it is, which is one mistake.
    if (kind === "input") parts.push(...parts.splice(from).filter((part) => part.kind !== "input"));
  }

  const shown = outline.kind === "control" && switched.has("this") ? Shown.Perhaps : Shown.Always;
  return {
    path: outline.source.path,
    master: directive.master?.path,
    parts: addContent(root.content, shown, []),
    contents: contents.map(({ placeholder, content }) => [
      placeholder.text.toLowerCase(),
      addContent(content, shown, []),
    ]),
  };
}

function kindOf({ type, class: of }: Element): Part["kind"] | undefined {
  if (of?.home.kind === "markup") return "userControl";
  if (type.has("needsForm")) return "input";
  return type.isA("HtmlForm") ? "form" : type.isA("ContentPlaceHolder") ? "placeholder" : undefined;
}
