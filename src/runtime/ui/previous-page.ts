// The page that posted to this one. It is run, as far as LoadComplete, only if this one asks for it.
import { SLOTS } from "../state/slots.js";
import { runOf } from "./control-node.js";
import type { Page } from "./page.js";
import type { PageRun } from "./page-run.js";
import { keep, type Pending } from "./steps.js";
import { TemplateControl } from "./template-control.js";

export function previousPageOf(run: PageRun): Page | null {
  if (run.previousPagePath !== null && keep(runPreviousPage(run))) {
    throw new Error(
      "The previous page has async handlers, so it cannot be run while PreviousPage is read. Mention PreviousPage " +
        "in the code of this page, or give it a PreviousPageType directive, and it will be run in advance.",
    );
  }
  const transferredFrom = run.context.PreviousHandler;
  return run.previousPage ?? (transferredFrom && SLOTS in transferredFrom ? (transferredFrom as Page) : null);
}

/** A getter cannot wait for async handlers, so the previous page is run in advance for a page that will ask for it. */
export function preloadPreviousPage(run: PageRun): Pending {
  return mentionsPreviousPage(run.page.constructor) ? runPreviousPage(run) : undefined;
}

function mentionsPreviousPage(type: object): boolean {
  const base: object = Object.getPrototypeOf(type);
  // The class that extends TemplateControl is Page itself.
  return base !== TemplateControl && (String(type).includes("PreviousPage") || mentionsPreviousPage(base));
}

function runPreviousPage(run: PageRun): Pending {
  const { context } = run;
  const page = context.site.createPage(run.previousPagePath!, context) as Page | null;
  run.previousPagePath = null;
  // The visitor is not allowed to see it.
  if (page === null) return undefined;
  run.previousPage = page;
  runOf(page).isCrossPagePostBack = true;
  return page.ProcessRequest(context);
}
