import { Image } from "../../controls/image.js";
import type { TableCell } from "../../controls/table-cell.js";
import type { Control } from "../../ui/control.js";
import { createButton } from "./buttons.js";

export interface Heading {
  readonly html: string;
  readonly imageUrl: string;
  readonly imageText: string;
  /** Empty unless a click is to sort. */
  readonly sortExpression: string;
}

/** Fills the cell at the head of a field or column. */
export function fillHeading(cell: TableCell, heading: Heading, container: Control | null): void {
  const { html, imageUrl, imageText, sortExpression: argument } = heading;
  if (argument !== "") {
    const look = imageUrl ? ({ type: "Image", text: imageText } as const) : ({ type: "Link", text: html } as const);
    cell.Controls.Add(createButton({ ...look, imageUrl, command: "Sort", argument }, container));
  } else if (imageUrl !== "") {
    cell.Controls.Add(Object.assign(new Image(), { ImageUrl: imageUrl, AlternateText: imageText }));
  } else cell.Text = html || "&nbsp;";
}
