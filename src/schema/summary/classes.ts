import type * as oxc from "oxc-parser";
import {
  annotated,
  documentedType,
  functionType,
  keyOf,
  namedType,
  optionalIf,
  partsOf,
  typeParametersOf,
} from "./annotations.js";
import { initialType, ownMemberIn } from "./initialisers.js";
import { ANY, type ClassSummary, type MemberSummary, type TypeSyntax } from "./module-summary.js";
import { type ParsedFile, tagsIn } from "./parsed-file.js";

export function summarizeClass(file: ParsedFile, node: oxc.Class, doc: string): ClassSummary {
  const members = new Members(file);
  const constructors: oxc.MethodDefinition[] = [];
  for (const element of node.body.body) {
    if (element.type === "StaticBlock" || element.type === "TSIndexSignature") continue;
    if (!("kind" in element)) members.addField(element);
    else if (element.kind === "constructor") constructors.push(element);
    else if (element.kind === "method") members.addMethod(element);
    else members.addAccessor(element);
  }
  for (const constructor of constructors) members.addFromConstructor(constructor.value);
  return {
    is: "class",
    parameters: typeParametersOf(file, node.typeParameters),
    base: node.superClass ? namedType(file, node.superClass, node.superTypeArguments) : undefined,
    abstract: node.abstract || undefined,
    needsArguments: constructors.length > 0 ? constructors.every(needsArguments) : undefined,
    tags: tagsIn(doc),
    members: members.list(),
  };
}

function needsArguments(constructor: oxc.MethodDefinition): boolean {
  return constructor.value.params.some((parameter) => !partsOf(parameter).optional);
}

type Element = oxc.PropertyDefinition | oxc.AccessorProperty | oxc.MethodDefinition;

/** Gathers a class's members, some of which are declared in several parts. */
class Members {
  readonly #file: ParsedFile;
  readonly #byKey = new Map<string, MemberSummary>();
  /** Accessors whose type is written out, which outranks what the other half implies. */
  readonly #annotated = new Set<string>();

  constructor(file: ParsedFile) {
    this.#file = file;
  }

  list(): MemberSummary[] {
    return [...this.#byKey.values()];
  }

  addField(node: oxc.PropertyDefinition | oxc.AccessorProperty): void {
    const file = this.#file;
    this.#add(node, () => ({
      type: optionalIf(
        node.optional,
        this.#typeOf(node, node.typeAnnotation) ?? (node.value ? initialType(file, node.value) : ANY),
      ),
      readonly: node.readonly || undefined,
    }));
  }

  addMethod(node: oxc.MethodDefinition): void {
    const type = { ...functionType(this.#file, node.value), returns: undefined };
    this.#add(node, (earlier) => ({ type: earlier ? { is: "union", of: [earlier.type, type] } : type }));
  }

  addAccessor(node: oxc.MethodDefinition): void {
    const isSetter = node.kind === "set";
    const [parameter] = node.value.params;
    const written = this.#typeOf(node, parameter ? partsOf(parameter).annotation : node.value.returnType);
    this.#add(node, (earlier, key) => {
      const keepsType = earlier && (!written || (!isSetter && this.#annotated.has(key)));
      const implied = !isSetter && !this.#annotated.has(key) ? this.#returnedBy(node.value) : undefined;
      if (written) this.#annotated.add(key);
      const writable = isSetter ? !isNarrower(node, earlier) : earlier !== undefined;
      return {
        type: (keepsType ? (implied ?? earlier.type) : (written ?? implied)) ?? ANY,
        readonly: !writable || undefined,
      };
    });
  }

  /** Parameter properties, and `this.name = value`, which gives an untyped member its type. */
  addFromConstructor(constructor: oxc.Function): void {
    const file = this.#file;
    for (const parameter of constructor.params) {
      if (parameter.type !== "TSParameterProperty" || file.omits(parameter)) continue;
      const { name = "", annotation, value } = partsOf(parameter);
      this.#byKey.set(name, {
        name,
        type: annotated(file, annotation) ?? (value ? initialType(file, value) : ANY),
        access: accessOf(parameter),
        readonly: parameter.readonly || undefined,
        tags: tagsIn(file.docOf(parameter)),
      });
    }
    for (const statement of constructor.body?.body ?? []) {
      if (statement.type !== "ExpressionStatement" || statement.expression.type !== "AssignmentExpression") continue;
      const name = ownMemberIn(statement.expression.left);
      if (name === undefined) continue;
      const earlier = this.#byKey.get(name);
      if (earlier ? earlier.type !== ANY : !file.isJavaScript) continue;
      const doc = file.docOf(statement);
      const type = documentedType(doc) ?? initialType(file, statement.expression.right);
      this.#byKey.set(name, earlier ? { ...earlier, type } : { name, type, tags: tagsIn(doc), assigned: true });
    }
  }

  #add(
    node: Element,
    describe: (earlier: MemberSummary | undefined, key: string) => Pick<MemberSummary, "type" | "readonly">,
  ): void {
    const name = keyOf(node);
    if (name === undefined || this.#file.omits(node)) return;
    const key = node.static ? `static ${name}` : name;
    const earlier = this.#byKey.get(key);
    const tags = tagsIn(this.#file.docOf(node));
    this.#byKey.set(key, {
      name,
      access: earlier ? earlier.access : accessOf(node),
      static: node.static || undefined,
      tags: tags ? { ...earlier?.tags, ...tags } : earlier?.tags,
      ...describe(earlier, key),
    });
  }

  #typeOf(node: Element, annotation: oxc.TSTypeAnnotation | null | undefined): TypeSyntax | undefined {
    const file = this.#file;
    return file.isJavaScript ? documentedType(file.docOf(node)) : annotated(file, annotation);
  }

  #returnedBy(getter: oxc.Function): TypeSyntax | undefined {
    const returned = getter.body?.body.findLast((statement) => statement.type === "ReturnStatement")?.argument;
    return returned ? initialType(this.#file, returned) : undefined;
  }
}

function accessOf({ accessibility }: { accessibility?: oxc.TSAccessibility | null }): MemberSummary["access"] {
  return accessibility && accessibility !== "public" ? accessibility : undefined;
}

/** A public getter with a private setter is read-only to markup. */
function isNarrower(setter: oxc.MethodDefinition, getter: MemberSummary | undefined): boolean {
  return getter !== undefined && accessOf(setter) !== getter.access;
}
