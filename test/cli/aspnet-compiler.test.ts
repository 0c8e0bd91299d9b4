import { spawnSync } from "node:child_process";
import { join, resolve } from "node:path";
import { expect, test } from "vitest";
import { formPage, startServer, writeSite } from "../support/index.js";

function compile(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [resolve("bin/aspnet_compiler.js"), ...args], {
    encoding: "utf8",
  });
  expect(stderr).toBe("");
  return { status, lines: stdout.split("\n").slice(0, -1) };
}

test("compiles to a target under a virtual path, leaving folders out", async () => {
  const site = writeSite({
    "A.aspx": formPage('<%= ResolveUrl("~/x") %>'),
    "Old (1)/B.aspx": "<%",
    "Tmp/C.aspx": "<%",
  });
  const args = [
    "/V",
    "/Shop",
    "-p",
    site.folder,
    "-x",
    "/shop/Old (1)",
    "-x",
    "tmp",
    "-c",
    "-d",
    "-fixednames",
    site.out,
  ];
  expect(compile(...args)).toEqual({ status: 0, lines: [expect.stringMatching(/^aspxc/), expect.any(String), ""] });
  const server = await startServer([join(site.out, "server.js"), "--port", "0"]);
  expect((await server.visit("/Shop/A.aspx")).html).toContain("/Shop/x");

  expect(compile(...args, "-nologo")).toEqual({ status: 1, lines: [expect.stringMatching(/^error ASPRUNTIME: .*-f/)] });
  expect(compile(...args, "-nologo", "-f", "-u")).toEqual({
    status: 0,
    lines: [expect.stringMatching(/^warning ASPRUNTIME: -u has no meaning here/)],
  });
});

test("even -f leaves a folder of other files alone", () => {
  const site = writeSite({ "A.aspx": formPage(""), "../out/thesis.doc": "mine" });
  const { status, lines } = compile("-v", "/", "-p", site.folder, "-f", "-nologo", "-errorstack", site.out);
  expect(status).toBe(1);
  expect(lines.slice(0, 4).join("\n")).toMatch(/^error ASPRUNTIME: .*\n\n\[CannotRun\]: .*\n +at /);
  expect(site.built("thesis.doc")).toBe("mine");
});

test("reports every error in the original's format", () => {
  const site = writeSite({
    "A.aspx": "\n<% 1",
    "B.aspx": "\n\n<%= nope %>",
    "Sub/Web.config": "<configuration>\n<system.web><pagez /></system.web></configuration>",
  });
  const { status, lines } = compile("-nologo", "-v", "/App", "-p", site.folder);
  expect(status).toBe(1);
  expect(lines.map((line) => line.split(": ").slice(0, 2).join(": "))).toEqual([
    "/App/A.aspx(2): error ASPPARSE",
    `${join(site.folder, "B.aspx")}(3): error TS2304`,
    `${join(site.folder, "Sub", "Web.config")}(2): error ASPCONFIG`,
  ]);
});

test.for([
  ["-v / a b", 1001],
  ["-v", 1002],
  ["-v / -p nowhere", 1003],
  ["-v / -bogus", 1004],
  ["-v / /bogus", 1004],
  ["-p .", 1005],
  ["-m /LM/W3SVC/1/ROOT", 1005],
  ["-m /LM/W3SVC/1/ROOT -p .", 1006],
  ["-v / -u", 1007],
  ["-v / -f", 1008],
  ["-v / -d", 1009],
  ["-v /a?b", 1011],
  ["-v /App -x /Other", 1011],
  ["-v / -fixednames", 1019],
])("%s is usage error %i", ([line, code]) => {
  expect(compile("-nologo", ...line.split(" "))).toEqual({
    status: 1,
    lines: [expect.stringContaining(`error ${code}: `)],
  });
});

test("help is a failure, as in the original", () => {
  for (const { status, lines } of [compile(), compile("-?")]) {
    expect(status).toBe(1);
    expect(lines[3]).toMatch(/^Usage: aspnet_compiler/);
  }
});
