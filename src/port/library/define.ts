// The base library is tables of C# signatures, each with the TypeScript that a use of it becomes.
//
// In a signature, `?` after a result says that it may be null, and `...` marks a `params` parameter.
// A capital letter is a type parameter, and a name that no table defines is one of the runtime's types.
//
// In a template:
//   $this, $0, $1   the receiver and the arguments     $rest      the arguments for `params`
//   $default        the result type's default value    $T         the last type argument
//   $zero, $class   the default value and class of $T  $K         the first type argument
//   $copy           the receiver as an array that nothing else holds
//   $checked        the receiver, which must not be null
//   $order          what sorts values of $T             $moreOrder the same as a further argument, if it is not the default
//   @Name           an export of the runtime, or a JavaScript global
import { type Member, member, type Parameter, type Template, TypeDeclaration } from "../model/declarations.js";
import { runtimeTypes } from "../model/runtime-types.js";
import { named, optional, type Type, typeParameter, types } from "../model/types.js";

export type Table = Readonly<Record<string, Template>>;

export interface LibraryType {
  readonly declaration: TypeDeclaration;
  /** Its other names in C#. */
  readonly aliases: readonly string[];
  /** In TypeScript, with `$0` and `$1` for its arguments. */
  readonly spelling: string;
  /** The value of a field that was never set. */
  readonly zero: string;
}

interface Definition {
  readonly aliases?: readonly string[];
  readonly base?: string;
  readonly spelling?: string;
  readonly zero?: string;
  readonly members: Table;
}

const tables = new Set(["Func", "null"]);

export function define(heading: string, definition: Definition): LibraryType {
  const { aliases = [], base, spelling = "unknown", zero = "null", members } = definition;
  const parameters = new Map<string, Type>();
  const [name, ...letters] = heading.match(/\w+/g)!;
  const args = letters.map((letter) => parseType(letter, parameters));
  tables.add(name);
  const declaration = new TypeDeclaration("library", "class", name, args, (self) => ({
    base: base === undefined ? undefined : parseType(base, parameters),
    interfaces: [],
    members: Object.entries(members).map(([signature, template]) => parseMember(self, signature, template, parameters)),
  }));
  return { declaration, aliases, spelling, zero };
}

/** Members that .NET's class has, and the runtime's class of that name has in another form. */
export function extend(name: string, members: Table): TypeDeclaration {
  return new TypeDeclaration("library", "class", name, [], (self) => ({
    interfaces: [],
    members: Object.entries(members).map(([signature, template]) => parseMember(self, signature, template, new Map())),
  }));
}

/** For an operation that throws in .NET and not in JavaScript: `checked` is used where a `catch` may be waiting. */
export function whenGuarded(checked: string, plain: string): Template {
  return ({ guarded }) => (guarded ? checked : plain);
}

const signaturePattern = /^(static )?(async )?(\w+)(?:<([\w,]+)>)?(?:[([](.*?)[)\]])?(?:: (.+))?$/;

function parseMember(owner: TypeDeclaration, signature: string, template: Template, outer: Map<string, Type>): Member {
  const [, isStatic, isAsync, name, explicit, list, result = "void"] = signaturePattern.exec(signature)!;
  const variables = new Map(outer);
  for (const letter of explicit?.split(",") ?? []) parseType(letter, variables);
  const parameters = splitList(list ?? "").map((text) => parseParameter(text, variables));
  const type = parseType(result.replace(/\?$/, ""), variables);
  const kind =
    name === "new" ? "constructor" : name === "this" ? "indexer" : list === undefined ? "property" : "method";
  const nullable = result.endsWith("?");
  return member(owner, kind, name, nullable && type.name !== "parameter" ? optional(type) : type, {
    static: isStatic !== undefined,
    async: isAsync !== undefined,
    parameters,
    typeParameters: [...variables.values()].slice(outer.size),
    nullable: nullable || type.name === "parameter",
    template,
  });
}

function parseParameter(text: string, variables: Map<string, Type>): Parameter {
  const [, prefix, type] = /^(\.\.\.|out )?(.*)$/.exec(text)!;
  return { name: "", type: parseType(type, variables), rest: prefix === "...", byReference: prefix === "out " };
}

function parseType(text: string, variables: Map<string, Type>): Type {
  if (text === "byte[]") return named("Bytes");
  if (text.endsWith("[]")) return named("Array", parseType(text.slice(0, -2), variables));
  if (/^[A-Z]$/.test(text)) return variables.get(text) ?? variables.set(text, typeParameter(text)).get(text)!;
  if (text === "void") return types.void;
  const [, name, list = ""] = /^(\w+)(?:<(.*)>)?$/.exec(text)!;
  if (!tables.has(name)) return runtimeTypes.find(name)!;
  return named(name, ...splitList(list).map((argument) => parseType(argument, variables)));
}

function splitList(list: string): string[] {
  const parts = [""];
  let depth = 0;
  for (const character of list) {
    depth += character === "<" ? 1 : character === ">" ? -1 : 0;
    if (character === "," && depth === 0) parts.push("");
    else parts[parts.length - 1] += character;
  }
  return parts.map((part) => part.trim()).filter(Boolean);
}
