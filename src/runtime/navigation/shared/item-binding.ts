import { DataBinder } from "../../data-binding/data-binder.js";
import { isSet, StateManager, stored } from "../../state/stored.js";
import type { Integer, Url } from "../../ui/values.js";

/** How to make an item from data. A property such as `ToolTip` is used where its field is not named, or is empty. */
export abstract class NavigationItemBinding extends StateManager {
  /** The kind of data that the binding is for: an element's name, or "SiteMapNode". */
  @stored("") declare DataMember: string;
  /** The level that the binding is for, or -1 for all. */
  @stored(-1) declare Depth: Integer;
  /** For the value of `TextField`. */
  @stored("") declare FormatString: string;
  @stored("") declare ImageUrl: Url;
  @stored("") declare ImageUrlField: string;
  @stored("") declare NavigateUrl: Url;
  @stored("") declare NavigateUrlField: string;
  @stored("") declare Target: string;
  @stored("") declare TargetField: string;
  @stored("") declare Text: string;
  @stored("") declare TextField: string;
  @stored("") declare ToolTip: string;
  @stored("") declare ToolTipField: string;
  @stored("") declare Value: string;
  @stored("") declare ValueField: string;
}

type Bindable<Name extends string> = NavigationItemBinding & Readonly<Record<Name | `${Name}Field`, string>>;

export const COMMON_FIELDS = ["Text", "Value", "ImageUrl", "NavigateUrl", "Target", "ToolTip"] as const;

/** The properties for which the binding finds some text. */
export function readFields<Name extends string>(
  binding: Bindable<NoInfer<Name>>,
  names: readonly Name[],
  data: unknown,
): Partial<Record<Name, string>> {
  const values: Partial<Record<Name, string>> = {};
  for (const name of names) {
    const field = String(binding[`${name}Field`]);
    const read = field && DataBinder.GetPropertyValue(data, field, name === "Text" ? binding.FormatString : null);
    const value = read || fixedValue(binding, name);
    if (value) values[name] = value;
  }
  return values;
}

function fixedValue<Name extends string>(binding: Bindable<Name>, name: Name): string {
  if (isSet(binding, name)) return binding[name];
  return name === "Text" ? binding.Value : name === "Value" ? binding.Text : "";
}

/** The binding that names both the member and the depth; or else the member, the depth, or neither. */
export function bindingFor<Binding extends NavigationItemBinding>(
  bindings: readonly Binding[],
  member: string,
  depth: number,
): Binding | undefined {
  const matching = (wantedMember: string, wantedDepth: number) => (binding: Binding) =>
    binding.Depth === wantedDepth && binding.DataMember.toLowerCase() === wantedMember.toLowerCase();
  return (
    bindings.find(matching(member, depth)) ??
    bindings.find(matching(member, -1)) ??
    bindings.find(matching("", depth)) ??
    bindings.findLast(matching("", -1))
  );
}
