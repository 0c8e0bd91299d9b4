// What the HTML controls with a ServerClick event do alike.
import { checkOffered, postBackScript, validateFor, validatingOptions, type Validating } from "../controls/posting.js";
import { inOrder, type Pending } from "../ui/steps.js";
import type { HtmlControl } from "./html-control.js";

/** The `onclick` of a button: the author's own script, then validation, and a postback unless it submits by itself. */
export function serverClickScript(button: HtmlControl & Validating, submitsItself: boolean): string | null {
  const options = validatingOptions(button);
  options.ClientSubmit = !submitsItself;
  const own = button.GetAttribute("onclick");
  const script = postBackScript(button, options);
  if (!script || !own) return script || own;
  // No semicolon goes between: sites write onclick="if (confirm('Sure?'))" to guard the postback.
  return `${own}${own.trimEnd().endsWith(";") ? " " : "\n"}${script}`;
}

export function raiseServerClick(control: Validating, argument: string, raise: () => Pending): Pending {
  checkOffered(control, argument);
  return inOrder(() => validateFor(control), raise);
}
