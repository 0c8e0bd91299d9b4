/**
 * What is found out about the site's code by translating it:
 * - `async`: a method, or a handler of an event, waits for something, so its callers must too
 * - `nullable`: a variable or member can hold or return null
 * - `bound`: it can hold or return a value from data binding
 * - `inexact`: it can hold or return a computed decimal
 * - `listed`: there are lists of the class, which a grid may make columns of
 * - `sent`: the class is sent as JSON
 * - `stored`: the program puts instances of its classes in view state
 * - `reassigned`: a local is not a `const`
 * - `called`: code calls the method, so its arguments are known
 * - `guarded`: the method runs inside some caller's `try`
 * - `shared`: a nested or enclosing class uses the member, which TypeScript allows only if it is public
 * - `numbered`: code needs the numbers of an enum
 * - `unset`: code needs the 0 of an enum that has no name for it
 * - `waits`: binding the data of this page may take time
 */
export type Fact =
  | "async"
  | "nullable"
  | "bound"
  | "inexact"
  | "listed"
  | "sent"
  | "stored"
  | "reassigned"
  | "called"
  | "guarded"
  | "shared"
  | "numbered"
  | "unset"
  | "waits";

/** Facts are only ever added, so translating again until none is new comes to an end. */
export class Facts {
  readonly #subjects = new Map<Fact, Set<object>>();
  readonly #imports = new Map<string, Set<string>>();
  count = 0;
  /** Every file has been translated once, so a method that is not `called` is called from outside. */
  sawAllCalls = false;

  has(fact: Fact, subject: object): boolean {
    return this.#subjects.get(fact)?.has(subject) ?? false;
  }

  learn(fact: Fact, subject: object): void {
    if (this.has(fact, subject)) return;
    this.#subjects.set(fact, (this.#subjects.get(fact) ?? new Set()).add(subject));
    this.count++;
  }

  learnImport(importer: string, module: string): void {
    if (this.#imports.get(importer)?.has(module)) return;
    this.#imports.set(importer, (this.#imports.get(importer) ?? new Set()).add(module));
    this.count++;
  }

  /** Whether loading `importer` loads `module`, at any remove. */
  loads(importer: string, module: string): boolean {
    const loaded = new Set([importer]);
    for (const each of loaded) for (const next of this.#imports.get(each) ?? []) loaded.add(next);
    return loaded.has(module);
  }
}
