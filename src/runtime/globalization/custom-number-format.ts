import { endsGroup, fractionPart, rounded, shifted, wholePart, type Digits } from "./digits.js";
import { memoize } from "./memoize.js";
import type { NumberFormatInfo } from "./number-format-info.js";

type Token =
  | { readonly kind: "digit" | "point" | "percent" | "perMille" }
  | { readonly kind: "exponent"; readonly letter: string; readonly alwaysSigned: boolean; readonly width: number }
  | { readonly kind: "literal"; readonly text: string };

/** One of the parts of a format such as "#,##0.00;(#,##0.00);nil". */
interface Section {
  readonly tokens: readonly Token[];
  /** How many `0` and `#` stand before the point, and after it. */
  readonly wholePlaces: number;
  readonly fractionPlaces: number;
  /** How many of them show a digit even if it is zero. */
  readonly leastWhole: number;
  readonly leastFraction: number;
  readonly grouped: boolean;
  readonly scientific: boolean;
  /** The power of ten that `%`, `‰` and commas before the point multiply by. */
  readonly scale: number;
}

const PIECES = /'[^']*'?|"[^"]*"?|\\.?|[Ee][+-]?0+|./gs;

/** The sections for positive numbers, negative ones and zero. One that is missing or empty is the first. */
const sectionsOf = memoize((format): readonly Section[] => {
  const parts: string[][] = [[]];
  for (const piece of format.match(PIECES) ?? []) {
    if (piece === ";") parts.push([]);
    else parts[parts.length - 1].push(piece);
  }
  const first = readSection(parts[0]);
  return [first, ...[parts[1], parts[2]].map((pieces) => (pieces?.length ? readSection(pieces) : first))];
});

function readSection(pieces: readonly string[]): Section {
  const tokens: Token[] = [];
  const commas: number[] = [];
  let places = "";
  let point: number | undefined;
  let scale = 0;
  let scientific = false;
  for (const piece of pieces) {
    if (piece === "0" || piece === "#") {
      places += piece;
      tokens.push({ kind: "digit" });
    } else if (piece === ".") {
      if (point === undefined) tokens.push({ kind: "point" });
      point ??= places.length;
    } else if (piece === ",") {
      if (places !== "" && point === undefined) commas.push(places.length);
    } else if (piece === "%" || piece === "‰") {
      scale += piece === "%" ? 2 : 3;
      tokens.push({ kind: piece === "%" ? "percent" : "perMille" });
    } else if (/^e.*0$/i.test(piece) && !scientific) {
      scientific = true;
      const width = piece.length - piece.indexOf("0");
      tokens.push({ kind: "exponent", letter: piece[0], alwaysSigned: piece[1] === "+", width });
    } else {
      tokens.push({ kind: "literal", text: piece.replace(/^\\|^(['"])(.*?)\1?$/s, "$2") });
    }
  }
  const wholePlaces = point ?? places.length;
  return {
    tokens,
    wholePlaces,
    fractionPlaces: places.length - wholePlaces,
    leastWhole: places.includes("0") ? Math.max(wholePlaces - places.indexOf("0"), 0) : 0,
    leastFraction: Math.max(places.lastIndexOf("0") + 1 - wholePlaces, 0),
    grouped: commas.some((position) => position < wholePlaces),
    scientific,
    scale: scale - 3 * commas.filter((position) => position === wholePlaces).length,
  };
}

export function formatCustomNumber(exact: Digits, format: string, info: NumberFormatInfo): string {
  const [positive, negative, zero] = sectionsOf(format);
  let section = exact.negative ? negative : positive;
  const scaled = shifted(exact, section.scale);
  const number = rounded(scaled, (section.scientific ? section.wholePlaces : scaled.point) + section.fractionPlaces);
  if (number.digits === "") section = zero;
  const exponent = section.scientific && number.digits !== "" ? number.point - section.wholePlaces : 0;
  const sign = number.negative && section === positive ? info.NegativeSign : "";
  return sign + fill(section, shifted(number, -exponent), exponent, info);
}

function fill(section: Section, number: Digits, exponent: number, info: NumberFormatInfo): string {
  const whole = wholePart(number).padStart(section.scientific ? section.wholePlaces : section.leastWhole, "0");
  const fraction = fractionPart(number).padEnd(section.leastFraction, "0");
  let text = "";
  let written = 0;
  let placesLeft = section.wholePlaces;
  // The first place takes all the digits that have no place of their own.
  const writeWhole = (leaving: number) => {
    while (whole.length - written > leaving) {
      text += whole[written++];
      if (section.grouped && endsGroup(whole.length - written, info.NumberGroupSizes))
        text += info.NumberGroupSeparator;
    }
  };
  for (const token of section.tokens) {
    switch (token.kind) {
      case "digit":
        if (--placesLeft >= 0) writeWhole(placesLeft);
        else text += fraction[-placesLeft - 1] ?? "";
        break;
      case "point":
        writeWhole(0);
        if (fraction !== "") text += info.NumberDecimalSeparator;
        break;
      case "percent":
        text += info.PercentSymbol;
        break;
      case "perMille":
        text += info.PerMilleSymbol;
        break;
      case "exponent":
        text += token.letter + (exponent < 0 ? info.NegativeSign : token.alwaysSigned ? info.PositiveSign : "");
        text += String(Math.abs(exponent)).padStart(token.width, "0");
        break;
      case "literal":
        text += token.text;
    }
  }
  return text;
}
