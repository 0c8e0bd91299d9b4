import * as problems from "../diagnostics/catalogue/code.js";
import type { Report } from "../diagnostics/diagnostic.js";
import type { Excerpt } from "../markup/excerpt.js";
import { readModule, type ModuleFacts, type TopLevelName } from "../script/module-facts.js";
import { from, quote, type Code } from "./writer.js";

/** An `import` line of a server script. */
export interface ScriptImport {
  readonly code: Excerpt;
  readonly module: ModuleFacts;
  /** The same in a module with the code-behind, without the names which that imports too. */
  readonly besideCodeBehind: readonly Code[];
}

export function readScriptImports(
  lines: readonly Excerpt[],
  codeBehind: ModuleFacts | undefined,
  report: Report,
): ScriptImport[] {
  return lines.map((code) => {
    const module = readModule(code.text);
    const { mistake, names } = module;
    if (mistake) report(problems.syntaxError(mistake.message), code.spanOf(mistake.start, mistake.end));
    for (const { problem, start, end } of module.unrunnable) report(problem, code.spanOf(start, end));
    const own = [...names].filter(([local, name]) => {
      const other = codeBehind?.names.get(local);
      if (other && !provides(other, name)) report(problems.importClash(local), code.span);
      return !other;
    });
    return {
      code,
      module,
      besideCodeBehind:
        own.length === names.size ? [code] : own.map(([local, name]) => from(code.span, importOf(local, name))),
    };
  });
}

function provides(have: TopLevelName, wanted: TopLevelName): boolean {
  return (
    have.import?.specifier === wanted.import!.specifier &&
    have.import.name === wanted.import!.name &&
    (!have.typeOnly || wanted.typeOnly === true)
  );
}

function importOf(local: string, { import: source, typeOnly }: TopLevelName): string {
  const clause = source!.name === "*" ? `* as ${local}` : `{ ${source!.name} as ${local} }`;
  return `import ${typeOnly ? "type " : ""}${clause} from ${quote(source!.specifier)};`;
}
