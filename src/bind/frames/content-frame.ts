import * as problems from "../../diagnostics/catalogue/controls.js";
import type { Problem } from "../../diagnostics/diagnostic.js";
import { decodeText } from "../../markup/entities.js";
import { nameSpanOf, type CodeBlock, type StartTag } from "../../markup/tokens.js";
import { findTarget } from "../attributes.js";
import type { ClassInfo } from "../class-info.js";
import { isTwoWay } from "../data-binding.js";
import { headChildClassOf } from "../html-tags.js";
import type { Content, Element } from "../model.js";
import { openObject } from "./element.js";
import { isBlank, startOf, type Frame, type Literal, type Opened, type Surroundings } from "./frame.js";
import { UnknownFrame } from "./unknown-frame.js";

/** Children are controls, text and code: a page, a template, a Panel. */
export class ContentFrame implements Frame {
  constructor(
    protected readonly content: Content[],
    protected readonly around: Surroundings,
    /** Absent for a template. */
    private readonly owner?: Element,
  ) {}

  takes(tag: StartTag): boolean {
    return tag.runsAtServer || (this.#isHead && headChildClassOf(tag) !== undefined);
  }

  open(tag: StartTag): Opened {
    if (tag.name.toLowerCase() === "asp:content") {
      this.around.context.report(
        problems.misplacedTag(tag.name, "at the top level of a page or master page"),
        nameSpanOf(tag),
      );
      return { frame: new UnknownFrame(this.around) };
    }
    const opened = openObject(
      tag,
      this.around,
      (type) => this.#objection(tag, type),
      this.#isHead ? headChildClassOf(tag) : undefined,
    );
    if (opened.element) this.content.push({ kind: "control", element: opened.element });
    return opened;
  }

  addText(literal: Literal): void {
    const type = this.owner?.type;
    const takesNoText =
      type && (type.has("childType") || (type.tag("children") === "none" && !type.has("textProperty")));
    if (isBlank(literal) && (takesNoText || type?.has("dropWhitespace"))) return;
    if (takesNoText) return this.around.context.report(problems.misplacedText(this.owner!.tag, ""), startOf(literal));

    const text = type?.has("decodeText") ? decodeText(literal.text) : literal.text;
    const last = this.content.at(-1);
    if (last?.kind === "boundText") last.texts[last.texts.length - 1] += text;
    else this.content.push({ kind: "text", text, span: literal.span });
  }

  addCode(block: CodeBlock): void {
    const { context, scope, template } = this.around;
    const type = this.owner?.type;
    if (type && (type.has("childType") || type.tag("children") === "none"))
      return context.report(problems.misplacedCode(this.owner!.tag), block.span);
    if (block.form !== "binding") return void this.content.push(block);
    if (isTwoWay(block.code.text) && (template || !context.ownClass.exact("Bind"))) {
      return context.report(
        problems.misplacedBind("text has no property to read back. Use Eval here"),
        block.code.trim().span,
      );
    }

    let last = this.content.at(-1);
    if (last?.kind !== "boundText") {
      const before = last?.kind === "text" ? last.text : "";
      if (last?.kind === "text") this.content.pop();
      this.content.push((last = { kind: "boundText", texts: [before], blocks: [], scope }));
    }
    last.blocks.push(block);
    last.texts.push("");
  }

  close(): void {
    const { owner, content } = this;
    const property = owner?.type.tag("textProperty");
    if (!owner || !property || !content.every((each) => each.kind === "text") || content.length === 0) return;
    const { target } = findTarget(owner.type, property, this.around.context.known) ?? {};
    if (!target) return;
    const constant = content.map(({ text }) => text).join("");
    owner.settings.push({ kind: "assignment", span: content[0].span, target, value: { kind: "constant", constant } });
    content.length = 0;
  }

  get #isHead(): boolean {
    return this.owner?.type.isA("HtmlHead") ?? false;
  }

  #objection(tag: StartTag, type: ClassInfo): Problem | undefined {
    if (!type.isA("Control") && !type.isOpen) return problems.notAControl(tag.name);
    if (!this.owner) return undefined;
    if (this.owner.type.tag("children") === "none") return problems.wrongChild(this.owner.tag, tag.name, "no controls");
    const childType = this.owner.type.tag("childType");
    return childType && !type.isA(childType) && !type.isOpen
      ? problems.wrongChild(this.owner.tag, tag.name, `only ${childType} controls`)
      : undefined;
  }
}
