import type { TypeDeclaration } from "../model/declarations.js";
import { bytes } from "./bytes.js";
import { collections } from "./collections.js";
import { dates } from "./dates.js";
import type { LibraryType } from "./define.js";
import { sequences } from "./linq.js";
import { numbers } from "./numbers.js";
import { strings } from "./strings.js";
import { system } from "./system.js";
import { additions, webValues } from "./web.js";

const all = [...system, ...strings, ...numbers, ...dates, ...bytes, ...collections, ...sequences, ...webValues];
const byName = new Map(all.map((type) => [type.declaration.name, type]));
const byAlias = new Map(all.flatMap((type) => type.aliases.map((alias) => [alias, type] as const)));
const additionsByName = new Map(additions.map((declaration) => [declaration.name, declaration]));

/** Tables that stand for no name in C#. */
const unnamed = new Set(["Array", "Object", "Bytes", "Grid", "Iterable", "SortedTable", "TypeName"]);

/** Without type arguments these give null for a key that is missing. */
const tablesOfObjects = new Map([
  ["IDictionary", "Hashtable"],
  ["SortedList", "SortedTable"],
]);

export function libraryType(name: string): LibraryType | undefined {
  return byName.get(name);
}

/** The table for a type as C# names it. A generic one without its arguments is the old collection of objects. */
export function libraryName(name: string, arity: number): string | undefined {
  if (name === "Tuple" && arity > 0) return byName.get(`Tuple${arity}`)?.declaration.name;
  if (arity === 0 && tablesOfObjects.has(name)) return tablesOfObjects.get(name);
  const declaration = (byAlias.get(name) ?? (unnamed.has(name) ? undefined : byName.get(name)))?.declaration;
  return declaration && (arity === 0 || arity === declaration.typeParameters.length) ? declaration.name : undefined;
}

/** Members that .NET's class of this name has and the runtime's has in another form. */
export function runtimeAdditions(name: string): TypeDeclaration | undefined {
  return additionsByName.get(name);
}
