// .NET's regular expressions, in JavaScript's syntax. The server and the browser both run this.

const WORD = "\\p{L}\\p{Mn}\\p{Nd}\\p{Pc}";
const START = "(?<![^])";
const END = "(?![^])";
const END_OR_LAST_LINE_BREAK = `(?=\\n?${END})`;
const CONTROL_ESCAPES: Readonly<Record<string, number>> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13, e: 27 };
const BLOCKS: Readonly<Record<string, string>> = {
  BasicLatin: "\\0-\\x7f",
  "Latin-1Supplement": "\\x80-\\xff",
  "LatinExtended-A": "\\u0100-\\u017f",
  "LatinExtended-B": "\\u0180-\\u024f",
  CJKUnifiedIdeographs: "\\u4e00-\\u9fff",
  HangulSyllables: "\\uac00-\\ud7af",
};
/** How many characters of a range get their other case added. It reaches past Greek and Cyrillic. */
const WIDEST_CASED_RANGE = 0x600;

/** Throws a SyntaxError for a pattern that is wrong, or that uses conditions or balancing groups. */
export function translatePattern(pattern: string, { asciiClasses = false } = {}): RegExp {
  return new RegExp(new Translator(pattern, asciiClasses).translate(), "u");
}

/** The same, with the names that the pattern gave its groups: the one at index 2 is `g2` in the translation. */
export function translateWithGroups(pattern: string): { regExp: RegExp; groupNames: readonly string[] } {
  const translator = new Translator(pattern, false);
  return { regExp: new RegExp(translator.translate(), "u"), groupNames: translator.groupNames };
}

/** ASP.NET's test: the first match must be the whole text. So "a|ab" refuses "ab". */
export function matchesWhole(pattern: RegExp, text: string): boolean {
  return pattern.exec(text)?.[0] === text;
}

/** What may stand between `[` and `]`, or its complement. */
interface CharacterSet {
  readonly members: string;
  readonly negated?: boolean;
}

class Translator {
  #rest: string;
  readonly #word: string;
  readonly #digit: string;
  /** The inline options in force, by letter. */
  #options = "";
  /** .NET numbers the unnamed groups first and lets a name repeat, so each group gets a new name: its place here. */
  readonly #groups: string[] = [];
  #numbered = 0;

  constructor(pattern: string, asciiClasses: boolean) {
    this.#rest = pattern;
    this.#word = asciiClasses ? "\\w" : WORD;
    this.#digit = asciiClasses ? "\\d" : "\\p{Nd}";
  }

  get groupNames(): readonly string[] {
    return this.#groups;
  }

