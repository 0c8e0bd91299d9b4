// The method that builds one control or item, in the order that ASP.NET does.
import type { Assignment, BoundMethod, Element, Field, Handler, Setting, Template } from "../bind/model.js";
import { addBoundAttribute, BindingHandler, browserTest, itemTypeOf } from "./bindings.js";
import { writeBuildCall, writeContent } from "./content.js";
import type { EmitContext } from "./context.js";
import { access, literal } from "./literals.js";
import { from, quote, type Code } from "./writer.js";

export function writeBuildMethod(name: string, element: Element, context: EmitContext): void {
  const { writer, imports } = context;
  const { aspx } = imports;
  const { span, id, field, skinID, constructorArgument } = element;
  const type = imports.nameOf(element.class!, span);
  const writeBody = (): void => {
    writer.line(`const __ctrl = new ${type}(${constructorArgument === undefined ? "" : quote(constructorArgument)});`);
    if (field) writeFieldAssignment(field, context);
    if (element.type.isA("Control"))
      writer.unchecked(() => writer.line(`${aspx}.declared(__ctrl, this${skinID ? `, ${quote(skinID)}` : ""});`));
    if (id) writer.line(from(id.span, `__ctrl.ID = ${quote(id.text)};`));
    writeInside("__ctrl", element, context);
    writer.line("return __ctrl;");
  };
  writer.line();
  writer.within(span, () => writer.block(`private ${name}(): ${type} {`, writeBody));
}

function writeFieldAssignment({ id, tag, kind }: Field, { writer, imports, sharesCodeFile }: EmitContext): void {
  const target = kind === "declaredPrivate" ? `this[${quote(id.text)}]` : `this.${id.text}`;
  writer.line(
    from(id.span, `${target} = __ctrl${kind === "hiding" ? " as never" : ""};`, { kind: "field", tag, id: id.text }),
  );
  if (kind === "hiding" && sharesCodeFile)
    writer.line(`${imports.global("Object")}.defineProperty(this, ${quote(id.text)}, { value: __ctrl });`);
}

/** Fills the object that `target` names. */
export function writeInside(target: string, element: Element, context: EmitContext): void {
  const { writer, imports } = context;
  const { settings } = element;
  const all = <Kind extends Setting["kind"]>(kind: Kind): Extract<Setting, { kind: Kind }>[] =>
    settings.filter((each): each is Extract<Setting, { kind: Kind }> => each.kind === kind);
  // One that is for a certain browser overrides the plain one.
  const assignments = all("assignment").sort((a, b) => Number(a.filter !== undefined) - Number(b.filter !== undefined));

  for (const template of all("template")) writeTemplate(target, template, context);
  for (const each of assignments) if (each.value.kind === "constant") writeAssignment(target, each, element, context);
  for (const method of all("method")) writeBoundMethod(target, method, context);
  if (element.type.isA("ContentPlaceHolder")) {
    writer.block(`if (!${imports.aspx}.fillPlaceholder(this, ${target})) {`, () =>
      writeContent(target, element.content, context),
    );
  } else writeContent(target, element.content, context);
  for (const setting of settings) writePropertyElement(target, setting, context);
  for (const each of assignments) if (each.value.kind === "expression") writeAssignment(target, each, element, context);

  const handler = new BindingHandler(element.scope, context);
  for (const each of assignments) addBoundAttribute(handler, each, target, element, context);
  handler.write(target, element.span);
  for (const each of all("handler")) writeHandler(target, each, context);
}

/** The value of an attribute that is not data-bound. */
export function valueOf({ target, value }: Assignment, { imports }: EmitContext): string | undefined {
  const type = target.kind === "property" ? target.type : undefined;
  // A member of a TypeScript enum has been checked by its name, and is written by its value.
  const cast = type?.kind === "enum" && type.nominal ? " as never" : "";
  if (value.kind === "constant") return literal(value.constant, imports) + cast;
  if (value.kind !== "expression") return undefined;
  const values = [...(value.passesOwner ? ["this"] : []), ...value.arguments.map((each) => literal(each, imports))];
  const members =
    type?.kind === "enum" && !type.nominal ? `, ${literal(Object.values(type.values).map(String), imports)}` : "";
  return `${imports.aspx}.convert(${imports.aspx}.${value.call}(${values.join(", ")}), ${quote(type?.kind ?? "string")}${members})${cast}`;
}

