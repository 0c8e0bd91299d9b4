/** How TypeScript spells what C# programmers write from habit. Each value completes "In TypeScript, write …". */
type Spellings = Readonly<Record<string, string | undefined>>;

const stringMembers: Spellings = {
  Length: ".length",
  Contains: ".includes(text)",
  IndexOf: ".indexOf(text)",
  LastIndexOf: ".lastIndexOf(text)",
  StartsWith: ".startsWith(text)",
  EndsWith: ".endsWith(text)",
  Substring: ".slice(start, end)",
  Replace: ".replaceAll(old, new)",
  Split: ".split(separator)",
  Trim: ".trim()",
  TrimStart: ".trimStart()",
  TrimEnd: ".trimEnd()",
  PadLeft: ".padStart(length)",
  PadRight: ".padEnd(length)",
  ToUpper: ".toUpperCase()",
  ToUpperInvariant: ".toUpperCase()",
  ToLower: ".toLowerCase()",
  ToLowerInvariant: ".toLowerCase()",
};

const arrayMembers: Spellings = {
  Length: ".length",
  Count: ".length",
  Add: ".push(item)",
  AddRange: ".push(...items)",
  Clear: ".length = 0",
  Contains: ".includes(item)",
  IndexOf: ".indexOf(item)",
  Insert: ".splice(index, 0, item)",
  RemoveAt: ".splice(index, 1)",
  Any: ".some(test)",
  All: ".every(test)",
  Where: ".filter(test)",
  Select: ".map(selector)",
  Find: ".find(test)",
  First: ".find(test) or [0]",
  FirstOrDefault: ".find(test) or [0]",
  Last: ".at(-1)",
  OrderBy: ".toSorted(compare)",
  Skip: ".slice(count)",
  Take: ".slice(0, count)",
  Sum: ".reduce((a, b) => a + b, 0)",
  ToList: "[...items]",
  ToArray: "[...items]",
};

const mapMembers: Spellings = {
  Count: ".size",
  Add: ".set(key, value)",
  ContainsKey: ".has(key)",
  TryGetValue: ".get(key)",
  Remove: ".delete(key)",
  Keys: ".keys()",
  Values: ".values()",
};

const dateMembers: Spellings = {
  Year: ".getFullYear()",
  Month: ".getMonth() + 1",
  Day: ".getDate()",
  Hour: ".getHours()",
  Minute: ".getMinutes()",
  AddDays: ".setDate(date.getDate() + days), which changes the date itself",
  ToShortDateString: 'Format("{0:d}", date)',
  ToLongDateString: 'Format("{0:D}", date)',
  ToShortTimeString: 'Format("{0:t}", date)',
  ToLongTimeString: 'Format("{0:T}", date)',
};

/** By the text of the type, as TypeScript prints it. */
const membersByType: readonly (readonly [type: RegExp, members: Spellings])[] = [
  [/\[\]$/, arrayMembers],
  [/^(string$|")/, stringMembers],
  [/^(Readonly)?Map</, mapMembers],
  [/^Date$/, dateMembers],
  [/./, { Equals: "a === b", HasValue: "value !== null" }],
];

export function spellingOfMember(type: string, member: string): string | undefined {
  return membersByType.find(([pattern, members]) => pattern.test(type) && Object.hasOwn(members, member))?.[1][member];
}

const names = new Map<string, string>([
  ...each("String.Format string.Format", 'Format("{0}", value), which aspxc/runtime exports'),
  ...each("String.Empty string.Empty", '""'),
  ...each("String.IsNullOrEmpty string.IsNullOrEmpty", "!text"),
  ...each("String.IsNullOrWhiteSpace string.IsNullOrWhiteSpace", "!text?.trim()"),
  ...each("String.Join string.Join", "items.join(separator)"),
  ...each("int.Parse Int32.Parse int.TryParse Int32.TryParse long.Parse", "Number.parseInt(text)"),
  ...each("double.Parse Double.Parse decimal.Parse Decimal.Parse", "Number(text)"),
  ...each("Convert.ToInt32 Convert.ToInt64 Convert.ToDouble Convert.ToDecimal", "Number(value)"),
  ...each("Convert.ToString", "String(value)"),
  ...each("DateTime.Now DateTime.UtcNow DateTime.Today", "new Date()"),
  ...each("Guid.NewGuid", "crypto.randomUUID()"),
  ...each("Console.WriteLine Debug.WriteLine", "console.log(text)"),
  ...each("Color", 'a string, such as "Red" or "#CC0000"'),
  ...each("Unit", 'a string, such as "100px" or "50%"'),
  ...each("int long short byte float double decimal", "number"),
  ...each("bool", "boolean"),
  ...each("DateTime", "Date"),
  ...each("List IList", "an array, such as string[]"),
  ...each("IEnumerable", "Iterable"),
  ...each("Dictionary Hashtable", "Map"),
  ...each("HashSet", "Set"),
  ...each("Task", "Promise"),
  ...each("Exception", "Error"),
  ...each("base", "super"),
]);

/** `name` is a type or keyword ("int"), or a static member ("String.Format"). */
export function spellingOfName(name: string): string | undefined {
  return names.get(name);
}

function each(csharpNames: string, spelling: string): [string, string][] {
  return csharpNames.split(" ").map((name) => [name, spelling]);
}
