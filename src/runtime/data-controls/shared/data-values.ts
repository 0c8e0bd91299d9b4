// Reading values from data items for cells, and from two-way templates for commands.
import { DataBinder } from "../../data-binding/data-binder.js";
import { findProperty } from "../../data-binding/members.js";
import { Format } from "../../globalization/format.js";
import { text } from "../../globalization/print.js";
import type { IBindableTemplate, ITemplate } from "../../ui/contracts.js";
import type { Control } from "../../ui/control.js";
import type { OrderedDictionary } from "../../ui/ordered-dictionary.js";

/** The name of a field that stands for the data item itself. */
export const THIS_EXPRESSION = "!";

/** A property of the container's data item, or what a path such as "Author.Name" leads to. */
export function fieldValue(container: Control | null, field: string): unknown {
  const item: unknown = DataBinder.GetDataItem(container);
  if (field === THIS_EXPRESSION) return item;
  const isPath = field.includes(".") && item !== null && findProperty(Object(item), field) === undefined;
  return isPath ? DataBinder.Eval(item, field) : DataBinder.GetPropertyValue(item, field);
}

export function formatted(value: unknown, format: string): string {
  if (value == null) return "";
  return format === "" ? text(value) : Format(format, value);
}

/** A URL from the data, unless it has a scheme that could run script. */
export function harmlessUrl(url: string): string {
  const scheme = /^([^/?#]*):/.exec(url.trim())?.[1];
  return scheme === undefined || /^(https?|mailto|tel)$/i.test(scheme) ? url : "";
}

/** Adds the values of the template's `Bind` expressions, as they are in `container`. */
export function extractBound(
  values: OrderedDictionary,
  template: ITemplate | null,
  container: Control,
  emptyIsNull: boolean,
): void {
  for (const [field, value] of (template as Partial<IBindableTemplate> | null)?.ExtractValues?.(container) ?? [])
    values.Set(field, emptyIsNull && value === "" ? null : value);
}
