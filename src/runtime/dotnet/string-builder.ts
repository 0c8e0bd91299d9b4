import type { CultureInfo } from "../globalization/culture-info.js";
import { Format } from "../globalization/format.js";
import type { Char } from "./aliases.js";
import { Strings, toText } from "./strings.js";

const NEW_LINE = "\r\n";

export class StringBuilder {
  #text: string;

  /** A number is a capacity, which makes no difference here. */
  constructor(initial?: string | number | null) {
    this.#text = typeof initial === "string" ? initial : "";
  }

  get Length(): number {
    return this.#text.length;
  }
  set Length(length: number) {
    this.#text = this.#text.slice(0, length).padEnd(length, "\0");
  }

  /** The character at `index`. */
  Get(index: number): Char {
    return Strings.Substring(this.#text, index, 1);
  }

  Append(value: unknown): this;
  Append(character: Char, count: number): this;
  Append(value: unknown, count = 1): this {
    this.#text += toText(value).repeat(count);
    return this;
  }

  AppendLine(text?: string | null): this {
    return this.Append(text).Append(NEW_LINE);
  }

  AppendFormat(format: string, ...values: unknown[]): this;
  AppendFormat(culture: CultureInfo, format: string, ...values: unknown[]): this;
  AppendFormat(first: CultureInfo | string, ...values: unknown[]): this {
    return this.Append(Format(first as string, ...values));
  }

  Insert(index: number, value: unknown): this {
    this.#text = Strings.Insert(this.#text, index, toText(value));
    return this;
  }

  Remove(start: number, count: number): this {
    this.#text = Strings.Remove(this.#text, start, count);
    return this;
  }

  Replace(old: string | Char, replacement: string | Char | null): this {
    this.#text = Strings.Replace(this.#text, old, replacement);
    return this;
  }

  Clear(): this {
    this.#text = "";
    return this;
  }

  ToString(): string {
    return this.#text;
  }
}

/** Collects what is written to it, such as a control's HTML through an `HtmlTextWriter`. */
export class StringWriter {
  readonly #builder: StringBuilder;

  constructor(builder: StringBuilder = new StringBuilder()) {
    this.#builder = builder;
  }

  Write(value: unknown): void {
    this.#builder.Append(value);
  }

  WriteLine(value?: unknown): void {
    this.#builder.AppendLine(toText(value));
  }

  Close(): void {}

  GetStringBuilder(): StringBuilder {
    return this.#builder;
  }

  ToString(): string {
    return this.#builder.ToString();
  }
}
