import { verifyInForm } from "../controls/posting.js";
import { CultureInfo } from "../globalization/culture-info.js";
import { defineScript } from "../hosting/scripts.js";
import type { HtmlTextWriter } from "../rendering/html-text-writer.js";
import { Control } from "../ui/control.js";
import { nodeOf, runOf } from "../ui/control-node.js";
import { event, EventArgs, eventOf, raise, type EventHandler } from "../ui/events.js";
import type { Page } from "../ui/page.js";
import type { ClientScriptManager } from "../ui/scripts/client-script-manager.js";
import { scriptElement, scriptValue } from "../ui/scripts/script-text.js";
import { forEachInOrder, inOrder, type Pending } from "../ui/steps.js";
import { enumeration, type Integer } from "../ui/values.js";
import source from "./browser/main.js?script";
import { describePageMethods } from "./page-methods.js";
import { PartialRendering } from "./partial-rendering.js";
import { isPartialRequest, partialFailures } from "./partial-response.js";
import { renderPartialUpdate } from "./partial-update.js";
import { elementsFor } from "./script-elements.js";
import {
  CompositeScriptReference,
  scriptMapping,
  ScriptReference,
  ScriptReferenceCollection,
  ScriptReferenceEventArgs,
  type ScriptMode,
  type ScriptResourceMapping,
} from "./script-reference.js";

const ajaxScript = defineScript("Ajax", source);

export const AjaxFrameworkMode = enumeration("Enabled", "Disabled", "Explicit");
export type AjaxFrameworkMode = keyof typeof AjaxFrameworkMode;

export class AsyncPostBackErrorEventArgs extends EventArgs {
  readonly Exception: Error;

  constructor(exception: Error) {
    super();
    this.Exception = exception;
  }
}

/**
 * Adds scripts to the ScriptManager of the master page.
 * @children properties
 */
export class ScriptManagerProxy extends Control {
  readonly Scripts: ScriptReferenceCollection = new ScriptReferenceCollection();
  readonly CompositeScript: CompositeScriptReference = new CompositeScriptReference();
  /** @unsupported Proxies are not generated for web services. Call a handler or a page method with fetch. */
  declare Services: never;
  /** @unsupported There are no application services. */
  declare AuthenticationService: never;
  /** @unsupported There are no application services. */
  declare ProfileService: never;
  /** @unsupported There are no application services. */
  declare RoleService: never;
  /** @unsupported History points are not kept. */
  declare OnNavigate: never;

  protected override OnInit(e: EventArgs): Pending {
    PartialRendering.require(this).manager.scriptOwners.push(this);
    return super.OnInit(e);
  }
}

/**
 * Loads a page's scripts, and lets its UpdatePanels change without the rest of it.
 * @children properties
 * @needsForm
 */
export class ScriptManager extends Control {
  static readonly ScriptResourceMapping: ScriptResourceMapping = scriptMapping;

  readonly Scripts: ScriptReferenceCollection = new ScriptReferenceCollection();
  readonly CompositeScript: CompositeScriptReference = new CompositeScriptReference();
  /** `Disabled` leaves out `Sys`, and with it partial updates. */
  AjaxFrameworkMode: AjaxFrameworkMode = "Enabled";
  /** Whether an error in an async postback may lead to a custom error page. */
  AllowCustomErrorsRedirect: boolean = true;
  /** What the browser is told of an error in an async postback. */
  AsyncPostBackErrorMessage: string = "";
  /** In seconds. 0 waits for ever. */
  AsyncPostBackTimeout: Integer = 90;
  EnableCdn: boolean = false;
  EnableCdnFallback: boolean = true;
  /** Gives the browser a `PageMethods` object, with the methods that the page lists in `WebMethods`. */
  EnablePageMethods: boolean = false;
  EnablePartialRendering: boolean = true;
  /** Gives the browser the page's culture as `Sys.CultureInfo.CurrentCulture`. */
  EnableScriptGlobalization: boolean = false;
  EnableScriptLocalization: boolean = true;
  /** False puts the scripts at the end of the form. */
  LoadScriptsBeforeUI: boolean = true;
  ScriptMode: ScriptMode = "Auto";

