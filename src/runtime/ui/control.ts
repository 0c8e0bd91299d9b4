import type { HttpContext } from "../http/http-context.js";
import type { HtmlTextWriter } from "../rendering/html-text-writer.js";
import { SLOTS, type HasSlots } from "../state/slots.js";
import type { StateBag } from "../state/state-bag.js";
import { raiseDataBinding } from "./binding-context.js";
import { ControlCollection } from "./control-collection.js";
import { ControlNode, describe, runOf, Stage, type PlainText } from "./control-node.js";
import { event, EventArgs, raise, type EventHandler } from "./events.js";
import type { ClientIDMode, ValidateRequestMode, ViewStateMode } from "./modes.js";
import * as naming from "./naming.js";
import type { Page } from "./page.js";
import { beginStep, endStep, inOrder, keep, type Pending } from "./steps.js";
import type { TemplateControl } from "./template-control.js";
import { attach } from "./tree.js";
import * as urls from "./urls.js";
import { bindChildren } from "./walks.js";

/**
 * The base of every server control.
 * @children controls
 */
export class Control {
  /** @internal */
  declare readonly [SLOTS]: ControlNode;

  /** Override it with `true` to give the controls inside this one a scope of IDs of their own. */
  declare readonly IsNamingContainer: boolean;

  static {
    Object.assign(this.prototype, { IsNamingContainer: false });
  }

  @event declare readonly Init: EventHandler<EventArgs>;
  @event declare readonly Load: EventHandler<EventArgs>;
  @event declare readonly DataBinding: EventHandler<EventArgs>;
  @event declare readonly PreRender: EventHandler<EventArgs>;
  @event declare readonly Unload: EventHandler<EventArgs>;
  @event declare readonly Disposed: EventHandler<EventArgs>;

  constructor() {
    (this as HasSlots)[SLOTS] = new ControlNode(this);
  }

  // Identity

  /** @notThemeable */
  get ID(): string | null {
    const node = this[SLOTS];
    return node.hidesID ? null : node.id;
  }
  set ID(value: string | null) {
    naming.setID(this[SLOTS], value);
  }

  /** The ID with those of the naming containers around it: the `name` of a form field. */
  get UniqueID(): string {
    return naming.uniqueIDOf(this[SLOTS]);
  }

  /** The `id` in the HTML. */
  get ClientID(): string {
    return naming.clientIDOf(this[SLOTS]);
  }

  /** @notThemeable */
  get ClientIDMode(): ClientIDMode {
    return this[SLOTS].clientIDMode;
  }
  set ClientIDMode(value: ClientIDMode) {
    this[SLOTS].clientIDMode = value;
    naming.forgetIDs(this[SLOTS]);
  }

  protected get IdSeparator(): string {
    return "$";
  }

  protected get ClientIDSeparator(): string {
    return "_";
  }

  protected EnsureID(): void {
    naming.ensureID(this[SLOTS]);
  }

  // The tree

  get Controls(): ControlCollection {
    return controlsOf(this);
  }

  get Parent(): Control | null {
    return this[SLOTS].parent?.control ?? null;
  }

  /** The page that the control is on. It is null until the control has been added to one. */
  get Page(): Page {
    return (this[SLOTS].run?.page ?? null) as Page;
  }

  get Context(): HttpContext {
    return urls.contextOf(this[SLOTS]);
  }

  get NamingContainer(): Control | null {
    return this[SLOTS].namingContainer?.control ?? null;
  }

  /** What `Container` means in the control's binding expressions. */
  get BindingContainer(): Control | null {
    return naming.nearestContainer(this[SLOTS].namingContainer, (each) => each.isBindingContainer)?.control ?? null;
  }

  get DataItemContainer(): Control | null {
    return naming.nearestContainer(this[SLOTS].namingContainer, naming.isDataItemContainer)?.control ?? null;
  }

  /** The page, master or user control in whose markup the control stands. */
  get TemplateControl(): TemplateControl | null {
    return this[SLOTS].templateControl;
  }

  /** @internal False for a naming container that `Container` looks past. */
  get isBindingContainer(): boolean {
    return true;
  }

  /** Always false: there is no designer. */
  protected get DesignMode(): boolean {
    return false;
  }

  HasControls(): boolean {
    return (this[SLOTS].children?.length ?? 0) > 0;
  }

  /** Searches the nearest naming container. With a class, gives a control of that class or throws. */
  FindControl(id: string): Control | null;
  FindControl<T extends Control>(id: string, type: abstract new (...args: never[]) => T): T;
  FindControl(id: string, type?: abstract new (...args: never[]) => Control): Control | null {
    const found = naming.findNode(this[SLOTS], id)?.control ?? null;
    if (type === undefined || found instanceof type) return found;
    if (found !== null) throw new TypeError(`${describe(found)} is not a ${type.name}.`);
    throw new Error(
      `${describe(this)} has no control with the ID '${id}'. FindControl searches one naming container: ` +
        "for a control in a template, user control or ContentPlaceHolder, call it on that container.",
    );
  }

