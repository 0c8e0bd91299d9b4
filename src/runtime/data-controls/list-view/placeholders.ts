import { HtmlTable, HtmlTableCell, HtmlTableRow } from "../../html-controls/html-table.js";
import type { HtmlTextWriter } from "../../rendering/html-text-writer.js";
import { Control, controlsOf } from "../../ui/control.js";
import { ControlCollection } from "../../ui/control-collection.js";
import { describe, nodeOf } from "../../ui/control-node.js";
import { findNode } from "../../ui/naming.js";
import type { ListView } from "./list-view.js";

/**
 * Swaps a template's placeholder for a control that renders only its children. With the items inside one control, what
 * follows them keeps its position, and so its view state, however many they are.
 */
export function openPlaceholder(list: ListView, scope: Control, kind: "Item" | "Group"): Control {
  const id = list[`${kind}PlaceholderID`];
  const placeholder = findNode(nodeOf(scope), id)?.control;
  if (placeholder === undefined) {
    const template = scope === list ? "LayoutTemplate" : "GroupTemplate";
    throw new Error(
      `${describe(list)} needs a control with ID="${id}" and runat="server" in its ${template}, to mark where the ` +
        `${kind.toLowerCase()}s go. To use another ID, set ${kind}PlaceholderID.`,
    );
  }
  const parent = placeholder.Parent!;
  const holder = holderFor(parent);
  nodeOf(holder).avoidsID = true;
  const siblings = controlsOf(parent);
  const index = siblings.IndexOf(placeholder);
  siblings.RemoveAt(index);
  siblings.AddAt(index, holder);
  return holder;
}

/** A server table takes only rows, and its rows only cells. */
function holderFor(parent: Control): Control {
  if (parent instanceof HtmlTable) return new RowsHolder();
  return parent instanceof HtmlTableRow ? new CellsHolder() : new Control();
}

class RowsHolder extends HtmlTableRow {
  protected override CreateControlCollection(): ControlCollection {
    return new ControlCollection(this);
  }

  protected override Render(writer: HtmlTextWriter): void {
    this.RenderChildren(writer);
  }
}

class CellsHolder extends HtmlTableCell {
  protected override Render(writer: HtmlTextWriter): void {
    this.RenderChildren(writer);
  }
}
