import { ReadOnlyCollection } from "../ui/collection.js";
import { enumeration } from "../ui/values.js";
import { translateWithGroups } from "../validation/dotnet-pattern.js";
import { ArgumentException, ArgumentNullException } from "./exceptions.js";

/** Several are written with commas: "IgnoreCase, Multiline". */
export const RegexOptions = enumeration(
  "None",
  "IgnoreCase",
  "Multiline",
  "ExplicitCapture",
  "Compiled",
  "Singleline",
  "IgnorePatternWhitespace",
  "CultureInvariant",
);
export type RegexOptions = keyof typeof RegexOptions;

const optionLetters = {
  IgnoreCase: "i",
  Multiline: "m",
  ExplicitCapture: "n",
  Singleline: "s",
  IgnorePatternWhitespace: "x",
};

export class Group {
  readonly Success: boolean;
  readonly Value: string;
  readonly Index: number;

  /** @internal */
  constructor(value: string | undefined, index = 0) {
    this.Success = value !== undefined;
    this.Value = value ?? "";
    this.Index = index;
  }

  get Length(): number {
    return this.Value.length;
  }

  ToString(): string {
    return this.Value;
  }
}

export class GroupCollection {
  readonly #groups: ReadonlyMap<string, Group>;

  /** @internal */
  constructor(groups: ReadonlyMap<string, Group>) {
    this.#groups = groups;
  }

  get Count(): number {
    return Math.max(1, this.#groups.size);
  }

  /** By its name or its number. */
  Get(group: string | number): Group {
    return this.#groups.get(String(group)) ?? [...this.#groups.values()][Number(group)] ?? new Group(undefined);
  }
}

export class Match extends Group {
  readonly Groups: GroupCollection;

  /** @internal */
  constructor(found: RegExpMatchArray | undefined, names: readonly string[]) {
    super(found?.[0], found?.index);
    const groups = new Map<string, Group>([["0", this]]);
    // .NET numbers the unnamed groups first.
    for (const [index, name] of [...names.entries()].sort(
      ([, a], [, b]) => Number(/^\D/.test(a)) - Number(/^\D/.test(b)),
    )) {
      const group = new Group(found?.groups![`g${index}`], found?.indices!.groups![`g${index}`]?.[0]);
      if (name !== "" && (group.Success || !groups.has(name))) groups.set(name, group);
    }
    this.Groups = new GroupCollection(groups);
  }
}

type Replacement = string | ((match: Match) => string);

/** .NET's regular expressions, but for conditions and balancing groups. */
export class Regex {
  readonly #regExp: RegExp;
  readonly #names: readonly string[];

  constructor(pattern: string, options: string = "") {
    const letters = Object.entries(optionLetters).map(([name, letter]) => (options.includes(name) ? letter : ""));
    try {
      const { regExp, groupNames } = translateWithGroups(`(?${letters.join("")})${pattern}`);
      this.#regExp = new RegExp(regExp, `${regExp.flags}dg`);
      this.#names = groupNames;
    } catch (error) {
      throw new ArgumentException(
        `The pattern '${pattern}' cannot be used: ${(error as Error).message}`,
        error as Error,
      );
    }
  }

  static IsMatch(input: string, pattern: string, options?: string): boolean {
    return new Regex(pattern, options).IsMatch(input);
  }
  static Match(input: string, pattern: string, options?: string): Match {
    return new Regex(pattern, options).Match(input);
  }
  static Matches(input: string, pattern: string, options?: string): ReadOnlyCollection<Match> {
    return new Regex(pattern, options).Matches(input);
  }
  static Replace(input: string, pattern: string, replacement: string, options?: string): string;
  static Replace(input: string, pattern: string, evaluator: (match: Match) => string, options?: string): string;
  static Replace(input: string, pattern: string, replacement: Replacement, options?: string): string {
    return new Regex(pattern, options).Replace(input, replacement as string);
  }
  static Split(input: string, pattern: string, options?: string): string[] {
    return new Regex(pattern, options).Split(input);
  }
  static Escape(text: string): string {
    return text
      .replace(/[\\*+?|{[()^$.# ]/g, "\\$&")
      .replace(/[\n\r\t\f]/g, (space) => JSON.stringify(space).slice(1, -1));
  }

  IsMatch(input: string): boolean {
    return this.Match(input).Success;
  }

  Match(input: string): Match {
    const [first] = this.#find(input);
    return new Match(first, this.#names);
  }

  Matches(input: string): ReadOnlyCollection<Match> {
    return new ReadOnlyCollection(Array.from(this.#find(input), (found) => new Match(found, this.#names)));
  }

  Replace(input: string, replacement: string): string;
  Replace(input: string, evaluator: (match: Match) => string): string;
  Replace(input: string, replacement: Replacement): string {
    let result = "";
    let position = 0;
    for (const match of this.Matches(input)) {
      result +=
        input.slice(position, match.Index) +
        (typeof replacement === "string" ? this.#substituted(replacement, match) : replacement(match));
      position = match.Index + match.Length;
    }
    return result + input.slice(position);
  }

  /** What the pattern's groups capture is among the parts. */
  Split(input: string): string[] {
    const parts: string[] = [];
    let position = 0;
    for (const { Index, Length, Groups } of this.Matches(input)) {
      const captured = Array.from({ length: Groups.Count - 1 }, (_, index) => Groups.Get(index + 1));
      parts.push(input.slice(position, Index), ...captured.filter(({ Success }) => Success).map(({ Value }) => Value));
      position = Index + Length;
    }
    return [...parts, input.slice(position)];
  }

  #find(input: string): IterableIterator<RegExpMatchArray> {
    if (input == null) throw new ArgumentNullException("input");
    return input.matchAll(this.#regExp);
  }

  #substituted(replacement: string, { Groups, Value }: Match): string {
    return replacement.replace(
      /\$(?:([$&])|(\d+)|\{(\w+)\})/g,
      (written, sign?: string, number?: string, name?: string) => {
        if (sign) return sign === "$" ? "$" : Value;
        const group = (number ?? name)!;
        return this.#names.includes(group) || Number(group) < Groups.Count ? Groups.Get(group).Value : written;
      },
    );
  }
}
