import { Collection } from "../../ui/collection.js";
import { OrderedDictionary } from "../../ui/ordered-dictionary.js";

export interface ModelError {
  readonly ErrorMessage: string;
  readonly Exception: Error | null;
}

export interface ModelState {
  readonly Errors: Collection<ModelError>;
}

/** What is wrong with the values of this request, by field. ValidationSummary and ModelErrorMessage show it. */
export class ModelStateDictionary extends OrderedDictionary<ModelState> {
  get IsValid(): boolean {
    return this.Values.every(({ Errors }) => Errors.Count === 0);
  }

  /** The empty key is for an error of no one field. An `Error` makes the state invalid, but is not shown to visitors. */
  AddModelError(key: string, error: string | Error): void {
    if (!this.Contains(key)) this.Set(key, { Errors: new Collection() });
    const isText = typeof error === "string";
    this.Get(key)!.Errors.Add({ ErrorMessage: isText ? error : "", Exception: isText ? null : error });
  }

  ContainsKey(key: string): boolean {
    return this.Contains(key);
  }

  IsValidField(key: string): boolean {
    return (this.Get(key)?.Errors.Count ?? 0) === 0;
  }

  /** @internal One for each error. */
  get messages(): string[] {
    return this.Values.flatMap(({ Errors }) => Errors.ToArray().map(({ ErrorMessage }) => ErrorMessage));
  }

  /** @internal The first message of a field. */
  messageOf(key: string): string | undefined {
    return this.Get(key)
      ?.Errors.ToArray()
      .find(({ ErrorMessage }) => ErrorMessage !== "")?.ErrorMessage;
  }
}
