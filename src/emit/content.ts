// The children of a control or template.
import type { Content } from "../bind/model.js";
import type { Excerpt } from "../markup/excerpt.js";
import type { CodeBlock } from "../markup/tokens.js";
import { guarded, writeBoundText } from "./bindings.js";
import type { EmitContext } from "./context.js";
import { OUTER_THIS } from "./inline-code.js";
import { from, quote } from "./writer.js";

export function writeContent(parent: string, content: readonly Content[], context: EmitContext): void {
  const { writer, imports } = context;
  // With code among them, the literals are written by the render method and are no controls.
  const blocks = content.filter((each) => each.kind === "code");
  for (const each of content) {
    if (each.kind === "control")
      writer.line(from(each.element.span, `${imports.aspx}.addChild(${parent}, ${context.build(each.element)});`));
    else if (each.kind === "boundText") writeBoundText(parent, each, context);
    else if (each.kind === "text" && blocks.length === 0)
      writer.line(`${imports.aspx}.addText(${parent}, ${quote(each.text)});`);
  }
  if (blocks.length > 0) writeRenderMethod(parent, content, blocks, context);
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
  const writeStatements = (): void => {
    if (translated.locals.has(OUTER_THIS)) writer.line(`const ${OUTER_THIS} = this;`);
    for (const each of content) {
      if (each.kind === "text") writer.line(`__w.Write(${quote(each.text)});`);
      else if (each.kind !== "code") writer.line(`${aspx}.renderChild(${parent}, ${nextChild++}, __w);`);
      else if (!sound.has(each)) writer.line(`__w.Write("");`);
      else if (each.form === "statements") writer.line(translated.code[nextCode++]);
      else {
        const value = guarded(each.code, translated.code[nextCode++]);
        writer.line(
          from(each.span, [`__w.Write(${aspx}.${each.encoded ? "html" : "text"}(`, value, "));"], { kind: "output" }),
        );
      }
    }
  };
  writer.block(`${aspx}.setRenderMethod(${parent}, (__w) => {`, writeStatements, "});");
}
