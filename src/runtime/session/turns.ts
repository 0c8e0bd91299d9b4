/** Lets those who want the same key go one at a time, in the order they came. */
export class Turns {
  readonly #waiting = new Map<string, (() => void)[]>();

  /** Gives a promise if it is another's turn. */
  take(key: string): Promise<void> | undefined {
    const queue = this.#waiting.get(key);
    if (queue) return new Promise((admit) => queue.push(admit));
    this.#waiting.set(key, []);
    return undefined;
  }

  pass(key: string): void {
    const admit = this.#waiting.get(key)?.shift();
    if (admit) admit();
    else this.#waiting.delete(key);
  }
}
