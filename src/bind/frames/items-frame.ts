import * as problems from "../../diagnostics/catalogue/controls.js";
import type { CodeBlock, StartTag } from "../../markup/tokens.js";
import type { ClassRef } from "../../schema/model.js";
import type { ClassInfo } from "../class-info.js";
import type { Items } from "../model.js";
import { openObject } from "./element.js";
import { isBlank, startOf, type Frame, type Literal, type Opened, type Surroundings } from "./frame.js";

/** Children are the items of a collection: `<Columns>`, or the inside of a DropDownList. */
export class ItemsFrame implements Frame {
  constructor(
    private readonly ownerTag: string,
    readonly items: Items,
    private readonly itemClass: ClassRef,
    private readonly around: Surroundings,
  ) {}

  takes(): boolean {
    return true;
  }

  expects(tag: StartTag | undefined): boolean {
    if (!tag?.name.includes(":")) return /^(option|t[rdh])$/i.test(tag?.name ?? "");
    const found = this.around.context.tags.resolve(tag.name);
    return !("type" in found) || found.type.isA(this.itemClass);
  }

  open(tag: StartTag): Opened {
    const { ownerTag, itemClass } = this;
    const objection = (type: ClassInfo): ReturnType<typeof problems.wrongChild> | undefined =>
      type.isA(itemClass) || type.isOpen
        ? undefined
        : problems.wrongChild(ownerTag, tag.name, `only ${itemClass.name} items`);
    const isOption = itemClass.name === "ListItem" && tag.name.toLowerCase() === "option";
    const opened = openObject(tag, this.around, objection, isOption ? { name: "ListItem" } : undefined);
    if (opened.element) this.items.elements.push(opened.element);
    return opened;
  }

  addText(literal: Literal): void {
    if (!isBlank(literal))
      this.around.context.report(problems.misplacedText(this.ownerTag, commentHint(literal)), startOf(literal));
  }

  addCode(block: CodeBlock): void {
    this.around.context.report(problems.misplacedCode(this.ownerTag), block.span);
  }

  close(): void {}
}

export function commentHint({ text }: Literal): string {
  return text.trimStart().startsWith("<!--") ? " An HTML comment is text too: write <%-- --%>." : "";
}
