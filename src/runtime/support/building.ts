// What a generated class calls to build its controls. Each reaches the framework past any member that hides it.
import type { HtmlTextWriter } from "../rendering/html-text-writer.js";
import type { IAttributeAccessor } from "../ui/contracts.js";
import { renderChild as renderNode, type Control } from "../ui/control.js";
import { nodeOf } from "../ui/control-node.js";
import { eventOf, type EventArgs } from "../ui/events.js";
import { buildUserControl } from "../ui/load-control.js";
import { addText, DataBoundLiteralControl } from "../ui/literal-control.js";
import { MasterPage } from "../ui/master-page.js";
import { nearestContainer } from "../ui/naming.js";
import { Page } from "../ui/page.js";
import type { TemplateControl } from "../ui/template-control.js";
import { UserControl } from "../ui/user-control.js";

/** Tells a new control whose markup declares it. A user control builds its own controls now. */
export function declared(control: Control, owner: TemplateControl, skinID?: string): void {
  const node = nodeOf(control);
  if (skinID !== undefined) node.ensureExtras().skinID = skinID;
  // A user control is its own template control.
  if (node.declaredIn === null) node.declaredIn = owner;
  else buildUserControl(control as UserControl, owner);
  nodeOf(owner).run?.weakTheme?.applyTo(node);
}

/** Sets the attributes of a file's main directive. */
export function configure(owner: TemplateControl, attributes: Readonly<Record<string, unknown>>): void {
  const framework = owner instanceof Page ? Page : owner instanceof MasterPage ? MasterPage : UserControl;
  for (const name in attributes) Reflect.set(framework.prototype, name, attributes[name], owner);
}

/** Adds a handler to an event of the life cycle, unless it has it already. */
export function wire<Sender = unknown>(
  control: Control,
  name: string,
  handler: (sender: Sender, e: EventArgs) => unknown,
  thisArg: unknown,
): void {
  const event = eventOf(control, name);
  if (!event.includes(handler, thisArg)) event.Add(handler, thisArg);
}

export function setAttribute(target: Pick<IAttributeAccessor, "SetAttribute">, name: string, value: string): void {
  target.SetAttribute(name, value);
}

/** A string is literal text. */
export function addChildren(parent: Control, children: readonly (Control | string)[]): void {
  for (const child of children) {
    if (typeof child === "string") addText(parent, child);
    else parent["AddParsedSubObject"](child);
  }
}

/** The compiler has seen that the items suit the collection. */
export function addItems(collection: { Add(item: never): unknown }, items: readonly object[]): void {
  for (const item of items) collection.Add(item as never);
}

/** Literal text with `<%# %>` between its parts. */
export function boundText(texts: readonly string[], bind: (control: DataBoundLiteralControl) => void): Control {
  const control = new DataBoundLiteralControl(texts);
  onDataBinding(control, () => bind(control));
  return control;
}

export function onDataBinding(control: Control, bind: () => unknown): void {
  eventOf(control, "DataBinding").Add(bind);
}

export function bindingContainer(control: Control): Control | null {
  return nearestContainer(nodeOf(control).namingContainer, (each) => each.isBindingContainer)?.control ?? null;
}

export function setRenderMethod(control: Control, render: (writer: HtmlTextWriter) => void): void {
  nodeOf(control).ensureExtras().renderMethod = render;
}

export function renderChild(parent: Control, index: number, writer: HtmlTextWriter): void {
  renderNode(nodeOf(parent).children![index], writer);
}

/** A string is literal text, and a number the index of a child. */
export function renderParts(parent: Control, parts: readonly (string | number)[], writer: HtmlTextWriter): void {
  for (const part of parts) {
    if (typeof part === "string") writer.Write(part);
    else renderChild(parent, part, writer);
  }
}
