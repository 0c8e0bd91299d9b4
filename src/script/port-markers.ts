import { notPorted } from "../diagnostics/catalogue/port.js";
import type { Report } from "../diagnostics/diagnostic.js";
import type { Excerpt } from "../markup/excerpt.js";

// Inline code is not a whole program, so this searches and does not parse. Comments and strings are matched only to be passed over.
const markerOrText =
  /(?<![.\w])notPorted\(\s*(?<cause>"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*')|\/\/.*|\/\*[^]*?\*\/|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`(?:\\[^]|(?!notPorted\()[^`\\])*`/g;

/** Reports each `notPorted("…")` that `aspxc port` left in the code. */
export function reportPortMarkers(code: Excerpt, report: Report): void {
  if (!code.text.includes("notPorted(")) return;
  for (const { index, groups } of code.text.matchAll(markerOrText)) {
    const cause = groups!.cause?.slice(1, -1).replace(/\\(.)/g, "$1");
    if (cause !== undefined) report(notPorted(cause), code.spanOf(index, index + "notPorted".length));
  }
}
