import type { SchemaReader } from "../schema/model.js";
import type { SiteReader } from "./site-reader.js";

/**
 * Something derived from a site's files, such as what a user control exposes. A result that asked for a fact is
 * stale only when the fact's value changes, not whenever the files behind it do.
 */
export interface Fact<Value> {
  readonly name: string;
  compute(known: Knowledge, subject: string): Value;
  /** Its value is not plain data, so any change to what it read counts as a change. */
  readonly opaque?: true;
}

/** All that a compiler stage may learn from. Everything asked through it is recorded as a dependency. */
export interface Knowledge {
  readonly site: SiteReader;
  /** Depends on the whole text of what it reads. Outside a fact, prefer the facts in bind/facts.ts. */
  readonly schemas: SchemaReader;
  /** The site's code may be C# or VB, and is left alone. */
  readonly markupOnly: boolean;
  ask<Value>(fact: Fact<Value>, subject?: string): Value;
}

const facts = new Map<string, Fact<unknown>>();

/** The name is how a cache refers to the fact, in a later process. */
export function fact<Value>(name: string, compute: Fact<Value>["compute"], options?: { opaque: true }): Fact<Value> {
  const defined = { name, compute, ...options };
  facts.set(name, defined);
  return defined;
}

export function factNamed(name: string): Fact<unknown> | undefined {
  return facts.get(name);
}
