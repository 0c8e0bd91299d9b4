import * as print from "../globalization/print.js";

/** A promise or a function in markup is always a slip: the visitor would see "[object Promise]", or source code. */
type Printable<Value> = Value extends PromiseLike<unknown> | ((...args: never[]) => unknown) ? never : Value;

export const text: <Value>(value: Printable<Value>) => string = print.text;
export const html: <Value>(value: Printable<Value>) => string = print.html;