  /** @unsupported History points are not kept. Use history.pushState in the browser. */
  declare EnableHistory: never;
  /** @unsupported History points are not kept. */
  declare EnableSecureHistoryState: never;
  /** @unsupported History points are not kept. */
  declare ClientNavigateHandler: never;
  /** @unsupported History points are not kept. */
  declare EmptyPageUrl: never;
  /** @unsupported History points are not kept. */
  declare OnNavigate: never;
  /** @unsupported Scripts are not joined. Handle ResolveScriptReference. */
  declare OnResolveCompositeScriptReference: never;
  /** @unsupported It is obsolete. Give each script its Path. */
  declare ScriptPath: never;
  /** @unsupported Proxies are not generated for web services. Call a handler or a page method with fetch. */
  declare Services: never;
  /** @unsupported There are no application services. */
  declare AuthenticationService: never;
  /** @unsupported There are no application services. */
  declare ProfileService: never;
  /** @unsupported There are no application services. */
  declare RoleService: never;

  @event declare readonly AsyncPostBackError: EventHandler<AsyncPostBackErrorEventArgs>;
  @event declare readonly ResolveScriptReference: EventHandler<ScriptReferenceEventArgs>;

  /** @internal */
  readonly scriptOwners: (ScriptManager | ScriptManagerProxy)[] = [this];
  #supportsPartialRendering = true;

  static GetCurrent(page: Page): ScriptManager | null {
    return PartialRendering.of(page)?.manager ?? null;
  }

  // Each of these does what ClientScript's does, and also in a partial update that sends `control`, or if that is the page.

  static RegisterClientScriptBlock(
    control: Control,
    type: unknown,
    key: string,
    script: string,
    addScriptTags: boolean,
  ): void {
    register(control, (scripts) => scripts.RegisterClientScriptBlock(type, key, script, addScriptTags));
  }

  static RegisterStartupScript(
    control: Control,
    type: unknown,
    key: string,
    script: string,
    addScriptTags: boolean,
  ): void {
    register(control, (scripts) => scripts.RegisterStartupScript(type, key, script, addScriptTags));
  }

  static RegisterClientScriptInclude(control: Control, type: unknown, key: string, url: string): void {
    register(control, (scripts) => scripts.RegisterClientScriptInclude(type, key, url));
  }

  static RegisterOnSubmitStatement(control: Control, type: unknown, key: string, script: string): void {
    register(control, (scripts) => scripts.RegisterOnSubmitStatement(type, key, script));
  }

  static RegisterHiddenField(control: Control, name: string, value: string): void {
    register(control, (scripts) => scripts.RegisterHiddenField(name, value));
  }

  static RegisterArrayDeclaration(control: Control, arrayName: string, arrayValue: string): void {
    register(control, (scripts) => scripts.RegisterArrayDeclaration(arrayName, arrayValue));
  }

  static RegisterExpandoAttribute(
    control: Control,
    id: string,
    name: string,
    value: string | null,
    encode: boolean,
  ): void {
    register(control, (scripts) => scripts.RegisterExpandoAttribute(id, name, value, encode));
  }

  get SupportsPartialRendering(): boolean {
    return this.#supportsPartialRendering && this.EnablePartialRendering && this.AjaxFrameworkMode !== "Disabled";
  }
  set SupportsPartialRendering(value: boolean) {
    this.#supportsPartialRendering = value;
  }

  get IsInAsyncPostBack(): boolean {
    const run = nodeOf(this).run;
    return run !== null && run.isPostBack && isPartialRequest(run.context);
  }

  /** The `UniqueID` of the control that caused the async postback. */
  get AsyncPostBackSourceElementID(): string {
    return this.IsInAsyncPostBack ? PartialRendering.require(this).request.source : "";
  }

  get IsDebuggingEnabled(): boolean {
    return this.ScriptMode === "Debug" || (this.ScriptMode !== "Release" && runOf(this).context.IsDebuggingEnabled);
  }

  /** Makes a control's postbacks async, wherever it is. */
  RegisterAsyncPostBackControl(control: Control): void {
    PartialRendering.require(this).asyncControls.add(control);
  }

