// The buttons that fields, columns and pagers make.
import { Button } from "../../controls/button.js";
import { ImageButton } from "../../controls/image-button.js";
import { Label } from "../../controls/label.js";
import { LinkButton } from "../../controls/link-button.js";
import { TableCell } from "../../controls/table-cell.js";
import { TableRow } from "../../controls/table-row.js";
import { Table } from "../../controls/table.js";
import type { HtmlTextWriter } from "../../rendering/html-text-writer.js";
import type { ButtonType } from "../../rendering/style-enums.js";
import { existingPart } from "../../state/stored.js";
import { controlsOf, type Control } from "../../ui/control.js";
import { LiteralControl } from "../../ui/literal-control.js";
import { PostBackOptions } from "../../ui/scripts/post-back-options.js";
import { ChildTable } from "./child-table.js";
import type { Validation } from "./commands.js";

export type CommandButton = Button | ImageButton | LinkButton;

export interface ButtonPlan {
  readonly type: ButtonType;
  readonly text: string;
  readonly imageUrl?: string;
  readonly command: string;
  readonly argument?: string;
  readonly validation?: Validation;
}

/** With a `container`, a button that does not validate posts "Command$argument" to it, and needs no name of its own. */
export function createButton(plan: ButtonPlan, container: Control | null = null): CommandButton {
  const button = new BUTTON_CLASSES[plan.type]();
  setButtonText(button, plan.text);
  if (button instanceof ImageButton) button.ImageUrl = plan.imageUrl ?? "";
  button.CommandName = plan.command;
  button.CommandArgument = plan.argument ?? "";
  button.CausesValidation = plan.validation != null;
  if (plan.validation != null) button.ValidationGroup = plan.validation;
  else if (container !== null) {
    button.container = container;
    if (button instanceof Button) button.UseSubmitBehavior = false;
  }
  return button;
}

export function setButtonText(button: CommandButton, text: string): void {
  if (button instanceof ImageButton) button.AlternateText = text;
  else button.Text = text;
}

export function createLabel(text: string): Label {
  const label = new Label();
  label.Text = text;
  return label;
}

export function createSpace(): LiteralControl {
  return new LiteralControl("&nbsp;");
}

/** Adds the controls with a space between each two. */
export function addSpaced(parent: Control, controls: readonly Control[]): void {
  for (const [index, control] of controls.entries()) {
    if (index > 0) controlsOf(parent).Add(createSpace());
    controlsOf(parent).Add(control);
  }
}

function containerOptions(button: CommandButton & { container: Control | null }): PostBackOptions | null {
  if (button.container === null) return null;
  const options = new PostBackOptions(button.container, `${button.CommandName}$${button.CommandArgument}`);
  options.RequiresJavaScriptProtocol = true;
  return options;
}

class DataControlButton extends Button {
  container: Control | null = null;

  protected override GetPostBackOptions(): PostBackOptions {
    return containerOptions(this) ?? super.GetPostBackOptions();
  }
}

class DataControlImageButton extends ImageButton {
  container: Control | null = null;

  protected override GetPostBackOptions(): PostBackOptions {
    return containerOptions(this) ?? super.GetPostBackOptions();
  }
}

class DataControlLinkButton extends LinkButton {
  container: Control | null = null;

  protected override GetPostBackOptions(): PostBackOptions {
    return containerOptions(this) ?? super.GetPostBackOptions();
  }

  protected override Render(writer: HtmlTextWriter): void {
    // A browser does not give a link the color of the text around it.
    const color = existingPart(this as LinkButton, "ControlStyle")?.ForeColor || colorOfTable(this.Parent);
    if (color) this.ForeColor = color;
    super.Render(writer);
  }
}

function colorOfTable(part: Control | null): string {
  if (!(part instanceof TableCell || part instanceof TableRow || part instanceof Table)) return "";
  const color = existingPart(part, "ControlStyle")?.ForeColor ?? "";
  return color || part instanceof ChildTable ? color : colorOfTable(part.Parent);
}

const BUTTON_CLASSES = { Button: DataControlButton, Image: DataControlImageButton, Link: DataControlLinkButton };
