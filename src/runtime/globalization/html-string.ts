/** Markup that `<%: %>` and `<%#: %>` write as it is. */
export interface IHtmlString {
  ToHtmlString(): string;
}

/** Marks text as HTML that must not be encoded again. */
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

/** @internal */
export function isHtmlString(value: unknown): value is IHtmlString {
  return typeof (value as Partial<IHtmlString> | null | undefined)?.ToHtmlString === "function";
}
