import type { HtmlTextWriter } from "../rendering/html-text-writer.js";
import { SLOTS } from "../state/slots.js";
import type { ITextControl } from "./contracts.js";
import { Control, needsNoCollection } from "./control.js";
import { EmptyControlCollection, type ControlCollection } from "./control-collection.js";
import type { PlainText } from "./control-node.js";

/**
 * Text of the markup that needs no work on the server. It has no view state.
 * @children none
 */
export class LiteralControl extends Control implements ITextControl {
  #text: string;

  constructor(text: string = "") {
    super();
    this.#text = text;
    const node = this[SLOTS];
    node.avoidsID = true;
    node.enableViewState = false;
    node.isInert = new.target === LiteralControl;
  }

  get Text(): string {
    return this.#text;
  }
  set Text(value: string) {
    this.#text = value;
  }

  protected override CreateControlCollection(): ControlCollection {
    return new EmptyControlCollection(this);
  }

  protected override Render(writer: HtmlTextWriter): void {
    writer.Write(this.#text);
  }
}

class LiteralText implements PlainText {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }

  toControl(): Control {
    return new LiteralControl(this.text);
  }
}

/** Adds literal markup. It becomes a LiteralControl only if some code could tell. */
export function addText(parent: Control, text: string): void {
  const node = parent[SLOTS];
  if (!node.overrides.AddParsedSubObject && needsNoCollection(node)) (node.children ??= []).push(new LiteralText(text));
  else parent["AddParsedSubObject"](new LiteralControl(text));
}

/** Text with `<%# %>` expressions in it, whose values are kept in view state. */
export class DataBoundLiteralControl extends Control {
  readonly #fixed: readonly string[];
  #bound: string[] | null = null;

  /** There is a bound value between each two of the `fixed` strings. */
  constructor(fixed: readonly string[]) {
    super();
    this.#fixed = fixed;
    this[SLOTS].avoidsID = true;
  }

  get Text(): string {
    const fixed = this.#fixed;
    let text = fixed[0];
    for (let index = 1; index < fixed.length; index++) text += (this.#bound?.[index - 1] ?? "") + fixed[index];
    return text;
  }

  SetDataBoundString(index: number, value: string): void {
    (this.#bound ??= this.#fixed.slice(1).fill(""))[index] = value;
  }

  protected override CreateControlCollection(): ControlCollection {
    return new EmptyControlCollection(this);
  }

  protected override SaveViewState(): unknown {
    return this.#bound;
  }

  protected override LoadViewState(savedState: unknown): void {
    if (Array.isArray(savedState) && savedState.length === this.#fixed.length - 1) this.#bound = savedState;
  }

  protected override Render(writer: HtmlTextWriter): void {
    writer.Write(this.Text);
  }
}
