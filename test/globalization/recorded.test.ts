import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { formatValue } from "../../src/runtime/globalization/format.js";
import { CultureInfo, Format, FormatException } from "../../src/runtime/globalization/index.js";
import { parseDate } from "../../src/runtime/globalization/parse-date.js";
import { parseNumber } from "../../src/runtime/globalization/parse-number.js";

process.env.TZ = "UTC";

const REFUSED = "!";
const invariant = CultureInfo.InvariantCulture;
const print = (value, format) => (value === null ? REFUSED : formatValue(value, format, invariant));

const answerers = {
  number: (value, format, culture) => formatValue(Number(value), format, culture),
  date: (value, format, culture) => formatValue(new Date(value), format, culture),
  parseDate: (_, text, culture) => print(parseDate(text, culture), "yyyy-MM-dd HH:mm:ss.fff"),
  parseNumber: (_, text, culture) => print(parseNumber(text, culture), "R"),
  composite: (_, format, culture) => Format(culture, format, "text", -1234.56, true, null),
};

function answer(kind, input, format, culture) {
  try {
    return answerers[kind](input, format, CultureInfo.GetCultureInfo(culture));
  } catch (error) {
    if (error instanceof FormatException) return REFUSED;
    throw error;
  }
}

describe("what Mono answered", () => {
  const tables = readFileSync(new URL("recorded/answers.tsv", import.meta.url), "utf8").split(
    /^#\t(?=number|date|parse|composite)/m,
  );
  for (const table of tables.slice(1)) {
    const [[kind, culture, ...inputs], ...rows] = table
      .replace(/\n$/, "")
      .split("\n")
      .map((line) => line.split("\t"));
    test(`${kind} in ${culture || "the invariant culture"}, from ${inputs[0] || rows[0][0]}`, () => {
      const differences = rows.flatMap(([format, ...recorded]) =>
        inputs.flatMap((input, index) => {
          const ours = answer(kind, input, format, culture);
          return ours === recorded[index] ? [] : `${input} ${format}: ${ours} instead of ${recorded[index]}`;
        }),
      );
      expect(differences).toEqual([]);
    });
  }
});
