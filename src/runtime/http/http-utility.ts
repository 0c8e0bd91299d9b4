import { decodeHTMLStrict } from "entities/decode";
import { html } from "../globalization/print.js";
import { htmlAttributeEncode, javaScriptStringEncode } from "./html-encoding.js";
import { type NameValueCollection, parseUrlEncoded } from "./name-value-collection.js";
import { urlDecode, urlEncode, urlPathEncode } from "./url-encoding.js";

type Text = string | null | undefined;

/** Encodes and decodes text for HTML, URLs and scripts. Null gives empty text. */
export class HttpUtility {
  static HtmlEncode(value: unknown): string {
    return html(value);
  }

  static HtmlDecode(text: Text): string {
    return decodeHTMLStrict(text ?? "");
  }

  static HtmlAttributeEncode(text: Text): string {
    return htmlAttributeEncode(text ?? "");
  }

  static JavaScriptStringEncode(text: Text, addDoubleQuotes = false): string {
    const encoded = javaScriptStringEncode(text ?? "");
    return addDoubleQuotes ? `"${encoded}"` : encoded;
  }

  static UrlEncode(text: Text, encoding = "utf-8"): string {
    return urlEncode(text ?? "", encoding);
  }

  static UrlDecode(text: Text, encoding = "utf-8"): string {
    return urlDecode(text ?? "", encoding);
  }

  static UrlPathEncode(url: Text): string {
    return urlPathEncode(url ?? "");
  }

  static ParseQueryString(query: string, encoding = "utf-8"): NameValueCollection {
    return parseUrlEncoded(query.replace(/^\?/, ""), encoding);
  }
}
