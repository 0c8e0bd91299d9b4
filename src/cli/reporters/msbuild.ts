import { pathFrom, printable, reasonLine, summaryLine, type Format } from "./format.js";

/** The lines that MSBuild, Visual Studio, Azure Pipelines and VS Code's `$msCompile` recognise. */
export const msbuild: Format = {
  reason: reasonLine,
  summary: summaryLine,

  diagnostics: (diagnostics, { folder }) =>
    diagnostics.map(({ file, line, column, severity, code, message }) =>
      printable(`${pathFrom(process.cwd(), folder, file)}(${line},${column}): ${severity} ${code}: ${message}`),
    ),
};
