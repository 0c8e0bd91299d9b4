// Makes each import of a compiled module mean to Node what it meant to the type checker.
import type { Node } from "oxc-parser";
import { quote } from "../../emit/writer.js";
import { importsInScript } from "../../script/module-facts.js";
import { forEachChild, nameOf, parseScript } from "../../script/parse-script.js";
import type { ImportTarget } from "../units/links.js";

export interface Respelled {
  /** Its lines are where they were. */
  readonly script: string;
  /** Empty, or one line that must run before the script. */
  readonly preamble: string;
}

type Edit = readonly [start: number, end: number, text: string];

/**
 * To Node, JSON has only a default export, and a CommonJS module only those names that a quick look at its text shows.
 * To TypeScript each property is an export, and a module that was compiled from an ES module keeps its own default.
 */
const EXPORTS_OF = "__exportsOf";
const exportsOfFunction = [
  `function ${EXPORTS_OF}(module) {`,
  "const { Object } = globalThis, all = module.default, own = Object.getOwnPropertyDescriptors;",
  'const value = all?.__esModule && "default" in all ? all.default : all;',
  "return Object.create(Object(all), { ...own(Object(all)), ...own(module), default: { value, enumerable: true } });",
  "}",
].join(" ");

export function respellImports(script: string, targets: ReadonlyMap<string, ImportTarget>): Respelled {
  const uses = importsInScript(script).filter(({ specifier }) => targets.has(specifier));
  const edits: Edit[] = [];
  const bindings: string[] = [];
  let adapts = false;

  // Most modules need no syntax tree, which costs more than the list of imports.
  const holders = uses.some(({ specifier }) => targets.get(specifier)!.format)
    ? holdersIn(parseScript(script, "js").program)
    : undefined;
  for (const use of uses) {
    const { specifier, format } = targets.get(use.specifier)!;
    const node = format && holders!.get(use.start);
    const attributes = format === "json" ? '{ type: "json" }' : undefined;
    const source = quote(specifier) + (attributes ? ` with ${attributes}` : "");
    const replace = ({ start, end }: Node, text: string): void =>
      void edits.push([start, end, text + script.slice(start, end).replace(/[^\n]/g, "")]);

    if (!node) edits.push([use.start, use.end, quote(specifier)]);
    else if (node.type === "ImportExpression") {
      adapts = true;
      replace(node, `import(${quote(specifier)}${attributes ? `, { with: ${attributes} }` : ""}).then(${EXPORTS_OF})`);
    } else {
      const module = `__module${edits.length}`;
      const names = namesTakenBy(node, module);
      const isPlain = names.every(({ imported }) => format === "json" && imported === "default");
      if (isPlain) replace(node, `${script.slice(node.start, use.start).replaceAll("\n", " ")}${source};`);
      else {
        adapts = true;
        for (const { imported, local } of names)
          bindings.push(`const ${local} = ${EXPORTS_OF}(${module})${imported === "*" ? "" : `[${quote(imported)}]`};`);
        const passedOn = names.flatMap(({ local, exported }) => (exported ? `${local} as ${quote(exported)}` : []));
        replace(node, `import * as ${module} from ${source};${passedOn.length > 0 ? ` export { ${passedOn} };` : ""}`);
      }
    }
  }
  return {
    script: edits.reduceRight((text, [start, end, insert]) => text.slice(0, start) + insert + text.slice(end), script),
    preamble: adapts ? `${[...bindings, exportsOfFunction].join(" ")}\n` : "",
  };
}

/** Each statement or `import()` that names a module, by where the name starts. */
function holdersIn(node: Node, found = new Map<number, Node>()): Map<number, Node> {
  if ("source" in node && node.source) found.set(node.source.start, node);
  forEachChild(node, (child) => holdersIn(child, found));
  return found;
}

/** A name that is only passed on gets a local one that starts with `prefix`. */
function namesTakenBy(node: Node, prefix: string): { imported: string; local: string; exported?: string }[] {
  if (node.type === "ExportAllDeclaration")
    return node.exported ? [{ imported: "*", local: `${prefix}_all`, exported: nameOf(node.exported) }] : [];
  return ("specifiers" in node ? node.specifiers : []).map((each, index) => {
    if (each.type === "ExportSpecifier")
      return { imported: nameOf(each.local), local: `${prefix}_${index}`, exported: nameOf(each.exported) };
    const whole = each.type === "ImportDefaultSpecifier" ? "default" : "*";
    return { imported: each.type === "ImportSpecifier" ? nameOf(each.imported) : whole, local: each.local.name };
  });
}
