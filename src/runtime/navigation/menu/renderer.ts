import type { HtmlTextWriter } from "../../rendering/html-text-writer.js";

/** One of the two ways to write a menu. Making one puts its rules in the page's head. */
export interface MenuRenderer {
  addAttributes(writer: HtmlTextWriter): void;
  writeItems(writer: HtmlTextWriter): void;
  /** What follows the menu's own element. */
  writeAfter?(writer: HtmlTextWriter): void;
}
