// Reading the commands that buttons send.
import { checkOffered } from "../../controls/posting.js";
import type { IButtonControl } from "../../ui/contracts.js";
import type { Control } from "../../ui/control.js";
import { CommandEventArgs } from "../../ui/events.js";

/** The validation group that a command checks, or null if it checks none. */
export type Validation = string | null;

export function validationOf(source: unknown): Validation {
  const button = source as Partial<IButtonControl> | null;
  return button?.CausesValidation ? (button.ValidationGroup ?? "") : null;
}

export function commandName(e: CommandEventArgs): string {
  return e.CommandName.toLowerCase();
}

export function commandText(e: CommandEventArgs): string {
  return String(e.CommandArgument ?? "");
}

export function commandNumber(e: CommandEventArgs): number {
  const text = commandText(e);
  if (/^\s*-?\d+\s*$/.test(text)) return Number(text);
  throw new Error(`The command '${e.CommandName}' needs a number as its CommandArgument, but has '${text}'.`);
}

/** The index of the page that a Page command asks for. */
export function requestedPage(e: CommandEventArgs, pageIndex: number, pageCount: number): number {
  switch (commandText(e).toLowerCase()) {
    case "first":
      return 0;
    case "prev":
      return pageIndex - 1;
    case "next":
      return pageIndex + 1;
    case "last":
      return pageCount - 1;
    default:
      return commandNumber(e) - 1;
  }
}

/** The command in an argument such as "Edit$3", which was posted to the control itself. */
export function postedCommand(control: Control, argument: string): CommandEventArgs | null {
  checkOffered(control, argument);
  const end = argument.indexOf("$");
  return end === -1 ? null : new CommandEventArgs(argument.slice(0, end), argument.slice(end + 1));
}
