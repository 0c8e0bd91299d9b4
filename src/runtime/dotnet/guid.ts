import { randomUUID } from "node:crypto";
import { FormatException } from "../globalization/format-exception.js";
import type { Out } from "./aliases.js";

function read(text: string | null): string | undefined {
  const digits = /^[{(]?([\da-f]{8})-?([\da-f]{4})-?([\da-f]{4})-?([\da-f]{4})-?([\da-f]{12})[})]?$/i.exec(
    text?.trim() ?? "",
  );
  return digits?.slice(1).join("-").toLowerCase();
}

/** A GUID is its text, in lower case and with dashes. */
export const Guid = {
  Empty: "00000000-0000-0000-0000-000000000000",

  NewGuid(): string {
    return randomUUID();
  },

  Parse(text: string | null): string {
    const guid = read(text);
    if (!guid) throw new FormatException("Guid should contain 32 digits with 4 dashes.");
    return guid;
  },

  TryParse(text: string | null, result: Out<string>): boolean {
    const guid = read(text);
    result(guid ?? Guid.Empty);
    return guid !== undefined;
  },

  /** `format` is "D", "N", "B" or "P". */
  Format(guid: string, format: string): string {
    const text = { "": guid, D: guid, N: guid.replaceAll("-", ""), B: `{${guid}}`, P: `(${guid})` }[
      format.toUpperCase()
    ];
    if (text === undefined) throw new FormatException(`'${format}' is not a format for a Guid.`);
    return text;
  },
};
