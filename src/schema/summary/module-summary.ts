// What one file says about itself, as plain data. Names in it are not yet followed into other files.
import type { Access, ValueType } from "../model.js";

/** A type as it is written, or as an initialiser implies it. */
export type TypeSyntax =
  | { readonly is: "known"; readonly type: ValueType }
  /** `null`, `undefined`, `void`. */
  | { readonly is: "nothing" }
  | { readonly is: "literal"; readonly value: string | number }
  /** `A.B<C>`, or `import(from).A.B<C>`. */
  | { readonly is: "type"; readonly path: Path; readonly arguments?: readonly TypeSyntax[]; readonly from?: string }
  /** `typeof a.b`. */
  | { readonly is: "value"; readonly path: Path }
  /** The type of a variable that starts with this value: `number` for 5. */
  | { readonly is: "widened"; readonly of: TypeSyntax }
  | { readonly is: "union"; readonly of: readonly TypeSyntax[] }
  | { readonly is: "array"; readonly of: TypeSyntax }
  | { readonly is: "record"; readonly fields: readonly (readonly [string, TypeSyntax])[] }
  | { readonly is: "keys"; readonly of: TypeSyntax }
  | { readonly is: "indexed"; readonly of: TypeSyntax; readonly key: TypeSyntax }
  | { readonly is: "function"; readonly parameters: readonly ParameterSummary[]; readonly returns?: TypeSyntax }
  | { readonly is: "result"; readonly of: TypeSyntax }
  | { readonly is: "this" };

export type Path = readonly string[];
export type Tags = Readonly<Record<string, string>>;

export interface ParameterSummary {
  readonly name: string;
  readonly type: TypeSyntax;
  readonly tags?: Tags;
}

export interface TypeParameter {
  readonly name: string;
  /** Its default, else its constraint. */
  readonly fallback?: TypeSyntax;
}

export interface MemberSummary {
  readonly name: string;
  /** A method's is a function, or a union of functions if it has overloads. */
  readonly type: TypeSyntax;
  /** Absent when public. */
  readonly access?: Access;
  readonly static?: true;
  readonly readonly?: true;
  /** Known only from `this.name = value` in a JavaScript constructor, so it may be an inherited member. */
  readonly assigned?: true;
  readonly tags?: Tags;
}

export interface ClassSummary {
  readonly is: "class";
  readonly parameters?: readonly TypeParameter[];
  readonly base?: TypeSyntax;
  readonly abstract?: true;
  /** Absent when it inherits its constructor. */
  readonly needsArguments?: boolean;
  readonly tags?: Tags;
  readonly members: readonly MemberSummary[];
}

/** Another name for something: for `path` in the module `from`, else in this one. An empty path is the whole module. */
export interface Link {
  readonly is: "link";
  readonly from?: string;
  readonly path: Path;
  readonly typeOnly?: true;
}

export type Declaration =
  | ClassSummary
  | Link
  | { readonly is: "enum"; readonly values: Readonly<Record<string, string | number>> }
  | { readonly is: "alias"; readonly parameters?: readonly TypeParameter[]; readonly type: TypeSyntax }
  | {
      readonly is: "interface";
      readonly parameters?: readonly TypeParameter[];
      readonly bases: readonly TypeSyntax[];
      readonly fields: readonly (readonly [string, TypeSyntax])[];
    }
  | { readonly is: "variable"; readonly type: TypeSyntax }
  /** Its members are declared under dotted names. */
  | { readonly is: "namespace" };

/** A name may mean one thing as a type and another as a value. */
export type Meaning = "types" | "values";

export interface ModuleSummary {
  /** Classes, enums and imports are here alone, though they are values too. */
  readonly types: Record<string, Declaration>;
  readonly values: Record<string, Declaration>;
  readonly exports: Record<string, Link>;
  /** `export * from`. */
  readonly exportsAll: Link[];
}

export const ANY: TypeSyntax = known("any");

export function known(kind: "string" | "number" | "boolean" | "any"): TypeSyntax {
  return { is: "known", type: { kind } };
}

export function declarationIn(summary: ModuleSummary, name: string, meaning: Meaning): Declaration | undefined {
  const type = own(summary.types, name);
  if (meaning === "types") return type;
  return own(summary.values, name) ?? (type?.is === "alias" || type?.is === "interface" ? undefined : type);
}

export function emptySummary(): ModuleSummary {
  return { types: {}, values: {}, exports: {}, exportsAll: [] };
}

/** Users' names include "constructor" and "toString", which every object has. */
export function own<T>(record: Readonly<Record<string, T>>, key: string): T | undefined {
  return Object.hasOwn(record, key) ? record[key] : undefined;
}
