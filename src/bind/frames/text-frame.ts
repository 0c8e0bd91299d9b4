import * as problems from "../../diagnostics/catalogue/controls.js";
import { decodeText } from "../../markup/entities.js";
import type { CodeBlock } from "../../markup/tokens.js";
import type { Element, Target } from "../model.js";
import { isBlank, type Frame, type Literal, type Opened, type Surroundings } from "./frame.js";

/** All that is inside is the value of a string property, tags included: a TextBox's text. */
export class TextFrame implements Frame {
  #literal: Literal | undefined;

  constructor(
    private readonly owner: Element,
    private readonly target: Target,
    private readonly decodes: boolean,
    private readonly around: Surroundings,
  ) {}

  takes(): boolean {
    return false;
  }

  open(): Opened {
    return { frame: this };
  }

  addText(literal: Literal): void {
    this.#literal = { text: (this.#literal?.text ?? "") + literal.text, span: this.#literal?.span ?? literal.span };
  }

  addCode(block: CodeBlock): void {
    this.around.context.report(problems.misplacedCode(this.owner.tag), block.span);
  }

  close(): void {
    const literal = this.#literal;
    if (!literal || isBlank(literal)) return;
    const constant = this.decodes ? decodeText(literal.text) : literal.text;
    this.owner.settings.push({
      kind: "assignment",
      span: literal.span,
      target: this.target,
      value: { kind: "constant", constant },
    });
  }
}
