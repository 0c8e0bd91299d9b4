/** A value that `<%: %>` writes without encoding it. */
export interface IHtmlString {
  ToHtmlString(): string;
}

/** Marks text as HTML that is already safe to write. */
export class HtmlString implements IHtmlString {
  readonly #html: string;

  constructor(html: string | null) {
    this.#html = html ?? "";
  }

  ToHtmlString(): string {
    return this.#html;
  }

  toString(): string {
    return this.#html;
  }
}

export function isHtmlString(value: unknown): value is IHtmlString {
  return typeof (value as Partial<IHtmlString> | null | undefined)?.ToHtmlString === "function";
}
