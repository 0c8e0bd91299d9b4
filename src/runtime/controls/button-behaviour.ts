// What Button, LinkButton and ImageButton do alike. They cannot share a base class: each has its own in ASP.NET.
import { urlPathEncode } from "../http/url-encoding.js";
import { CommandEventArgs } from "../ui/events.js";
import type { PostBackOptions } from "../ui/scripts/post-back-options.js";
import { joinScripts } from "../ui/scripts/script-text.js";
import { inOrder, type Pending } from "../ui/steps.js";
import { checkOffered, validateFor, validatingOptions, type Validating } from "./posting.js";
import type { WebControl } from "./web-control.js";

interface AnyButton extends WebControl, Pick<Validating, "CausesValidation" | "ValidationGroup"> {
  readonly CommandName: string;
  readonly CommandArgument: string;
  readonly OnClientClick: string;
  readonly PostBackUrl: string;
}

export const MERGED_ONCLICK: readonly string[] = ["onclick"];

export function buttonOptions(button: AnyButton): PostBackOptions {
  const options = validatingOptions(button);
  if (button.PostBackUrl) options.ActionUrl = urlPathEncode(button.ResolveClientUrl(button.PostBackUrl));
  return options;
}

/** The author's own scripts for a click, and then `postBack`. */
export function clickScript(button: AnyButton, postBack: string): string {
  return joinScripts(button.OnClientClick, button.GetAttribute("onclick"), postBack);
}

/** Validates, and raises Click and Command. Click is raised even if the page is not valid. */
export function press(
  button: AnyButton,
  argument: string,
  click: () => Pending,
  command: (e: CommandEventArgs) => Pending,
): Pending {
  checkOffered(button, argument);
  return inOrder(
    () => validateFor(button),
    click,
    () => command(new CommandEventArgs(button.CommandName, button.CommandArgument)),
  );
}
