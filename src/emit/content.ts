// The children of a control or template.
import type { Content, Element } from "../bind/model.js";
import type { Excerpt } from "../markup/excerpt.js";
import type { CodeBlock } from "../markup/tokens.js";
import { guarded, writeBoundText } from "./bindings.js";
import type { EmitContext } from "./context.js";
import { OUTER_THIS } from "./inline-code.js";
import { literal } from "./literals.js";
import { isSettled } from "./settled.js";
import { from, quote } from "./writer.js";

/** Up to this many literals and children in a row get a statement each, which reads best. */
const LONGEST_RUN = 20;

export function writeContent(parent: string, content: readonly Content[], context: EmitContext): void {
  const { writer, imports } = context;
  // With code among them, the literals are written by the render method and are no controls.
  const blocks = content.filter((each) => each.kind === "code");
  const children = content.filter((each) => each.kind !== "code" && (each.kind !== "text" || blocks.length === 0));
  const writeChildren = (): void => {
    for (const each of children) {
      if (each.kind === "control") writeBuildCall(each.element, context);
      else if (each.kind === "boundText") writeBoundText(each, context);
      else if (each.kind === "text") writer.unchecked(() => writer.line(`${quote(each.text)},`));
    }
  };
  // One call for all: the checker's time grows with the square of the number of statements in a function.
  if (children.length > 0) writer.block(`${imports.aspx}.addChildren(${parent}, [`, writeChildren, "]);");
  if (blocks.length > 0) writeRenderMethod(parent, content, blocks, context);
}

/** One item of a list of children. */
export function writeBuildCall(element: Element, { writer, build }: EmitContext): void {
  writer.unchecked(() => writer.line(from(element.span, `${build(element)},`)), isSettled(element));
}

function writeRenderMethod(
  parent: string,
  content: readonly Content[],
  blocks: readonly CodeBlock[],
  context: EmitContext,
): void {
  const { writer, inline } = context;
  const { aspx } = context.imports;
  // Each expression is first parsed alone, so that a mistake in one leaves the others to be checked.
  const sound = new Set(blocks.filter(({ form, code }) => form === "statements" || inline.isExpression(code.trim())));
  const parts = content.flatMap((each): (string | Excerpt)[] => {
    if (each.kind !== "code" || !sound.has(each)) return ["__();\n"];
    return each.form === "statements" ? [each.code.trim(), "\n"] : ["__(", each.code.trim(), "\n);\n"];
  });
  const translated = sound.size > 0 ? inline.statements(parts) : undefined;
  if (!translated) return;

  let nextCode = 0;
  let nextChild = 0;
  /** The literals, and the indexes of the children, since the last block. */
  let run: (string | number)[] = [];
  const writeRun = (): void => {
    if (run.length > LONGEST_RUN) writer.line(`${aspx}.renderParts(${parent}, ${literal(run, context.imports)}, __w);`);
    else
      for (const part of run)
        writer.line(
          typeof part === "string" ? `__w.Write(${quote(part)});` : `${aspx}.renderChild(${parent}, ${part}, __w);`,
        );
    run = [];
  };
  const writeBlock = ({ form, code, encoded, span }: CodeBlock): void => {
    const translation = translated.code[nextCode++];
    if (form === "statements") return writer.line(translation);
    writer.line(
      from(span, [`__w.Write(${aspx}.${encoded ? "html" : "text"}(`, guarded(code, translation), "));"], {
        kind: "output",
      }),
    );
  };
  const writeStatements = (): void => {
    if (translated.locals.has(OUTER_THIS)) writer.line(`const ${OUTER_THIS} = this;`);
    for (const each of content) {
      if (each.kind !== "code") run.push(each.kind === "text" ? each.text : nextChild++);
      else if (!sound.has(each)) run.push("");
      else {
        writeRun();
        writeBlock(each);
      }
    }
    writeRun();
  };
  writer.block(`${aspx}.setRenderMethod(${parent}, (__w) => {`, writeStatements, "});");
}
