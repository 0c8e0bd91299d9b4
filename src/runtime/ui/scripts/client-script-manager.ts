import type { ShippedScript } from "../../hosting/scripts.js";
import { htmlAttributeEncode } from "../../http/html-encoding.js";
import type { ICallbackEventHandler } from "../contracts.js";
import type { Control } from "../control.js";
import { nodeOf } from "../control-node.js";
import { uniqueIDOf } from "../naming.js";
import type { PageRun } from "../page-run.js";
import { PostBackOptions } from "./post-back-options.js";
import { ScriptRegistry, type Registration, type ScriptKind } from "./script-registry.js";
import { quoteScript, scriptElement, scriptUrl } from "./script-text.js";
import { webFormsScript } from "./web-forms-script.js";

const INCLUDE = "include ";

/**
 * Puts scripts and hidden fields in the server form. A script is known by a type, which may be any value and is usually
 * `this.constructor`, and a key; one that is registered again is left out.
 */
export class ClientScriptManager {
  /** @internal The scripts of our own that the page needs. */
  readonly libraries: Set<ShippedScript> = new Set();
  /** @internal */
  needsPostBackFunction = false;
  /** @internal */
  postsToOtherPages = false;

  readonly #run: PageRun;
  #registry: ScriptRegistry | null = null;
  #owner: Control | null = null;

  /** @internal */
  constructor(run: PageRun) {
    this.#run = run;
  }

  /** @internal Null until something is registered. */
  get registry(): ScriptRegistry | null {
    return this.#registry;
  }

  /** @internal Puts one of our own scripts on the page, once. */
  use(script: ShippedScript): void {
    this.needsPostBackFunction = true;
    this.libraries.add(script);
  }

