import { contextStorage } from "../http/current.js";
import { StateCollection } from "../http/state-collection.js";

/** Values that all visitors share, for as long as this process runs. */
export class HttpApplicationState extends StateCollection {
  /** The first holds the lock. */
  readonly #queue: { readonly owner: unknown; readonly admit?: () => void }[] = [];

  get AllKeys(): string[] {
    return this.Keys;
  }

  get Contents(): this {
    return this;
  }

  RemoveAll(): void {
    this.Clear();
  }

  /** Code with no `await` is never interrupted. If yours awaits before `UnLock`, await this too. */
  Lock(): void | Promise<void> {
    const owner = contextStorage.getStore();
    if (this.#queue.some((entry) => entry.owner === owner)) return;
    if (this.#queue.length > 0) return new Promise((admit) => this.#queue.push({ owner, admit }));
    this.#queue.push({ owner });
  }

  /** The end of the request does this too. */
  UnLock(): void {
    if (this.#queue.length === 0) return;
    const index = this.#queue.findIndex((entry) => entry.owner === contextStorage.getStore());
    if (index >= 0) this.#queue.splice(index, 1);
    if (index === 0) this.#queue[0]?.admit?.();
  }
}
