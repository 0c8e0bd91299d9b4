import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createSchemaReader, ModuleCache } from "../../src/schema/reader.js";
import { memorySite } from "./memory-site.js";

const readerOf = (files, cache = new ModuleCache()) => createSchemaReader(memorySite(files), cache);
const classIn = (files, name = "A", module = Object.keys(files)[0]) => readerOf(files).classAt({ module, name });
const membersOf = (schema) => Object.fromEntries(schema.members.map((member) => [member.name, member]));
const ref = (name, module = "a.ts") => ({ module, name });
const choice = (values, nominal = false) => ({ kind: "enum", values, nominal });

const DECLARATIONS = `
  import * as lib from "./lib";
  import Thing, { Level as Rank } from "./LIB/index.js";
  const LIMIT = 5, Defaults = { title: "x" };
  const Shape = { Round: "r", Square: "s" } as const;
  type Shape = (typeof Shape)[keyof typeof Shape];
  const sizes = ["s", "m"] as const;
  type Maybe<T> = T | null;
  type Loop = Loop[];
  class Bag<T> { Add(item: T | string): void {} }
  function count(): number { return 1; }`;
const LIBRARY = {
  "lib/index.ts": `export * from "./level.js"; export { Thing as default, Thing } from "./thing.js";`,
  "lib/level.ts": `export * from "./index.js"; export enum Level { Low = 1, Mid, High = Low << 2 }`,
  "lib/thing.ts": `export class Thing {}`,
};
const LEVEL = choice({ Low: 1, Mid: 2, High: 4 }, true);
const THING = ref("Thing", "lib/thing.ts");

describe("a member's type", () => {
  test.each([
    [`x = ""`, { kind: "string" }],
    [`x = -1`, { kind: "number" }],
    [`x = false`, { kind: "boolean" }],
    [`x = LIMIT`, { kind: "number" }],
    [`x = LIMIT * 2`, { kind: "number" }],
    [`x = Defaults.title`, { kind: "string" }],
    [`x = count()`, { kind: "number" }],
    [`x = new Date()`, { kind: "date" }],
    [`x = ["a"]`, { kind: "strings" }],
    [`x = Shape.Round`, choice({ Round: "r", Square: "s" })],
    [`x = Rank.Mid`, LEVEL],
    [`x = "a" as "a" | "b"`, choice({ a: "a", b: "b" })],
    [`x = new lib.Thing()`, { kind: "object", class: THING }],
    [`x = new Bag<Thing>()`, { kind: "object", class: ref("Bag"), item: THING }],
    [`x = null`, { kind: "any" }],
    [`x?: lib.Level`, LEVEL],
    [`x: import("./lib").Level`, LEVEL],
    [`x: keyof typeof Shape`, choice({ Round: "Round", Square: "Square" })],
    [`x: (typeof sizes)[number]`, choice({ s: "s", m: "m" })],
    [`x: Exclude<1 | 2 | 3, 3>`, choice({ 1: 1, 2: 2 })],
    [`x: "a" | (string & {})`, { kind: "string" }],
    [`x: Maybe<boolean>`, { kind: "boolean" }],
    [`x: Array<Thing>`, { kind: "array", item: THING }],
    [`x: Map<string, number>`, { kind: "other", text: "Map" }],
    [`x: Loop`, { kind: "strings" }],
    [`accessor x = 1`, { kind: "number" }],
    [`#x = 1; get x() { return this.#x; } set x(value) {}`, { kind: "number" }],
    [`set x(value: boolean) {} get x() { return this.read(); }`, { kind: "boolean" }],
    [`get x() { return this.ViewState.Get<number>("x") ?? 0; }`, { kind: "number" }],
    [`constructor(public x = 3) {}`, { kind: "number" }],
    [`x; constructor() { this.x = true; }`, { kind: "boolean" }],
  ])("%s", (member, type) => {
    const schema = classIn({ "a.ts": `${DECLARATIONS} export class A { ${member} }`, ...LIBRARY });
    expect(membersOf(schema).x.type).toEqual(type);
  });
});

test("tells what markup may set and call", () => {
  const schema = classIn({
    "a.ts": `/** Shows a card, €.
       * @children properties
       * @defaultProperty Items */
      export abstract class A {
        constructor(size: number) {}
        readonly Fixed = 1;
        get Computed(): number { return 1; }
        get Guarded(): number { return 1; }
        private set Guarded(value) {}
        /** Write to a@b.example. @unsupported It needs
         * Windows. */
        @decorated() protected Old: never;
        static Find(id: number, name = "") {}
        Clicked = (sender: unknown) => {};
      }`,
  });
  expect(schema).toMatchObject({ base: null, abstract: true, needsArguments: true });
  expect(schema.tags).toEqual({ children: "properties", defaultProperty: "Items" });
  expect(membersOf(schema)).toMatchObject({
    Fixed: { writable: false },
    Computed: { writable: false },
    Guarded: { writable: false, access: "public" },
    Old: { writable: true, access: "protected", tags: { unsupported: "It needs Windows." } },
    Find: { kind: "method", static: true, parameters: [{ name: "id" }, { name: "name", type: { kind: "string" } }] },
    Clicked: { kind: "method" },
  });
});