  /** @internal */
  add(registration: Registration): void {
    (this.#registry ??= new ScriptRegistry()).add(registration);
  }

  /** @internal Makes the registrations of `register` on behalf of a control, so that they reach partial updates. */
  registerFor(owner: Control, register: (scripts: ClientScriptManager) => void): void {
    this.#owner = owner;
    try {
      register(this);
    } finally {
      this.#owner = null;
    }
  }

  /** A script at the top of the form. */
  RegisterClientScriptBlock(type: unknown, key: string, script: string, addScriptTags = false): void {
    this.#add("block", type, key, addScriptTags ? scriptElement(script) : script);
  }

  /** A script at the end of the form, which can reach its elements. */
  RegisterStartupScript(type: unknown, key: string, script: string, addScriptTags = false): void {
    this.#add("startup", type, key, addScriptTags ? scriptElement(script) : script);
  }

  RegisterClientScriptInclude(key: string, url: string): void;
  RegisterClientScriptInclude(type: unknown, key: string, url: string): void;
  RegisterClientScriptInclude(...args: unknown[]): void {
    const [key, url] = args.slice(-2) as string[];
    this.#add("block", args.length > 2 ? args[0] : null, INCLUDE + key, includeElement(url));
  }

  /** A statement that runs when the form is submitted, and may `return false` to stop that. */
  RegisterOnSubmitStatement(type: unknown, key: string, script: string): void {
    this.#add("submit", type, key, script);
  }

  RegisterHiddenField(hiddenFieldName: string, hiddenFieldInitialValue: string): void {
    this.#add("field", null, hiddenFieldName, hiddenFieldInitialValue ?? "");
  }

  /** Adds a JavaScript expression to a global array. */
  RegisterArrayDeclaration(arrayName: string, arrayValue: string): void {
    this.#add("array", Symbol(), arrayName, arrayValue);
  }

  /** Sets a property of an element from script. */
  RegisterExpandoAttribute(
    controlId: string,
    attributeName: string,
    attributeValue: string | null,
    encode = true,
  ): void {
    const value = attributeValue === null ? "null" : `"${encode ? quoteScript(attributeValue) : attributeValue}"`;
    const target = `(document.getElementById("${quoteScript(controlId)}") || {})["${quoteScript(attributeName)}"]`;
    this.#add("expando", controlId, attributeName, `${target} = ${value};`);
  }

  IsClientScriptBlockRegistered(key: string): boolean;
  IsClientScriptBlockRegistered(type: unknown, key: string): boolean;
  IsClientScriptBlockRegistered(...args: unknown[]): boolean {
    return this.#has("block", args);
  }

  IsClientScriptIncludeRegistered(key: string): boolean;
  IsClientScriptIncludeRegistered(type: unknown, key: string): boolean;
  IsClientScriptIncludeRegistered(...args: unknown[]): boolean {
    return this.#has("block", args, INCLUDE);
  }

  IsStartupScriptRegistered(key: string): boolean;
  IsStartupScriptRegistered(type: unknown, key: string): boolean;
  IsStartupScriptRegistered(...args: unknown[]): boolean {
    return this.#has("startup", args);
  }

  IsOnSubmitStatementRegistered(key: string): boolean;
  IsOnSubmitStatementRegistered(type: unknown, key: string): boolean;
  IsOnSubmitStatementRegistered(...args: unknown[]): boolean {
    return this.#has("submit", args);
  }

  /** The script that posts the page back to a control. It is empty for options that need no script. */
  GetPostBackEventReference(control: Control, argument: string | null, registerForEventValidation?: boolean): string;
  GetPostBackEventReference(options: PostBackOptions, registerForEventValidation?: boolean): string;
  GetPostBackEventReference(
    target: Control | PostBackOptions,
    second?: string | boolean | null,
    third = false,
  ): string {
    const hasOptions = target instanceof PostBackOptions;
    const options = hasOptions ? target : new PostBackOptions(target, second as string | null);
    if (hasOptions ? second : third) this.RegisterForEventValidation(options);
    const call = this.#postBackCall(options);
    if (call === "") return "";
    const script = options.AutoPostBack ? `setTimeout('${quoteScript(call)}', 0)` : call;
    return options.RequiresJavaScriptProtocol ? scriptUrl(script) : script;
  }

  /** The same, as the value of an `href`. */
  GetPostBackClientHyperlink(control: Control, argument: string | null, registerForEventValidation = false): string {
    return scriptUrl(this.GetPostBackEventReference(control, argument, registerForEventValidation));
  }

  /** The script that calls an `ICallbackEventHandler`. All but the first parameter are JavaScript expressions. */
  GetCallbackEventReference(
    control: Control & ICallbackEventHandler,
    argument: string | null,
    clientCallback: string | null,
    context: string | null,
    ...rest: [useAsync?: boolean] | [clientErrorCallback: string | null, useAsync: boolean]
  ): string {
    this.use(webFormsScript);
    const expressions = [argument, clientCallback, context, typeof rest[0] === "string" && rest[0]];
    const target = quoteScript(uniqueIDOf(nodeOf(control)));
    return `WebForm_DoCallback('${target}',${expressions.map((each) => each || "null").join(",")})`;
  }

  /** Allows a postback to carry this argument, or this value of a list, for a control. */
  RegisterForEventValidation(uniqueId: string, argument?: string | null): void;
  RegisterForEventValidation(options: PostBackOptions): void;
  RegisterForEventValidation(target: string | PostBackOptions, argument: string | null = ""): void {
    if (typeof target === "string") this.#run.eventValidation.register(target, argument);
    else this.#run.eventValidation.register(target.TargetControl.UniqueID, target.Argument);
  }

  /** Throws unless the page offered this argument for the control. */
  ValidateEvent(uniqueId: string, argument: string | null = ""): void {
    this.#run.eventValidation.check(uniqueId, argument);
  }

  #postBackCall(options: PostBackOptions): string {
    const { ActionUrl, ClientSubmit, PerformValidation, TrackFocus } = options;
    const isPlain = !PerformValidation && !TrackFocus && !ActionUrl;
    if (isPlain && !ClientSubmit) return "";
    const target = quoteScript(uniqueIDOf(nodeOf(options.TargetControl)));
    const argument = quoteScript(String(options.Argument));
    this.needsPostBackFunction = true;
    if (isPlain) return `__doPostBack('${target}','${argument}')`;
    this.use(webFormsScript);
    this.postsToOtherPages ||= ActionUrl !== "";
    if (TrackFocus) this.RegisterHiddenField("__LASTFOCUS", "");
    const validation = `${PerformValidation}, "${quoteScript(options.ValidationGroup)}"`;
    const rest = `"${quoteScript(ActionUrl)}", ${TrackFocus}, ${ClientSubmit}`;
    return `WebForm_DoPostBackWithOptions(new WebForm_PostBackOptions("${target}", "${argument}", ${validation}, ${rest}))`;
  }

  #add(kind: ScriptKind, type: unknown, key: string, text: string): void {
    this.add({ kind, type, key, text, owner: this.#owner });
  }

  /** With a key alone, a registration of any type counts. */
  #has(kind: ScriptKind, args: unknown[], prefix = ""): boolean {
    const key = prefix + String(args.at(-1));
    if (args.length > 1) return this.#registry?.has(kind, args[0], key) ?? false;
    return this.#registry?.ofKind(kind).some((registration) => registration.key === key) ?? false;
  }
}

export function includeElement(url: string): string {
  return `\r\n<script src="${htmlAttributeEncode(url)}" type="text/javascript"></script>`;
}
