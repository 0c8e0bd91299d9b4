import type { Control } from "../control.js";

export type ScriptKind = "block" | "startup" | "submit" | "array" | "expando" | "field";

export interface Registration {
  readonly kind: ScriptKind;
  /** With `key`, what tells one registration from another: usually the class of whoever made it. */
  readonly type: unknown;
  readonly key: string;
  /** HTML for a block or startup script, the value for a field, and otherwise JavaScript. */
  readonly text: string;
  /** The control that it was registered for through ScriptManager, which lets it into partial updates. */
  readonly owner: Control | null;
}

/** The scripts and hidden fields that a page has been given, in order. */
export class ScriptRegistry {
  readonly all: Registration[] = [];
  readonly #keys = new Map<string, unknown[]>();

  /** Only the first registration with a kind, type and key counts. */
  add(registration: Registration): void {
    const { kind, type, key } = registration;
    if (this.has(kind, type, key)) return;
    const name = `${kind} ${key}`;
    this.#keys.set(name, [...(this.#keys.get(name) ?? []), type]);
    this.all.push(registration);
  }

  has(kind: ScriptKind, type: unknown, key: string): boolean {
    return this.#keys.get(`${kind} ${key}`)?.includes(type) ?? false;
  }

  ofKind(kind: ScriptKind): Registration[] {
    return this.all.filter((registration) => registration.kind === kind);
  }
}

export function textOf(registrations: readonly Registration[], separator = ""): string {
  return registrations.map(({ text }) => text).join(separator);
}

/** One `var` statement for each array that items were registered for. */
export function declareArrays(items: readonly Registration[]): string {
  const names = new Set(items.map(({ key }) => key));
  const declare = (name: string): string =>
    `var ${name} = [${textOf(
      items.filter(({ key }) => key === name),
      ", ",
    )}];`;
  return Array.from(names, declare).join("\r\n");
}
