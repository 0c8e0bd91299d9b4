import { defineScript } from "../hosting/scripts.js";
import type { HtmlTextWriter } from "../rendering/html-text-writer.js";
import type { Control } from "../ui/control.js";
import { runOf } from "../ui/control-node.js";
import source from "./browser/main.js?script";

const script = defineScript("WebUIValidation", source);
const ON_SUBMIT = 'if (typeof(ValidatorOnSubmit) == "function" && ValidatorOnSubmit() == false) return false;';

/** What the browser's script needs to know of a control. What is false or undefined is left out. */
export type ClientSettings = Readonly<Record<string, string | false | undefined>>;

export function useValidationScript(control: Control): void {
  const { scripts } = runOf(control);
  scripts.use(script);
  scripts.registerFor(control, () => scripts.RegisterOnSubmitStatement(script, "ValidatorOnSubmit", ON_SUBMIT));
}

export function addClientSettings(writer: HtmlTextWriter, settings: ClientSettings): void {
  for (const [name, value] of Object.entries(settings)) {
    if (typeof value === "string") writer.AddAttribute(`data-val-${name}`, value);
  }
}
