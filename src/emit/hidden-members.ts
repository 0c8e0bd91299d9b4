// In .NET a control called `Title` hides Page.Title in its own class only: the framework, base classes and other files
// still reach the inherited member. JavaScript has one name for both, so the class's own uses get another.
import type { Class, Node } from "oxc-parser";
import { forEachChild, parseScript } from "../script/parse-script.js";

/** Turns `this.Title` into `this.Title$` in the named classes of a JavaScript module. Lines stay where they are. */
export function renameHidingFields(script: string, classNames: readonly string[], fields: ReadonlySet<string>): string {
  if (fields.size === 0) return script;
  const insertions: [at: number, text: string][] = [];

  function visit(node: Node, isOwnThis: boolean, aliases: Set<string>): void {
    const isPage = (value: Node | null | undefined): boolean =>
      value?.type === "ThisExpression" ? isOwnThis : value?.type === "Identifier" && aliases.has(value.name);
    if (node.type === "MemberExpression" && !node.computed && isPage(node.object) && fields.has(node.property.name)) {
      insertions.push([node.property.end, "$"]);
    } else if (node.type === "VariableDeclarator" && isPage(node.init)) {
      if (node.id.type === "Identifier") aliases.add(node.id.name);
      for (const each of node.id.type === "ObjectPattern" ? node.id.properties : []) {
        if (each.type !== "Property" || each.computed || each.key.type !== "Identifier" || !fields.has(each.key.name))
          continue;
        insertions.push([each.key.end, each.shorthand ? `$: ${each.key.name}` : "$"]);
      }
    }
    const rebinds = ["FunctionExpression", "FunctionDeclaration", "ClassBody"].includes(node.type);
    forEachChild(node, (child) => visit(child, isOwnThis && !rebinds, aliases));
  }

  for (const node of classesNamed(classNames, parseScript(script, "js").program)) {
    for (const member of node.body.body) {
      const aliases = new Set<string>();
      if (member.type === "MethodDefinition" && !member.static)
        forEachChild(member.value, (child) => visit(child, true, aliases));
      else if (member.type === "PropertyDefinition" && !member.static && member.value)
        visit(member.value, true, aliases);
    }
  }
  return insertions
    .sort((a, b) => b[0] - a[0])
    .reduce((text, [at, insert]) => text.slice(0, at) + insert + text.slice(at), script);
}

/** A class with decorators has become an expression inside a function, and may have its name from a variable. */
function classesNamed(names: readonly string[], node: Node, parent?: Node, found: Class[] = []): Class[] {
  if (node.type !== "ClassDeclaration" && node.type !== "ClassExpression") {
    forEachChild(node, (child) => classesNamed(names, child, node, found));
    return found;
  }
  const id = node.id ?? (parent?.type === "VariableDeclarator" ? parent.id : undefined);
  if (id?.type === "Identifier" && names.includes(id.name)) found.push(node);
  return found;
}