  protected CreateControlCollection(): ControlCollection {
    return new ControlCollection(this);
  }

  /** Takes a child that the markup declares. */
  protected AddParsedSubObject(child: unknown): void {
    if (!(child instanceof Control)) return;
    const node = this[SLOTS];
    if (needsNoCollection(node) && child[SLOTS].parent === null) attach(node, child[SLOTS], node.children?.length ?? 0);
    else controlsOf(this).Add(child);
  }

  protected get ChildControlsCreated(): boolean {
    return this[SLOTS].childrenCreated;
  }
  protected set ChildControlsCreated(value: boolean) {
    if (!value && this[SLOTS].childrenCreated) controlsOf(this).Clear();
    this[SLOTS].childrenCreated = value;
  }

  protected CreateChildControls(): Pending {}

  /** Calls `CreateChildControls` unless that has been done. */
  protected EnsureChildControls(): void {
    const node = this[SLOTS];
    if (node.childrenCreated || node.isCreatingChildren) return;
    node.isCreatingChildren = true;
    try {
      void keep(this.CreateChildControls());
    } finally {
      node.isCreatingChildren = false;
      node.childrenCreated = true;
    }
  }

  // Settings

  /** False if the control, or any that it is in, is hidden. */
  get Visible(): boolean {
    return this[SLOTS].isShown;
  }
  set Visible(value: boolean) {
    const node = this[SLOTS];
    if (node.isTracking && node.isVisible !== value) node.ensureBag().Set(VISIBLE, value);
    node.isVisible = value;
  }

  /** @notThemeable */
  get EnableTheming(): boolean {
    return this[SLOTS].themingIsEnabled;
  }
  set EnableTheming(value: boolean) {
    checkBeforeInit(this, "EnableTheming");
    this[SLOTS].ensureExtras().enableTheming = value;
  }

  get SkinID(): string {
    return this[SLOTS].extras?.skinID ?? "";
  }
  set SkinID(value: string) {
    checkBeforeInit(this, "SkinID");
    this[SLOTS].ensureExtras().skinID = value;
  }

  /** Gives a control that is made in code the skin of the page's StyleSheetTheme. */
  ApplyStyleSheetSkin(page: Page): void {
    page[SLOTS].run?.weakTheme?.applyTo(this[SLOTS]);
  }

  /** `Disabled` lets markup through in what is posted to this control and those in it. */
  get ValidateRequestMode(): ValidateRequestMode {
    return this[SLOTS].extras?.validateRequestMode ?? "Inherit";
  }
  set ValidateRequestMode(value: ValidateRequestMode) {
    const node = this[SLOTS];
    if (node.isTracking) node.ensureBag().Set(VALIDATE_REQUEST_MODE, value);
    node.ensureExtras().validateRequestMode = value;
  }

  // State

  /** @notThemeable */
  get EnableViewState(): boolean {
    return this[SLOTS].enableViewState;
  }
  set EnableViewState(value: boolean) {
    this[SLOTS].enableViewState = value;
  }

  /** @notThemeable */
  get ViewStateMode(): ViewStateMode {
    return this[SLOTS].viewStateMode;
  }
  set ViewStateMode(value: ViewStateMode) {
    this[SLOTS].viewStateMode = value;
  }

  protected get ViewState(): StateBag {
    return this[SLOTS].ensureBag();
  }

  protected get IsTrackingViewState(): boolean {
    return this[SLOTS].isTracking;
  }

  protected get IsViewStateEnabled(): boolean {
    return this[SLOTS].savesViewState;
  }

  protected get HasChildViewState(): boolean {
    return (this[SLOTS].extras?.waitingState?.size ?? 0) > 0;
  }

  protected TrackViewState(): void {
    this[SLOTS].track();
  }

  protected SaveViewState(): unknown {
    return this[SLOTS].save();
  }

  protected LoadViewState(savedState: unknown): void {
    const node = this[SLOTS];
    node.load(this, savedState);
    node.isVisible = node.bag?.Get<boolean>(VISIBLE) ?? node.isVisible;
    const mode = node.bag?.Get<ValidateRequestMode>(VALIDATE_REQUEST_MODE);
    if (mode) node.ensureExtras().validateRequestMode = mode;
  }

  /** State that is kept even with view state off, for a control that calls `Page.RegisterRequiresControlState`. */
  protected SaveControlState(): unknown {
    return null;
  }

  protected LoadControlState(_savedState: unknown): void {}

  /** Forgets what was saved for the children, before new ones are made in their place. */
  protected ClearChildState(): void {
    this.ClearChildControlState();
    this.ClearChildViewState();
  }

  protected ClearChildViewState(): void {
    const extras = this[SLOTS].extras;
    if (extras !== null) extras.waitingState = null;
  }

  protected ClearChildControlState(): void {
    this[SLOTS].run?.controlStates.clearBelow(this);
  }

  // Events

  protected OnInit(e: EventArgs): Pending {
    return this[SLOTS].events?.Init?.Invoke(this, e);
  }

