import { focusOn } from "../../ui/scripts/browser/globals.js";
import type { PageSettings, PartialUpdate } from "../protocol.js";
import { raiseLoad } from "./application.js";
import { Events, withAccessors } from "./events.js";
import { panelElement, replacePanels, runScripts, updateForm } from "./page-changes.js";
import { showProgress } from "./progress.js";
import { formDataFor, outcomeOf, post } from "./request.js";
import { describeSource, type Source } from "./source.js";
import { setTimers } from "./timers.js";

/** Turns the postbacks of panels and triggers into requests that leave the page in place. */
export class PageRequestManager {
  static #instance: PageRequestManager | undefined;

  readonly #events = new Events(this, "initializeRequest", "beginRequest", "pageLoading", "pageLoaded", "endRequest");
  #settings: PageSettings | undefined;
  #action = theForm.getAttribute("action");
  #current: { readonly controller: AbortController; readonly end: (error: unknown) => void } | null = null;

  static getInstance(): PageRequestManager {
    return (PageRequestManager.#instance ??= new PageRequestManager());
  }

  /** Called by the page, where its ScriptManager stands. */
  configure(settings: PageSettings): void {
    this.#settings = settings;
    const postWholePage = __doPostBack;
    globalThis.__doPostBack = (target, argument) => {
      const source = this.#asyncSource(target, null);
      if (source === null) postWholePage(target, argument);
      else if (theForm.onsubmit?.call(theForm, new SubmitEvent("submit")) !== false) this.#postEvent(source, argument);
    };
    // On the window, so that any handler of the site can cancel the event first.
    addEventListener("submit", (event) => {
      const { submitter } = event;
      if (event.target !== theForm || event.defaultPrevented || submitter === null) return;
      const source = this.#asyncSource(submitter.getAttribute("name") ?? "", submitter);
      if (source === null) return;
      event.preventDefault();
      void this.#postBack(source, formDataFor(this.#settings!, source, submitter));
    });
    document.addEventListener("DOMContentLoaded", () => {
      this.#setTimers();
      raiseLoad(false);
    });
    // The first pageLoaded comes last, so it reaches a handler that was added in init or pageLoad.
    addEventListener("load", () => {
      const panelsCreated = this.#settings!.panels.map(({ id }) => document.getElementById(id));
      this.#events.raise("pageLoaded", { panelsUpdated: [], panelsCreated, dataItems: {} });
    });
  }

  get_isInAsyncPostBack(): boolean {
    return this.#current !== null;
  }

  abortPostBack(): void {
    this.#current?.controller.abort();
    this.#current?.end(null);
  }

  beginAsyncPostBack(panels: string[] | null, target?: string | null, argument?: string | null): void {
    const settings = this.#settings!;
    const source = describeSource(settings, target ?? "", null);
    const named = settings.panels.filter(({ id, uniqueID }) => panels?.includes(id) || panels?.includes(uniqueID));
    this.#postEvent(
      { ...source, updates: [...source.updates, ...named.map((panel) => panel.uniqueID)] },
      argument ?? "",
    );
  }

  #asyncSource(uniqueID: string, element: HTMLElement | null): Source | null {
    const postsElsewhere = theForm.getAttribute("action") !== this.#action;
    const source = describeSource(this.#settings!, uniqueID, element);
    return source.isAsync && !postsElsewhere ? source : null;
  }

  #postEvent(source: Source, argument: string): void {
    const data = formDataFor(this.#settings!, source, null);
    data.set("__EVENTTARGET", source.uniqueID);
    data.set("__EVENTARGUMENT", argument ?? "");
    void this.#postBack(source, data);
  }

  /** A new postback takes the place of one that is under way, unless a handler cancels it. */
  async #postBack(source: Source, data: FormData): Promise<void> {
    const settings = this.#settings!;
    const request = { postBackElement: source.element, updatePanelsToUpdate: source.updates };
    if (this.#events.raise("initializeRequest", { ...request, cancel: false }).cancel) return;
    this.abortPostBack();

    const controller = new AbortController();
    const hideProgress = showProgress(settings.progress, source);
    let dataItems = {};
    const end = (error: unknown): void => {
      if (this.#current?.controller !== controller) return;
      this.#current = null;
      hideProgress();
      const response = withAccessors(outcomeOf(error, controller.signal));
      const { errorHandled } = this.#events.raise("endRequest", { error, errorHandled: false, dataItems, response });
      if (error !== null && !errorHandled) reportError(error);
    };
    this.#current = { controller, end };
    this.#events.raise("beginRequest", request);
    try {
      const answer = await post(data, settings.timeout, controller);
      if (typeof answer === "string") return location.assign(answer);
      dataItems = answer.dataItems;
      await this.#apply(answer, controller.signal);
      end(null);
    } catch (error) {
      end(error);
    }
  }

  async #apply(update: PartialUpdate, signal: AbortSignal): Promise<void> {
    await runScripts(update.before);
    signal.throwIfAborted();
    const { dataItems } = update;
    const panelsUpdated = update.panels.map(([id]) => panelElement(id));
    const nested = ({ panels }: PageSettings): Element[] =>
      panels.flatMap(({ id }) => panelsUpdated.flatMap((outer) => outer.querySelector(`#${CSS.escape(id)}`) ?? []));
    this.#events.raise("pageLoading", {
      panelsUpdating: panelsUpdated,
      panelsDeleting: nested(this.#settings!),
      dataItems,
    });
    replacePanels(update);
    updateForm(update);
    this.#settings = update.settings;
    this.#action = update.action;
    await runScripts(update.after);
    this.#setTimers();
    this.#events.raise("pageLoaded", { panelsUpdated, panelsCreated: nested(update.settings), dataItems });
    raiseLoad(true);
    focusOn(update.focus);
  }

  #setTimers(): void {
    setTimers(this.#settings!.timers, () => this.get_isInAsyncPostBack());
  }
}
