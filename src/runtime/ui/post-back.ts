// Hands what the browser posted to the controls, and raises the events that follow from it.
import type { NameValueCollection } from "../http/name-value-collection.js";
import { unseal } from "../state/seal.js";
import type { IPostBackDataHandler, IPostBackEventHandler } from "./contracts.js";
import type { Control } from "./control.js";
import type { ControlNode } from "./control-node.js";
import { fileOf } from "./file-info.js";
import { findNode } from "./naming.js";
import type { PageRun } from "./page-run.js";
import { PREVIOUS_PAGE_SEAL } from "./scripts/hidden-fields.js";
import { beginStep, endStep, type Pending, type Steps } from "./steps.js";

const POSTBACK_FIELDS = ["__VIEWSTATE", "__VIEWSTATEFIELDCOUNT", "__EVENTTARGET"];
const SYSTEM_FIELD = /^__(?:VIEWSTATE|EVENT|PREVIOUSPAGE|LASTFOCUS|SCROLLPOSITION|ASYNCPOST|CALLBACK)/;

/** Finds out whether the request is a postback of this page. */
export function readPostBack(run: PageRun): void {
  const { context } = run;
  const values = run.page["DeterminePostBackMode"]();
  if (values === null) return;
  const source = values.Get("__PREVIOUSPAGE");
  if (source && !run.isCrossPagePostBack) {
    const path = unseal(context, source, PREVIOUS_PAGE_SEAL);
    if (typeof path === "string" && path !== fileOf(run.page).path) {
      run.previousPagePath = `~/${path}`;
      return;
    }
  }
  run.postData = values;
  run.postedViewState = joinViewState(values);
}

export function postedValues(run: PageRun): NameValueCollection | null {
  const { context } = run;
  if (context.isTransferred && !run.isCrossPagePostBack) return null;
  const values = context.Request.valuesForPage(false);
  return POSTBACK_FIELDS.some((name) => values.has(name)) ? values : null;
}

function joinViewState(values: NameValueCollection): string {
  let state = values.Get("__VIEWSTATE") ?? "";
  const count = Number(values.Get("__VIEWSTATEFIELDCOUNT"));
  for (let part = 1; part < count && values.has(`__VIEWSTATE${part}`); part++)
    state += values.Get(`__VIEWSTATE${part}`);
  return state;
}

export function takesPostData(control: Control): control is Control & IPostBackDataHandler {
  return typeof (control as Partial<IPostBackDataHandler>).LoadPostData === "function";
}

export function raisesPostBacks(control: Control): control is Control & IPostBackEventHandler {
  return typeof (control as Partial<IPostBackEventHandler>).RaisePostBackEvent === "function";
}

export class PostBack {
  readonly #run: PageRun;
  readonly #values: NameValueCollection;
  readonly #checkedValues: NameValueCollection;
  readonly #changed: IPostBackDataHandler[] = [];
  readonly #served = new Set<ControlNode>();
  /** The keys whose controls have not been found yet. */
  #keys: string[];

  constructor(run: PageRun, values: NameValueCollection) {
    this.#run = run;
    this.#values = values;
    this.#checkedValues = run.context.Request.valuesForPage(fileOf(run.page).settings?.ValidateRequest ?? true);
    this.#keys = [...values.AllKeys.filter((key) => !SYSTEM_FIELD.test(key)), ...run.expectPostData];
  }

  /** Runs before Load, and again after it for the controls that Load added. */
  *loadData(): Steps {
    const missing: string[] = [];
    for (const key of this.#keys) {
      const node = yield* this.#find(key);
      if (node === null) missing.push(key);
      else if (!takesPostData(node.control)) this.#noteSubmitter(node);
      else if (!this.#served.has(node)) {
        this.#served.add(node);
        const values = node.validatesRequest ? this.#checkedValues : this.#values;
        if (yield node.control.LoadPostData(key, values)) this.#changed.push(node.control);
      }
    }
    this.#keys = missing;
  }

  *raiseChangedEvents(): Steps {
    for (const control of this.#changed) yield control.RaisePostDataChangedEvent();
  }

  *raisePostBackEvent(): Steps {
    const run = this.#run;
    const target = this.#values.Get("__EVENTTARGET");
    if (run.submitter !== null) yield this.#raise(run.submitter, "");
    else if (target) {
      const source = target === run.root.id ? run.page : (yield* this.#find(target))?.control;
      if (source && raisesPostBacks(source)) yield this.#raise(source, this.#values.Get("__EVENTARGUMENT") ?? "");
    } else if (run.autoPostBackControl === null) yield run.validate();
  }

  /** .NET has two methods of this name. A page may define either: Page's own, or that of IPostBackEventHandler. */
  #raise(source: IPostBackEventHandler, argument: string): Pending {
    const { page } = this.#run;
    if (page["RaisePostBackEvent"].length < 2) return source.RaisePostBackEvent(argument);
    return (source as object) === page ? undefined : page["RaisePostBackEvent"](source, argument);
  }

  #noteSubmitter({ control }: ControlNode): void {
    if (raisesPostBacks(control)) this.#run.submitter = control;
  }

  /** Searching makes controls create their children, which may have to wait for a handler. */
  *#find(uniqueID: string): Steps<ControlNode | null> {
    for (;;) {
      const mark = beginStep();
      const node = findNode(this.#run.root, uniqueID);
      const waiting = endStep(mark, undefined);
      if (!waiting) return node;
      yield waiting;
    }
  }
}
