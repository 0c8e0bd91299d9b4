import { FormatException } from "../globalization/format-exception.js";
import { serializable } from "../state/storable.js";
import type { Real } from "./aliases.js";

const SECOND = 1000;
const MINUTE = 60 * SECOND;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;

/** A length of time, to the millisecond. */
export class TimeSpan {
  static readonly Zero: TimeSpan = new TimeSpan(0, 0, 0);
  readonly TotalMilliseconds: Real;

  constructor(hours: number, minutes: number, seconds: number);
  constructor(days: number, hours: number, minutes: number, seconds: number, milliseconds?: number);
  constructor(...parts: number[]) {
    const [days, hours, minutes, seconds, milliseconds = 0] = parts.length === 3 ? [0, ...parts] : parts;
    this.TotalMilliseconds = days * DAY + hours * HOUR + minutes * MINUTE + seconds * SECOND + milliseconds;
  }

  static {
    serializable(this, "TimeSpan");
  }

  /** "1.02:03:04.5", "02:03", or a number of days. */
  static Parse(text: string): TimeSpan {
    const found = /^(-)?(?:(\d+)$|(?:(\d+)\.)?([01]?\d|2[0-3]):([0-5]?\d)(?::([0-5]?\d(?:\.\d{1,7})?))?$)/.exec(
      text.trim(),
    );
    if (!found) throw new FormatException("String was not recognized as a valid TimeSpan.");
    const [onlyDays, days, hours, minutes, seconds] = found.slice(2).map((part) => Number(part ?? 0));
    const total = (onlyDays + days) * DAY + hours * HOUR + minutes * MINUTE + seconds * SECOND;
    return TimeSpan.FromMilliseconds(found[1] ? -total : total);
  }

  static FromMilliseconds(value: Real): TimeSpan {
    return new TimeSpan(0, 0, 0, 0, Math.sign(value) * Math.round(Math.abs(value)));
  }
  static FromSeconds(value: Real): TimeSpan {
    return TimeSpan.FromMilliseconds(value * SECOND);
  }
  static FromMinutes(value: Real): TimeSpan {
    return TimeSpan.FromMilliseconds(value * MINUTE);
  }
  static FromHours(value: Real): TimeSpan {
    return TimeSpan.FromMilliseconds(value * HOUR);
  }
  static FromDays(value: Real): TimeSpan {
    return TimeSpan.FromMilliseconds(value * DAY);
  }

  get TotalSeconds(): Real {
    return this.TotalMilliseconds / SECOND;
  }
  get TotalMinutes(): Real {
    return this.TotalMilliseconds / MINUTE;
  }
  get TotalHours(): Real {
    return this.TotalMilliseconds / HOUR;
  }
  get TotalDays(): Real {
    return this.TotalMilliseconds / DAY;
  }

  get Days(): number {
    return Math.trunc(this.TotalDays) + 0;
  }
  get Hours(): number {
    return (Math.trunc(this.TotalHours) % 24) + 0;
  }
  get Minutes(): number {
    return (Math.trunc(this.TotalMinutes) % 60) + 0;
  }
  get Seconds(): number {
    return (Math.trunc(this.TotalSeconds) % 60) + 0;
  }
  get Milliseconds(): number {
    return (this.TotalMilliseconds % SECOND) + 0;
  }

  Add(other: TimeSpan): TimeSpan {
    return TimeSpan.FromMilliseconds(this.TotalMilliseconds + other.TotalMilliseconds);
  }

  Subtract(other: TimeSpan): TimeSpan {
    return this.Add(other.Negate());
  }

  Negate(): TimeSpan {
    return TimeSpan.FromMilliseconds(-this.TotalMilliseconds);
  }

  Duration(): TimeSpan {
    return TimeSpan.FromMilliseconds(Math.abs(this.TotalMilliseconds));
  }

  CompareTo(other: TimeSpan): number {
    return Math.sign(this.TotalMilliseconds - other.TotalMilliseconds);
  }

  Equals(other: unknown): boolean {
    return other instanceof TimeSpan && this.CompareTo(other) === 0;
  }

  /** "1.02:03:04", or by a format of `d`, `h`, `m`, `s` and `f` such as `hh\:mm`. */
  ToString(format: string = ""): string {
    const { Days, Hours, Minutes, Seconds, Milliseconds } = this.Duration();
    if (format === "" || format === "c") {
      const standard = `${Days > 0 ? "d\\." : ""}hh\\:mm\\:ss${Milliseconds > 0 ? "\\.fffffff" : ""}`;
      return (this.TotalMilliseconds < 0 ? "-" : "") + this.ToString(standard);
    }
    const fields: Readonly<Record<string, number | undefined>> = { d: Days, h: Hours, m: Minutes, s: Seconds };
    return format.replace(/\\(.)|'([^']*)'|%|(.)\3*/g, (run, escaped?: string, quoted?: string, letter?: string) => {
      if (letter === undefined) return escaped ?? quoted ?? "";
      if (letter === "f") return String(Milliseconds).padStart(3, "0").padEnd(7, "0").slice(0, run.length);
      if (fields[letter] === undefined) throw new FormatException(`'${format}' is not a format for a TimeSpan.`);
      return String(fields[letter]).padStart(run.length, "0");
    });
  }
}
