import { notSupported } from "../../diagnostics/catalogue/controls.js";
import type { Report } from "../../diagnostics/diagnostic.js";
import { Excerpt } from "../../markup/excerpt.js";
import type { Attribute } from "../../markup/tokens.js";
import { charsetNamed } from "../../runtime/http/charsets.js";

const charsets = new Map(
  Object.entries({
    866: "ibm866",
    932: "shift_jis",
    936: "gb2312",
    949: "ks_c_5601-1987",
    950: "big5",
    1200: "utf-16",
    20127: "us-ascii",
    20866: "koi8-r",
    51932: "euc-jp",
    65001: "utf-8",
  }),
);

/** `CodePage="1252"` as the `ResponseEncoding` that it stands for. */
export function asResponseEncoding({ nameSpan, value }: Attribute, report: Report): Attribute | undefined {
  const number = value.text.trim();
  const isIso = /^28(59[1-9]|60[35])$/.test(number);
  const charset = charsets.get(number) ?? (isIso ? `iso-8859-${Number(number) - 28590}` : `windows-${number}`);
  if (charsetNamed(charset))
    return { name: "ResponseEncoding", nameSpan, value: Excerpt.standingFor(charset, value.span) };
  report(notSupported(`The code page '${number}'`, "Name the character set in ResponseEncoding."), value.span);
  return undefined;
}
