import { Format } from "../globalization/format.js";
import { memoize } from "../globalization/memoize.js";
import { text } from "../globalization/print.js";
import { MemberReader, MISSING, readIndex } from "./members.js";

/** What `Eval` gives: the data's type is not known until the page runs. */
// oxlint-disable-next-line typescript/no-explicit-any
export type Untyped = any;

type Step = Pick<MemberReader, "name" | "read">;

const STEP = /\s*(?:[[(]\s*(?:(\d+)|"([^"]*)"|'([^']*)'|([^\])]+))\s*[\])]|([^.[(]+))\s*\.?/gy;

const readerOf = memoize((name) => new MemberReader(name));

const stepsOf = memoize((expression): readonly Step[] => {
  const matches = [...expression.matchAll(STEP)];
  if (matches.length === 0 || matches.map(([piece]) => piece).join("") !== expression) {
    throw new Error(`DataBinding: '${expression}' is not a path such as Name, Author.Name or Tags[0].`);
  }
  return matches.map(([, position, doubleQuoted, singleQuoted, bare, name]) => {
    if (name !== undefined) return new MemberReader(name.trim());
    const key = position === undefined ? (doubleQuoted ?? singleQuoted ?? bare) : Number(position);
    return { name: `[${key}]`, read: (item) => readIndex(item, key) };
  });
});

function take(step: Step, item: NonNullable<unknown>): unknown {
  const value = step.read(item);
  if (value !== MISSING) return value;
  const names = typeof item === "object" && !Array.isArray(item) ? Object.keys(item) : [];
  const has = names.length > 0 ? ` It has ${names.join(", ")}.` : "";
  const type = item.constructor?.name ?? "Object";
  throw new Error(`DataBinding: '${type}' does not contain a property with the name '${step.name}'.${has}`);
}

function formatted(value: unknown, format: string | null): string {
  if (value == null) return "";
  return format ? Format(format, value) : text(value);
}

/** Reads values from data items by name, in any letter case. */
export class DataBinder {
  private constructor() {}

  /** Follows a path such as "Author.Name" or "Tags[0]". A null on the way gives null, or "" with a format. */
  static Eval(container: unknown, expression: string): Untyped;
  static Eval(container: unknown, expression: string, format: string | null): string;
  static Eval(container: unknown, expression: string, format?: string | null): unknown {
    let value = container;
    for (const step of stepsOf(expression)) {
      if (value == null) break;
      value = take(step, value);
    }
    return format === undefined ? (value ?? null) : formatted(value, format);
  }

  /** Reads one property. Dots and brackets are part of its name. */
  static GetPropertyValue(container: unknown, name: string): Untyped;
  static GetPropertyValue(container: unknown, name: string, format: string | null): string;
  static GetPropertyValue(container: unknown, name: string, format?: string | null): unknown {
    if (container == null) throw new TypeError(`DataBinding: '${name}' cannot be read, because the data item is null.`);
    const value = take(readerOf(name), container);
    return format === undefined ? value : formatted(value, format);
  }

  /** The `DataItem` of a row or item, or null. */
  static GetDataItem(container: unknown): Untyped {
    return (container as { DataItem?: unknown } | null | undefined)?.DataItem ?? null;
  }
}
