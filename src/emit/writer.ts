import { Excerpt } from "../markup/excerpt.js";
import type { Span } from "../site/source.js";
import { without, type MappedCode, type Origin, type Role } from "./mapped-code.js";

/** Generated text, the user's own text, or some of these that stem from a place in the user's file. */
export type Code = string | Excerpt | Stemming | readonly Code[];

interface Stemming {
  readonly span: Span;
  readonly code: Code;
  readonly role?: Role;
}

export function from(span: Span, code: Code, role?: Role): Code {
  return { span, code, role };
}

/** A TypeScript literal. Whatever the text holds, it stays text. */
export function quote(text: string): string {
  // These two end a line for some tools and not for others, which would shift a source map.
  return JSON.stringify(text).replace(/[\u2028\u2029]/g, (character) => `\\u${character.charCodeAt(0).toString(16)}`);
}

/** Writes indented lines, and records where each stretch of them came from. */
export class Writer {
  #text = "";
  readonly #origins: Origin[] = [];
  readonly #unchecked: [start: number, end: number][] = [];
  #indent: string;

  constructor(depth = 0) {
    this.#indent = "  ".repeat(depth);
  }

  line(...code: Code[]): void {
    if (code.length > 0) this.#write([this.#indent, code]);
    this.#text += "\n";
  }

  block(opening: Code, writeInside: () => void, closing: Code = "}"): void {
    this.line(opening);
    this.#indent += "  ";
    writeInside();
    this.#indent = this.#indent.slice(2);
    this.line(closing);
  }

  /** All that `write` writes stems from `span`, unless it says otherwise. */
  within(span: Span, write: () => void, role?: Role): void {
    this.#record(span, false, write, role);
  }

  /** The lines that `write` writes must run, but have nothing in them for the checker to find. */
  unchecked(write: () => void, isSo = true): void {
    const [start, count] = [this.#text.length, this.#unchecked.length];
    write();
    if (isSo) this.#unchecked.splice(count, Infinity, [start, this.#text.length]);
  }

  finish(): MappedCode {
    return { text: this.#text, origins: this.#origins };
  }

  finishForChecker(): MappedCode {
    return without(this.finish(), this.#unchecked);
  }

  #write(code: Code): void {
    if (typeof code === "string") this.#text += code;
    else if (code instanceof Excerpt) {
      for (const { text, span } of code.pieces())
        this.#record(span, text.length === span.end - span.start, () => (this.#text += text));
    } else if ("span" in code) this.#record(code.span, false, () => this.#write(code.code), code.role);
    else for (const part of code) this.#write(part);
  }

  #record({ source, start, end }: Span, verbatim: boolean, write: () => void, role?: Role): void {
    const origin = {
      generatedStart: this.#text.length,
      generatedEnd: 0,
      file: source.path,
      start,
      end,
      verbatim,
      role,
    };
    this.#origins.push(origin);
    write();
    origin.generatedEnd = this.#text.length;
  }
}

export function joinCode(...parts: readonly (MappedCode | string)[]): MappedCode {
  let text = "";
  const origins: Origin[] = [];
  for (const part of parts) {
    const shift = text.length;
    text += typeof part === "string" ? part : part.text;
    if (typeof part === "string") continue;
    for (const { generatedStart, generatedEnd, file, start, end, verbatim, role } of part.origins) {
      origins.push({
        generatedStart: generatedStart + shift,
        generatedEnd: generatedEnd + shift,
        file,
        start,
        end,
        verbatim,
        role,
      });
    }
  }
  return { text, origins };
}
