// What the controls that post back have in common. A control that is on no page can still be rendered.
import type { HtmlTextWriter } from "../rendering/html-text-writer.js";
import type { Control } from "../ui/control.js";
import { describe, nodeOf, runOf } from "../ui/control-node.js";
import { findNode } from "../ui/naming.js";
import { PostBackOptions } from "../ui/scripts/post-back-options.js";
import { joinScripts, quoteScript } from "../ui/scripts/script-text.js";
import { webFormsScript } from "../ui/scripts/web-forms-script.js";
import { inOrder, type Pending } from "../ui/steps.js";
import { isEnabled, type WebControl } from "./web-control.js";

export interface Validating extends Control {
  readonly CausesValidation: boolean;
  readonly ValidationGroup: string;
}

export function verifyInForm(control: Control): void {
  nodeOf(control).run?.verifyInForm(control);
}

/** Lets the next postback carry this argument or value for the control. */
export function offer(control: Control, argument = "", name: string = control.UniqueID): void {
  nodeOf(control).run?.eventValidation.register(name, argument);
}

/** Throws unless the control offered this argument or value. */
export function checkOffered(control: Control, argument = "", name: string = control.UniqueID): void {
  nodeOf(control).run?.eventValidation.check(name, argument);
}

/** Takes a posted text as the control's `Value`, and gives whether that is a change. */
export function loadValue(control: Control & { Value: string }, posted: string | null): boolean {
  checkOffered(control);
  if ((posted ?? "") === control.Value) return false;
  control.Value = posted ?? "";
  return true;
}

/** Options that have the browser check the control's validation group, if it has any validators. */
export function validatingOptions(control: Validating): PostBackOptions {
  const options = new PostBackOptions(control);
  const run = nodeOf(control).run;
  if (run !== null && run.validators.Count > 0 && control.CausesValidation) {
    options.PerformValidation = run.validatorsIn(control.ValidationGroup).length > 0;
    options.ValidationGroup = control.ValidationGroup;
  }
  return options;
}

export function postBackScript(control: Control, options: PostBackOptions): string {
  return nodeOf(control).run?.scripts.GetPostBackEventReference(options, true) ?? "";
}

/** The script for an attribute such as `onchange`: the author's own, and then the postback. */
export function autoPostBackScript(control: Validating & WebControl, attribute: string): string {
  const options = validatingOptions(control);
  options.AutoPostBack = true;
  return joinScripts(control.GetAttribute(attribute), postBackScript(control, options));
}

export function validateFor(control: Validating): Pending {
  return control.CausesValidation ? runOf(control).validate(control.ValidationGroup) : undefined;
}

/** Raises a changed event; before it, validates if the change is what posted the page back. */
export function raiseChanged(control: Validating & { readonly AutoPostBack: boolean }, raise: () => Pending): Pending {
  const run = runOf(control);
  if (!control.AutoPostBack || run.submitter !== null) return raise();
  run.autoPostBackControl = control;
  return inOrder(() => validateFor(control), raise);
}

/** `WebControl` marks a control that is disabled itself. This marks one that is inside a disabled control. */
export function addInheritedDisabled(control: WebControl, writer: HtmlTextWriter): void {
  if (control.Enabled && !isEnabled(control) && control.SupportsDisabledAttribute)
    writer.AddAttribute("disabled", "disabled");
}

/** Finds a control that a property names: by ID near `owner`, or by `UniqueID` anywhere in the page. */
export function findNamed(owner: Control, id: string): Control | null {
  const node = nodeOf(owner);
  return (findNode(node, id) ?? (/[$:]/.test(id) && node.run ? findNode(node.run.root, id) : null))?.control ?? null;
}

export function findDefaultButton(owner: Control, id: string): Control {
  const button = findNamed(owner, id);
  if (button !== null && "CommandName" in button) return button;
  throw new Error(
    `${describe(owner)} has the DefaultButton '${id}', which is not the ID of a Button, LinkButton or ImageButton.`,
  );
}

/** The `onkeypress` that clicks a button when Enter is pressed. */
export function defaultButtonScript(owner: Control, id: string): string {
  const { ClientID } = findDefaultButton(owner, id);
  runOf(owner).scripts.use(webFormsScript);
  return `javascript:return WebForm_FireDefaultButton(event, '${quoteScript(ClientID)}')`;
}

/** Has a button's `id` rendered, even if it comes before the control that needs it. */
export function prepareDefaultButton(owner: Control, id: string): void {
  if (id !== "") void findNamed(owner, id)?.ClientID;
}
