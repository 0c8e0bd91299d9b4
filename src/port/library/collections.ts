import type { Template } from "../model/declarations.js";
import { describe, isNumber, isPrimitive } from "../model/types.js";
import { giveUp, noCounterpart } from "../untranslatable.js";
import { define, type LibraryType, type Table, whenGuarded } from "./define.js";

/** JavaScript finds an item by identity, which is not how .NET finds a date or a class with its own `Equals`. */
export function byItem(primitive: string, other: string): Template {
  return ({ typeArguments: [item] }) => (isPrimitive(item) ? primitive : other);
}

const positional: Table = {
  "this[int]: T": whenGuarded("@Lists.At($this, $0)", "$this[$0]"),
  "IndexOf(T): int": byItem("$this.indexOf($0)", "@Lists.IndexOf($this, $0)"),
};

/** A class is one if it has `Compare`. */
const comparer = define("IComparer<T>", {
  spelling: "{ Compare(a: $0, b: $0): number }",
  members: { "Compare(T, T): int": "$this.Compare($0, $1)" },
});

const list = define("List<T>", {
  aliases: ["IList", "ICollection", "IReadOnlyList", "IReadOnlyCollection", "ArrayList", "Collection"],
  base: "IEnumerable<T>",
  spelling: "$0[]",
  members: {
    ...positional,
    "new()": "[]",
    "new(int)": "[]",
    "ToArray(TypeName): T[]": "[...$this]",
    "new(IEnumerable<T>)": "[...$0]",
    "Count: int": "$this.length",
    "Add(T)": "$this.push($0)",
    "AddRange(IEnumerable<T>)": "$this.push(...$0)",
    "Insert(int, T)": "@Lists.Insert($this, $0, $1)",
    "Remove(T): bool": "@Lists.Remove($this, $0)",
    "RemoveAt(int)": "@Lists.RemoveRange($this, $0, 1)",
    "RemoveRange(int, int)": "@Lists.RemoveRange($this, $0, $1)",
    "RemoveAll(Func<T,bool>): int": "@Lists.RemoveAll($this, $0)",
    "Clear()": "$this.length = 0",
    "Exists(Func<T,bool>): bool": "$this.some($0)",
    "TrueForAll(Func<T,bool>): bool": "$this.every($0)",
    "Find(Func<T,bool>): T?": "$this.find($0) ?? $default",
    "FindAll(Func<T,bool>): List<T>": "$this.filter($0)",
    "FindIndex(Func<T,bool>): int": "$this.findIndex($0)",
    "ConvertAll(Func<T,R>): List<R>": "$this.map($0)",
    "ForEach(Func<T,void>)": "$this.forEach($0)",
    "GetRange(int, int): List<T>": "@Lists.GetRange($this, $0, $1)",
    "Reverse()": "$this.reverse()",
    "Sort()": "$this.sort($order)",
    "Sort(IComparer<T>)": "$this.sort((a, b) => $0.Compare(a, b))",
    "FindLast(Func<T,bool>): T?": "$this.findLast($0) ?? $default",
    "InsertRange(int, IEnumerable<T>)": "$this.splice($0, 0, ...$1)",
    "Sort(Func<T,T,int>)": "$this.sort($0)",
    "AsReadOnly(): List<T>": "$this",
  },
});

/** Its base is a list so that it can be passed as an `IList`. */
const array = define("Array<T>", {
  base: "List<T>",
  spelling: "$0[]",
  members: {
    "this[int]: T": whenGuarded("@Arrays.At($this, $0)", "$this[$0]"),
    "Length: int": "$this.length",
    "Clone(): object": "[...$this]",
    "Reverse(): IEnumerable<T>": "$this.toReversed()",
  },
});

/** `T[,]` is an array of rows. */
const grid = define("Grid<T>", {
  spelling: "$0[][]",
  members: {
    "this[int, int]: T": whenGuarded("@Arrays.At(@Arrays.At($this, $0), $1)", "$this[$0][$1]"),
    "Length: int": "$this.flat().length",
    "GetLength(int): int": ({ constants: [dimension] }) =>
      dimension === 0
        ? "$this.length"
        : dimension === 1
          ? "$this[0]?.length ?? 0"
          : "[$this, $this[0] ?? []][$0].length",
  },
});

const arrayFunctions = define("Arrays", {
  aliases: ["Array"],
  members: {
    "static Sort(T[])": "$0.sort($order)",
    "static Sort(T[], IComparer<T>)": "$0.sort((a, b) => $1.Compare(a, b))",
    "static Sort(T[], Func<T,T,int>)": "$0.sort($1)",
    "static Reverse(T[])": "$0.reverse()",
    "static IndexOf(T[], T): int": byItem("$0.indexOf($1)", "@Lists.IndexOf($0, $1)"),
    "static Exists(T[], Func<T,bool>): bool": "$0.some($1)",
    "static Find(T[], Func<T,bool>): T?": "$0.find($1) ?? $default",
    "static FindAll(T[], Func<T,bool>): T[]": "$0.filter($1)",
    "static ConvertAll(T[], Func<T,R>): R[]": "$0.map($1)",
  },
});

