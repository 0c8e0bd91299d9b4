import type { Awaitable } from "../../data-binding/data-source.js";
import type { Rows } from "../../data-binding/rows.js";
import { ResponseEnded } from "../../http/response-ended.js";
import { stored } from "../../state/stored.js";
import { describe, runOf } from "../../ui/control-node.js";
import { hasHandlers, raise, type CancelEventArgs } from "../../ui/events.js";
import { OrderedDictionary } from "../../ui/ordered-dictionary.js";
import { inOrder, resultOf, steps, type Pending, type Steps } from "../../ui/steps.js";
import { commandName, validationOf, type Validation } from "./commands.js";
import {
  DeletedEventArgs,
  InsertedEventArgs,
  UpdatedEventArgs,
  type DataCommandEventArgs,
  type DeleteEventArgs,
  type InsertEventArgs,
  type OutcomeEventArgs,
  type UpdateEventArgs,
} from "./event-args.js";
import { KeyedDataControl } from "./keyed-data-control.js";

const OLD_VALUES = "!old";

/** How a control gathers the values for a change, and tells of it before and after. */
export interface Change<Outcome> {
  extract(values: OrderedDictionary): void;
  before(): Pending;
  after(e: Outcome): Pending;
}

/** Carries out its buttons' commands, and has its data source insert, update and delete. */
export abstract class EditableDataControl extends KeyedDataControl {
  /** When a change fails, validates again, and if a validator now objects shows that in place of the error. */
  @stored(true) declare EnableModelValidation: boolean;

  /** @internal Adds the values of the item that is being edited, if there is one. */
  protected abstract extractEdited(values: OrderedDictionary): void;

  /** @internal The work for a command, by its name in lower case. Null if the control does not know it. */
  protected abstract obey(name: string, e: DataCommandEventArgs, validation: Validation): Steps | null;

  /** @internal Gives false for a command of the user's own, which goes on to the controls around this one. */
  protected runCommand(e: DataCommandEventArgs, announce: () => Pending): Awaitable<boolean> {
    return steps(this.#runCommand(e, announce));
  }

  *#runCommand(e: DataCommandEventArgs, announce: () => Pending): Steps<boolean> {
    if (this.IsViewStateEnabled) yield this.EnsureChildControls();
    yield announce();
    if (e.Handled) return true;
    const work = this.obey(commandName(e), e, validationOf(e.CommandSource));
    if (work !== null) yield* work;
    return work !== null;
  }

  /** @internal Runs a command that code asks for, and that no button has validated. */
  protected runValidated(causesValidation: boolean, work: (validation: Validation) => Steps): Pending {
    return inOrder(
      () => causesValidation && runOf(this).validate(""),
      () => steps(work(causesValidation ? "" : null)),
    );
  }

  /** @internal Raises an event that needs a handler, unless the control binds itself. */
  protected demand(name: string, e: CancelEventArgs): Pending {
    if (hasHandlers(this, name) || this.IsDataBindingAutomatic || e.Cancel) return raise(this, name, e);
    throw new Error(
      `${describe(this)} fired event ${name} which wasn't handled. ` +
        `Give it an On${name} handler, or bind it with DataSourceID or SelectMethod.`,
    );
  }

  protected override PerformDataBinding(data: Rows): Pending {
    return inOrder(
      () => super.PerformDataBinding(data),
      () => this.#rememberOldValues(),
    );
  }

  #rememberOldValues(): void {
    const values = new OrderedDictionary();
    if (this.IsDataBindingAutomatic && this.IsViewStateEnabled) this.extractEdited(values);
    this.removeKeys(values);
    if (values.Count > 0) this.ViewState.Set(OLD_VALUES, [...values]);
    else this.ViewState.Remove(OLD_VALUES);
  }

  /** @internal */
  protected removeKeys(values: OrderedDictionary): void {
    for (const name of this.kept.keyNames) values.Remove(name);
  }

  /** @internal Gives whether the item is saved, so that the form for it can go. */
  protected *insert(e: InsertEventArgs, validation: Validation, change: Change<InsertedEventArgs>): Steps<boolean> {
    if (!this.#isValid(validation) || !(yield* this.#propose(e, e.Values, change))) return false;
    const outcome = new InsertedEventArgs(...(yield* attempt(() => this.GetData().Insert(e.Values))), e);
    return (yield* this.#conclude(outcome, validation, change)) && !outcome.KeepInInsertMode;
  }

  /** @internal Gives whether the item is saved, so that editing can end. */
  protected *update(
    index: number,
    e: UpdateEventArgs,
    validation: Validation,
    change: Change<UpdatedEventArgs>,
  ): Steps<boolean> {
    if (!this.#isValid(validation)) return false;
    this.#addKeys(index, e.Keys);
    for (const [name, value] of this.ViewState.Get<[string, unknown][]>(OLD_VALUES) ?? []) e.OldValues.Set(name, value);
    if (!(yield* this.#propose(e, e.NewValues, change))) return false;
    const result = yield* attempt(() => this.GetData().Update(e.Keys, e.NewValues, e.OldValues));
    const outcome = new UpdatedEventArgs(...result, e);
    return (yield* this.#conclude(outcome, validation, change)) && !outcome.KeepInEditMode;
  }

  /** @internal Gives null unless the data source was asked. */
  protected *delete(
    index: number,
    e: DeleteEventArgs,
    validation: Validation,
    change: Change<DeletedEventArgs>,
  ): Steps<DeletedEventArgs | null> {
    this.#addKeys(index, e.Keys);
    const extract = (values: OrderedDictionary): void => {
      change.extract(values);
      this.removeKeys(values);
    };
    if (!(yield* this.#propose(e, e.Values, { ...change, extract }))) return null;
    const outcome = new DeletedEventArgs(...(yield* attempt(() => this.GetData().Delete(e.Keys, e.Values))), e);
    yield* this.#conclude(outcome, validation, change);
    this.RequiresDataBinding = true;
    return outcome;
  }

  #isValid(validation: Validation): boolean {
    return validation === null || runOf(this).isValid;
  }

  #addKeys(index: number, keys: OrderedDictionary): void {
    for (const [name, value] of this.dataKeys[index]?.Values ?? []) keys.Set(name, value);
  }

  /** Gives whether the change is to go to the data source. */
  *#propose(e: CancelEventArgs, values: OrderedDictionary, change: Change<never>): Steps<boolean> {
    yield this.EnsureChildControls();
    change.extract(values);
    yield change.before();
    return !e.Cancel && this.IsDataBindingAutomatic;
  }

  /** Gives false if the visitor has something to correct. */
  *#conclude<E extends OutcomeEventArgs>(outcome: E, validation: Validation, change: Change<E>): Steps<boolean> {
    yield change.after(outcome);
    if (outcome.Exception === null || outcome.ExceptionHandled) return this.IsModelStateValid;
    if (validation === null || !this.EnableModelValidation) throw outcome.Exception;
    yield runOf(this).validate(validation);
    if (this.#isValid(validation)) throw outcome.Exception;
    return false;
  }
}

function* attempt(change: () => Awaitable<number>): Steps<[affectedRows: number, exception: Error | null]> {
  try {
    return [yield* resultOf(change()), null];
  } catch (error) {
    if (error instanceof ResponseEnded) throw error;
    return [0, error instanceof Error ? error : new Error(String(error), { cause: error })];
  }
}
