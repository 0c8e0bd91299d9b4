// The terms in which the vocabulary says what Web.config may hold.
import { didYouMean } from "../diagnostics/suggest.js";

export type Value = string | number | boolean;

/** A setting that aspxc lacks. If it guards something, it fails the build. */
export interface Lack {
  readonly lacking: string;
  readonly guards: boolean;
  /** What a message calls it, where its name would say too little. */
  readonly subject?: string;
}

/** What an attribute's text comes to. Nothing, for one that means nothing here. */
export type Verdict = { readonly value: Value } | { readonly expected: string } | Lack | undefined;
export type AttributeRule = (text: string) => Verdict;

export interface ElementRule {
  readonly attributes?: Readonly<Record<string, AttributeRule>>;
  readonly required?: readonly string[];
  readonly children?: Readonly<Record<string, ElementRule | Lack>>;
  /** It may be given more than once in its parent. */
  readonly repeats?: boolean;
  /** Attributes and elements that are not listed belong to someone else, and are not reported. */
  readonly open?: boolean;
  /** Whatever is not understood in it is an error. */
  readonly guards?: boolean;
  /** It has no meaning for a folder or a location. */
  readonly rootOnly?: boolean;
}

export const text: AttributeRule = (value) => ({ value });
export const ignored: AttributeRule = () => undefined;
export const passedOver: ElementRule = { open: true, repeats: true };

export const flag: AttributeRule = (value) => {
  const word = value.trim().toLowerCase();
  return word === "true" || word === "false" ? { value: word === "true" } : { expected: "true or false." };
};

export function integer(least: number = 0, most: number = Infinity): AttributeRule {
  const range = most === Infinity ? `${least} or more` : `from ${least} to ${most}`;
  return (written) => {
    const value = /^\s*-?\d+\s*$/.test(written) ? Number(written) : NaN;
    return value >= least && value <= most ? { value } : { expected: `a whole number, ${range}.` };
  };
}

/** Gives the major and minor parts as a number. */
export const version: AttributeRule = (written) => {
  const match = /^\s*v?(\d+(?:\.\d+)?)(?:\.\d+)*\s*$/.exec(written);
  return match ? { value: Number(match[1]) } : { expected: "a version, such as 4.5." };
};

/** `d.hh:mm:ss`, or a plain number. Gives a number of units of `unitSeconds`. */
export function duration(unitSeconds: number): AttributeRule {
  return (written) => {
    if (/^\s*\d+\s*$/.test(written)) return { value: Number(written) };
    const match = /^\s*(?:(\d+)[.:])?(\d+):(\d+):(\d+)\s*$/.exec(written);
    if (!match) return { expected: "a whole number, or a time such as 00:20:00." };
    const [days, hours, minutes, seconds] = match.slice(1).map((part) => Number(part ?? 0));
    return { value: (((days * 24 + hours) * 60 + minutes) * 60 + seconds) / unitSeconds };
  };
}

export function oneOf(options: readonly string[], others: Readonly<Record<string, Lack>> = {}): AttributeRule {
  const all = [...options, ...Object.keys(others)];
  return (written) => {
    const value = all.find((option) => option.toLowerCase() === written.trim().toLowerCase());
    if (value !== undefined) return others[value] ?? { value };
    return { expected: `${options.slice(0, -1).join(", ")} or ${options.at(-1)}.${didYouMean(written, all)}` };
  };
}

export function lacking(why: string = ""): Lack {
  return { lacking: why, guards: false };
}

export function lackingGuard(why: string = ""): Lack {
  return { lacking: why, guards: true };
}

/** An attribute that changes nothing while it is empty or has one of the `harmless` values. */
export function unless(harmless: readonly string[], lack: Lack): AttributeRule {
  return (written) => (["", ...harmless].includes(written.trim().toLowerCase()) ? undefined : lack);
}

/** Attributes, separated by white space, that mean nothing here. */
export function ignoring(names: string): Record<string, AttributeRule> {
  return Object.fromEntries(
    names
      .trim()
      .split(/\s+/)
      .map((name) => [name, ignored]),
  );
}

/** Elements, separated by white space, that are all treated alike. */
export function each<Rule>(names: string, rule: Rule): Record<string, Rule> {
  return Object.fromEntries(
    names
      .trim()
      .split(/\s+/)
      .map((name) => [name, rule]),
  );
}

/** The children of a list that is edited with `<add>`, `<remove>` and `<clear>`, by the attribute `key`. */
export function listOf(key: string, entry: ElementRule, addName: string = "add"): Record<string, ElementRule> {
  const attributes = { [key]: text, ...entry.attributes };
  return {
    [addName]: { ...entry, attributes, required: [key, ...(entry.required ?? [])], repeats: true },
    remove: { attributes: { [key]: attributes[key] }, required: [key], repeats: true, open: true },
    clear: { repeats: true },
  };
}
