import { SLOTS, type HasSlots, type Slots } from "../state/slots.js";
import { isSet, stored } from "../state/stored.js";
import type { FontUnit } from "../ui/values.js";
import { cssFontSize } from "./css-text.js";
import type { HtmlTextWriter } from "./html-text-writer.js";

const PROPERTIES = ["Names", "Size", "Bold", "Italic", "Underline", "Overline", "Strikeout"] as const;
const DECORATIONS = [
  ["Underline", "underline"],
  ["Overline", "overline"],
  ["Strikeout", "line-through"],
] as const;

/** The font of a style. Its values are kept with the style's own. */
export class FontInfo {
  /** @internal */
  declare readonly [SLOTS]: Slots;

  @stored(Object.freeze([])) declare Names: string[];
  @stored("") declare Size: FontUnit;
  @stored(false) declare Bold: boolean;
  @stored(false) declare Italic: boolean;
  @stored(false) declare Underline: boolean;
  @stored(false) declare Overline: boolean;
  @stored(false) declare Strikeout: boolean;

  /** @internal */
  constructor(slots: Slots) {
    (this as HasSlots)[SLOTS] = slots;
  }

  /** The first of `Names`. */
  get Name(): string {
    return this.Names[0] ?? "";
  }
  set Name(value: string) {
    this.Names = value === "" ? [] : [value];
  }

  /** Takes what is set in `font`. */
  CopyFrom(font: FontInfo): void {
    for (const name of PROPERTIES) if (isSet(font, name)) Object.assign(this, { [name]: font[name] });
  }

  /** Takes what is set in `font` and not here. */
  MergeWith(font: FontInfo): void {
    for (const name of PROPERTIES)
      if (isSet(font, name) && !isSet(this, name)) Object.assign(this, { [name]: font[name] });
  }

  /** @internal */
  addStyles(writer: Pick<HtmlTextWriter, "AddStyleAttribute">): void {
    if (this.Names.length > 0) writer.AddStyleAttribute("font-family", this.Names.join(","));
    if (this.Size !== "") writer.AddStyleAttribute("font-size", cssFontSize(this.Size));
    if (isSet(this, "Bold")) writer.AddStyleAttribute("font-weight", this.Bold ? "bold" : "normal");
    if (isSet(this, "Italic")) writer.AddStyleAttribute("font-style", this.Italic ? "italic" : "normal");
    if (!DECORATIONS.some(([name]) => isSet(this, name))) return;
    const lines = DECORATIONS.filter(([name]) => this[name]).map(([, line]) => line);
    writer.AddStyleAttribute("text-decoration", lines.join(" ") || "none");
  }
}
