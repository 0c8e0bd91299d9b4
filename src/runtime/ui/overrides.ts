// A call on a control is slow, because controls have many shapes. Most classes override few of the life cycle's members,
// so the walks ask first, and do the base class's work on the node when they can.
import type { Control } from "./control.js";

const MEMBERS = [
  "AddParsedSubObject",
  "Controls",
  "CreateChildControls",
  "CreateControlCollection",
  "Dispose",
  "EnsureChildControls",
  "OnInit",
  "OnLoad",
  "OnPreRender",
  "OnUnload",
  "RenderControl",
  "SaveViewState",
  "TrackViewState",
  "Visible",
] as const;

/** Which members of `Control` a class replaces. */
export type Overrides = { readonly [Name in (typeof MEMBERS)[number]]: boolean };

const byClass = new WeakMap<object, Overrides>();

/** The control must be fully constructed, since a field can override a method. */
export function overridesOf(control: Control): Overrides {
  let overrides = byClass.get(control.constructor);
  if (overrides === undefined) byClass.set(control.constructor, (overrides = findOverrides(control)));
  return overrides;
}

export function findOverrides(control: Control): Overrides {
  const chain: object[] = [];
  for (let each: object = control; each !== Object.prototype; each = Object.getPrototypeOf(each)) chain.push(each);
  // The last is the prototype of Control itself.
  chain.pop();
  return Object.fromEntries(
    MEMBERS.map((name) => [name, chain.some((each) => Object.hasOwn(each, name))]),
  ) as Overrides;
}
