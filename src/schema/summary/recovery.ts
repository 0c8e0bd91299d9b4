// The parser gives no tree after most syntax errors. One slip in a method should not hide its class from the markup.
import { ANY, emptySummary, type ModuleSummary } from "./module-summary.js";

const BRACES_OUTSIDE_TEXT = /\/\/.*|\/\*[^]*?\*\/|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`(?:[^`\\]|\\[^])*`|[{}]/g;
const CLASS_HEADING = /\bclass\b[^{};]*$/;
const LONGEST_HEADING = 400;

/** The text with the outermost block around `offset` emptied, classes aside. Undefined if there is no such block. */
export function withoutBlockAround(text: string, offset: number): string | undefined {
  let depth = 0;
  let start = 0;
  for (const { 0: token, index } of text.matchAll(BRACES_OUTSIDE_TEXT)) {
    if (token === "{") {
      if (depth === 0 && CLASS_HEADING.test(text.slice(Math.max(0, index - LONGEST_HEADING), index))) continue;
      if (depth++ === 0) start = index + 1;
    } else if (token === "}" && depth > 0 && --depth === 0 && index >= offset) {
      return start <= offset && start < index ? text.slice(0, start) + text.slice(index) : undefined;
    }
  }
  return undefined;
}

const DECLARATION =
  /^[ \t]*(export\s+(default\s+)?)?(?:(?:abstract|async|declare|const)\s+)*(class|function|const|let|var|enum|interface|type)[\s*]+([\p{ID_Continue}$]+)/gmu;

/** The names that a file past repair declares. Its classes get an unknown base, since their members are unknown. */
export function outlineOf(text: string): ModuleSummary {
  const summary = emptySummary();
  for (const [, exported, isDefault, keyword, name] of text.matchAll(DECLARATION)) {
    if (keyword === "class") summary.types[name] = { is: "class", base: ANY, members: [] };
    else if (!exported) continue;
    else if (keyword === "interface" || keyword === "type") summary.types[name] = { is: "alias", type: ANY };
    else summary.values[name] = { is: "variable", type: ANY };
    if (exported) summary.exports[isDefault ? "default" : name] = { is: "link", path: [name] };
  }
  return summary;
}
