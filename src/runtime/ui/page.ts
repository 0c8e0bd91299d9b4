// What a page offers its code. Its state is in page-run.ts and its life cycle in life-cycle.ts.
import type { ModelStateDictionary } from "../data-sources/model/model-state.js";
import { CultureInfo } from "../globalization/culture-info.js";
import type { HtmlForm } from "../html-controls/html-form.js";
import type { HtmlHead } from "../html-controls/html-head.js";
import { ContextItems } from "../http/context-items.js";
import type { HttpContext } from "../http/http-context.js";
import { HttpException } from "../http/http-exception.js";
import type { IHttpHandler } from "../http/http-handler.js";
import type { NameValueCollection } from "../http/name-value-collection.js";
import type { IPrincipal, RouteData } from "../index.js";
import { readStateField, writeStateField } from "../state/page-state.js";
import { SLOTS } from "../state/slots.js";
import { PageAsyncTask, runAsyncTasks } from "./async-tasks.js";
import { currentDataItem } from "./binding-context.js";
import { isCallback } from "./callback.js";
import type { IPostBackEventHandler } from "./contracts.js";
import type { Control } from "./control.js";
import { describe, runOf, Stage } from "./control-node.js";
import { setCulture } from "./cultures.js";
import { event, raise, type EventArgs, type EventHandler } from "./events.js";
import { fileOf } from "./file-info.js";
import { runPage } from "./life-cycle.js";
import type { MasterPage } from "./master-page.js";
import { linkOf, masterOf, setMasterFile } from "./masters.js";
import type { ViewStateEncryptionMode } from "./modes.js";
import { PageRun, ValidatorCollection } from "./page-run.js";
import { postedValues } from "./post-back.js";
import { previousPageOf } from "./previous-page.js";
import type { ClientScriptManager } from "./scripts/client-script-manager.js";
import { clientQueryString } from "./scripts/form-action.js";
import { steps, type Pending } from "./steps.js";
import { TemplateControl } from "./template-control.js";
import type { Integer } from "./values.js";

/** The base class of every .aspx page. */
export class Page extends TemplateControl implements IHttpHandler {
  @event declare readonly PreInit: EventHandler<EventArgs>;
  @event declare readonly InitComplete: EventHandler<EventArgs>;
  @event declare readonly PreLoad: EventHandler<EventArgs>;
  @event declare readonly LoadComplete: EventHandler<EventArgs>;
  @event declare readonly PreRenderComplete: EventHandler<EventArgs>;
  @event declare readonly SaveStateComplete: EventHandler<EventArgs>;

  constructor() {
    super();
    this[SLOTS].id = "__Page";
    this[SLOTS].omitsPrefix = true;
    this[SLOTS].knownRun = new PageRun(this);
  }

  ProcessRequest(context: HttpContext): Pending {
    return runPage(runOf(this), context);
  }

  // The request

  get User(): IPrincipal {
    return runOf(this).context.User;
  }

  get RouteData(): RouteData {
    return runOf(this).context.Request.RouteData;
  }

  /** Values that last as long as this page. */
  get Items(): ContextItems {
    return (runOf(this).items ??= new ContextItems());
  }

  /** The query string, without the fields of a postback. */
  get ClientQueryString(): string {
    return clientQueryString(runOf(this));
  }

  /** The page that posted or transferred to this one. */
  get PreviousPage(): Page | null {
    return previousPageOf(runOf(this));
  }

  /** Whether this page is being run as another's `PreviousPage`. */
  get IsCrossPagePostBack(): boolean {
    return runOf(this).isCrossPagePostBack;
  }

  /** Whether a script is calling an `ICallbackEventHandler`. */
  get IsCallback(): boolean {
    return isCallback(runOf(this));
  }

  /** The control whose change posted the page back. */
  get AutoPostBackControl(): Control | null {
    return runOf(this).autoPostBackControl;
  }

  get IsPostBackEventControlRegistered(): boolean {
    return runOf(this).submitter !== null;
  }

  get TraceEnabled(): boolean {
    return runOf(this).context.Trace.IsEnabled;
  }
  set TraceEnabled(value: boolean) {
    runOf(this).context.Trace.IsEnabled = value;
  }

  /** The item that is being bound. */
  GetDataItem(): unknown {
    return currentDataItem();
  }

  // The document

  get Master(): MasterPage | null {
    return masterOf(this);
  }

  get MasterPageFile(): string | null {
    return linkOf(this).file;
  }
  set MasterPageFile(value: string | null) {
    setMasterFile(this, value);
  }

  /** The server form, from Init on. */
  get Form(): HtmlForm | null {
    return runOf(this).form;
  }

  /** The server head, from Init on. */
  get Header(): HtmlHead | null {
    return runOf(this).header;
  }

  get Title(): string {
    return headerOf(this, "Title").Title ?? "";
  }
  set Title(value: string) {
    headerOf(this, "Title").Title = value;
  }

