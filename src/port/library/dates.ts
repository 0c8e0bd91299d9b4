import { define, type LibraryType } from "./define.js";

const units = ["Years", "Months", "Days", "Hours", "Minutes", "Seconds", "Milliseconds"];

/** The style that changes nothing is the only one that there is. */
const styles = define("DateTimeStyles", { spelling: "null", members: { "static None: DateTimeStyles": "null" } });

const dateTime = define("DateTime", {
  spelling: "@Date",
  zero: "@DateTime.MinValue",
  members: {
    "new()": "@DateTime.MinValue",
    "new(int, int, int)": "@DateTime.Of($0, $1, $2)",
    "new(int, int, int, int, int, int)": "@DateTime.Of($0, $1, $2, $3, $4, $5)",
    "new(int, int, int, int, int, int, int)": "@DateTime.Of($0, $1, $2, $3, $4, $5, $6)",
    "static Now: DateTime": "new @Date()",
    "static UtcNow: DateTime": "new @Date()",
    "static Today: DateTime": "@DateTime.Today",
    "static MinValue: DateTime": "@DateTime.MinValue",
    "static MaxValue: DateTime": "@DateTime.MaxValue",
    "static Parse(string): DateTime": "@DateTime.Parse($0)",
    "static Parse(string, CultureInfo): DateTime": "@DateTime.Parse($0, $1)",
    "static ParseExact(string, string, CultureInfo): DateTime": "@DateTime.ParseExact($0, $1, $2)",
    "static TryParse(string, out DateTime): bool": "@DateTime.TryParse($0, $1)",
    "static TryParse(string, CultureInfo, DateTimeStyles, out DateTime): bool": "@DateTime.TryParse($0, $3, $1)",
    "static TryParseExact(string, string, CultureInfo, DateTimeStyles, out DateTime): bool":
      "@DateTime.TryParseExact($0, $1, $2, $4)",
    "static TryParseExact(string, string[], CultureInfo, DateTimeStyles, out DateTime): bool":
      "@DateTime.TryParseExact($0, $1, $2, $4)",
    "static DaysInMonth(int, int): int": "@DateTime.DaysInMonth($0, $1)",
    "static IsLeapYear(int): bool": "@DateTime.DaysInMonth($0, 2) === 29",
    "static Compare(DateTime, DateTime): int": "@Math.sign($0.getTime() - $1.getTime())",
    "Year: int": "$this.getFullYear()",
    "Month: int": "$this.getMonth() + 1",
    "Day: int": "$this.getDate()",
    "Hour: int": "$this.getHours()",
    "Minute: int": "$this.getMinutes()",
    "Second: int": "$this.getSeconds()",
    "Millisecond: int": "$this.getMilliseconds()",
    "Date: DateTime": "@DateTime.DateOf($this)",
    "TimeOfDay: TimeSpan": "@DateTime.TimeOfDay($this)",
    "DayOfWeek: DayOfWeek": "@DateTime.DayOfWeek($this)",
    "DayOfYear: int": "@DateTime.DayOfYear($this)",
    ...Object.fromEntries(units.map((unit) => [`Add${unit}(double): DateTime`, `@DateTime.Add${unit}($this, $0)`])),
    "Add(TimeSpan): DateTime": "@DateTime.Add($this, $0)",
    "Subtract(TimeSpan): DateTime": "@DateTime.Add($this, $0.Negate())",
    "Subtract(DateTime): TimeSpan": "@DateTime.Subtract($this, $0)",
    "CompareTo(DateTime): int": "@Math.sign($this.getTime() - $0.getTime())",
    "Equals(DateTime): bool": "$this.getTime() === $0.getTime()",
    "ToString(string): string": "@toText($this, $0)",
    "ToString(CultureInfo): string": '@toText($this, "", $0)',
    "ToString(string, CultureInfo): string": "@toText($this, $0, $1)",
    "ToShortDateString(): string": '@toText($this, "d")',
    "ToLongDateString(): string": '@toText($this, "D")',
    "ToShortTimeString(): string": '@toText($this, "t")',
    "ToLongTimeString(): string": '@toText($this, "T")',
  },
});

export const dates: readonly LibraryType[] = [styles, dateTime];
