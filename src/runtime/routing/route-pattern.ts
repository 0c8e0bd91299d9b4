import { RouteValueDictionary } from "./route-data.js";

interface Parameter {
  readonly name: string;
  /** `{*rest}` takes the rest of the path. */
  readonly takesRest: boolean;
}

type Segment = readonly (string | Parameter)[];

/** A route's URL, such as "cars/{make}/{*rest}". */
export class RoutePattern {
  readonly parameters: readonly Parameter[];
  readonly #segments: readonly Segment[];

  constructor(url: string) {
    this.#segments = url === "" ? [] : url.replace(/\/$/, "").split("/").map(parseSegment);
    this.parameters = this.#segments.flat().filter((part) => typeof part !== "string");
    const problem = this.#problemIn(url);
    if (problem) throw new Error(`The route URL '${url}' is not valid: ${problem}.`);
  }

  /** The values in a decoded path relative to the site, with `defaults` for the rest; null if it does not fit. */
  match(path: string, defaults: RouteValueDictionary): RouteValueDictionary | null {
    const texts = path === "" ? [] : path.replace(/\/$/, "").split("/");
    const found: [string, unknown][] = [];
    for (const [index, segment] of this.#segments.entries()) {
      const alone = aloneIn(segment);
      if (alone?.takesRest) {
        found.push([alone.name, path.split("/").slice(index).join("/") || defaults.Get(alone.name)]);
        texts.length = index;
      } else if (index >= texts.length) {
        if (!alone || !defaults.ContainsKey(alone.name)) return null;
        found.push([alone.name, defaults.Get(alone.name)]);
      } else if (!matchSegment(segment, texts[index], found)) return null;
    }
    if (texts.length > this.#segments.length) return null;
    const values = new RouteValueDictionary(Object.fromEntries(found));
    for (const [name, value] of defaults.pairs()) if (!values.ContainsKey(name)) values.Set(name, value);
    return values;
  }

  /** The encoded path for `values`, without the segments at its end that only repeat `defaults`; null if one lacks. */
  fill(values: RouteValueDictionary, defaults: RouteValueDictionary): string | null {
    const isImplied = (parameter: Parameter | undefined): boolean =>
      parameter !== undefined &&
      (parameter.takesRest || defaults.ContainsKey(parameter.name)) &&
      isSameValue(values.Get(parameter.name), defaults.Get(parameter.name));
    const needed = this.#segments.slice(0, this.#segments.findLastIndex((each) => !isImplied(aloneIn(each))) + 1);
    const textOf = (part: Segment[number]): string =>
      typeof part === "string" ? part : routeText(values.Get(part.name));
    if (needed.flat().some((part) => textOf(part) === "")) return null;
    const path = needed.map((segment) => segment.map(textOf).join("")).join("/");
    // A value that starts with a slash must not turn the URL into one for another host.
    return path.split("/").map(escapeValue).join("/").replace(/^\//, "%2F");
  }

  #problemIn(url: string): string | null {
    const names = this.parameters.map(({ name }) => name.toLowerCase());
    const rest = this.parameters.find(({ takesRest }) => takesRest);
    const isPair = (part: Segment[number], index: number, segment: Segment): boolean =>
      typeof part !== "string" && typeof segment[index + 1] === "object";
    if (/^[~/]|\?/.test(url)) return "it cannot start with '/' or '~', or contain '?'";
    if (url.includes("//")) return "it has an empty segment";
    if (/[{}]/.test(url.replace(tokenPattern, ""))) return "a brace has no partner, or a parameter has no name";
    if (new Set(names).size < names.length) return "a parameter appears twice";
    if (rest && rest !== aloneIn(this.#segments.at(-1) ?? [])) return `{*${rest.name}} must be the whole last segment`;
    return this.#segments.some((segment) => segment.some(isPair)) ? "two parameters need text between them" : null;
  }
}

const tokenPattern = /\{(\*?)([^{}/*]+)\}|(?:[^{}]|\{\{|\}\})+/g;

function parseSegment(text: string): Segment {
  return Array.from(text.matchAll(tokenPattern), ([literal, star, name]) =>
    name ? { name, takesRest: star === "*" } : literal.replace(/([{}])\1/g, "$1"),
  );
}

function aloneIn(segment: Segment): Parameter | undefined {
  return segment.length === 1 && typeof segment[0] !== "string" ? segment[0] : undefined;
}

/** From the right, as in ASP.NET: "{name}.{type}" finds "a.b" and "c" in "a.b.c". */
function matchSegment(segment: Segment, text: string, found: [string, unknown][]): boolean {
  const first = found.length;
  let end = text.length;
  for (let index = segment.length - 1; index >= 0; index--) {
    const [before, part] = [segment[index - 1] as string | undefined, segment[index]];
    if (typeof part === "string") {
      if (!endsAt(text, end, part)) return false;
      end -= part.length;
      continue;
    }
    let start = before === undefined ? 0 : index === 1 ? before.length : end - 1;
    while (before !== undefined && index > 1 && start > 0 && !endsAt(text, start, before)) start--;
    if (start < 0 || start >= end) return false;
    found.splice(first, 0, [part.name, text.slice(start, end)]);
    end = start;
  }
  return end === 0;
}

function endsAt(text: string, end: number, literal: string): boolean {
  return end >= literal.length && text.slice(end - literal.length, end).toLowerCase() === literal.toLowerCase();
}

export function routeText(value: unknown): string {
  return typeof value === "boolean" ? (value ? "True" : "False") : String(value ?? "");
}

export function escapeValue(text: string): string {
  return encodeURIComponent(Buffer.from(text).toString()).replaceAll("'", "%27");
}

export function isSameValue(a: unknown, b: unknown): boolean {
  return routeText(a).toLowerCase() === routeText(b).toLowerCase();
}
