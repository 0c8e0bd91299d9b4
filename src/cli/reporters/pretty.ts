import { isError } from "../../diagnostics/diagnostic.js";
import { colorsFor } from "./colors.js";
import { reasonLine, summaryLine, type Format } from "./format.js";

export const pretty: Format = {
  reason: reasonLine,

  async diagnostics(diagnostics, { folder }) {
    if (diagnostics.length === 0) return [];
    // Loaded late, as it brings the whole catalogue and the decoders.
    const { describeAll } = await import("./description.js");
    return describeAll(diagnostics, folder, colorsFor(process.stdout));
  },

  summary(result, context) {
    const { red, yellow, green } = colorsFor(process.stdout);
    const paint = result.diagnostics.some(isError) ? red : result.diagnostics.length > 0 ? yellow : green;
    return paint(summaryLine(result, context));
  },
};
