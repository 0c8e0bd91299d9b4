import type { Settings } from "../configuration/settings.js";
import type { Exchange } from "../hosting/exchange.js";
import { charsetNamed, decodeText } from "./charsets.js";
import { HttpException } from "./http-exception.js";
import { HttpFileCollection } from "./http-posted-file.js";
import { NameValueCollection, parseUrlEncoded } from "./name-value-collection.js";

export interface RequestBody {
  readonly bytes: Buffer;
  readonly form: NameValueCollection;
  readonly files: HttpFileCollection;
}

export function plainBody(bytes: Buffer = Buffer.alloc(0), form = new NameValueCollection()): RequestBody {
  return { bytes, form, files: new HttpFileCollection() };
}

export function charsetOf(contentType: string, settings: Settings): string {
  const label = /;\s*charset\s*=\s*"?([^\s";]+)/i.exec(contentType)?.[1].toLowerCase();
  const configured = settings.globalization.requestEncoding;
  if ((label ?? configured) === "utf-8") return "utf-8";
  return charsetNamed(label ?? configured) ?? charsetNamed(configured) ?? "utf-8";
}

/** Reads the whole body before the site's code runs, because `Request.Form` and `Request.Files` answer at once. */
export async function readRequestBody(exchange: Exchange, settings: Settings): Promise<RequestBody> {
  const limit = Math.min(
    settings.httpRuntime.maxRequestLength * 1024,
    settings.requestFiltering.maxAllowedContentLength,
  );
  const bytes = Number(exchange.headers["content-length"]) > limit ? null : await exchange.readBody(limit);
  if (!bytes) {
    throw new HttpException(413, `Maximum request length exceeded. The limit is ${limit} bytes (maxRequestLength).`);
  }
  const type = exchange.headers["content-type"] ?? "";
  const charset = charsetOf(type, settings);
  const { maxFormKeys } = settings.aspxc;
  if (/^application\/x-www-form-urlencoded/i.test(type)) {
    const text = decodeText(bytes, charset);
    if (text.length > maxFormKeys && text.split("&", maxFormKeys + 1).length > maxFormKeys) {
      throw tooManyFields(maxFormKeys);
    }
    return plainBody(bytes, parseUrlEncoded(text, charset));
  }
  if (!/^multipart\/form-data/i.test(type) || bytes.length === 0) return plainBody(bytes);
  const { parseMultipart } = await import("./multipart.js");
  return parseMultipart(bytes, type, charset, maxFormKeys);
}

export function tooManyFields(limit: number): HttpException {
  return new HttpException(400, `The form has more than ${limit} fields (maxFormKeys).`);
}
