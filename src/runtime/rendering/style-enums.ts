import { enumeration } from "../ui/values.js";

export const BorderStyle = enumeration(
  "NotSet",
  "None",
  "Dotted",
  "Dashed",
  "Solid",
  "Double",
  "Groove",
  "Ridge",
  "Inset",
  "Outset",
);
export type BorderStyle = keyof typeof BorderStyle;

export const HorizontalAlign = enumeration("NotSet", "Left", "Center", "Right", "Justify");
export type HorizontalAlign = keyof typeof HorizontalAlign;

export const VerticalAlign = enumeration("NotSet", "Top", "Middle", "Bottom");
export type VerticalAlign = keyof typeof VerticalAlign;

export const GridLines = enumeration("None", "Horizontal", "Vertical", "Both");
export type GridLines = keyof typeof GridLines;

export const TextAlign = enumeration("Left", "Right");
export type TextAlign = keyof typeof TextAlign;

export const Orientation = enumeration("Horizontal", "Vertical");
export type Orientation = keyof typeof Orientation;

export const TableCaptionAlign = enumeration("NotSet", "Top", "Bottom", "Left", "Right");
export type TableCaptionAlign = keyof typeof TableCaptionAlign;

export const ButtonType = enumeration("Button", "Image", "Link");
export type ButtonType = keyof typeof ButtonType;
