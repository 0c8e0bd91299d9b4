import type { CultureInfo } from "../globalization/culture-info.js";
import { FormatException } from "../globalization/format-exception.js";

import { enumeration } from "../ui/values.js";
import type { Out } from "./aliases.js";
import { ArgumentNullException, OverflowException } from "./exceptions.js";
import { readNumber } from "./number-styles.js";

export const MidpointRounding = enumeration("ToEven", "AwayFromZero");
export type MidpointRounding = keyof typeof MidpointRounding;

/** The static members of one of .NET's number types. */
export class NumberType {
  /** @internal */
  constructor(
    private readonly name: string,
    readonly MinValue: number,
    readonly MaxValue: number,
    private readonly styles: string,
  ) {}

  /** `styles` is one or more of `NumberStyles`. */
  Parse(text: string | null, culture?: CultureInfo | null, styles: string = this.styles): number {
    if (text == null) throw new ArgumentNullException("String");
    const value = this.#read(text, culture, styles);
    if (value === null) throw new FormatException("Input string was not in a correct format.");
    return this.checked(value);
  }

  /** `result` is given 0 if the text is no such number. */
  TryParse(
    text: string | null,
    result: Out<number>,
    culture?: CultureInfo | null,
    styles: string = this.styles,
  ): boolean {
    const value = text == null ? null : this.#read(text, culture, styles);
    const fits = value !== null && this.#holds(value);
    result(fits ? value : 0);
    return fits;
  }

  #read(text: string, culture: CultureInfo | null | undefined, styles: string): number | null {
    const value = readNumber(text, styles, culture ?? undefined);
    // Hexadecimal digits are the bits of the number, its sign among them.
    const isNegative =
      value !== null &&
      styles.includes("Hex") &&
      this.MinValue === -this.MaxValue - 1 &&
      value > this.MaxValue &&
      value < -2 * this.MinValue;
    return isNegative ? value + 2 * this.MinValue : value;
  }

  /** @internal */
  checked(value: number): number {
    if (!this.#holds(value)) throw new OverflowException(`Value was either too large or too small for ${this.name}.`);
    return value + 0;
  }

  #holds(value: number): boolean {
    return value >= this.MinValue && value <= this.MaxValue && (this.styles !== "Integer" || Number.isInteger(value));
  }
}

export class RealType extends NumberType {
  /** @internal */
  constructor(
    name: string,
    limit: number,
    private readonly isDecimal: boolean,
  ) {
    super(name, -limit, limit, isDecimal ? "Number" : "Float, AllowThousands");
  }

  /** A computed amount without the error of binary arithmetic, in which 19.99 * 100 is just under 1999. */
  Exact(value: number): number {
    if (Number.isInteger(value)) return value;
    // A difference has the error of the larger amounts that it came from.
    const short = Number(value.toFixed(8));
    return Math.abs(short - value) < 1e-10 ? short + 0 : Number(value.toPrecision(15));
  }

  /** Unlike `Math.round`, it takes a half to the even neighbour unless told otherwise. */
  Round(value: number, digits = 0, midpoint: MidpointRounding = "ToEven"): number {
    const scale = 10 ** digits;
    // A decimal is the number that its digits spell, not the binary one nearest to it: 2.675 is a true half.
    const scaled = Math.abs(this.isDecimal ? this.Exact(value * scale) : value * scale);
    const goesDown = midpoint === "ToEven" && scaled % 2 === 0.5;
    return (Math.sign(value) * (goesDown ? Math.floor(scaled) : Math.round(scaled))) / scale + 0;
  }
}

function wholeType(name: string, min: number, max: number): NumberType {
  return new NumberType(name, min, max, "Integer");
}

export const Byte: NumberType = wholeType("an unsigned byte", 0, 255);
export const Int16: NumberType = wholeType("an Int16", -(2 ** 15), 2 ** 15 - 1);
export const Int32: NumberType = wholeType("an Int32", -(2 ** 31), 2 ** 31 - 1);
export const UInt32: NumberType = wholeType("a UInt32", 0, 2 ** 32 - 1);
/** Only as far as a `number` is exact. */
export const Int64: NumberType = wholeType("an Int64", Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
export const Single: RealType = new RealType("a Single", 3.4028235e38, false);
export const Double: RealType = new RealType("a Double", Number.MAX_VALUE, false);
export const Decimal: RealType = new RealType("a Decimal", 2 ** 96, true);
