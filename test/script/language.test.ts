import { beforeAll, describe, expect, test } from "vitest";
import { plant } from "../markup/planted.js";
import { CLI, formPage, servedSite, startServer, writeSite } from "../support/index.js";

const npmPackage = (name, manifest, files) =>
  Object.fromEntries(
    Object.entries({ "package.json": JSON.stringify({ name, version: "1.0.0", ...manifest }), ...files }).map(
      ([path, text]) => [`node_modules/${name}/${path}`, text],
    ),
  );

const declaresA = "export const a: number;";
const shared = {
  "package.json": '{ "imports": { "#lib": "./code/lib.js" } }',
  "tsconfig.json": `{ /* note */ "extends": ["./.aspxc/tsconfig.json", "./settings/base"], }`,
  "settings/base.json": JSON.stringify({
    compilerOptions: {
      paths: { "@/*": ["../none/*", "../code/*"], "@/special/*": ["../code/folder/*"], exact: ["../code/lib.ts"] },
    },
  }),
  "code/lib.ts": "export const a = 6; export type T = number;",
  "code/data.json": '{ "a": 5, "b-c": 2 }',
  "code/folder/index.ts": "export const a = 7;",
  "code/shapes.d.ts": "export const z: number; export interface Shape { n: number }",
  ...npmPackage(
    "old",
    {},
    {
      "index.js": "module.exports = Object.fromEntries([['a', 8]]);",
      "index.d.ts": declaresA,
      "part.js": "exports.a = 9;",
      "part.d.ts": declaresA,
      "folder/index.js": "exports.a = 10;",
      "folder/index.d.ts": declaresA,
    },
  ),
  ...npmPackage(
    "compiled",
    { main: "lib/main" },
    {
      "lib/main.js": "exports.__esModule = true; exports.default = () => 3;",
      "lib/main.d.ts": "export default function f(): number;",
    },
  ),
  ...npmPackage(
    "modern",
    { type: "module", exports: { ".": "./index.js" } },
    {
      "index.js": "export let a = 1; export function bump() { a++; }",
      "index.d.ts": `${declaresA} export function bump(): void;`,
    },
  ),
  ...npmPackage("uncompiled", { main: "index.ts" }, { "index.ts": "export const a: number = 1;" }),
  ...npmPackage("hollow", {}, { "index.d.ts": declaresA }),
  ...npmPackage("@types/absent", {}, { "index.d.ts": `${declaresA} export type T = number;` }),
};

/** A module that exports `v`, and what that prints as. */
const modules = {
  decorator: [
    `const twice = (method: () => number, _: unknown) => () => 2 * method();
     class A { @twice f() { return 2; } } export const v = new A().f();`,
    "4",
  ],
  accessor: ["class A { accessor x = 1; } export const v = new A().x;", "1"],
  using: [`export let v = "a"; { using _ = { [Symbol.dispose]() { v += "c"; } }; v += "b"; }`, "abc"],
  "await using": [`await using _ = { async [Symbol.asyncDispose]() {} }; export const v = 1;`, "1"],
  enums: ["enum E { A } enum E { B = A + 1 } const enum C { X = 4 } export const v = E[E.B] + C.X;", "B4"],
  "a namespace's variable": [
    "namespace N { export let a = 1; export function up() { a++; } } N.up(); export const v = N.a;",
    "2",
  ],
  "merged namespaces": [
    "namespace N { export const a = 1; } namespace N { export const b = a + 1; } export const v = N.b;",
    "2",
  ],
  "a parameter property": ["class A { constructor(readonly x: number) {} } export const v = new A(3).x;", "3"],
  JSON: ['import data from "./data.json"; export const v = data.a;', "5"],
  "JSON with its attribute": ['import data from "./data.json" with { type: "json" }; export const v = data.a;', "5"],
  "JSON by name": ['export const v = a + data.a;\nimport data, {\n a,\n} from "./data.json";', "10"],
  "JSON as a whole": ['import * as all from "./data.json"; export const v = Object.keys(all);', "a,b-c,default"],
  "JSON passed on": ['export { a as v } from "./data.json";', "5"],
  "JSON loaded late": ['export const v = (await import("./data.json")).a;', "5"],
  "no extension, and a folder": [
    'import { a } from "./lib"; import * as f from "./folder"; export const v = a + f.a;',
    "13",
  ],
  "an alias": ['export { a as v } from "@/lib";', "6"],
  "the longest alias": ['export { a as v } from "@/special/index.js";', "7"],
  "an exact alias": ['export { a as v } from "exact";', "6"],
  "an alias of package.json": ['export { a as v } from "#lib";', "6"],
  "types alone": [
    `import { Shape } from "./shapes"; import type { T } from "absent"; import type { a } from "hollow";
     export const v: Shape["n"] & T & typeof a = 1;`,
    "1",
  ],
  "a name that Node cannot see in CommonJS": ['#!/usr/bin/env node\nimport { a } from "old"; export const v = a;', "8"],
  "CommonJS as a whole": ['import * as old from "old"; export const v = old.a + (await import("old")).a;', "16"],
  "the default of a compiled module": ['import f from "compiled"; export const v = f();', "3"],
  "a package's file": ['export { a as v } from "old/part";', "9"],
  "a package's folder": ['export { a as v } from "old/folder";', "10"],
  "a package's JSON": ['import { name } from "old/package.json"; export const v = name;', "old"],
  "a live binding": ['import { a, bump } from "modern"; bump(); export const v = a;', "2"],
  "a require of one's own": [
    `import { createRequire } from "node:module"; const require = createRequire(import.meta.url);
     export const v = require("node:path").posix.sep + typeof __dirname;`,
    "/undefined",
  ],
};
const cases = Object.entries(modules).map(([name, [code, printed]], index) => ({ name, code, printed, index }));

