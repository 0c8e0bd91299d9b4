import { writeElement } from "../rendering/elements.js";
import type { HtmlTextWriter } from "../rendering/html-text-writer.js";
import type { Control } from "../ui/control.js";

export const SKIP_NAVIGATION = "Skip Navigation Links";
const OUT_OF_SIGHT = "position:absolute;left:-10000px;top:auto;width:1px;height:1px;overflow:hidden;";

/** Puts a link before what `render` writes, with which the user of a screen reader can jump past it. */
export function withSkipLink(
  control: Control & { readonly SkipLinkText: string },
  writer: HtmlTextWriter,
  render: () => void,
): void {
  if (control.SkipLinkText === "") return render();
  const id = `${control.ClientID}_SkipLink`;
  writeElement(writer, "a", { href: `#${id}`, style: OUT_OF_SIGHT }, control.SkipLinkText);
  render();
  writeElement(writer, "a", { id });
}