const queue = define("Queue<T>", {
  base: "IEnumerable<T>",
  spelling: "$0[]",
  members: {
    "new()": "[]",
    "new(IEnumerable<T>)": "[...$0]",
    "Count: int": "$this.length",
    "Enqueue(T)": "$this.push($0)",
    "Dequeue(): T": "@Lists.TakeFirst($this)",
    "Peek(): T": "@Enumerable.First($this)",
    "Clear()": "$this.length = 0",
  },
});

/** The top comes first, as it does in a `foreach`. */
const stack = define("Stack<T>", {
  base: "IEnumerable<T>",
  spelling: "$0[]",
  members: {
    "new()": "[]",
    "Count: int": "$this.length",
    "Push(T)": "$this.unshift($0)",
    "Pop(): T": "@Lists.TakeFirst($this)",
    "Peek(): T": "@Enumerable.First($this)",
    "Clear()": "$this.length = 0",
  },
});

const set = define("HashSet<T>", {
  aliases: ["ISet"],
  spelling: "@Set<$0>",
  members: {
    "new()": "new @Set<$T>()",
    "new(IEnumerable<T>)": "new @Set<$T>($0)",
    "Count: int": "$this.size",
    "Add(T): bool": "@Maps.AddToSet($this, $0)",
    "Contains(T): bool": "$this.has($0)",

    "Remove(T): bool": "$this.delete($0)",
    "Clear()": "$this.clear()",
  },
});

/** The comparers that ignore case are the only ones that there are. */
const stringComparer = define("StringComparer", {
  spelling: "null",
  members: {
    "static OrdinalIgnoreCase: StringComparer": "null",
    "static InvariantCultureIgnoreCase: StringComparer": "null",
    "static CurrentCultureIgnoreCase: StringComparer": "null",
  },
});

const dictionary = define("Dictionary<K,V>", {
  aliases: ["IDictionary", "IReadOnlyDictionary"],
  spelling: "@Map<$0, $1>",
  members: {
    "new()": "new @Map<$K, $T>()",
    "new(int)": "new @Map<$K, $T>()",
    "new(StringComparer)": "new @CaselessMap<$T>()",
    "new(Dictionary<K,V>)": "new @Map($0)",
    "this[K]: V": "@Maps.Get($this, $0)",
    "Count: int": "$this.size",
    "Keys: List<K>": "[...$this.keys()]",
    "Values: List<V>": "[...$this.values()]",
    "Add(K, V)": "@Maps.Add($this, $0, $1)",
    "ContainsKey(K): bool": "$this.has($0)",
    "ContainsValue(V): bool": "@Lists.IndexOf([...$this.values()], $0) >= 0",
    "TryGetValue(K, out V): bool": "@Maps.TryGetValue($this, $0, $1, $zero)",
    "Remove(K): bool": "$this.delete($0)",
    "Clear()": "$this.clear()",
  },
});

const hashtable = define("Hashtable", {
  base: "Dictionary<object,object>",
  spelling: "@Map<unknown, unknown>",
  members: {
    "new()": "new @Map<unknown, unknown>()",
    "this[object]: object?": "$this.get($0) ?? null",
    "Contains(object): bool": "$this.has($0)",
  },
});

const sortedDictionary = define("SortedDictionary<K,V>", {
  aliases: ["SortedList"],
  base: "Dictionary<K,V>",
  spelling: "@Map<$0, $1>",
  members: {
    "new()": ({ typeArguments: [key] }) =>
      key.name === "string" || isNumber(key)
        ? "new @SortedMap<$K, $T>()"
        : giveUp(noCounterpart(`sorted keys of type '${describe(key)}'`)),
  },
});

const sortedTable = define("SortedTable", {
  base: "Hashtable",
  spelling: "@Map<unknown, unknown>",
  members: { "new()": "new @SortedMap<unknown, unknown>()" },
});

const stringCollection = define("StringCollection", {
  base: "List<string>",
  spelling: "string[]",
  members: { "new()": "[]" },
});

const pair = define("KeyValuePair<K,V>", {
  aliases: ["DictionaryEntry"],
  spelling: "@KeyValuePair<$0, $1>",
  members: { "new(K, V)": "({ Key: $0, Value: $1 })", "Key: K": "$this.Key", "Value: V": "$this.Value" },
});

export const collections: readonly LibraryType[] = [
  list,
  array,
  arrayFunctions,
  queue,
  stack,
  set,
  dictionary,
  hashtable,
  sortedDictionary,
  sortedTable,
  stringCollection,
  stringComparer,
  comparer,
  grid,
  pair,
];
