// What TypeScript accepts in a module, and Node 20 does not.
import type { Node, Program } from "oxc-parser";
import * as problems from "../diagnostics/catalogue/code.js";
import type { Problem } from "../diagnostics/diagnostic.js";
import { freeNamesIn } from "./free-names.js";

export interface Unrunnable {
  readonly problem: Problem;
  readonly start: number;
  readonly end: number;
}

const useImport = 'import name from "module"';
const useExport = "export, or export default";
const useMapPath = 'Server.MapPath("~/…") for a file of the site';

/** Node's types declare these as globals, though only a CommonJS module has them. */
const commonJsNames = new Map([
  ["require", useImport],
  ["module", useExport],
  ["exports", useExport],
  ["__dirname", useMapPath],
  ["__filename", useMapPath],
]);
const mayUseCommonJs = /\b(?:require|__dirname|__filename)\b|\b(?:module|exports)\s*[.[=]/;

export function commonJsProblem(freeName: string): Problem | undefined {
  const instead = commonJsNames.get(freeName);
  return instead === undefined ? undefined : problems.onlyInCommonJs(freeName, instead);
}

/** `declared` has the names at the top level of the module. */
export function unrunnableIn(program: Program, text: string, declared: ReadonlyMap<string, unknown>): Unrunnable[] {
  const names = mayUseCommonJs.test(text) ? freeNamesIn(program) : [];
  const uses = names.flatMap(({ name, start, use }) => {
    const problem = use === "type" || declared.has(name) ? undefined : commonJsProblem(name);
    // Code that asks `typeof require` is ready to do without.
    const isGuarded = problem && new RegExp(String.raw`\btypeof\s+${name}\b(?!\s*\.)`).test(text);
    return problem && !isGuarded ? { problem, start, end: start + name.length } : [];
  });
  const statements = program.body.flatMap((node) => {
    const problem = problemWith(node);
    return problem ? { problem, start: node.start, end: node.end } : [];
  });
  return [...statements, ...uses];
}

function problemWith(statement: Node): Problem | undefined {
  switch (statement.type) {
    case "ExportNamedDeclaration":
      return statement.declaration ? problemWith(statement.declaration) : undefined;
    case "TSExportAssignment":
      return problems.onlyInCommonJs("export =", useExport);
    case "TSImportEqualsDeclaration":
      return statement.moduleReference.type === "TSExternalModuleReference" && statement.importKind !== "type"
        ? problems.onlyInCommonJs("import … = require(…)", useImport)
        : undefined;
    case "ImportDeclaration":
      return statement.phase ? problems.importPhase(statement.phase) : undefined;
    default:
      return undefined;
  }
}
