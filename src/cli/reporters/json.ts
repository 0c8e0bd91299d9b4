import { countsOf, type Format } from "./format.js";

export const json: Format = {
  reason: (file, reason) => JSON.stringify({ type: "reason", file, reason }),

  diagnostics: (diagnostics) =>
    diagnostics.map(({ severity, code, file, line, column, endLine, endColumn, message }) =>
      JSON.stringify({ type: "diagnostic", severity, code, file, line, column, endLine, endColumn, message }),
    ),

  census: ({ applications = [], controls = [] }) => [
    ...applications.map((folder) => JSON.stringify({ type: "application", folder })),
    ...controls.map(({ tag, uses, files, support }) => JSON.stringify({ type: "control", tag, uses, files, support })),
  ],

  summary(result) {
    const { compiled, unchanged, removed, ms } = result;
    return JSON.stringify({ type: "summary", compiled, unchanged, removed, ...countsOf(result), ms: Math.round(ms) });
  },
};
