import type { BoundMarkup } from "../bind/bind-markup.js";
import type { Report } from "../diagnostics/diagnostic.js";
import type { Knowledge } from "../site/knowledge.js";
import { checkAttributes } from "./attributes.js";
import { checkControlIDs } from "./control-ids.js";
import { checkForms } from "./forms.js";
import { checkLinks } from "./links.js";
import { checkPageEvents } from "./page-events.js";
import { checkQuotes } from "./quotes.js";

const ofTags = [checkAttributes, checkLinks, checkQuotes];
const ofPages = [checkForms, checkControlIDs, checkPageEvents];

/** Reports markup that is legal and probably wrong. */
export function advise(markup: BoundMarkup, known: Knowledge, report: Report): void {
  const { kind } = markup.outline;
  if (!markup.isWhole || kind === "application") return;
  for (const check of kind === "skin" ? ofTags : [...ofTags, ...ofPages]) check(markup, known, report);
}
