// A sequence is an array, so a query runs where it is written. See translate/statements/deferred-queries.ts.
import type { Template } from "../model/declarations.js";
import { canBeNull } from "../model/types.js";
import { byItem } from "./collections.js";
import { define, type LibraryType, type Table } from "./define.js";

/** An operator that may take a test, and throws where JavaScript's would give undefined. */
function picking(name: string): Table {
  return {
    [`${name}(): T`]: `@Enumerable.${name}($this)`,
    [`${name}(Func<T,bool>): T`]: `@Enumerable.${name}($this, $0)`,
  };
}

/** An operator that may take a selector. */
function reducing(name: string, result: (item: string) => string): Table {
  const over =
    (items: string): Template =>
    ({ typeArguments }) => {
      const orNull = name !== "Sum" && canBeNull(typeArguments.at(-1)!) ? "OrNull" : "";
      return `@Enumerable.${name}${orNull}(${items}${name === "Min" || name === "Max" ? "$moreOrder" : ""})`;
    };
  return {
    [`${name}(): ${result("T")}`]: over("$this"),
    [`${name}(Func<T,R>): ${result("R")}`]: over("$this.map($0)"),
  };
}

const sequence = define("IEnumerable<T>", {
  aliases: ["IQueryable", "EnumerableRowCollection"],
  spelling: "$0[]",
  members: {
    "Where(Func<T,bool>): IEnumerable<T>": "$this.filter($0)",
    "Where(Func<T,int,bool>): IEnumerable<T>": "$this.filter($0)",
    "Select(Func<T,R>): IEnumerable<R>": "$this.map($0)",
    "Select(Func<T,int,R>): IEnumerable<R>": "$this.map($0)",
    "SelectMany(Func<T,IEnumerable<R>>): IEnumerable<R>": "$this.flatMap($0)",
    "Cast<R>(): IEnumerable<R>": "$this as $T[]",
    "OfType<R>(): IEnumerable<R>": "@Enumerable.OfType($this, $class)",
    "OrderBy(Func<T,K>): IOrderedEnumerable<T>": "@Enumerable.OrderBy($this, $0$moreOrder)",
    "OrderByDescending(Func<T,K>): IOrderedEnumerable<T>": "@Enumerable.OrderByDescending($this, $0$moreOrder)",
    "GroupBy(Func<T,K>): IEnumerable<IGrouping<K,T>>": "@Enumerable.GroupBy($this, $0)",
    "GroupBy(Func<T,K>, Func<T,E>): IEnumerable<IGrouping<K,E>>": "@Enumerable.GroupBy($this, $0, $1)",
    "Join(IEnumerable<I>, Func<T,K>, Func<I,K>, Func<T,I,R>): IEnumerable<R>":
      "@Enumerable.Join($this, $0, $1, $2, $3)",
    "Zip(IEnumerable<I>, Func<T,I,R>): IEnumerable<R>": "@Enumerable.Zip($this, $0, $1)",
    "TakeWhile(Func<T,bool>): IEnumerable<T>": "@Enumerable.TakeWhile($this, $0)",
    "SkipWhile(Func<T,bool>): IEnumerable<T>": "@Enumerable.SkipWhile($this, $0)",
    "SequenceEqual(IEnumerable<T>): bool": "@Enumerable.SequenceEqual($this, $0)",
    "Distinct(): IEnumerable<T>": "@Enumerable.Distinct($this)",
    "Union(IEnumerable<T>): IEnumerable<T>": "@Enumerable.Distinct([...$this, ...$0])",
    "Except(IEnumerable<T>): IEnumerable<T>": "@Enumerable.Except($this, $0)",
    "Intersect(IEnumerable<T>): IEnumerable<T>": "@Enumerable.Intersect($this, $0)",
    "Concat(IEnumerable<T>): IEnumerable<T>": "[...$this, ...$0]",
    "Reverse(): IEnumerable<T>": "$this.toReversed()",
    "Skip(int): IEnumerable<T>": ({ constants: [count] }) =>
      count === undefined ? "$this.slice(@Math.max(0, $0))" : "$this.slice($0)",
    "Take(int): IEnumerable<T>": ({ constants: [count] }) =>
      count === undefined ? "$this.slice(0, @Math.max(0, $0))" : "$this.slice(0, $0)",
    "AsEnumerable(): IEnumerable<T>": "$this",
    "AsQueryable(): IEnumerable<T>": "$this",
    "ToList(): List<T>": "$copy",
    "ToArray(): T[]": "$copy",
    "ToDictionary(Func<T,K>): Dictionary<K,T>": "@Enumerable.ToDictionary($this, $0, (item) => item)",
    "ToDictionary(Func<T,K>, Func<T,V>): Dictionary<K,V>": "@Enumerable.ToDictionary($this, $0, $1)",
    "Any(): bool": "$this.length > 0",
    "Any(Func<T,bool>): bool": "$this.some($0)",
    "All(Func<T,bool>): bool": "$this.every($0)",
    "Contains(T): bool": byItem("$this.includes($0)", "@Lists.IndexOf($this, $0) >= 0"),
    "Count(): int": "$this.length",
    "Count(Func<T,bool>): int": "$this.filter($0).length",
    "ElementAt(int): T": "@Lists.At($this, $0)",
    ...picking("First"),
    ...picking("Last"),
    ...picking("Single"),
    "FirstOrDefault(): T?": "$this[0] ?? $default",
    "FirstOrDefault(Func<T,bool>): T?": "$this.find($0) ?? $default",
    "LastOrDefault(): T?": "$this.at(-1) ?? $default",
    "LastOrDefault(Func<T,bool>): T?": "$this.findLast($0) ?? $default",
    "SingleOrDefault(): T?": "@Enumerable.SingleOrNull($this) ?? $default",
    "SingleOrDefault(Func<T,bool>): T?": "@Enumerable.SingleOrNull($this, $0) ?? $default",
    ...reducing("Sum", (item) => item),
    ...reducing("Min", (item) => item),
    ...reducing("Max", (item) => item),
    ...reducing("Average", () => "double"),
    "Aggregate(Func<T,T,T>): T": "$this.reduce($0)",
    "Aggregate(R, Func<R,T,R>): R": "$this.reduce($1, $0)",
  },
});

const ordered = define("IOrderedEnumerable<T>", {
  base: "IEnumerable<T>",
  spelling: "$0[]",
  members: {
    "ThenBy(Func<T,K>): IOrderedEnumerable<T>": "@Enumerable.ThenBy($this, $0$moreOrder)",
    "ThenByDescending(Func<T,K>): IOrderedEnumerable<T>": "@Enumerable.ThenByDescending($this, $0$moreOrder)",
  },
});

const grouping = define("IGrouping<K,T>", {
  base: "IEnumerable<T>",
  spelling: "@Grouping<$0, $1>",
  members: { "Key: K": "$this.Key" },
});

const enumerable = define("Enumerable", {
  members: {
    "static Range(int, int): IEnumerable<int>": "@Enumerable.Range($0, $1)",
    "static Repeat(T, int): IEnumerable<T>": "new @Array<$T>($1).fill($0)",
    "static Empty<T>(): IEnumerable<T>": "[]",
  },
});

/** What the runtime takes and gives where .NET has `IEnumerable`. It need not be an array. */
const iterable = define("Iterable<T>", { spelling: "Iterable<$0>", members: {} });

export const sequences: readonly LibraryType[] = [sequence, ordered, grouping, enumerable, iterable];
