import { isKnownEncoding } from "../../site/decode.js";
import type { AttributeRule } from "../rules.js";

export const fileEncoding: AttributeRule = (written) =>
  isKnownEncoding(written.trim())
    ? { value: written.trim() }
    : { expected: "an encoding, such as utf-8 or windows-1252." };

export const encoding: AttributeRule = (written) => fileEncoding(written.toLowerCase());

export const culture: AttributeRule = (written) => {
  const value = written.trim();
  const name = value.replace(/^auto(:|$)/i, "");
  return name === "" || isCultureName(name)
    ? { value }
    : { expected: "a culture such as en-US, 'auto' or 'auto:en-US'." };
};

const languageNames = new Intl.DisplayNames("en", { type: "language", fallback: "none" });

/** Whether `name` is a language that exists, with or without a script and a region. */
export function isCultureName(name: string): boolean {
  const language = /^([a-z]{2,3})(?:-[a-z]{4})?(?:-(?:[a-z]{2}|\d{3}|CH[ST]))?(?:-[a-z]{4})?$/i.exec(name)?.[1];
  return language !== undefined && languageNames.of(language) !== undefined;
}