  protected OnLoad(e: EventArgs): Pending {
    return this[SLOTS].events?.Load?.Invoke(this, e);
  }

  protected OnDataBinding(e: EventArgs): Pending {
    const handlers = this[SLOTS].events?.DataBinding;
    return handlers && raiseDataBinding(this, handlers, e);
  }

  protected OnPreRender(e: EventArgs): Pending {
    return this[SLOTS].events?.PreRender?.Invoke(this, e);
  }

  protected OnUnload(e: EventArgs): Pending {
    return this[SLOTS].events?.Unload?.Invoke(this, e);
  }

  Dispose(): void {
    if (this[SLOTS].events !== null) void raise(this, "Disposed", EventArgs.Empty);
  }

  /** Evaluates the binding expressions of the control and of all that are in it. */
  DataBind(): Pending {
    const waiting = endStep(beginStep(), this.OnDataBinding(EventArgs.Empty));
    return waiting ? keep(waiting.then(() => inOrder(() => this.DataBindChildren()))) : this.DataBindChildren();
  }

  protected DataBindChildren(): Pending {
    return keep(bindChildren(this[SLOTS])) as Pending;
  }

  /** Handles an event from a control inside this one. Returns true to stop it from going further up. */
  protected OnBubbleEvent(_source: unknown, _args: EventArgs): boolean | Promise<boolean> {
    return false;
  }

  protected RaiseBubbleEvent(source: unknown, args: EventArgs): Pending {
    return keep(bubble(this[SLOTS].parent, source, args));
  }

  /** Puts the cursor in the control when the page opens. */
  Focus(): void {
    runOf(this).setFocus(this);
  }

  // Rendering

  /** Writes the control if it is visible. */
  RenderControl(writer: HtmlTextWriter): void {
    const { extras } = this[SLOTS];
    if (!this.Visible) return;
    if (extras?.fragment) extras.fragment.render(writer, () => this.Render(writer));
    else this.Render(writer);
  }

  protected Render(writer: HtmlTextWriter): void {
    this.RenderChildren(writer);
  }

  protected RenderChildren(writer: HtmlTextWriter): void {
    const { children, extras } = this[SLOTS];
    if (extras?.renderMethod) extras.renderMethod(writer, this);
    else if (children !== null)
      for (let index = 0; index < children.length; index++) renderChild(children[index], writer);
  }

  /** Has `method` write the control's content, in place of its children. */
  SetRenderMethodDelegate(method: (writer: HtmlTextWriter, container: Control) => void): void {
    this[SLOTS].ensureExtras().renderMethod = method;
  }

  // URLs

  /** The virtual folder of the file that declares the control. */
  get TemplateSourceDirectory(): string {
    return urls.sourceFolderOf(this[SLOTS]).replace(/(?<=.)\/$/, "");
  }

  get AppRelativeTemplateSourceDirectory(): string {
    return `~/${urls.siteFolderOf(this[SLOTS])}`;
  }

  /** A URL from the root of the server, for one with `~/` or relative to the file that declares the control. */
  ResolveUrl(relativeUrl: string): string {
    return urls.resolveUrl(this[SLOTS], relativeUrl);
  }

  /** Like `ResolveUrl`, but relative to the address in the browser. */
  ResolveClientUrl(relativeUrl: string): string {
    return urls.resolveClientUrl(this[SLOTS], relativeUrl);
  }
}

// Keys that differ from any that a user would choose.
const VISIBLE = "!visible";
const VALIDATE_REQUEST_MODE = "!validate";

/** A control's children as they are, past any override of `Controls`. */
export function controlsOf(control: Control): ControlCollection {
  return (control[SLOTS].collection ??= control["CreateControlCollection"]());
}

/** Whether markup can add to a control's children with no `ControlCollection` to see to it. */
export function needsNoCollection({ collection, extras, overrides, walks }: ControlNode): boolean {
  return collection === null && walks === 0 && !overrides.CreateControlCollection && !extras?.renderMethod;
}

export function renderChild(child: ControlNode | PlainText, writer: HtmlTextWriter): void {
  if (!(child instanceof ControlNode)) writer.Write(child.text);
  else if (child.overrides.RenderControl || child.extras !== null) child.control.RenderControl(writer);
  else if (child.isVisibleItself) child.control["Render"](writer);
}

function bubble(first: ControlNode | null, source: unknown, args: EventArgs): Pending {
  for (let node = first; node !== null; node = node.parent) {
    const mark = beginStep();
    const isHandled = node.control["OnBubbleEvent"](source, args);
    const waiting = endStep(mark, isHandled);
    const parent = node.parent;
    if (waiting) return waiting.then((stops) => (stops ? undefined : bubble(parent, source, args)));
    if (isHandled) break;
  }
  return undefined;
}

function checkBeforeInit(control: Control, property: string): void {
  if (control[SLOTS].stage === Stage.Constructed) return;
  throw new Error(`${property} can only be set in or before Page_PreInit, or before the control is added to the page.`);
}
