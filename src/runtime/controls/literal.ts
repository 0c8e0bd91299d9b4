import { text } from "../globalization/print.js";
import { htmlEncode } from "../http/html-encoding.js";
import type { HtmlTextWriter } from "../rendering/html-text-writer.js";
import { stored } from "../state/stored.js";
import type { ITextControl } from "../ui/contracts.js";
import { Control } from "../ui/control.js";
import { EmptyControlCollection, type ControlCollection } from "../ui/control-collection.js";
import { enumeration } from "../ui/values.js";

export const LiteralMode = enumeration("Transform", "PassThrough", "Encode");
export type LiteralMode = keyof typeof LiteralMode;

/**
 * Text with no element around it.
 * @textProperty Text
 * @dropWhitespace
 */
export class Literal extends Control implements ITextControl {
  @stored("") declare Text: string;
  @stored("Transform") declare Mode: LiteralMode;

  protected override CreateControlCollection(): ControlCollection {
    return new EmptyControlCollection(this);
  }

  protected override Render(writer: HtmlTextWriter): void {
    writer.Write(this.Mode === "Encode" ? htmlEncode(text(this.Text)) : this.Text);
  }
}

/** A Literal whose text comes from resources. */
export class Localize extends Literal {}
