import type { Excerpt } from "../../markup/excerpt.js";
import type { CodeBlock, StartTag } from "../../markup/tokens.js";
import type { Span } from "../../site/source.js";
import type { BindContext } from "../context.js";
import type { BindingScope, Field, Template } from "../model.js";

export interface Literal {
  readonly text: string;
  readonly span: Span;
}

/** An open tag, which decides what the things inside it mean. */
export interface Frame {
  /** Whether a start tag in here makes an object. If not, it is text. */
  takes(tag: StartTag): boolean;
  /** Whether this tag, or else text or code, has a place in here. Absent where anything has. */
  expects?(tag: StartTag | undefined): boolean;
  open(tag: StartTag): Opened;
  addText(literal: Literal): void;
  addCode(block: CodeBlock): void;
  close(): void;
}

export interface Opened {
  readonly frame: Frame;
  readonly needsNoEndTag?: boolean;
}

/** What a frame inherits from those around it. */
export interface Surroundings {
  readonly context: BindContext;
  readonly scope: BindingScope;
  /** The `ItemType` of the nearest data control, for its templates. */
  readonly itemType?: Excerpt;
  /** The IDs taken so far, in lower case. Absent where it is not known which controls are siblings. */
  readonly ids?: Map<string, Excerpt>;
  /** Where fields go. Absent in a template that can be repeated. */
  readonly fields?: Field[];
  readonly template?: Template;
}

export function isBlank(literal: Literal): boolean {
  return !/\S/.test(literal.text);
}

/** From its first visible character to the end of that line. */
export function startOf({ span: { source, start, end } }: Literal): Span {
  const [, space, line] = /^(\s*)(.{0,60})/.exec(source.text.slice(start, end))!;
  return source.span(start + space.length, start + space.length + line.trimEnd().length);
}
