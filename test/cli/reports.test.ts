import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { formPage, runCli, temporaryFolder, writeSite } from "../support/index.js";

const broken = () =>
  writeSite({ "Shop, old/Cart.aspx": "<%@ Page %>\n<h1>Cart</h1>\n\t<p>\u001b[2J 50% <%= Title.nope %></p>\n" });
const warned = () => writeSite({ "A.aspx": '<%@ Page CompilerOptions="/optionstrict+" %>' });
const message = "Property 'nope' does not exist on type 'string'.";

describe("formats", () => {
  const site = broken();
  const check = (args, env) => runCli(["check", "--force", ...args], { cwd: site.folder, env });

  test("pretty marks the place, and lets no control character through", async () => {
    const { code, stdout } = await check([], { FORCE_COLOR: "" });
    expect(code).toBe(1);
    expect(stdout.split("\n").slice(0, 4)).toEqual([
      `${join("Shop, old", "Cart.aspx")}:3:24 error TS2339: ${message}`,
      "  2 | <h1>Cart</h1>",
      "  3 |     <p>\uFFFD[2J 50% <%= Title.nope %></p>",
      "    |                           ^^^^",
    ]);
    expect(stdout).toMatch(/^\d checked, \d unchanged, 0 removed; 1 error, 0 warnings \(.*s\)\n$/m);
  });

  test("NO_COLOR wins over FORCE_COLOR", async () => {
    expect((await check([], { FORCE_COLOR: "1", NO_COLOR: "" })).stdout).toContain("\u001b[31m");
    expect((await check([], { FORCE_COLOR: "1", NO_COLOR: "1" })).stdout).not.toContain("\u001b");
  });

  test("json is an object a line, and ends with the summary", async () => {
    const lines = (await check(["--format", "json"])).stdout.trimEnd().split("\n");
    expect(lines[0]).toBe(
      `{"type":"diagnostic","severity":"error","code":"TS2339","file":"Shop, old/Cart.aspx","line":3,"column":24,"endLine":3,"endColumn":28,"message":"${message}"}`,
    );
    expect(Object.keys(JSON.parse(lines[1])).join()).toBe("type,compiled,unchanged,removed,errors,warnings,ms");
  });

  test("msbuild", async () => {
    const { stdout } = await check(["--format", "msbuild"]);
    expect(stdout.split("\n")[0]).toBe(`${join("Shop, old", "Cart.aspx")}(3,24): error TS2339: ${message}`);
  });

  test("github names the file from the workspace", async () => {
    const { stdout } = await check(["--format", "github"], { GITHUB_WORKSPACE: join(site.folder, "..") });
    expect(stdout.split("\n")[0]).toBe(
      `::error file=site/Shop%2C old/Cart.aspx,line=3,col=24,endColumn=28,endLine=3,title=TS2339::${message}`,
    );
  });
});

test("a long line is cut down to the part at fault", async () => {
  const site = writeSite({ "A.aspx": `${"x".repeat(5000)}<%= nope %>${"y".repeat(5000)}` });
  const [, line, mark] = (await runCli(["check", site.folder], { env: { NO_COLOR: "1" } })).stdout.split("\n");
  expect(line.length).toBeLessThan(140);
  expect(line.indexOf("nope")).toBe(mark.indexOf("^^^^"));
});

test("a warning passes, can fail the build, and can be silenced", async () => {
  const site = warned();
  expect(await site.build()).toMatchObject({ code: 0, diagnostics: [{ code: "ASPX2003", severity: "warning" }] });
  expect((await site.build("--warnings-as-errors")).code).toBe(1);
  expect(await site.build("--warnings-as-errors", "--silence", "aspx2003")).toMatchObject({ code: 0, diagnostics: [] });
});

test("--explain says why each file was compiled", async () => {
  const site = writeSite({ "A.aspx": formPage("a"), "B.aspx": formPage("b") });
  await site.build();
  site.write({ "B.aspx": formPage("changed") });
  const { stdout } = await runCli(["build", site.folder, "-o", site.out, "--explain"]);
  expect(stdout).toMatch(/^B\.aspx: .*changed/m);
  expect(stdout).not.toContain("A.aspx");
});

test("build writes to dist, and check writes no output", async () => {
  const site = writeSite({ "A.aspx": formPage("a") });
  expect((await runCli(["check"], { cwd: site.folder })).code).toBe(0);
  expect(readdirSync(site.folder).sort()).toEqual([".aspxc", "A.aspx"]);
  expect((await runCli(["build"], { cwd: site.folder })).code).toBe(0);
  expect(existsSync(join(site.folder, "dist", "server.js"))).toBe(true);
});

test.for([
  [["biuld"], "Did you mean build?"],
  [["build", "--format", "xml"], "pretty, json, msbuild, github"],
  [["build", "--base", "/a/../b"], "such as /shop"],
  [["build", "--silence", "ASPX1001"], "only warnings can be silenced"],
  [["build", "--silence", "ASPX9999"], "no warning with the code ASPX9999"],
  [["build", "nowhere"], "nowhere"],
  [["check"], "aspxc-test-"],
  [[], "Usage: aspxc"],
])("aspxc %j cannot run", async ([args, text]) => {
  const { code, stdout, stderr } = await runCli(args, { cwd: temporaryFolder() });
  expect({ code, stdout }).toEqual({ code: 2, stdout: "" });
  expect(stderr).toContain(text);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test("--help and --version succeed", async () => {
  expect(await runCli(["--help"])).toMatchObject({ code: 0, stdout: expect.stringContaining("init") });
  expect(await runCli(["--version"])).toMatchObject({ code: 0, stdout: expect.stringMatching(/^\d+\.\d+\.\d+/) });
});