const files = {
  ...shared,
  ...Object.fromEntries(
    cases.flatMap(({ code, index }) => [
      [`code/case${index}.ts`, code],
      [`Case${index}.aspx`, `<script runat="server">import { v } from "./code/case${index}.js";</script><%= v %>`],
    ]),
  ),
  "Decorated.aspx": formPage(
    '<asp:Label ID="Title" runat="server" />',
    "",
    'CodeFile="Decorated.ts" Inherits="Decorated"',
  ),
  "Decorated.ts": `import { Page } from "aspxc/runtime"; import { a } from "old";
    const keep = <T>(it: T, _: unknown) => it;
    @keep export class Decorated extends Page {
      @keep Page_Load() { this.Title.Text = String(a);
        if (this.Request.QueryString.Get("fail")) throw new Error("planted"); }
    }`,
};

describe.for(["build", "serve"])("what type-checks runs, under %s", (command) => {
  let server;
  beforeAll(async () => {
    const site = writeSite(files);
    if (command === "serve") server = await startServer([CLI, "serve", site.folder, "--port", "0", "--no-check"]);
    // The output is put in the site, where it finds the packages.
    else server = await Object.assign(site, { out: `${site.folder}/dist` }).start();
  });

  test.for(cases)("$name", async ({ index, printed }) => {
    expect((await server.visit(`/Case${index}.aspx`)).html, server.output).toBe(printed);
  });

  test("a decorated page keeps its controls, and its errors their place", async () => {
    expect((await server.visit("/Decorated.aspx")).text("Title")).toBe("8");
    await server.visit("/Decorated.aspx?fail=1");
    await expect.poll(() => server.output).toMatch(/planted.*Decorated\.ts:5:/);
  });
});

describe("what cannot run is an error", () => {
  const script = (code) => `<script runat="server">${code}</script>`;
  const handler = (code) => `<%@ WebHandler Class="H" %>\n${code}\nexport class H { ProcessRequest() {} }`;
  plant(
    [
      ["ASPX1306", "'__dirname' belongs to CommonJS", "<%= ‸__dirname %>"],
      ["ASPX1306", "Use import name from", script('f() { ‸require("node:fs"); }')],
      ["ASPX1306", "Server.MapPath", handler("export const here = ‸__filename;"), ".ashx"],
      ["ASPX1306", "'module'", handler("‸module.exports = {};"), ".ashx"],
      ["ASPX1306", "require(…)", handler('‸import fs = require("node:fs");'), ".ashx"],
      ["ASPX1307", "'import defer'", script('‸import defer * as lib from "./code/lib.js";')],
      [
        "ASPX1308",
        "code/shapes.d.ts has only declarations",
        `${script('import { z } from ‸"./code/shapes";')}<%= z %>`,
      ],
      ["ASPX1308", "has no JavaScript", handler('export { a } from ‸"hollow";'), ".ashx"],
      ["ASPX1308", "packages are not compiled", handler('export { a } from ‸"uncompiled";'), ".ashx"],
      ["ASPX1302", "npm install absent", handler('export { a } from ‸"absent";'), ".ashx"],
      ["ASPX1302", "'@/gone'", handler('export { a } from ‸"@/gone";'), ".ashx"],
      ["TS2322", "'number'", handler('import { a } from "@/lib"; export const ‸s: string = a;'), ".ashx"],
    ],
    shared,
  );
});

describe("baseUrl and the older decorators", () => {
  const site = servedSite({
    "tsconfig.json": JSON.stringify({
      compilerOptions: { baseUrl: "code", paths: { "~/*": ["*"] }, experimentalDecorators: true },
    }),
    "code/names.ts": `export const names: string[] = [];
      export function note(_: object, name: string) { names.push(name); }`,
    "A.aspx": `<script runat="server">import { note } from "names"; import { names } from "~/names";
      @note Price = 1;</script><%= names %>`,
  });

  test("work", async () => {
    expect((await site.visit("/A.aspx")).html).toBe("Price");
  });

  test("a change to tsconfig.json reaches the next build", async () => {
    const paths = { names: ["./other.ts"], "~/*": ["./code/*"] };
    site.site.write({ "tsconfig.json": JSON.stringify({ compilerOptions: { paths } }), "other.ts": "export {};" });
    expect((await site.site.check()).diagnostics).toMatchObject([{ file: "A.aspx", code: "TS2305" }]);
  });
});