  /** Makes a control in a panel post the whole page back, as a download needs. */
  RegisterPostBackControl(control: Control): void {
    PartialRendering.require(this).postBackControls.add(control);
  }

  /** Sends a value with this update, for `get_dataItems()` in the browser. */
  RegisterDataItem(control: Control, dataItem: string, isJsonSerialized = false): void {
    if (!this.IsInAsyncPostBack) throw new Error("RegisterDataItem can only be called during an async postback.");
    PartialRendering.require(this).dataItems[control.ClientID] = isJsonSerialized ? JSON.parse(dataItem) : dataItem;
  }

  SetFocus(control: Control | string): void {
    runOf(this).setFocus(control);
  }

  protected OnAsyncPostBackError(e: AsyncPostBackErrorEventArgs): Pending {
    return raise(this, "AsyncPostBackError", e);
  }

  protected OnResolveScriptReference(e: ScriptReferenceEventArgs): Pending {
    return raise(this, "ResolveScriptReference", e);
  }

  protected override OnInit(e: EventArgs): Pending {
    const run = runOf(this);
    const partial = new PartialRendering(this);
    eventOf(run.page, "PreRenderComplete").Add(() => {
      if (this.IsInAsyncPostBack) run.renderInstead = (writer) => renderPartialUpdate(run, partial, writer);
      return this.#registerScripts();
    });
    if (this.IsInAsyncPostBack) eventOf(run.page, "Error").Add(this.#reportError, this);
    return super.OnInit(e);
  }

  protected override Render(writer: HtmlTextWriter): void {
    verifyInForm(this);
    if (this.AjaxFrameworkMode === "Disabled" || this.IsInAsyncPostBack) return;
    const { Name: name, NumberFormat: numberFormat, DateTimeFormat: dateTimeFormat } = CultureInfo.CurrentCulture;
    const culture = this.EnableScriptGlobalization && { CurrentCulture: { name, numberFormat, dateTimeFormat } };
    const statements = [
      `Sys.WebForms.PageRequestManager.getInstance().configure(${scriptValue(PartialRendering.require(this).settings())});`,
      culture ? `Sys.CultureInfo = ${scriptValue(culture)};` : "",
      this.EnablePageMethods ? `Sys.Net.definePageMethods(${scriptValue(describePageMethods(runOf(this)))});` : "",
    ];
    writer.Write(scriptElement(statements.join("")));
  }

  #registerScripts(): Pending {
    const { page, scripts } = runOf(this);
    if (this.AjaxFrameworkMode !== "Disabled") scripts.use(ajaxScript);
    const references = this.scriptOwners.flatMap((owner) => referencesOf(owner).map((script) => ({ owner, script })));
    const add = (html: string): void =>
      ScriptManager[this.LoadScriptsBeforeUI ? "RegisterClientScriptBlock" : "RegisterStartupScript"](
        page,
        ScriptManager,
        html,
        html,
        false,
      );
    return forEachInOrder(references, ({ owner, script }) =>
      inOrder(
        () => this.OnResolveScriptReference(new ScriptReferenceEventArgs(script)),
        () => add(elementsFor(script, owner, this)),
      ),
    );
  }

  #reportError(): Pending {
    const { context } = runOf(this);
    const error = context.Error;
    if (error === null) return undefined;
    return inOrder(
      () => this.OnAsyncPostBackError(new AsyncPostBackErrorEventArgs(error)),
      () => {
        const message = this.AsyncPostBackErrorMessage || (context.IsCustomErrorEnabled ? "" : error.message);
        partialFailures.set(context, { message, allowsRedirect: this.AllowCustomErrorsRedirect });
      },
    );
  }
}

function register(control: Control, action: (scripts: ClientScriptManager) => void): void {
  runOf(control).scripts.registerFor(control, action);
}

function referencesOf({
  CompositeScript: { Path, Scripts: joined },
  Scripts,
}: ScriptManager | ScriptManagerProxy): ScriptReference[] {
  return [...(Path ? [new ScriptReference(Path)] : joined), ...Scripts];
}
