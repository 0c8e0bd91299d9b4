/**
 * What is found out about the site's code by translating it:
 * - `async`: a method waits for something, so its callers must too
 * - `nullable`: a variable or member can hold or return null
 * - `reassigned`: a local is not a `const`
 * - `called`: code calls the method, so its arguments are known
 * - `guarded`: the method runs inside some caller's `try`
 * - `shared`: a nested or enclosing class uses the member, which TypeScript allows only if it is public
 * - `numbered`: code needs the numbers of an enum
 * - `waits`: binding the data of this page may take time
 */
export type Fact = "async" | "nullable" | "reassigned" | "called" | "guarded" | "shared" | "numbered" | "waits";

/** Facts are only ever added, so translating again until none is new comes to an end. */
export class Facts {
  readonly #subjects = new Map<Fact, Set<object>>();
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
}