function writeAssignment(owner: string, assignment: Assignment, element: Element, context: EmitContext): void {
  const { writer, imports } = context;
  const { span, target, filter } = assignment;
  const value = valueOf(assignment, context);
  const statement =
    target.kind === "expando"
      ? `${imports.aspx}.setAttribute(${owner}, ${quote(target.name)}, ${value});`
      : `${owner}${target.path.map(access).join("")} = ${value};`;
  const property = target.kind === "expando" ? target.name : target.path.join("-");
  writer.line(from(span, [browserTest(filter, imports), statement], { kind: "property", tag: element.tag, property }));
}

function writeTemplate(
  owner: string,
  { span, property, scope, content, twoWayBindings }: Template,
  context: EmitContext,
): void {
  const { writer, imports } = context;
  // A type that does not exist is a mistake even if no expression uses it.
  if (scope.itemType) itemTypeOf(scope.itemType, context);
  const opening = `${owner}${access(property)} = ${imports.aspx}.${twoWayBindings ? "bindableTemplate" : "template"}((__ctrl) => {`;
  const closing = twoWayBindings ? `}, ${literal(twoWayBindings, imports)});` : "});";
  writer.block(from(span, opening), () => writeContent("__ctrl", content, context), closing);
}

function writePropertyElement(owner: string, setting: Setting, context: EmitContext): void {
  const { writer, imports } = context;
  if (setting.kind === "items") {
    const collection = setting.property === undefined ? owner : owner + access(setting.property);
    const writeItems = (): void => setting.elements.forEach((item) => writeBuildCall(item, context));
    const opening = setting.add === "push" ? `${collection}.push(...[` : `${imports.aspx}.addItems(${collection}, [`;
    if (setting.elements.length > 0) writer.block(opening, writeItems, "]);");
  } else if (setting.kind === "object") {
    const { element } = setting;
    const target = owner + access(setting.property);
    writer.within(element.span, () => {
      if (element.class) writer.line(`${target} ??= new ${imports.nameOf(element.class, element.span)}();`);
      if (element.id) writer.line(`${target}.ID = ${quote(element.id.text)};`);
      if (element.field) writer.line(`this.${element.field.id.text} = ${target} as never;`);
      writeInside(target, element, context);
    });
  }
}

function writeBoundMethod(
  target: string,
  { span, property, method, itemFields, isElsewhere }: BoundMethod,
  { writer, imports, className }: EmitContext,
): void {
  const owner = method.static ? className : "this";
  const parameters = literal(
    method.parameters.map(({ name, type, fields, tags }) => ({ name, type: type.kind, fields, from: tags })),
    imports,
  );
  const item = itemFields ? `, ${literal(itemFields, imports)}` : "";
  const member = method.access === "private" ? `[${quote(method.name)}]` : access(method.name);
  const call = isElsewhere
    ? `declareParameters(${target}, ${quote(method.name)}, ${parameters})`
    : `bindMethod(${target}, ${quote(property)}, ${owner}, ${owner}${member}, ${parameters}${item})`;
  writer.line(from(span, `${imports.aspx}.${call};`));
}

export function writeHandler(
  target: string,
  { span, event, lifeCycle, method, isPrivate }: Handler,
  context: EmitContext,
): void {
  const { writer, imports, inline } = context;
  // Brackets reach a private method, as ASP.NET's wiring by name does.
  const handler: Code | undefined = isPrivate ? `this[${quote(method.text)}]` : inline.expression(method)?.code;
  if (handler === undefined) return;
  const statement = lifeCycle
    ? [`${imports.aspx}.wire(${target}, ${quote(event)}, `, handler, ", this);"]
    : [`${target}${access(event)}.Add(`, handler, ", this);"];
  writer.line(from(span, statement, { kind: "handler", event, method: method.text }));
}
