import type { ClassElement, ParamPattern, TSSignature, TSTypeAnnotation, TSTypeParameterDeclaration } from "oxc-parser";
import { type Member, member, type Parameter, type Shape, type TypeDeclaration } from "./declarations.js";
import type { Place, RuntimeTypes } from "./runtime-types.js";
import { isProvided, isValueType, required, type Type, typeParameter, types } from "./types.js";

interface Signature {
  readonly params: readonly ParamPattern[];
  readonly returnType?: TSTypeAnnotation | null;
  readonly typeParameters?: TSTypeParameterDeclaration | null;
}

/** The members in the body of one of the runtime's classes or interfaces. */
export function readMembers(
  owner: TypeDeclaration,
  body: readonly (ClassElement | TSSignature)[],
  place: Place,
  runtime: RuntimeTypes,
): Pick<Shape, "members" | "item"> {
  const members: Member[] = [];
  let item: Type | undefined;

  const add = (kind: Member["kind"], name: string, written: Type, details: Partial<Member>): void => {
    const { type, ...result } = resultOf(written);
    members.push(member(owner, kind, name, type, { ...result, ...details }));
  };

  const addCallable = (kind: Member["kind"], name: string, signature: Signature, isStatic: boolean): void => {
    const typeParameters = signature.typeParameters?.params.map((each) => typeParameter(each.name.name)) ?? [];
    const inside = { ...place, typeParameters: [...typeParameters, ...place.typeParameters] };
    const parameters = signature.params.flatMap((each) => parametersOf(each, inside, runtime));
    const returns = runtime.typeOf(signature.returnType?.typeAnnotation, inside);
    add(kind, name, returns, { static: isStatic, parameters, typeParameters });
  };

  for (const element of body) {
    if (element.type === "TSIndexSignature") {
      const key = runtime.typeOf(element.parameters[0].typeAnnotation.typeAnnotation, place);
      const type = runtime.typeOf(element.typeAnnotation.typeAnnotation, place);
      add("indexer", "this", type, { parameters: [{ name: "index", type: key }], readonly: element.readonly });
    }
    if (!("key" in element) || ("accessibility" in element && element.accessibility === "private")) continue;
    const isStatic = "static" in element && element.static;
    const signature: Signature | undefined =
      element.type === "TSMethodSignature" ? element : "kind" in element ? element.value : undefined;
    const kind = "kind" in element ? element.kind : undefined;
    if (element.key.type === "MemberExpression" && signature) {
      item = runtime.typeOf(signature.returnType?.typeAnnotation, place).args[0] ?? item;
    }
    if (element.key.type !== "Identifier" || element.computed) continue;
    const { name } = element.key;
    if (kind === "constructor") addCallable("constructor", "new", signature!, false);
    else if (kind === "method") addCallable("method", name, signature!, isStatic);
    else if (kind === "get") {
      const readonly = !body.some((other) => isSetter(other, name));
      add("property", name, runtime.typeOf(signature!.returnType?.typeAnnotation, place), {
        static: isStatic,
        readonly,
      });
    } else if (!kind && "typeAnnotation" in element) {
      const written = element.typeAnnotation?.typeAnnotation;
      // `never` is how the runtime declares what ASP.NET has and it does not.
      if (written?.type === "TSNeverKeyword") continue;
      const type = written ? runtime.typeOf(written, place) : typeOfConstant("value" in element && element.value);
      if (isProvided(type, "EventHandler")) add("event", name, type.args[0] ?? runtime.find("EventArgs")!, {});
      else add("property", name, type, { static: isStatic, readonly: element.readonly });
    }
  }
  return { members, item };
}

function isSetter(element: ClassElement | TSSignature, name: string): boolean {
  return "kind" in element && element.kind === "set" && element.key.type === "Identifier" && element.key.name === name;
}

function typeOfConstant(literal: object | null | false): Type {
  const value = literal && "value" in literal ? literal.value : undefined;
  return { string: types.string, number: types.int, boolean: types.bool }[typeof value as string] ?? types.object;
}

function parametersOf(written: ParamPattern, place: Place, runtime: RuntimeTypes): Parameter[] {
  const pattern = written.type === "TSParameterProperty" ? written.parameter : written;
  const name = pattern.type === "Identifier" ? pattern.name : "";
  const type = runtime.typeOf(pattern.typeAnnotation?.typeAnnotation, place);
  if (pattern.type !== "RestElement") return [{ name, type, optional: pattern.optional }];
  if (type.name === "tuple") return type.args.map((element) => ({ name, type: element, optional: true }));
  return [{ name, type: type.name === "Array" ? type.args[0] : types.object, rest: true }];
}

/** Takes null and promises out of a type, since C# has neither there. */
function resultOf(written: Type): Pick<Member, "type" | "nullable" | "async" | "maybeAsync"> {
  if (written.name === "Promise") return { ...resultOf(written.args[0]), async: true };
  if (written.name !== "either") {
    const nullable = written.optional || written.name === "object";
    return { type: isValueType(written) ? written : required(written), nullable };
  }
  const choices = written.args.filter(({ name }) => name !== "Promise" && name !== "null");
  const type = choices.length === 1 ? choices[0] : (choices.find(({ name }) => name === "Unit") ?? types.object);
  if (!written.args.some(({ name }) => name === "Promise")) return { type, nullable: true };
  return type.name === "void" ? { type, maybeAsync: true } : { type, async: true, nullable: true };
}