  translate(): string {
    const source = this.#sequence();
    if (this.#rest !== "") throw new SyntaxError("It has a ) with no (");
    return source;
  }

  #take(token: RegExp): RegExpExecArray | null {
    const match = token.exec(this.#rest);
    if (match) this.#rest = this.#rest.slice(match[0].length);
    return match;
  }

  #sequence(): string {
    let source = "";
    while (this.#rest !== "" && !this.#rest.startsWith(")")) {
      if (this.#take(/^\(\?#[^)]*\)/) || (this.#options.includes("x") && this.#take(/^(?:\s+|#.*)/))) continue;
      source += this.#take(/^(?:[|*+?]|\{\d+(?:,\d*)?\})/)?.[0] ?? this.#atom();
    }
    return source;
  }

  /** Anchors are wrapped in a group, since .NET lets a quantifier follow them. */
  #atom(): string {
    const has = (option: string): boolean => this.#options.includes(option);
    if (this.#take(/^\(/)) return this.#group();
    if (this.#take(/^\[/)) return this.#characterClass();
    if (this.#take(/^\./)) return has("s") ? "[^]" : "[^\\n]";
    if (this.#take(/^\^/)) return has("m") ? "(?:(?<![^\\n]))" : "(?:^)";
    if (this.#take(/^\$/)) return `(?:${has("m") ? "(?![^\\n])" : END_OR_LAST_LINE_BREAK})`;
    const anchor = this.#take(/^\\([AGzZbB])/);
    if (anchor) return `(?:${this.#anchor(anchor[1])})`;
    const reference = this.#take(/^\\(?:k[<'](\w+)[>']|([1-9]\d*))/);
    if (reference) return this.#backReference(reference[1] ?? reference[2]);
    const set = this.#classEscape();
    if (set) return bracketed(set);
    const character = this.#character();
    return `[${this.#range(character, character)}]`;
  }

  #anchor(letter: string): string {
    const word = `[${this.#word}]`;
    const boundary = `(?<=${word})(?!${word})|(?<!${word})(?=${word})`;
    return { z: END, Z: END_OR_LAST_LINE_BREAK, b: boundary, B: `(?!${boundary})` }[letter] ?? START;
  }

  #backReference(name: string): string {
    const references = this.#groups.flatMap((each, index) => (each === name ? [`\\k<g${index}>`] : []));
    if (references.length === 0) throw new SyntaxError(`It refers to the group ${name}, and none comes before`);
    return `(?:${references.join("")})`;
  }

  #group(): string {
    const outer = this.#options;
    const options = this.#take(/^\?([imnsx]*)(?:-([imnsx]*))?([:)])/i);
    if (options) {
      const [, on, off = "", end] = options.map((part) => part?.toLowerCase());
      this.#options = (outer + on).replace(new RegExp(`[${off}]`, "g"), "");
      if (end === ")") return "";
    }
    const [open, close] = options ? ["(?:", ")"] : this.#groupBrackets();
    const source = open + this.#sequence() + close;
    if (!this.#take(/^\)/)) throw new SyntaxError("It has a ( with no )");
    this.#options = outer;
    return source;
  }

  #groupBrackets(): [string, string] {
    const capture = (name: string): string => `g${this.#groups.push(name) - 1}`;
    const lookaround = this.#take(/^\?<?[=!]/);
    if (lookaround) return [`(?:(${lookaround[0]}`, "))"];
    if (this.#take(/^\?>/)) {
      // A lookahead is never tried again, which makes the group atomic.
      const name = capture("");
      return [`(?:(?=(?<${name}>`, `))\\k<${name}>)`];
    }
    const named = this.#take(/^\?[<'](\w+)[>']/);
    if (named) return [`(?<${capture(named[1])}>`, ")"];
    if (this.#rest.startsWith("?")) throw new SyntaxError("Conditions and balancing groups are not supported");
    return [this.#options.includes("n") ? "(?:" : `(?<${capture(String(++this.#numbered))}>`, ")"];
  }

  #characterClass(): string {
    const negated = this.#take(/^\^/) !== null;
    const complements: string[] = [];
    let members = "";
    let except = "";
    // A ] that comes first is a member.
    do {
      if (this.#rest === "") throw new SyntaxError("It has a [ with no ]");
      const set = this.#classEscape();
      if (set?.negated) complements.push(bracketed(set));
      else if (set) members += set.members;
      else {
        const first = this.#character();
        members += this.#range(first, this.#take(/^-(?![[\]]|\\[dswp])/i) ? this.#character() : first);
      }
      if (this.#take(/^-\[/)) except = `(?!${this.#characterClass()})`;
    } while (!this.#take(/^\]/));

    if (complements.length === 0 && except === "") return bracketed({ members, negated });
    const either = [`[${members}]`, ...complements].join("|");
    // One lookahead and one character, so that sets which overlap give no second way to match.
    return `(?:${except}(?${negated ? "!" : "="}${either})[^])`;
  }

  #classEscape(): CharacterSet | undefined {
    const escape = this.#take(/^\\(?:([dsw])|(p)\{(Is)?([\w-]+)\})/i);
    if (!escape) return undefined;
    const [, short, p, isBlock, name] = escape;
    const letter = short ?? p;
    const property = isBlock ? (BLOCKS[name] ?? `\\p{Script=${name}}`) : `\\p{${name}}`;
    const members = { d: this.#digit, s: "\\s", w: this.#word }[letter.toLowerCase()] ?? property;
    return { members, negated: letter === letter.toUpperCase() };
  }

  #character(): number {
    const numeric = this.#take(/^\\(?:x([\da-fA-F]{2})|u([\da-fA-F]{4})|([0-7]{1,3})|c([a-zA-Z]))/);
    if (numeric?.[4]) return numeric[4].charCodeAt(0) % 32;
    if (numeric) return numeric[3] ? parseInt(numeric[3], 8) : parseInt(numeric[1] ?? numeric[2], 16);
    const [text, backslash, character] = this.#take(/^(\\?)([^])/u) ?? [];
    if (!character || text === "\\") throw new SyntaxError("It ends too early");
    if (!backslash || !/[a-z]/i.test(character)) return character.codePointAt(0)!;
    if (!(character in CONTROL_ESCAPES)) throw new SyntaxError(`\\${character} is not an escape`);
    return CONTROL_ESCAPES[character];
  }

  /** Node 20 cannot ignore case in a part of a pattern, so the other case is spelled out. */
  #range(first: number, last: number): string {
    let members = first === last ? spelled(first) : `${spelled(first)}-${spelled(last)}`;
    if (!this.#options.includes("i")) return members;
    for (let code = first; code <= Math.min(last, first + WIDEST_CASED_RANGE); code++) {
      const letter = String.fromCodePoint(code);
      for (const other of [letter.toLowerCase(), letter.toUpperCase()]) {
        if (other !== letter && other.length === 1) members += spelled(other.charCodeAt(0));
      }
    }
    return members;
  }
}

function bracketed({ members, negated }: CharacterSet): string {
  return `[${negated ? "^" : ""}${members}]`;
}

function spelled(code: number): string {
  return `\\u{${code.toString(16)}}`;
}
