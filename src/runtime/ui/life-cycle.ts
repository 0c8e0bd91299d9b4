// The life cycle of a page, from its culture to Unload.
import { callPageMethod, isPageMethodCall } from "../ajax/page-methods.js";
import type { HttpContext } from "../http/http-context.js";
import { asError } from "../http/http-exception.js";
import { ResponseEnded } from "../http/response-ended.js";
import { urlEncode } from "../http/url-encoding.js";
import { HtmlTextWriter } from "../rendering/html-text-writer.js";
import { collectState, restoreState } from "../state/page-state.js";
import { SLOTS } from "../state/slots.js";
import { themeNamed } from "../themes/theme.js";
import { applyTraceSettings, traceStage } from "../tracing/page-trace.js";
import { runAsyncTasks } from "./async-tasks.js";
import { answerCallback, isCallback } from "./callback.js";
import { applyCultureSettings } from "./cultures.js";
import { EventArgs } from "./events.js";
import { mastersOf } from "./masters.js";
import type { PageRun } from "./page-run.js";
import { PostBack, readPostBack } from "./post-back.js";
import { preloadPreviousPage } from "./previous-page.js";
import { RequestWork } from "./request-work.js";
import { drive, endStep, type EndStep, type Pending, type Steps } from "./steps.js";
import { resolveUrl } from "./urls.js";
import * as walks from "./walks.js";

const e = EventArgs.Empty;

/** Gives a promise only if a handler did. */
export function runPage(run: PageRun, context: HttpContext): Pending {
  run.context = context;
  if (isPageMethodCall(run)) return callPageMethod(run);
  const work = new RequestWork(context);
  const end: EndStep = (mark, result) => {
    const waiting = endStep(mark, result);
    if (waiting) return waiting.finally(() => work.finish()).then((value) => (work.stopIfEnded(), value));
    work.stopIfEnded();
    return undefined;
  };
  return drive(lifeCycle(run, work, end), end);
}

function* lifeCycle(run: PageRun, work: RequestWork, end: EndStep): Steps {
  try {
    yield* initialize(run, end);
    yield* load(run, end);
    // The page that posted to another is run only for its controls' values.
    if (!run.isCrossPagePostBack) yield* isCallback(run) ? answerCallback(run) : respond(run, end);
  } catch (error) {
    if (error instanceof ResponseEnded || run.isCrossPagePostBack) throw error;
    yield* handleError(run, error);
  } finally {
    work.stopsAtEnd = false;
    yield* finish(run, work, end);
  }
}

function* initialize(run: PageRun, end: EndStep): Steps {
  const { page } = run;
  applyTraceSettings(run);
  readPostBack(run);
  applyCultureSettings(run);
  yield page["InitializeCulture"]();
  run.weakTheme = themeNamed(run, page.StyleSheetTheme);
  yield page["FrameworkInitialize"]();
  if (run.previousPagePath !== null) yield preloadPreviousPage(run);
  traceStage(run, "PreInit");
  yield page["OnPreInit"](e);
  run.strongTheme = themeNamed(run, run.theme);
  // Asking for the masters puts them in the page.
  mastersOf(page);
  run.isPastPreInit = true;
  traceStage(run, "Init");
  yield walks.init(run.root, end);
  run.weakTheme?.linkStyleSheets(run, "first");
  run.strongTheme?.linkStyleSheets(run, "last");
  traceStage(run, "InitComplete");
  yield page["OnInitComplete"](e);
}

function* load(run: PageRun, end: EndStep): Steps {
  const { page } = run;
  if (run.isPostBack) {
    traceStage(run, "LoadState");
    yield restoreState(run, yield page["LoadPageStateFromPersistenceMedium"]());
  }
  const postBack = run.postData && new PostBack(run, run.postData);
  if (postBack) {
    traceStage(run, "ProcessPostData");
    yield* postBack.loadData();
  }
  traceStage(run, "PreLoad");
  yield page["OnPreLoad"](e);
  traceStage(run, "Load");
  yield walks.load(run.root, end);
  if (postBack) {
    traceStage(run, "ProcessPostData Second Try");
    yield* postBack.loadData();
    traceStage(run, "Raise ChangedEvents");
    yield* postBack.raiseChangedEvents();
    traceStage(run, "Raise PostBackEvent");
    yield* postBack.raisePostBackEvent();
  }
  traceStage(run, "LoadComplete");
  yield page["OnLoadComplete"](e);
}

function* respond(run: PageRun, end: EndStep): Steps {
  const { page } = run;
  traceStage(run, "PreRender");
  yield walks.preRender(run.root, end);
  if (run.asyncTasks !== null) yield* runAsyncTasks(run);
  traceStage(run, "PreRenderComplete");
  yield page["OnPreRenderComplete"](e);
  traceStage(run, "SaveState");
  if (run.form !== null) yield page["SavePageStateToPersistenceMedium"](collectState(run));
  traceStage(run, "SaveStateComplete");
  yield page["OnSaveStateComplete"](e);
  traceStage(run, "Render");
  yield render(run);
  traceStage(run, null);
}

function render(run: PageRun): void {
  const { Response } = run.context;
  const writer = new HtmlTextWriter(Response.writer);
  // Response.Write in a code block writes in its place.
  const output = Response.switchWriter(writer);
  try {
    if (run.renderInstead === null) run.page.RenderControl(writer);
    else run.renderInstead(writer);
  } finally {
    Response.switchWriter(output);
  }
}

/** Leaves the error on the context, for the application to handle, unless the page clears it or has an ErrorPage. */
function* handleError(run: PageRun, error: unknown): Steps {
  const { context, errorPage } = run;
  context.throwIfEnded();
  context.AddError(asError(error));
  context.trace?.fail(error);
  yield run.page["OnError"](e);
  if (context.Error === null || !errorPage || !context.IsCustomErrorEnabled) return;
  context.ClearError();
  const query = errorPage.includes("?")
    ? ""
    : `?aspxerrorpath=${urlEncode(context.Request.Path).replace(/%2f/gi, "/")}`;
  context.Response.Redirect(resolveUrl(run.root, errorPage) + query);
}

function* finish(run: PageRun, work: RequestWork, end: EndStep): Steps {
  try {
    // Waits for what a handler started before it threw.
    yield;
  } finally {
    try {
      if (!run.isCrossPagePostBack) yield* unload(run, end);
    } finally {
      work.close();
    }
  }
}

function* unload(run: PageRun, end: EndStep): Steps {
  const previous = run.previousPage && run.previousPage[SLOTS].run;
  yield walks.dispose(run.root, end);
  if (previous?.isCrossPagePostBack) yield walks.dispose(previous.root, end);
}
