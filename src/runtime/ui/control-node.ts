import type { HtmlTextWriter } from "../rendering/html-text-writer.js";
import { SLOTS, Slots } from "../state/slots.js";
import type { Control } from "./control.js";
import type { ControlCollection } from "./control-collection.js";
import type { Fragment } from "./fragment-cache.js";
import type { MasterLink } from "./masters.js";
import type { ClientIDMode, ValidateRequestMode, ViewStateMode } from "./modes.js";
import { overridesOf, type Overrides } from "./overrides.js";
import type { PageRun } from "./page-run.js";
import type { TemplateControl } from "./template-control.js";

/** How far a control has come. One that is added late catches up with its parent. */
export const Stage = {
  Constructed: 0,
  ChildrenInitialized: 1,
  Initialized: 2,
  StateLoaded: 3,
  Loaded: 4,
  PreRendered: 5,
};

export type RenderMethod = (writer: HtmlTextWriter, container: Control) => void;

/** Literal markup that no code has asked for as a control. Most of a page stays so, and the life cycle passes it by. */
export interface PlainText {
  readonly text: string;
  toControl(): Control;
}

/** What few controls need. */
class Extras {
  enableTheming: boolean | null = null;
  skinID = "";
  validateRequestMode: ValidateRequestMode = "Inherit";
  renderMethod: RenderMethod | null = null;
  /** Saved state of children that have not been added yet, by index. */
  waitingState: Map<number, unknown> | null = null;
  /** In a naming container: its controls by lower-case ID, from the first search until the next change. */
  names: Map<string, ControlNode> | null = null;
  /** In a user control or master: its declared controls have been made. */
  isBuilt = false;
  /** In a page or master. */
  masterLink: MasterLink | null = null;
  /** In a user control with an OutputCache directive. */
  fragment: Fragment | null = null;
}

/**
 * The framework's side of a control. It is a separate object so that no member of a user's class can hide it, and so
 * that walks of the tree meet objects of one shape.
 */
export class ControlNode extends Slots {
  readonly control: Control;
  parent: ControlNode | null = null;
  children: (ControlNode | PlainText)[] | null = null;
  /** Made when code first asks for `Controls`. From then on, no child is plain text. */
  collection: ControlCollection | null = null;
  stage = Stage.Constructed;
  /** The number of walks that are among the children, which cannot change meanwhile. */
  walks = 0;
  /** Plain text or a cached copy, which the life cycle has no need to call. */
  isInert = false;
  childrenCreated = false;
  isCreatingChildren = false;

  id: string | null = null;
  /** The ID is automatic and nothing has asked for it, so `ID` reads null and no `id` is rendered. */
  hidesID = false;
  /** Takes no automatic ID unless its `UniqueID` is read. */
  avoidsID = false;
  /** A page or a master, which adds nothing to predictable client IDs. */
  omitsPrefix = false;
  nextAutomaticID = 0;
  uniqueID: string | null = null;
  clientID: string | null = null;
  clientIDMode: ClientIDMode = "Inherit";

  /** Whether it holds a data item, and as one row of many or as the only one. Found out when an ID first needs it. */
  itemKind: "none" | "row" | "single" | null = null;

  isVisible = true;
  enableViewState = true;
  viewStateMode: ViewStateMode = "Inherit";

  knownContainer: ControlNode | null = null;
  knownRun: PageRun | null = null;
  declaredIn: TemplateControl | null = null;
  knownOverrides: Overrides | null = null;
  extras: Extras | null = null;

  constructor(control: Control) {
    super();
    this.control = control;
  }

  /** The children that are controls. */
  get childNodes(): ControlNode[] {
    return this.children?.filter((child) => child instanceof ControlNode) ?? [];
  }

  get overrides(): Overrides {
    return (this.knownOverrides ??= overridesOf(this.control));
  }

  /** Whether a visible parent shows the control. */
  get isVisibleItself(): boolean {
    return this.overrides.Visible ? this.control.Visible : this.isVisible;
  }

  get run(): PageRun | null {
    return (this.knownRun ??= this.parent === null ? null : this.parent.run);
  }

  get namingContainer(): ControlNode | null {
    const parent = this.parent;
    if (this.knownContainer !== null || parent === null) return this.knownContainer;
    return (this.knownContainer = parent.control.IsNamingContainer === true ? parent : parent.namingContainer);
  }

  /** The page, master or user control in whose markup the control stands. */
  get templateControl(): TemplateControl | null {
    return this.declaredIn ?? this.parent?.templateControl ?? null;
  }

  /** Neither the control nor any ancestor is hidden. */
  get isShown(): boolean {
    return this.isVisible && (this.parent === null || this.parent.isShown);
  }

  get savesViewState(): boolean {
    return this.#allowsViewState && this.#effectiveViewStateMode === "Enabled";
  }

  get #allowsViewState(): boolean {
    return this.enableViewState && (this.parent === null || this.parent.#allowsViewState);
  }

  get #effectiveViewStateMode(): ViewStateMode {
    if (this.viewStateMode !== "Inherit") return this.viewStateMode;
    return this.parent === null ? "Enabled" : this.parent.#effectiveViewStateMode;
  }

  get themingIsEnabled(): boolean {
    return this.extras?.enableTheming ?? this.parent?.themingIsEnabled ?? true;
  }

  get validatesRequest(): boolean {
    const mode = this.extras?.validateRequestMode ?? "Inherit";
    return mode === "Inherit" ? (this.parent?.validatesRequest ?? true) : mode === "Enabled";
  }

  ensureExtras(): Extras {
    return (this.extras ??= new Extras());
  }
}

export function nodeOf(control: Control): ControlNode {
  return control[SLOTS];
}

/** The run of the page that a control is on. Controls use it in place of `Page`, whose members users can hide. */
export function runOf(control: Control): PageRun {
  const run = control[SLOTS].run;
  if (run === null) throw new Error(`${describe(control)} must be added to a page before it is used in this way.`);
  return run;
}

/** A control as an error message names it. */
export function describe(control: Control): string {
  const { id, hidesID } = control[SLOTS];
  return `The ${control.constructor.name}${id === null || hidesID ? "" : ` '${id}'`}`;
}
