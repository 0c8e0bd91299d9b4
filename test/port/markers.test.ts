import { beforeAll, expect, test } from "vitest";
import type { Run } from "../support/cli.js";
import { ported } from "./ported.js";

const query = `new SqlCommand("select 1", new SqlConnection("")).ExecuteScalar()`;

/** Members that would mean something else in TypeScript, each with words from its cause. */
const refused: Record<string, [members: string, cause: string]> = {
  Struct: ["struct Point { public int X; }", "a struct"],
  Goto: ["void F() { again: goto again; }", "statement has no counterpart"],
  Checked: ["int F(int a) { checked { return a * a; } }", "a checked statement"],
  LongHash: [
    "long F(string s) { long h = 0; foreach (char c in s) h = h * 31 + c; return h; }",
    "the overflow of a 'long'",
  ],
  HugeNumber: ["long F() { return 9007199254740993; }", "beyond 2^53"],
  NumberTest: ["bool F(object o) { return o is int; }", "whether a value is a 'int'"],
  OwnOperator: [
    "public static bool operator ==(OwnOperator a, OwnOperator b) { return true; } bool F() { return this == null; }",
    "own operator '=='",
  ],
  DateKeys: ["object F(DateTime[] days) { return days.ToDictionary(day => day); }", "keys are of type 'DateTime'"],
  EnumNumber: [`enum E { A } string F() { return string.Format("{0:D}", E.A); }`, "an enum as a number"],
  LateQuery: [
    "int F(List<int> a) { var q = a.Where(n => n > 0); a.Add(1); return q.Count(); }",
    "after what it uses has changed",
  ],
  BusyQuery: ["int F(int[] a, int n) { var q = a.Select(x => n++); return q.Sum() + q.Sum(); }", "runs each time"],
  Endless: ["IEnumerable<int> F() { while (true) yield return 1; }", "step by step"],
  Property: [`object P { get { return ${query}; } }`, "a property cannot wait for the database"],
  Lambda: [`object F(int[] a) { return a.Select(n => ${query}); }`, "a lambda cannot wait for the database"],
  Lock: [`void F() { lock (this) { ${query}; } }`, "the body of a lock cannot wait"],
  EarlyCall: [
    "EarlyCall() { Fill(); } protected virtual void Fill() {} class Sub : EarlyCall { int n; protected override void Fill() { n = 1; } }",
    "a subclass overrides",
  ],
  ParameterAttribute: ["void F([CallerMemberName] string caller = null) {}", "the attribute 'CallerMemberName'"],
  UnboundSource: [`void F([QueryString("id")] int key) {}`, "a method that no markup names"],
  Seed: ["int F() { return new Random(7).Next(); }", "'new Random(int)'"],
  Conditional: ["void F() {\n#if DEBUG\nF();\n#endif\n}", "conditional compilation"],
  Broken: ["void F() { int = ; }", "could not be parsed"],
};

let run: Run;

beforeAll(async () => {
  const usings = "using System; using System.Collections.Generic; using System.Data.SqlClient; using System.Linq;";
  const files = Object.entries(refused).map(([name, [members]]) => [
    `${name}.cs`,
    `${usings} class ${name} { ${members} }`,
  ]);
  ({ run } = await ported({
    ...Object.fromEntries(files),
    "Store.cs": "class Store { public static Store Open() { return new FileStore(); } }",
    "FileStore.cs": "class FileStore : Store {}",
  }));
});

const causesIn = (file: string) =>
  run.diagnostics.flatMap((each) => (each.file === file && each.code === "ASPX6001" ? each.message : []));

test.each(Object.keys(refused))("%s is marked, not guessed at", (name) => {
  expect(causesIn(`${name}.cs`)).toContainEqual(expect.stringContaining(refused[name][1]));
});

test("a class whose base would not be loaded yet is marked", () => {
  expect(causesIn("FileStore.cs")).toEqual([expect.stringContaining("imports this one")]);
  expect(causesIn("Store.cs")).toEqual([]);
});
