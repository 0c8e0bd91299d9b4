import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { bound, convert } from "../../src/runtime/globalization/convert.js";
import { formatValue } from "../../src/runtime/globalization/format.js";
import { CultureInfo, CultureNotFoundException, Format, HtmlString } from "../../src/runtime/globalization/index.js";
import { parseDate } from "../../src/runtime/globalization/parse-date.js";
import { parseExactDate } from "../../src/runtime/globalization/parse-exact-date.js";
import { parseCurrency, parseNumber } from "../../src/runtime/globalization/parse-number.js";
import { html, text } from "../../src/runtime/globalization/print.js";

process.env.TZ = "America/New_York";

const culture = (name) => CultureInfo.GetCultureInfo(name);
const day = new Date(2024, 2, 5, 14, 7, 9);
const names = "en-US en-GB de-DE de-CH fr-FR es-MX pt-BR ru-RU fi-FI hu-HU ja-JP ko-KR zh-TW hi-IN ar-SA".split(" ");
const anyCulture = fc.constantFrom(...names).map(culture);

describe("cultures", () => {
  test("the default is en-US, and needs no Intl", () => {
    vi.stubGlobal("Intl", undefined);
    const printed = Format("{0:C} {1:P1} {2}", -1234.5, 0.256, day);
    vi.unstubAllGlobals();
    expect(printed).toBe("($1,234.50) 25.6% 3/5/2024 2:07:09 PM");
  });

  test.each([
    ["fr-FR", "1\u00a0234,50 € 05/03/2024 mardi 5 mars 2024"],
    ["ja-JP", "¥1,235 2024/03/05 2024年3月5日"],
    ["pt-BR", "R$ 1.234,50 05/03/2024 terça-feira, 5 de março de 2024"],
    ["ru-RU", "1\u00a0234,50 ₽ 05.03.2024 5 марта 2024 г."],
    ["de", "1.234,50 € 05.03.2024 Dienstag, 5. März 2024"],
  ])("%s", (name, expected) => {
    expect(Format(culture(name), "{0:C} {1:d} {1:D}", 1234.5, day)).toBe(expected);
  });

  test("names are put in their proper case, and lead to parents", () => {
    expect([culture("DE-at").Name, culture("de-AT").Parent.Name, culture("de").Parent.Name]).toEqual([
      "de-AT",
      "de",
      "",
    ]);
    expect(culture("zh-TW").Parent.Name).toBe("zh-Hant");
    expect(CultureInfo.CreateSpecificCulture("sv").Name).toBe("sv-SE");
    for (const name of ["xx-YY", "en_US", "../en", "constructor"])
      expect(() => culture(name)).toThrow(CultureNotFoundException);
  });

  test("auto takes the first of the browser's languages that exists", () => {
    expect(CultureInfo.fromSetting("auto", ["*", "fr-CA;q=0.8"]).Name).toBe("fr-CA");
    expect(CultureInfo.fromSetting("auto:de-DE", ["klingon"]).Name).toBe("de-DE");
  });

  test("changing a culture of one's own leaves the shared one alone", () => {
    const own = new CultureInfo("en-US");
    own.NumberFormat.CurrencySymbol = "€";
    expect([Format(own, "{0:C0}", 5), Format("{0:C0}", 5)]).toEqual(["€5", "$5"]);
    expect(() => (culture("en-US").NumberFormat.CurrencySymbol = "€")).toThrow(TypeError);
  });
});

describe("dates", () => {
  test("are in the server's zone, but for the universal formats", () => {
    expect(Format("{0:o}|{0:r}|{0:u}|{0:%z}", day)).toBe(
      "2024-03-05T14:07:09.0000000-05:00|Tue, 05 Mar 2024 19:07:09 GMT|2024-03-05 19:07:09Z|-5",
    );
    expect(parseDate("2024-03-05")).toEqual(new Date(2024, 2, 5));
  });

  test("an exact format allows nothing else", () => {
    expect(parseExactDate("20240305 1407", "yyyyMMdd HHmm")).toEqual(new Date(2024, 2, 5, 14, 7));
    expect(parseExactDate("5/3/2024", "dd/MM/yyyy")).toBeNull();
  });
});

describe("what a culture writes, it reads", () => {
  test("dates", () => {
    const anyDay = fc.integer({ min: 0, max: 40_000 }).map((days) => new Date(1950, 0, 1 + days, 12 + (days % 12), 30));
    const property = fc.property(
      anyCulture,
      anyDay,
      fc.constantFrom("G", "g", "F", "o", "r"),
      (culture, date, format) => {
        expect(parseDate(formatValue(date, format, culture), culture)).toEqual(date);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  test("numbers", () => {
    const property = fc.property(anyCulture, fc.integer(), (culture, units) => {
      expect(parseNumber(formatValue(units / 100, "N2", culture), culture)).toBe(units / 100);
      expect(parseCurrency(formatValue(units, "C", culture), culture)).toBe(units);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});

describe("values in markup", () => {
  test("print as in .NET", () => {
    expect([null, undefined, true, -0, 0.1 + 0.2, 10n ** 20n].map(text)).toEqual([
      "",
      "",
      "True",
      "0",
      "0.3",
      "100000000000000000000",
    ]);
    expect([html("<é'😀"), html(new HtmlString("<b>"))]).toEqual(["&lt;&#233;&#39;&#128512;", "<b>"]);
  });

  test("are checked against the property's type", () => {
    expect([bound(1, "boolean"), bound("2024-03-05 14:07:09", "date"), convert("1.5", "number")]).toEqual([
      true,
      day,
      1.5,
    ]);
    expect(() => bound("yes", "boolean")).toThrow("must be true or false, but it is 'yes'");
    expect(() => bound(1.5, "integer")).toThrow("must be a whole number");
    expect(() => bound(null, "number")).toThrow("it is null");
  });
});
