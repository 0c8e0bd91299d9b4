// What a control can offer the page. The page looks for the members, which may be protected.
import type { NameValueCollection } from "../http/name-value-collection.js";
import type { Control } from "./control.js";
import type { EventArgs, EventHandler, CommandEventArgs } from "./events.js";
import type { Pending } from "./steps.js";

/** Markup that can be built any number of times. The type argument is the type of `Container` in it. */
export interface ITemplate<_Container extends Control = Control> {
  InstantiateIn(container: Control): void;
}

/** A template in which `Bind` works in both directions. */
export interface IBindableTemplate<Container extends Control = Control> extends ITemplate<Container> {
  /** The values of the bound properties in `container`, by field name. */
  ExtractValues(container: Control): Map<string, unknown>;
}

/** A control in which IDs need not differ from those outside: `override readonly IsNamingContainer = true`. */
export interface INamingContainer {
  readonly IsNamingContainer: true;
}

/** The naming container of one data item. `Eval` reads its `DataItem`. */
export interface IDataItemContainer {
  readonly DataItem: unknown;
  readonly DataItemIndex: number;
  /** The item's place among those shown, which ends predictable client IDs. Negative for headers and footers. */
  readonly DisplayIndex: number;
}

/** A control that reads the form field named by its `UniqueID`. */
export interface IPostBackDataHandler {
  /** Returns whether the value has changed, in which case `RaisePostDataChangedEvent` is called after Load. */
  LoadPostData(postDataKey: string, postCollection: NameValueCollection): boolean | Promise<boolean>;
  RaisePostDataChangedEvent(): Pending;
}

/** A control that can cause a postback. */
export interface IPostBackEventHandler {
  RaisePostBackEvent(eventArgument: string): Pending;
}

/** A page or control that a script can call, through `ClientScript.GetCallbackEventReference`. */
export interface ICallbackEventHandler {
  RaiseCallbackEvent(eventArgument: string): Pending;
  GetCallbackResult(): string | Promise<string>;
}

/** A member of `Page.Validators`. */
export interface IValidator {
  IsValid: boolean;
  ErrorMessage: string;
  readonly ValidationGroup?: string;
  Validate(): Pending;
}

export interface ITextControl {
  Text: string;
}

export interface ICheckBoxControl {
  Checked: boolean;
}

export interface IButtonControl {
  CausesValidation: boolean;
  CommandArgument: string;
  CommandName: string;
  PostBackUrl: string;
  Text: string;
  ValidationGroup: string;
  readonly Click: EventHandler<EventArgs>;
  readonly Command: EventHandler<CommandEventArgs>;
}

export interface IAttributeAccessor {
  GetAttribute(name: string): string | null;
  SetAttribute(name: string, value: string | null): void;
}
