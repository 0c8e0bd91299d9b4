import type { Node } from "../syntax/node.js";
import { noCounterpart } from "../untranslatable.js";
import { type Member, member, type Parameter, type Shape } from "./declarations.js";
import { selfType } from "./hierarchy.js";
import type { Program } from "./program.js";
import { attributesOf, type Setting, type SiteType, typeParameterNames } from "./site-types.js";
import { type Type, typeParameter, types, unknownType } from "./types.js";

/** The helpers look for the methods of these, and need no declaration. */
const metByShape = new Set(["IDisposable", "IComparable", "IEquatable", "ICloneable"]);

/** What a type of the site extends and declares, over all its parts. */
export function readShape(type: SiteType, program: Program): Shape {
  const controls = type.fromMarkup.flatMap((read) => read(type));
  const written = type.parts.flatMap(({ node, setting }) =>
    (node.optional("body")?.children ?? []).flatMap((child) => membersOf(child, type, setting, program)),
  );
  // Before there were designer files, code-behind declared the controls itself.
  const isControl = (each: Member): boolean => each.kind === "field" && controls.some(({ name }) => name === each.name);
  return { ...parentsOf(type, program), members: [...written.filter((each) => !isControl(each)), ...controls] };
}

function parentsOf(type: SiteType, program: Program): Pick<Shape, "base" | "interfaces"> {
  if (type.impliedBase) return { base: type.impliedBase(), interfaces: [] };
  if (type.kind === "enum") return { interfaces: [] };
  let base: Type | undefined;
  const interfaces: Type[] = [];
  for (const { node, setting } of type.parts) {
    const outside = { ...setting, owner: type.outer, typeParameters: type.typeParameters };
    for (const [index, name] of (node.child("base_list")?.children ?? []).entries()) {
      if (metByShape.has(name.name)) continue;

      const parent = program.resolve(name, outside);
      const kind = parent.declaration?.kind ?? (/^I[A-Z]/.test(name.name) ? "interface" : "class");
      if (index > 0 || kind === "interface" || type.kind === "interface") interfaces.push(parent);
      else if (parent.name !== "object") base = asBase(parent, name);
    }
  }
  return { base, interfaces };
}

/** Lists and dictionaries become arrays and maps, which code does not extend. */
function asBase(parent: Type, name: Node): Type {
  const isClass = ["declared", "unknown", "Exception"].includes(parent.name);
  return isClass ? parent : unknownType(noCounterpart(`a class that extends '${name.name}'`));
}

function membersOf(node: Node, owner: SiteType, setting: Setting, program: Program): Member[] {
  if (node.children.some((child) => child.damaged) || node.damaged) return [];
  const details = { node, static: node.has("static") || node.has("const") };
  switch (node.type) {
    case "field_declaration":
    case "event_field_declaration": {
      const variables = node.child("variable_declaration")!;
      const isEvent = node.type === "event_field_declaration";
      const type = program.resolve(variables.field("type"), setting);
      return variables.all("variable_declarator").map((declarator) =>
        member(owner, isEvent ? "event" : "field", declarator.name, isEvent ? eventArgsOf(type) : type, {
          ...details,
          node: declarator,
        }),
      );
    }
    case "property_declaration":
      return [member(owner, "property", node.name, propertyType(node, setting, program), details)];
    case "indexer_declaration": {
      const parameters = signatureOf(node, setting, program);
      return [
        member(owner, "indexer", "this", program.resolve(node.field("type"), setting), { ...details, parameters }),
      ];
    }
    case "method_declaration": {
      const typeParameters = typeParameterNames(node).map(typeParameter);
      const inside = { ...setting, typeParameters };
      const parameters = signatureOf(node, inside, program);
      const returns = program.resolve(node.field("returns"), inside);
      return [member(owner, "method", node.name, returns, { ...details, parameters, typeParameters })];
    }
    case "constructor_declaration": {
      const parameters = signatureOf(node, setting, program);
      return [member(owner, "constructor", details.static ? "static" : "new", types.void, { ...details, parameters })];
    }
    case "enum_member_declaration":
      return [member(owner, "field", node.name, selfType(owner), { node, static: true })];
    default:
      return [];
  }
}

/** `[TemplateContainer(typeof(Card))] ITemplate` is `ITemplate<Card>`. */
function propertyType(node: Node, setting: Setting, program: Program): Type {
  const type = program.resolve(node.field("type"), setting);
  const container = attributesOf(node)
    .get("TemplateContainer")
    ?.find((part) => part.type === "typeof_expression")[0];
  return container && type.declaration ? { ...type, args: [program.resolve(container.field("type"), setting)] } : type;
}

function eventArgsOf(handler: Type): Type {
  if (handler.name === "unknown") return handler;
  const isUsual = handler.name === "Func" && handler.args.length === 3 && handler.args[0].name === "object";
  return isUsual ? handler.args[1] : unknownType(noCounterpart("an event whose handlers do not take (sender, e)"));
}

export function signatureOf(node: Node, setting: Setting, program: Program): Parameter[] {
  const list = node.field("parameters");
  const parameters: Parameter[] = list.all("parameter").map((parameter) => ({
    name: parameter.name,
    type: parameter.optional("type") ? program.resolve(parameter.field("type"), setting) : types.object,
    optional: parameter.tokens.includes("="),
    byReference: parameter.has("out") || parameter.has("ref"),
    node: parameter,
  }));
  // The grammar puts the parts of a `params` parameter directly in the list.
  const rest = list.optional("name");
  if (!rest) return parameters;
  const array = program.resolve(list.field("type"), setting);
  return [...parameters, { name: rest.name, type: array.args[0] ?? array, rest: true, node: rest }];
}
