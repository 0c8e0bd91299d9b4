import { Format } from "../globalization/format.js";
import { text } from "../globalization/print.js";
import type { ITextWriter } from "../rendering/html-text-writer.js";
import type { HttpResponse } from "./http-response.js";

/** Writes text to the response. With more than one argument, the first is a format as for `Format`. */
export class HttpWriter implements ITextWriter {
  readonly #response: HttpResponse;

  /** @internal */
  constructor(response: HttpResponse) {
    this.#response = response;
  }

  Write(value: unknown, ...values: unknown[]): void {
    if (values.length > 0) this.#response.appendText(Format(String(value), ...values));
    else this.#response.appendText(typeof value === "string" ? value : text(value));
  }

  WriteLine(value: unknown = "", ...values: unknown[]): void {
    this.Write(value, ...values);
    this.Write("\r\n");
  }

  Flush(): void {
    this.#response.Flush();
  }
}
