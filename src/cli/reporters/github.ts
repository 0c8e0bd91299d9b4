import { sep } from "node:path";
import { pathFrom, reasonLine, summaryLine, type Format } from "./format.js";

/** Workflow commands, which GitHub Actions shows on the lines of a pull request. */
export const github: Format = {
  reason: reasonLine,
  summary: summaryLine,

  diagnostics: (diagnostics, { folder }) =>
    diagnostics.map(({ file, line, column, endLine, endColumn, severity, code, message }) => {
      const path = pathFrom(process.env.GITHUB_WORKSPACE ?? process.cwd(), folder, file).replaceAll(sep, "/");
      // GitHub refuses columns on an annotation of several lines.
      const columns = line === endLine ? `col=${column},endColumn=${endColumn},` : "";
      const place = `file=${path.replace(/[%\r\n:,]/g, encodeURIComponent)},line=${line},${columns}endLine=${endLine}`;
      return `::${severity} ${place},title=${code}::${message.replace(/[%\r\n]/g, encodeURIComponent)}`;
    }),
};
