/** The `module` of every built-in class. */
export const RUNTIME = "aspxc/runtime";

/** Where a class is declared. */
export interface ClassRef {
  /** `RUNTIME`, or a path for `SiteReader`: "App_Code/Stars.ts", "node_modules/widgets/index.d.ts". */
  readonly module: string;
  /** Its name inside that module, exported or not. */
  readonly name: string;
}

/** What a member holds, as far as markup cares. `| null` and `| undefined` make no difference. */
export type ValueType =
  /** The runtime's aliases `Integer`, `Unit`, `FontUnit`, `Color`, `Url` and `MethodName` are told apart by name. */
  | { readonly kind: "string" | "number" | "boolean" | "date" | "strings" }
  /** `Integer | "FullyExpand"` has that word in `words`. */
  | { readonly kind: "integer"; readonly words?: readonly string[] }
  | { readonly kind: "unit" | "fontUnit" | "color" | "url" | "methodName" }
  /** A union of literals, or a TypeScript `enum`, which is `nominal`. */
  | { readonly kind: "enum"; readonly values: Readonly<Record<string, string | number>>; readonly nominal: boolean }
  /** `ITemplate<Container>`, or `IBindableTemplate<Container>` when `twoWay`. */
  | { readonly kind: "template"; readonly container: ClassRef | null; readonly twoWay: boolean }
  /** An instance of a class. It is a collection if it has an item type: see `ClassSchema.item`. */
  | { readonly kind: "object"; readonly class: ClassRef; readonly item?: ClassRef }
  /** `Item[]`, which markup fills with `push`. */
  | { readonly kind: "array"; readonly item: ClassRef }
  /** `unknown`, `any`, or a type that the declaration does not reveal. Markup gives it text. */
  | { readonly kind: "any" }
  /** Cannot be written as text. It can still be bound with `<%# %>`. */
  | { readonly kind: "other"; readonly text: string };

type Scalar = "number" | "integer" | "boolean" | "date";

/** The fields of a data item that are not text, by path. A `?` marks one that may be null. */
export type ScalarFields = Readonly<Record<string, Scalar | `${Scalar}?`>>;

export type Access = "public" | "protected" | "private";

interface MemberBase {
  readonly name: string;
  readonly access: Access;
  readonly static?: true;
  /** Its JSDoc tags that docs/custom-controls.md lists, without `@`, each with its text. */
  readonly tags?: Readonly<Record<string, string>>;
}

export interface Property extends MemberBase {
  readonly kind: "property";
  readonly type: ValueType;
  readonly writable: boolean;
}

/** A member of type `EventHandler<E>`. */
export interface Event extends MemberBase {
  readonly kind: "event";
}

/** A method, or a property that holds a function. */
export interface Method extends MemberBase {
  readonly kind: "method";
  readonly parameters: readonly MethodParameter[];
}

interface MethodParameter {
  readonly name: string;
  readonly type: ValueType;
  readonly fields?: ScalarFields;
  /** Where model binding finds its value: `@queryString id`. */
  readonly tags?: Readonly<Record<string, string>>;
}

export type Member = Property | Event | Method;

/** One class's own declaration, as plain data. Inherited members are found through `base`. */
export interface ClassSchema {
  readonly ref: ClassRef;
  /** "unknown" when it extends something that cannot be followed. */
  readonly base: ClassRef | null | "unknown";
  readonly abstract?: true;
  /** Its constructor needs arguments, so markup cannot create it. */
  readonly needsArguments?: true;
  /** What its `Add(item)` takes, with type arguments filled in, whether it declares `Add` or inherits it. */
  readonly item?: ClassRef;
  readonly tags?: Readonly<Record<string, string>>;
  readonly members: readonly Member[];
}

/** One name that a module exports, directly or through `export … from`. */
export interface Export {
  readonly name: string;
  /** It names a type and no value. */
  readonly typeOnly?: true;
  readonly class?: ClassRef;
}

export interface SchemaReader {
  classAt(ref: ClassRef): ClassSchema | undefined;
  /** `module` as in `ClassRef`. */
  exportsOf(module: string): readonly Export[];
  /** Of the type that `module` exports as `name`. */
  fieldsOf(module: string, name: string): ScalarFields | undefined;
}
