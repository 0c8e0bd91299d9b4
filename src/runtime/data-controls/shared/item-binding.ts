import { controlsOf, type Control } from "../../ui/control.js";
import type { Pending, Steps } from "../../ui/steps.js";

export interface ItemEvents {
  created(): Pending;
  /** Null on a postback, when the item gets its content from view state. */
  readonly bound: (() => Pending) | null;
}

/** Adds an item whose controls have been made, and binds it. It holds its data item only for that long. */
export function* addItem(
  parent: Control,
  item: Control & { DataItem: unknown },
  dataItem: unknown,
  events: ItemEvents,
): Steps {
  item.DataItem = dataItem;
  yield events.created();
  yield controlsOf(parent).Add(item);
  if (events.bound === null) return;
  yield item.DataBind();
  yield events.bound();
  item.DataItem = null;
}
