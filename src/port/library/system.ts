import { define, type LibraryType } from "./define.js";

const object = define("object", {
  aliases: ["Object"],
  spelling: "unknown",
  members: {
    "new()": "({})",
    "static Equals(object, object): bool": "@equals($0, $1)",
    "static ReferenceEquals(object, object): bool": "$0 === $1",
    "Equals(object): bool": "@equals($checked, $0)",
  },
});

const exception = define("Exception", {
  spelling: "@Error",
  members: {
    "new()": "new @Exception()",
    "new(string)": "new @Exception($0)",
    "new(string, Exception)": "new @Exception($0, $1)",
    "Message: string": "$this.message",
    "StackTrace: string?": "$this.stack",
    "InnerException: Exception?": "($this.cause as @Error) ?? null",
    "GetBaseException(): Exception": "@Exception.BaseOf($this)",
  },
});

const type = define("Type", {
  spelling: "@Function",
  members: {
    "Name: string": "$this.name",
    "static GetType(string): TypeName": '$0.replace("System.", "")',
  },
});

/** `typeof(int)`, which only a `DataColumn` has a use for. */
const typeName = define("TypeName", { spelling: "string", members: {} });

const guid = define("Guid", {
  spelling: "string",
  zero: "@Guid.Empty",
  members: {
    "new()": "@Guid.Empty",
    "new(string)": "@Guid.Parse($0)",
    "static Empty: Guid": "@Guid.Empty",
    "static NewGuid(): Guid": "@Guid.NewGuid()",
    "static Parse(string): Guid": "@Guid.Parse($0)",
    "static TryParse(string, out Guid): bool": "@Guid.TryParse($0, $1)",
    "ToString(string): string": "@Guid.Format($this, $0)",
    "Equals(Guid): bool": "$this === $0",
  },
});

const tuples = [2, 3].map((count) => ["A", "B", "C"].slice(0, count));

/** An anonymous object, which also compares by value. */
const tupleTypes = tuples.map((letters) => {
  const items = (text: (index: number) => string): string[] => letters.map((_, index) => text(index));
  return define(`Tuple${letters.length}<${letters.join(",")}>`, {
    spelling: `{ ${items((index) => `Item${index + 1}: $${index}`).join("; ")} }`,
    members: {
      [`new(${letters.join(", ")})`]: tupleOf(letters),
      ...Object.fromEntries(letters.map((letter, index) => [`Item${index + 1}: ${letter}`, `$this.Item${index + 1}`])),
    },
  });
});

const tuple = define("Tuple", {
  members: Object.fromEntries(
    tuples.map((letters) => [
      `static Create(${letters.join(", ")}): Tuple${letters.length}<${letters.join(",")}>`,
      tupleOf(letters),
    ]),
  ),
});

function tupleOf(letters: readonly string[]): string {
  return `({ ${letters.map((_, index) => `Item${index + 1}: $${index}`).join(", ")} })`;
}

const environment = define("Environment", {
  members: {
    "static NewLine: string": '"\\r\\n"',
    "static GetEnvironmentVariable(string): string?": "process.env[$0] ?? null",
  },
});

const consoleOutput = {
  "static WriteLine(): void": "console.log()",
  "static WriteLine(object)": "console.log(@toText($0))",
  "static WriteLine(string, object, ...object)": "console.log(@Format($0, $1, $rest))",
};

export const system: readonly LibraryType[] = [
  object,
  exception,
  type,
  typeName,
  guid,
  tuple,
  ...tupleTypes,
  environment,
  define("Console", { members: consoleOutput }),
  define("Debug", { members: { "static WriteLine(object)": "console.debug(@toText($0))" } }),
  define("Object", { spelling: "object", members: {} }),
];
