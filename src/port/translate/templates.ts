import type { Unit } from "./unit.js";

/** The text for each `$name`. A function is called only if the template has that name. */
export type Blanks = Readonly<Record<string, string | (() => string) | undefined>>;

/** Fills in a template of the library's tables, which library/define.ts describes. */
export function expand(template: string, blanks: Blanks, unit: Unit): string {
  const code = template.replace(/\$(\d|[a-zA-Z]+)|@(\w+)/g, (_, blank?: string, name?: string) => {
    if (name) return unit.provided(name);
    const filling = blanks[blank!]!;
    return typeof filling === "string" ? filling : filling();
  });
  return hasOperator(template) ? `(${code})` : code;
}

function hasOperator(template: string): boolean {
  let outermost = template.replace(/^new /, "").replace(/"[^"]*"|`[^`]*`/g, "");
  for (let shorter; (shorter = outermost.replace(/\([^()]*\)|\[[^[\]]*\]/g, "")) !== outermost;) outermost = shorter;
  return /^[!-]| [^$]|\?\./.test(outermost.replace(/<[^<>]*>$/, ""));
}
