/** A number in decimal: 12.5 is "125" with `point` 2, and 0.05 is "5" with `point` -1. Zero has no digits. */
export interface Digits {
  readonly negative: boolean;
  readonly digits: string;
  readonly point: number;
}

/** .NET Framework looks at a double's first 15 digits only, which is why 1.005 rounds up and 0.1 + 0.2 is 0.3. */
export const DOUBLE_PRECISION = 15;

const ZERO: Digits = { negative: false, digits: "", point: 0 };

export function isWhole(value: number | bigint): boolean {
  return typeof value === "bigint" || Number.isSafeInteger(value);
}

export function digitsOf(value: number | bigint, precision = DOUBLE_PRECISION): Digits {
  const negative = value < 0;
  const size = negative ? -value : value;
  const text = String(size);
  if (isWhole(size)) return trimmed(negative, text, text.length);
  const dot = text.indexOf(".");
  if (size >= 1 && size < 1e15 && text.length <= precision + 1 && precision <= DOUBLE_PRECISION) {
    return { negative, digits: text.slice(0, dot) + text.slice(dot + 1), point: dot };
  }
  const [mantissa, exponent] = Number(size)
    .toExponential(precision - 1)
    .split("e");
  return trimmed(negative, mantissa.replace(".", ""), Number(exponent) + 1);
}

function trimmed(negative: boolean, digits: string, point: number): Digits {
  let end = digits.length;
  while (end > 0 && digits[end - 1] === "0") end--;
  return end === 0 ? ZERO : { negative, digits: digits.slice(0, end), point };
}

/** Keeps `count` significant digits. Halves go away from zero, and zero has no sign. */
export function rounded(number: Digits, count: number): Digits {
  const { negative, digits, point } = number;
  if (count >= digits.length) return number;
  if (count < 0) return ZERO;
  if (digits[count] < "5") return trimmed(negative, digits.slice(0, count), point);
  let last = count - 1;
  while (last >= 0 && digits[last] === "9") last--;
  if (last < 0) return { negative, digits: "1", point: point + 1 };
  return { negative, digits: digits.slice(0, last) + (Number(digits[last]) + 1), point };
}

/** Multiplies by a power of ten. */
export function shifted(number: Digits, places: number): Digits {
  return places === 0 || number.digits === "" ? number : { ...number, point: number.point + places };
}

/** Empty for a number below one. */
export function wholePart({ digits, point }: Digits): string {
  return point > 0 ? digits.slice(0, point).padEnd(point, "0") : "";
}

export function fractionPart({ digits, point }: Digits): string {
  return point >= 0 ? digits.slice(point) : "0".repeat(-point) + digits;
}

/** Whether a group separator follows the digit that has `remaining` whole digits after it. */
export function endsGroup(remaining: number, sizes: readonly number[]): boolean {
  let boundary = 0;
  for (let index = 0; boundary < remaining; index++) {
    const size = sizes[Math.min(index, sizes.length - 1)];
    if (!size) return false;
    boundary += size;
  }
  return remaining > 0 && boundary === remaining;
}
