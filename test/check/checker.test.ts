import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { createChecker } from "../../src/check/typescript-checker.js";
import { CannotRun } from "../../src/diagnostics/diagnostic.js";
import { Source } from "../../src/site/source.js";

const folder = mkdtempSync(join(tmpdir(), "aspxc-checker-"));
const checker = createChecker(folder);

afterAll(async () => {
  await checker.close();
  rmSync(folder, { recursive: true });
});

function save(path, text) {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), text);
}

/** Checks files that exist only in the reader, as decoded text does. */
async function check(files, { wanted = Object.keys(files).filter((it) => it.endsWith(".ts")), markup = {} } = {}) {
  const find = (path) => Object.keys(files).find((it) => it.toLowerCase() === path.toLowerCase());
  const site = { find, read: (path) => find(path) && new Source(find(path), files[find(path)]) };
  const results = await checker.check({ site, markup: new Map(Object.entries(markup)), ambient: [], wanted });
  expect([...results.keys()].sort()).toEqual(wanted.toSorted());
  return [...results.values()].flat().map((d) => `${d.file}:${d.line}:${d.column} ${d.code} ${d.message}`);
}

test("the default is strict, with Node's globals and no DOM", async () => {
  const found = await check({ "a.ts": '/* é😀 */ function f(x) {}\nprocess.cwd(); fetch("");\ndocument;' });
  expect(found).toEqual([expect.stringMatching(/^a.ts:1:22 TS7006/), expect.stringMatching(/^a.ts:3:1 TS2584/)]);
});

test("imports work in any case and with any extension", async () => {
  const files = {
    "Shop/a.ts": `import { n } from "../app_code/LIB.js"; import { n as m } from "../App_Code/lib"; import "aspxc/runtime";
      import { n as o } from "../App_Code/Lib.ts"; import data from "./DATA.json"; import { p } from "./plain.js";
      const all: string[] = [n, m, o, data.q, p];`,
    "App_Code/Lib.ts": "export const n = 1;",
    "Shop/data.json": '{ "q": 1 }',
    "Shop/plain.js": "export const p = 1;",
  };
  expect((await check(files)).map((it) => it.split(" ")[1])).toEqual(Array(5).fill("TS2322"));
});

test("a syntax error hides no type error in another file", async () => {
  const found = await check({ "a.ts": "export const a = (;", "b.ts": 'import "./a.js"; const b: string = 1;' });
  expect(found).toEqual([expect.stringMatching(/^a.ts:1:19 TS1109/), expect.stringMatching(/^b.ts:1:24 TS2322/)]);
});

test("a package that changes on disk is read again", async () => {
  const files = { "a.ts": 'import { v } from "kit"; const a: string = v;' };
  expect(await check(files)).toEqual([expect.stringContaining("TS2307")]);
  save("node_modules/kit/index.d.ts", 'import "aspxc/runtime"; export const v: string;');
  expect(await check(files)).toEqual([]);
  save("node_modules/kit/index.d.ts", 'import "aspxc/runtime"; export const v: number;');
  expect(await check(files)).toEqual([expect.stringContaining("TS2322")]);
});

test("tsconfig.json sets the strictness, and is reported when broken", async () => {
  const checkWith = (config) => {
    save("tsconfig.json", config);
    return check({ "tsconfig.json": config, "a.ts": "function f(x) {}" });
  };
  const loose = { extends: "./.aspxc/tsconfig.json", compilerOptions: { strict: false, module: "commonjs" } };
  expect(await checkWith(JSON.stringify(loose))).toEqual([]);
  expect(await checkWith('{ "compilerOptions": {\n "strict": false, "strikt": true } }')).toEqual([
    expect.stringMatching(/^tsconfig.json:2:19 TS502\d Unknown compiler option 'strikt'/),
  ]);
  expect(await checkWith('{ "compilerOptions": { "strict": false, "types": ["nowhere"] } }')).toEqual([
    expect.stringMatching(/^tsconfig.json:1:1 TS2688/),
  ]);
});

test("an error in generated code that has no origin is kept, without the class's name", async () => {
  const code = { text: "export class a_aspx {}\nnew a_aspx().Nope;", origins: [] };
  const markup = { "A.aspx": { code, className: "a_aspx" } };
  expect(await check({ "A.aspx": "" }, { wanted: ["A.aspx"], markup })).toEqual([
    "A.aspx:1:1 ASPX2001 Property 'Nope' does not exist on type 'A.aspx'. (At line 2, column 14 of the code generated for this file.)",
  ]);
});

test.skipIf(process.platform !== "linux")("a dead process is no pass, and the next check starts another", async () => {
  const files = { "a.ts": "const a: string = 1;" };
  await check(files);
  const child = execFileSync("pgrep", ["-P", String(process.pid), "-f", folder], { encoding: "utf8" });
  process.kill(Number(child), "SIGKILL");
  await expect(check(files)).rejects.toThrow(CannotRun);
  expect(await check(files)).toHaveLength(1);
});