  get MetaDescription(): string {
    return headerOf(this, "MetaDescription").Description ?? "";
  }
  set MetaDescription(value: string) {
    headerOf(this, "MetaDescription").Description = value;
  }

  get MetaKeywords(): string {
    return headerOf(this, "MetaKeywords").Keywords ?? "";
  }
  set MetaKeywords(value: string) {
    headerOf(this, "MetaKeywords").Keywords = value;
  }

  get ContentType(): string {
    return runOf(this).context.Response.ContentType;
  }
  set ContentType(value: string) {
    runOf(this).context.Response.ContentType = value;
  }

  get Buffer(): boolean {
    return runOf(this).context.Response.BufferOutput;
  }
  set Buffer(value: boolean) {
    runOf(this).context.Response.BufferOutput = value;
  }

  get ResponseEncoding(): string {
    return runOf(this).context.Response.Charset;
  }
  set ResponseEncoding(value: string) {
    runOf(this).context.Response.ContentEncoding = value;
  }

  /** Where the browser is sent when the page fails and custom errors are on. */
  get ErrorPage(): string | null {
    return runOf(this).errorPage;
  }
  set ErrorPage(value: string | null) {
    runOf(this).errorPage = value;
  }

  get Theme(): string | null {
    return runOf(this).theme;
  }
  set Theme(value: string | null) {
    if (runOf(this).isPastPreInit)
      throw new Error("The 'Theme' property can only be set in or before the 'Page_PreInit' event.");
    runOf(this).theme = value;
  }

  /** A theme whose skins yield to the markup. To choose it in code, override the getter. */
  get StyleSheetTheme(): string | null {
    return runOf(this).styleSheetTheme ?? fileOf(this).settings?.StyleSheetTheme ?? null;
  }
  set StyleSheetTheme(value: string | null) {
    if (runOf(this).weakTheme !== undefined) {
      throw new Error("StyleSheetTheme cannot be set once the controls are built. Override its getter instead.");
    }
    runOf(this).styleSheetTheme = value ?? "";
  }

  /** The culture of dates and numbers: a name, "auto" or "auto:en-US". */
  get Culture(): string {
    return CultureInfo.CurrentCulture.Name;
  }
  set Culture(value: string) {
    setCulture(runOf(this), "CurrentCulture", value);
  }

  /** The culture of resources. */
  get UICulture(): string {
    return CultureInfo.CurrentUICulture.Name;
  }
  set UICulture(value: string) {
    setCulture(runOf(this), "CurrentUICulture", value);
  }

  // The browser

  /** An alias of `<clientTarget>` in Web.config, such as "downlevel", which `Request.Browser` then describes. */
  get ClientTarget(): string {
    return runOf(this).context.Request.clientTarget;
  }
  set ClientTarget(value: string) {
    runOf(this).context.Request.clientTarget = value;
  }

  get ClientScript(): ClientScriptManager {
    return runOf(this).scripts;
  }

  get MaintainScrollPositionOnPostBack(): boolean {
    return runOf(this).maintainsScrollPosition;
  }
  set MaintainScrollPositionOnPostBack(value: boolean) {
    runOf(this).maintainsScrollPosition = value;
  }

  /** Puts the cursor in a control, or in the element with this `id`, when the page opens. */
  SetFocus(control: Control | string): void {
    runOf(this).setFocus(control);
  }

  /** The older form of `ClientScript.RegisterStartupScript`. */
  RegisterStartupScript(key: string, script: string): void {
    runOf(this).scripts.RegisterStartupScript(Page, key, script);
  }

  /** The older form of `ClientScript.RegisterClientScriptBlock`. */
  RegisterClientScriptBlock(key: string, script: string): void {
    runOf(this).scripts.RegisterClientScriptBlock(Page, key, script);
  }

  /** Throws, for a control that is rendered outside the server form. Override it to render controls elsewhere. */
  VerifyRenderingInServerForm(control: Control): void {
    if (runOf(this).formStage === "inside") return;
    throw new HttpException(`${describe(control)} must be placed inside a form tag with runat=server.`);
  }

  // Validation

  /** The errors of model binding, and those that the page's code adds. */
  get ModelState(): ModelStateDictionary {
    return runOf(this).model.state;
  }

  /** In an InsertMethod or UpdateMethod: copies the edited values to `model`, and tells whether all is valid. */
  TryUpdateModel(model: object): boolean {
    return runOf(this).model.tryUpdate(model);
  }

  /** Like `TryUpdateModel`, but throws if a value is not valid. */
  UpdateModel(model: object): void {
    if (!runOf(this).model.tryUpdate(model)) throw new Error("The model could not be updated. ModelState says why.");
  }

  get Validators(): ValidatorCollection {
    return runOf(this).validators;
  }

  get IsValid(): boolean {
    return runOf(this).isValid;
  }

  GetValidators(validationGroup: string | null): ValidatorCollection {
    return new ValidatorCollection(runOf(this).validatorsIn(validationGroup));
  }

  /** Runs the validators of a group, or all of them. Await it before reading `IsValid` if one of them is async. */
  Validate(validationGroup?: string | null): Pending {
    return runOf(this).validate(validationGroup);
  }

