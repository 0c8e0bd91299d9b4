// `<%# %>`, in attributes and in text.
import type { Assignment, BindingScope, Content, Element } from "../bind/model.js";
import { lastSegment } from "../bind/type-names.js";
import { unknownType } from "../diagnostics/catalogue/directives.js";
import type { Excerpt } from "../markup/excerpt.js";
import type { Span } from "../site/source.js";
import type { EmitContext } from "./context.js";
import { OUTER_THIS } from "./inline-code.js";
import { access, literal } from "./literals.js";
import { from, quote, type Code } from "./writer.js";

const dotNetTypes = new Map([
  ...["String", "Char", "Guid"].map((name) => [name, "string"] as const),
  ...["Byte", "Int16", "Int32", "Int64", "Single", "Double", "Decimal"].map((name) => [name, "number"] as const),
  ...["string", "number", "boolean", "Date"].map((name) => [name, name] as const),
  ["Boolean", "boolean"],
  ["DateTime", "Date"],
  ["Object", "unknown"],
]);

/** Collects the statements of one DataBinding handler, then writes it with the locals that they use. */
export class BindingHandler {
  readonly #lines: Code[] = [];
  readonly #locals = new Set<string>();

  constructor(
    private readonly scope: BindingScope,
    private readonly context: EmitContext,
  ) {}

  expression(code: Excerpt): Code | undefined {
    const offered = this.scope.itemType ? ["Container", "Item", "BindItem"] : ["Container"];
    const translated = this.context.inline.expression(code, offered);
    for (const local of translated?.locals ?? []) this.#locals.add(local);
    return translated && guarded(code, translated.code);
  }

  add(line: Code): void {
    this.#lines.push(line);
  }

  write(control: string, span: Span): void {
    const { writer, imports } = this.context;
    if (this.#lines.length > 0)
      writer.block(`${imports.aspx}.onDataBinding(${control}, () => {`, () => this.writeBody(control, span), "});");
  }

  writeBody(control: string, span: Span): void {
    const { writer, imports } = this.context;
    const { aspx } = imports;
    if (this.#locals.has(OUTER_THIS)) writer.line(`const ${OUTER_THIS} = this;`);
    if (this.#locals.has("Container")) {
      writer.line(
        `const Container = ${aspx}.bindingContainer(${control}) as ${imports.nameOf(this.scope.container, span, true)};`,
      );
    }
    for (const name of ["Item", "BindItem"].filter((each) => this.#locals.has(each))) {
      writer.line(`const ${name} = ${aspx}.dataItem() as `, itemTypeOf(this.scope.itemType!, this.context), ";");
    }
    for (const line of this.#lines) writer.line(line);
  }
}

export function itemTypeOf({ text, span }: Excerpt, { scope, imports, report }: EmitContext): Code {
  const name = lastSegment(text);
  const type = (text.startsWith("System.") ? undefined : scope.typeNamed(name, span)) ?? dotNetTypes.get(name);
  if (type === undefined) report(unknownType(name, scope.suggestionFor(name)), span);
  return from(span, type ?? `${imports.aspx}.Untyped`);
}

/** A line comment at its end must not swallow what follows. */
export function guarded(source: Excerpt, code: Code): Code {
  return source.text.includes("//") ? [code, "\n"] : code;
}

export function addBoundAttribute(
  handler: BindingHandler,
  { span, target, value, filter }: Assignment,
  control: string,
  owner: Element,
  context: EmitContext,
): void {
  const { asp, aspx } = context.imports;
  if (value.kind !== "binding" && value.kind !== "twoWay") return;
  const read =
    value.kind === "twoWay" && !value.code
      ? `${asp}.DataBinder.Eval(${aspx}.dataItem(), ${[value.field, value.format ?? []].flat().map(quote).join(", ")})`
      : handler.expression(value.code!);
  if (read === undefined) return;

  const isEncoded = value.kind === "binding" && value.encoded;
  const asText: Code = [`${aspx}.${isEncoded ? "html" : "text"}(`, from(span, read, { kind: "output" }), ")"];
  let statement: Code;
  if (target.kind === "expando") statement = [`${aspx}.setAttribute(${control}, ${quote(target.name)}, `, asText, ");"];
  else {
    const { kind } = target.type;
    const isText = isEncoded || ["string", "url", "unit", "fontUnit", "color", "methodName"].includes(kind);
    const isScalar = ["boolean", "number", "integer", "date"].includes(kind);
    const converted = isText ? asText : isScalar ? [`${aspx}.bound(`, read, `, ${quote(kind)})`] : read;
    statement = [`${control}${target.path.map(access).join("")} = `, converted, ";"];
  }
  const property = target.kind === "expando" ? target.name : target.path.join("-");
  // A template for inserting has no item to read.
  const guard = value.kind === "twoWay" ? `if (${aspx}.dataItem() != null) ` : "";
  handler.add(
    from(span, [browserTest(filter, context.imports), guard, statement], {
      kind: "property",
      tag: owner.tag,
      property,
    }),
  );
}

/** What goes before a statement that is for one browser only. */
export function browserTest(filter: string | undefined, { asp }: EmitContext["imports"]): string {
  return filter === undefined ? "" : `if (${asp}.HttpContext.Current!.Request.Browser.IsBrowser(${quote(filter)})) `;
}

export function writeBoundText({ texts, blocks, scope }: Content & { kind: "boundText" }, context: EmitContext): void {
  const { writer, imports } = context;
  const { aspx } = imports;
  const handler = new BindingHandler(scope, context);
  for (const [index, { code, encoded, span }] of blocks.entries()) {
    const value = handler.expression(code.trim());
    if (value)
      handler.add(
        from(span, [`__text.SetDataBoundString(${index}, ${aspx}.${encoded ? "html" : "text"}(`, value, "));"], {
          kind: "output",
        }),
      );
  }
  const opening = `${aspx}.boundText(${literal(texts, imports)}, (__text) => {`;
  writer.within(blocks[0].span, () => writer.block(opening, () => handler.writeBody("__text", blocks[0].span), "}),"));
}
