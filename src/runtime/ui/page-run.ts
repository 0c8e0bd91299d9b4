import { currentSettings } from "../configuration/site-configuration.js";
import { PageModel } from "../data-sources/model/page-model.js";
import type { HtmlForm } from "../html-controls/html-form.js";
import type { HtmlHead } from "../html-controls/html-head.js";
import type { ContextItems } from "../http/context-items.js";
import { currentContext } from "../http/current.js";
import type { HttpContext } from "../http/http-context.js";
import type { NameValueCollection } from "../http/name-value-collection.js";
import type { HtmlTextWriter } from "../rendering/html-text-writer.js";
import { ControlStates } from "../state/control-states.js";
import { EventValidation } from "../state/event-validation.js";
import type { Theme } from "../themes/theme.js";
import type { PageAsyncTask } from "./async-tasks.js";
import { Collection } from "./collection.js";
import type { IPostBackEventHandler, IValidator } from "./contracts.js";
import type { Control } from "./control.js";
import { nodeOf, type ControlNode } from "./control-node.js";
import { fileOf } from "./file-info.js";
import type { ClientIDMode, ViewStateEncryptionMode } from "./modes.js";
import type { Page } from "./page.js";
import { ClientScriptManager } from "./scripts/client-script-manager.js";
import { forEachInOrder, type Pending } from "./steps.js";

export class ValidatorCollection extends Collection<IValidator> {}

/** One run of a page through its life cycle: all that the page and its controls share, where no user's member can hide it. */
export class PageRun {
  readonly page: Page;
  readonly root: ControlNode;
  readonly scripts: ClientScriptManager = new ClientScriptManager(this);
  readonly controlStates: ControlStates = new ControlStates();
  readonly eventValidation: EventValidation = new EventValidation(this);
  readonly validators: ValidatorCollection = new ValidatorCollection();

  // Settings
  readonly defaultClientIDMode: ClientIDMode;
  enableEventValidation: boolean;
  maintainsScrollPosition: boolean;
  maxStateFieldLength: number;
  encryptionMode: ViewStateEncryptionMode;
  viewStateUserKey: string | null = null;
  errorPage: string | null = null;
  theme: string | null = null;
  styleSheetTheme: string | null = null;
  asyncTimeout = 45;

  // What was posted
  /** Not checked for markup. Null unless the request is a postback. */
  postData: NameValueCollection | null = null;
  postedViewState = "";
  isCrossPagePostBack = false;
  /** The `UniqueID` of each control that asked, on the last request, for post data even if it has none. */
  expectPostData: string[] = [];
  /** The button that submitted the form. */
  submitter: IPostBackEventHandler | null = null;
  autoPostBackControl: Control | null = null;
  previousPage: Page | null = null;
  /** The virtual path of the page that posted to this one, until that page has been run. */
  previousPagePath: string | null = null;

  // What the page gathers
  isPastPreInit = false;
  /** Its skins yield to the markup. Undefined until the controls are about to be built. */
  weakTheme: Theme | null | undefined = undefined;
  /** Its skins override the markup. Known after PreInit. */
  strongTheme: Theme | null = null;
  form: HtmlForm | null = null;
  header: HtmlHead | null = null;
  /** What is set on the page before it has a head to hold it. */
  readonly forHeader: { Title?: string; Description?: string; Keywords?: string } = {};
  needPostData: Set<Control> | null = null;
  asyncTasks: PageAsyncTask[] | null = null;
  items: ContextItems | null = null;
  isEncryptionRequested = false;
  focus: Control | string | null = null;
  /** The first invalid control whose validator has SetFocusOnError. */
  focusOnError: string | null = null;

  // Rendering
  viewState = "";
  formStage: "before" | "inside" | "after" = "before";
  /** Answers in place of the whole page, for a partial update. */
  renderInstead: ((writer: HtmlTextWriter) => void) | null = null;

  #context: HttpContext | null = null;
  #model: PageModel | null = null;
  #wasValidated = false;

  constructor(page: Page) {
    this.page = page;
    this.root = nodeOf(page);
    const { pages } = currentSettings();
    this.root.enableViewState = pages.enableViewState;
    this.defaultClientIDMode = pages.clientIDMode === "Inherit" ? "Predictable" : pages.clientIDMode;
    this.enableEventValidation = pages.enableEventValidation;
    this.maintainsScrollPosition = pages.maintainScrollPositionOnPostBack;
    this.maxStateFieldLength = pages.maxPageStateFieldLength;
    this.encryptionMode = pages.viewStateEncryptionMode;
  }

  get context(): HttpContext {
    return (this.#context ??= currentContext());
  }
  set context(value: HttpContext) {
    this.#context = value;
  }

  get model(): PageModel {
    return (this.#model ??= new PageModel());
  }

  get isPostBack(): boolean {
    return this.postData !== null;
  }

  /** What signed state is bound to, so that it is of no use on another page or to another user. */
  get identity(): string {
    return `${fileOf(this.page).path.toLowerCase()}\0${this.viewStateUserKey ?? ""}`;
  }

  get encryptsViewState(): boolean {
    return this.encryptionMode === "Always" || (this.encryptionMode === "Auto" && this.isEncryptionRequested);
  }

  /** Goes on as a first visit, because the posted state is not this page's. */
  abandonPostBack(): void {
    this.postData = null;
  }

  /** Has `LoadPostData` called on the next postback even if nothing is posted for the control, as for a cleared box. */
  requirePostData(control: Control): void {
    (this.needPostData ??= new Set()).add(control);
  }

  /** Forgets a control that has left the page. */
  forget(control: Control): void {
    this.controlStates.unregister(control);
    this.needPostData?.delete(control);
  }

  validatorsIn(group: string | null): IValidator[] {
    return this.validators.ToArray().filter((validator) => (validator.ValidationGroup ?? "") === (group ?? ""));
  }

  /** Runs the validators of a group, or all of them. */
  validate(group?: string | null): Pending {
    this.#wasValidated = true;
    const validators = group === undefined ? this.validators.ToArray() : this.validatorsIn(group);
    return forEachInOrder(validators, (validator) => validator.Validate());
  }

  get isValid(): boolean {
    if (this.#wasValidated) return this.validators.ToArray().every((validator) => validator.IsValid);
    throw new Error(
      "Page.IsValid cannot be called before validation has taken place. Read it in the event handler of a control " +
        "that has CausesValidation, or after calling Page.Validate.",
    );
  }

  verifyInForm(control: Control): void {
    if (this.formStage !== "inside") this.page.VerifyRenderingInServerForm(control);
  }

  setFocus(target: Control | string): void {
    this.focus = target;
  }
}
