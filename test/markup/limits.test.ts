import { expect, test } from "vitest";
import { writeSite } from "../support/index.js";

test("a page of 6,000 controls, and one nested to the limit, build and run", async () => {
  const labels = Array.from(
    { length: 6000 },
    (_, index) => `<asp:Label ID="L${index}" runat="server" Text="${index}" />`,
  );
  const server = await writeSite({
    "Wide.aspx": `<%@ Page CodeFile="Wide.aspx.ts" Inherits="Wide" %>${labels.join("\n")}`,
    "Wide.aspx.ts": `import { Page } from "aspxc/runtime"; export class Wide extends Page { Page_Load() { this.L5999.Text = "last"; } }`,
    "Deep.aspx": `${'<div runat="server">'.repeat(400)}deep${"</div>".repeat(400)}`,
  }).start();
  expect((await server.visit("/Wide.aspx")).text("L5999")).toBe("last");
  expect((await server.visit("/Deep.aspx")).html).toBe(`${"<div>".repeat(400)}deep${"</div>".repeat(400)}`);
});

test("past a limit comes one error", async () => {
  const doubling = Array.from({ length: 40 }, (_, depth) => [
    `d${depth}.inc`,
    `<!-- #include file="d${depth + 1}.inc" -->`.repeat(2),
  ]);
  const { code, diagnostics } = await writeSite({
    "Blocks.aspx": "<% ".repeat(200_000),
    "Bomb.aspx": `<!-- #include file="d0.inc" -->`,
    ...Object.fromEntries(doubling),
    "d40.inc": "",
    "Brackets.aspx": `<%= ${"(".repeat(50_000)}1${")".repeat(50_000)} %>`,
    "Chain.aspx": `<%= ${"1 + ".repeat(9000)}1 %>`,
    "Huge.aspx": Buffer.alloc(17 * 1024 * 1024, "a"),
    "Many.aspx": '<b runat="server" />'.repeat(50_001),
    "Open.aspx": '<div runat="server">'.repeat(50_000),
    "Plain.aspx": "<div a='".repeat(50_000),
  }).build();
  expect(code).toBe(1);
  expect(diagnostics.map((d) => `${d.file} ${d.code} ${d.message}`)).toEqual([
    "Blocks.aspx ASPX1001 This '<%' is never closed by '%>'.",
    "Bomb.aspx ASPX1016 This file is past the limit of 16,777,216 characters, counting its includes.",
    "Brackets.aspx ASPX1301 Syntax error: Brackets are nested more than 400 deep.",
    "Chain.aspx ASPX5007 The code in this file is nested or chained too deeply to be compiled.",
    "Huge.aspx ASPX1016 This file is past the limit of 16,777,216 bytes.",
    "Many.aspx ASPX1016 This file is past the limit of 50,000 server tags.",
    "Open.aspx ASPX1016 This file is past the limit of 400 server tags inside one another.",
  ]);
});

test("a flood of errors is cut short", async () => {
  const { diagnostics } = await writeSite({ "Flood.aspx": "<%= %>\n".repeat(5000) }).build();
  expect(diagnostics).toHaveLength(101);
  expect(diagnostics[100]).toMatchObject({
    code: "ASPX5005",
    line: 101,
    message: expect.stringContaining("more than 100 errors"),
  });
});
