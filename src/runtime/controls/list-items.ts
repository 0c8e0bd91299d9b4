// What ListControl and HtmlSelect do alike with their items.
import { DataBinder } from "../data-binding/data-binder.js";
import { Format } from "../globalization/format.js";
import { text } from "../globalization/print.js";
import { htmlAttributeEncode, htmlEncode } from "../http/html-encoding.js";
import type { HtmlTextWriter } from "../rendering/html-text-writer.js";
import { ListItem, type ListItemCollection } from "./list-item.js";

export function itemFor(data: unknown, textField: string, valueField: string, textFormat = ""): ListItem {
  const print = (value: unknown): string => (textFormat && value != null ? Format(textFormat, value) : text(value));
  if (!textField && !valueField) return new ListItem(print(data), text(data));
  return new ListItem(
    textField ? print(DataBinder.GetPropertyValue(data, textField)) : null,
    valueField ? text(DataBinder.GetPropertyValue(data, valueField)) : null,
  );
}

export function selectedIndices(items: ListItemCollection): number[] {
  const indices: number[] = [];
  for (let index = 0; index < items.Count; index++) if (items[index].Selected) indices.push(index);
  return indices;
}

/** Selects these items and no others. Gives whether that changed anything. */
export function select(items: ListItemCollection, indices: readonly number[]): boolean {
  const chosen = new Set(indices);
  let hasChanged = false;
  for (let index = 0; index < items.Count; index++) {
    hasChanged ||= items[index].Selected !== chosen.has(index);
    items[index].Selected = chosen.has(index);
  }
  return hasChanged;
}

/** The index of the enabled item that a browser posts as `value`, or -1. Browsers post every line break as CRLF. */
export function indexOfPosted(items: ListItemCollection, value: string): number {
  const asPosted = (each: string): string => (value.includes("\r") ? each.replace(/\r\n?|\n/g, "\r\n") : each);
  return items.ToArray().findIndex((item) => item.Enabled && asPosted(item.Value) === value);
}

export function renderOption(item: ListItem, writer: HtmlTextWriter): void {
  writer.Write(
    `<option${item.Selected ? ' selected="selected"' : ""} value="${htmlAttributeEncode(text(item.Value))}"`,
  );
  item.existingAttributes?.Render(writer);
  writer.WriteLine(`>${htmlEncode(text(item.Text))}</option>`);
}