  // State

  get EnableEventValidation(): boolean {
    return runOf(this).enableEventValidation;
  }
  set EnableEventValidation(value: boolean) {
    runOf(this).enableEventValidation = value;
  }

  /** Always true: view state that is not signed is never accepted. */
  get EnableViewStateMac(): boolean {
    return true;
  }
  set EnableViewStateMac(_value: boolean) {}

  get ViewStateEncryptionMode(): ViewStateEncryptionMode {
    return runOf(this).encryptionMode;
  }
  set ViewStateEncryptionMode(value: ViewStateEncryptionMode) {
    runOf(this).encryptionMode = value;
  }

  /** Ties view state to one user, against forged requests. Set it no later than `Page_Init`. */
  get ViewStateUserKey(): string | null {
    return runOf(this).viewStateUserKey;
  }
  set ViewStateUserKey(value: string | null) {
    if (this[SLOTS].stage >= Stage.Initialized) throw new Error("ViewStateUserKey can be set no later than Page_Init.");
    runOf(this).viewStateUserKey = value || null;
  }

  /** View state longer than this is split over several fields. -1 keeps it in one. */
  get MaxPageStateFieldLength(): Integer {
    return runOf(this).maxStateFieldLength;
  }
  set MaxPageStateFieldLength(value: Integer) {
    runOf(this).maxStateFieldLength = value;
  }

  RegisterRequiresViewStateEncryption(): void {
    runOf(this).isEncryptionRequested = true;
  }

  RegisterRequiresControlState(control: Control): void {
    runOf(this).controlStates.register(control);
  }

  UnregisterRequiresControlState(control: Control): void {
    runOf(this).controlStates.unregister(control);
  }

  RequiresControlState(control: Control): boolean {
    return runOf(this).controlStates.has(control);
  }

  /** Has the control's `LoadPostData` called on the next postback, even if nothing is posted for it. */
  RegisterRequiresPostBack(control: Control): void {
    runOf(this).requirePostData(control);
  }

  /** Makes a control the one whose `RaisePostBackEvent` is called in this request. */
  RegisterRequiresRaiseEvent(control: IPostBackEventHandler): void {
    runOf(this).submitter = control;
  }

  /** The posted values if the request is a postback, and otherwise null. */
  protected DeterminePostBackMode(): NameValueCollection | null {
    return postedValues(runOf(this));
  }

  /** Override this and `LoadPageStateFromPersistenceMedium` to keep state elsewhere than in the page. */
  protected SavePageStateToPersistenceMedium(state: unknown): Pending {
    writeStateField(runOf(this), state);
  }

  protected LoadPageStateFromPersistenceMedium(): unknown {
    return readStateField(runOf(this));
  }

  // Async tasks

  /** Always true: any handler may be async. */
  get IsAsync(): boolean {
    return true;
  }

  /** The seconds that the registered tasks may take together. */
  get AsyncTimeout(): number {
    return runOf(this).asyncTimeout;
  }
  set AsyncTimeout(value: number) {
    runOf(this).asyncTimeout = value;
  }

  RegisterAsyncTask(task: PageAsyncTask | ((signal: AbortSignal) => unknown)): void {
    (runOf(this).asyncTasks ??= []).push(typeof task === "function" ? new PageAsyncTask(task) : task);
  }

  /** Runs the registered tasks now, not after PreRender. */
  ExecuteRegisteredAsyncTasks(): Pending {
    return steps(runAsyncTasks(runOf(this)));
  }

  // Events

  /** Called before the controls are made: the last moment at which the language of their resources can be chosen. */
  protected InitializeCulture(): Pending {}

  protected OnPreInit(e: EventArgs): Pending {
    return raise(this, "PreInit", e);
  }

  protected OnInitComplete(e: EventArgs): Pending {
    return raise(this, "InitComplete", e);
  }

  protected OnPreLoad(e: EventArgs): Pending {
    return raise(this, "PreLoad", e);
  }

  /** Passes the postback's event to its control. Define it with one parameter to take postbacks aimed at the page. */
  protected RaisePostBackEvent(sourceControl: IPostBackEventHandler | string, eventArgument: string): Pending {
    return typeof sourceControl === "string" ? undefined : sourceControl.RaisePostBackEvent(eventArgument);
  }

  protected OnLoadComplete(e: EventArgs): Pending {
    return raise(this, "LoadComplete", e);
  }

  protected OnPreRenderComplete(e: EventArgs): Pending {
    return raise(this, "PreRenderComplete", e);
  }

  protected OnSaveStateComplete(e: EventArgs): Pending {
    return raise(this, "SaveStateComplete", e);
  }
}

function headerOf(page: Page, property: string): PageRun["forHeader"] {
  const { header, forHeader, root } = runOf(page);
  if (header !== null || root.stage === Stage.Constructed) return header ?? forHeader;
  throw new Error(
    `Using the ${property} property of Page requires a header control on the page: <head runat="server">.`,
  );
}