test("fills in type arguments through base classes", () => {
  const schema = classIn({
    "a.ts": `class Row {}
      class List<T> { First: T | null; Count = 0; Add(item: T) {} }
      class Middle<U> extends List<U> {}
      export class A extends Middle<Row> {}`,
  });
  expect(schema).toMatchObject({ base: ref("Middle"), item: ref("Row") });
  expect(Object.keys(membersOf(schema))).toEqual(["First", "Add"]);
  expect(membersOf(schema).First.type).toEqual({ kind: "object", class: ref("Row") });
});

test.each(["mixin(Object)", "Missing", "B"])("a class that extends %s has an unknown base", (base) => {
  expect(classIn({ "a.ts": `export class A extends ${base} {} class B extends A {}` }).base).toBe("unknown");
});

test("lists a module's exports", () => {
  const code = `export * from "./lib"; export type { Thing as Kind } from "./lib";
    export interface Car {} export const { a, b: [c] } = f(); export default class {}`;
  expect(readerOf({ "a.ts": code, ...LIBRARY }).exportsOf("a.ts")).toEqual([
    { name: "Kind", typeOnly: true, class: THING },
    { name: "Car", typeOnly: true },
    { name: "a" },
    { name: "c" },
    { name: "default", class: ref("default") },
    { name: "Thing", class: THING },
    { name: "Level" },
  ]);
});

test("reads JavaScript, and the declarations beside it", () => {
  const reader = readerOf({
    "Bin/old.cjs": `const { Base } = require("./typed.js");
      class A extends Base { /** @type {"a" | "b"} */ Kind = "a"; constructor() { super(); this.Max = 5; this.Size = 1; } }
      module.exports = { Stars: A };`,
    "Bin/typed.js": `export class Base {}`,
    "Bin/typed.d.ts": `export declare class Base { Size: 1 | 2; }`,
  });
  expect(reader.exportsOf("Bin/old.cjs")).toEqual([{ name: "Stars", class: ref("A", "Bin/old.cjs") }]);
  const schema = reader.classAt(ref("A", "Bin/old.cjs"));
  expect(schema.members.map(({ name, type }) => [name, type.kind])).toEqual([
    ["Kind", "enum"],
    ["Max", "number"],
  ]);
  expect(reader.classAt(schema.base).members).toHaveLength(1);
});

describe("after a syntax error", () => {
  test("inside methods, the class keeps its base and members", () => {
    const code = `class B {} export class A extends B { One() { if (x) { let = = "}"; } } Max = 1; Two() { f(; } }`;
    const schema = classIn({ "a.ts": code });
    expect(schema.base).toEqual(ref("B"));
    expect(Object.keys(membersOf(schema))).toEqual(["One", "Max", "Two"]);
  });

  test("anywhere else, the class is still found", () => {
    const reader = readerOf({ "a.ts": `export class A extends B {\n One() { if (x) {\n}` });
    expect(reader.exportsOf("a.ts")).toEqual([{ name: "A", class: ref("A") }]);
    expect(reader.classAt(ref("A")).base).toBe("unknown");
  });

  test("wherever text is cut out, reading never throws", () => {
    const code = `${DECLARATIONS}\nexport class A extends Bag<Thing> { x = Shape.Round; get y(): Loop { return []; } }`;
    const cut = fc.property(fc.nat(code.length), fc.nat(30), (start, length) => {
      const reader = readerOf({ "a.ts": code.slice(0, start) + code.slice(start + length), ...LIBRARY });
      for (const each of reader.exportsOf("a.ts")) if (each.class) expect(reader.classAt(each.class)).toBeDefined();
    });
    fc.assert(cut, { seed: 1, numRuns: 300 });
  });
});

test("a kept summary follows a change in the file it imports", () => {
  const cache = new ModuleCache();
  const kindWith = (alias) => {
    const files = { "a.ts": `import type { T } from "./t.js"; export class A { x: T }`, "t.ts": alias };
    return readerOf(files, cache).classAt(ref("A")).members[0].type.kind;
  };
  expect([kindWith("export type T = string"), kindWith("export type T = number")]).toEqual(["string", "number"]);
});
