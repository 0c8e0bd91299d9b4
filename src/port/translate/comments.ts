import type { Comment, Node } from "../syntax/node.js";
import type { Unit } from "./unit.js";

/**
 * Translates statements or members in order, with the comments and blank lines that are among them.
 * `translate` gives undefined for a node that is written elsewhere, with the comments inside it.
 */
export function withComments(
  nodes: readonly Node[],
  within: Pick<Node, "code" | "start" | "end">,
  unit: Unit,
  translate: (node: Node) => string | undefined,
  isElsewhere: (offset: number) => boolean = () => false,
): string {
  const { text, comments } = within.code;
  let inRange = comments.filter(({ start, end }) => start >= within.start && end <= within.end && !isElsewhere(start));
  const isMemberList = nodes[0]?.parent?.type === "declaration_list";
  let output = "";
  let position: number | undefined;

  const append = (code: string, start: number, end: number, mayTrail: boolean): void => {
    const gap = position === undefined ? "\n" : text.slice(position, start);
    // C# fits a member on one line where the formatter will take several.
    const followsBody = isMemberList && output.endsWith("}") && !(mayTrail && !gap.includes("\n"));
    const startsBody = isMemberList && code.endsWith("}") && output.endsWith(";");
    if (code !== "")
      output +=
        (followsBody || startsBody || /\n\s*\n/.test(gap) ? "\n\n" : mayTrail && !gap.includes("\n") ? " " : "\n") +
        code;
    position = end;
  };
  const appendComments = (before: number): void => {
    for (const run of runsOf(take(inRange, before, unit), text)) {
      append(commentText(run), run[0].start, run.at(-1)!.end, true);
    }
  };

  for (const node of nodes) {
    appendComments(node.start);
    const code = translate(node);
    if (code === undefined) {
      inRange = inRange.filter(({ start }) => start >= node.end);
      position = node.end;
      continue;
    }
    // A comment inside an expression goes before its statement.
    const inner = take(inRange, node.end, unit).map((comment) => commentText([comment]));
    append([...inner, code].join("\n"), node.start, node.end, false);
  }
  appendComments(within.end);
  return `${output}\n`;
}

/** The comments between a declaration and whatever code comes before it. */
export function commentsBefore({ code, start }: Node, unit: Unit): string {
  const adjacent: Comment[] = [];
  for (const comment of code.comments.filter(({ end }) => end <= start).reverse()) {
    if (code.text.slice(comment.end, adjacent[0]?.start ?? start).trim() !== "") break;
    adjacent.unshift(comment);
  }
  return runsOf(take(adjacent, start, unit), code.text)
    .map((run) => `${commentText(run)}\n`)
    .join("");
}

function take(comments: readonly Comment[], before: number, { placedComments }: Unit): Comment[] {
  const taken = comments.filter((comment) => comment.end <= before && !placedComments.has(comment));
  for (const comment of taken) placedComments.add(comment);
  return taken;
}

const isDocumentation = (comment: Comment): boolean => /^\/\/\/(?!\/)/.test(comment.text);

/** The lines of one documentation comment belong together. */
function runsOf(comments: readonly Comment[], text: string): Comment[][] {
  const runs: Comment[][] = [];
  for (const comment of comments) {
    const last = runs.at(-1)?.at(-1);
    const continues = last && isDocumentation(last) && /^\s*$/.test(text.slice(last.end, comment.start));
    if (continues && isDocumentation(comment)) runs.at(-1)!.push(comment);
    else runs.push([comment]);
  }
  return runs;
}

function commentText(run: readonly Comment[]): string {
  const [{ text }] = run;
  if (text.startsWith("#")) return `// ${text}`;
  return isDocumentation(run[0]) ? jsDoc(run.map((line) => line.text.slice(3).trim()).join("\n")) : text;
}

function jsDoc(xml: string): string {
  const lines = xml
    .replace(/<(?:see|seealso|paramref|typeparamref)\s+\w+\s*=\s*"([^"]*)"\s*\/>/g, "`$1`")
    .replace(/<\/?c>/g, "`")
    .replace(/<param\s+name\s*=\s*"([^"]*)"\s*>\s*/g, "@param $1 ")
    .replace(/<exception\s+cref\s*=\s*"([^"]*)"\s*>\s*/g, "@throws $1 ")
    .replace(/<returns>\s*/g, "@returns ")
    .replace(/<\/?(summary|remarks|param|returns|exception|para|value)>/g, "")
    .replaceAll("*/", "*\\/")
    .split("\n")
    .map((line) => line.trim())
    .filter((line) => !/^(@returns|@param \w+)?$/.test(line));
  if (lines.length <= 1) return lines.length === 0 ? "" : `/** ${lines[0]} */`;
  return ["/**", ...lines.map((line) => ` * ${line}`), " */"].join("\n");
}

/** C# that stays as it is, in line comments. */
export function quoted(node: Pick<Node, "code" | "start" | "end">): string {
  const { text } = node.code;
  const indent = /^[ \t]*/.exec(text.slice(text.lastIndexOf("\n", node.start) + 1, node.start))![0];
  return asComment(text.slice(node.start, node.end), indent);
}

export function asComment(text: string, indent = ""): string {
  return text
    .trimEnd()
    .split(/\r\n?|[\n\u2028\u2029]/)
    .map((line) => `// ${line.startsWith(indent) ? line.slice(indent.length) : line}`.trimEnd())
    .join("\n");
}

/** The same within a line. */
export function quotedInline(node: { readonly text: string }): string {
  return `/* ${node.text.replace(/\s+/g, " ").replaceAll("*/", "* /")} */`;
}
