/** How a culture writes numbers. A new one holds the invariant culture's values. */
export class NumberFormatInfo {
  NegativeSign = "-";
  PositiveSign = "+";
  NaNSymbol = "NaN";
  PositiveInfinitySymbol = "Infinity";
  NegativeInfinitySymbol = "-Infinity";

  NumberDecimalDigits = 2;
  NumberDecimalSeparator = ".";
  NumberGroupSeparator = ",";
  NumberGroupSizes: readonly number[] = [3];
  NumberNegativePattern = 1;

  CurrencySymbol = "¤";
  CurrencyDecimalDigits = 2;
  CurrencyDecimalSeparator = ".";
  CurrencyGroupSeparator = ",";
  CurrencyGroupSizes: readonly number[] = [3];
  CurrencyPositivePattern = 0;
  CurrencyNegativePattern = 0;

  PercentSymbol = "%";
  PerMilleSymbol = "‰";
  PercentDecimalDigits = 2;
  PercentDecimalSeparator = ".";
  PercentGroupSeparator = ",";
  PercentGroupSizes: readonly number[] = [3];
  PercentPositivePattern = 0;
  PercentNegativePattern = 0;

  Clone(): NumberFormatInfo {
    return Object.assign(new NumberFormatInfo(), this);
  }
}

/** @internal What the numbers in the `…Pattern` properties mean. */
export const LAYOUTS = {
  negativeNumber: "(n)|-n|- n|n-|n -".split("|"),
  positiveCurrency: "$n|n$|$ n|n $".split("|"),
  negativeCurrency: "($n)|-$n|$-n|$n-|(n$)|-n$|n-$|n$-|-n $|-$ n|n $-|$ n-|$ -n|n- $|($ n)|(n $)".split("|"),
  positivePercent: "n %|n%|%n|% n".split("|"),
  negativePercent: "-n %|-n%|-%n|%-n|%n-|n-%|n%-|-% n|n %-|% n-|% -n|n- %".split("|"),
};
