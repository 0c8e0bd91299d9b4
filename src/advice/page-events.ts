// Methods that look like `Page_Load`, and are never called.
import type { BoundMarkup } from "../bind/bind-markup.js";
import { automaticEvents, declarationOf } from "../bind/handlers.js";
import * as problems from "../diagnostics/catalogue/advice.js";
import type { Problem, Report } from "../diagnostics/diagnostic.js";
import { nearest } from "../diagnostics/suggest.js";
import type { Knowledge } from "../site/knowledge.js";
import { codeOf } from "./written.js";

const ofPages = automaticEvents(true).map(([method]) => method);
const ofControls = automaticEvents(false).map(([method]) => method);

export function checkPageEvents(markup: BoundMarkup, known: Knowledge, report: Report): void {
  const { outline, ownClass } = markup;
  // A shared base class is left out: any of its pages may call the method.
  for (let type: typeof ownClass | undefined = ownClass; type; type = type.base) {
    const { ref, members } = type.schema;
    if (ref.module !== outline.base.codeFile && !ref.module.startsWith(outline.source.path)) return;
    for (const { kind, name } of members) {
      const problem = kind === "method" ? problemWith(name, markup) : undefined;
      if (!problem || isUsed(name, markup, known)) continue;
      const at = declarationOf(name, ref.module, outline, known);
      if (at) report(problem, at);
    }
  }
}

function problemWith(name: string, { outline, ownClass, directive }: BoundMarkup): Problem | undefined {
  // `Pager_Load` and `Image_Load` are named after controls.
  if (/^(?!page_).{5,}_/i.test(name)) return undefined;
  const wired = outline.kind === "page" ? ofPages : ofControls;
  const meant = nearest(name, ofPages, 2);
  if (meant === undefined) return undefined;
  if (meant.toLowerCase() !== name.toLowerCase()) {
    const exists = ownClass.find(meant, ({ kind }) => kind === "method") !== undefined;
    return exists || !wired.includes(meant) ? undefined : problems.misspeltPageEvent(name, meant);
  }
  if (!wired.includes(meant)) return problems.unwiredPageEvent(name, "only a page has this event");
  return directive.autoEventWireup ? undefined : problems.unwiredPageEvent(name, "AutoEventWireup is false");
}

function isUsed(name: string, { outline, root, elements }: BoundMarkup, known: Knowledge): boolean {
  const isInMarkup = [root, ...elements].some(({ attributes }) =>
    attributes.some(({ value }) => value.text.includes(name)),
  );
  return (
    isInMarkup ||
    codeOf(outline, known)
      .split(/[^\w$]+/)
      .filter((word) => word === name).length > 1
  );
}
