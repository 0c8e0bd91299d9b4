import { existsSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { runCli, writeSite } from "../support/index.js";
import { temporaryFolder } from "../support/site.js";
import { codeBehind, page, ported } from "./ported.js";

function contentsOf(folder: string) {
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" }).sort();
  return paths.map((path) => {
    const stat = statSync(join(folder, path));
    return [path, stat.mtimeMs, stat.isFile() && readFileSync(join(folder, path), "hex")];
  });
}

const project = {
  "Default.aspx": page("Default"),
  "Default.aspx.cs": codeBehind("Default", `Out.Text = Greeter.Greet();`),
  "Default.aspx.designer.cs": "public partial class Default { protected global::System.Web.UI.WebControls.Label Out; }",
  "Models/Greeter.cs": `public class Greeter { public static string Greet() { return "Hello"; } }`,
  "Properties/AssemblyInfo.cs": `[assembly: AssemblyTitle("Site")]`,
  "Site.csproj": "<Project />",
  "Web.Release.config": "<configuration />",
  "bin/Site.dll": new Uint8Array([77, 90]),
  "obj/Debug/Generated.cs": "class Generated {}",
  "images/dot.gif": new Uint8Array([71, 73, 70, 0, 255]),
};

test("copies the site without its project files, and leaves the source as it was", async () => {
  const source = writeSite(project);
  const [before, dest] = [contentsOf(source.folder), join(temporaryFolder(), "new", "site")];
  const run = await runCli(["port", source.folder, dest, "--format", "json"]);
  expect(run).toMatchObject({ code: 0, diagnostics: [], summary: { compiled: ["Default.aspx"], errors: 0 } });
  expect(contentsOf(source.folder)).toEqual(before);
  const files = contentsOf(dest).flatMap(([path, , content]) => (content ? String(path).replaceAll("\\", "/") : []));
  expect(files.filter((path) => !path.startsWith(".port/"))).toEqual([
    "App_Code/Models/Greeter.ts",
    "Default.aspx",
    "Default.aspx.ts",
    "images/dot.gif",
    "tsconfig.json",
  ]);
  expect(readFileSync(join(dest, "images/dot.gif"), "hex")).toBe("47494600ff");
  expect(readFileSync(join(dest, "Default.aspx"), "utf8")).toContain(
    `Language="TypeScript" CodeBehind="Default.aspx.ts"`,
  );
});

test("a second run brings changes across, and keeps what someone has edited", async () => {
  const { source, site, again, read } = await ported({ ...project, "Old.aspx": "old", "Mine.aspx": "old" });
  expect((await again()).summary).toMatchObject({ compiled: [], unchanged: 3 });

  site.write({ "Default.aspx.ts": "// mine", "Mine.aspx": "mine", "New.aspx": "also mine" });
  source.write({
    "Default.aspx.cs": codeBehind("Default", `Out.Text = "changed";`),
    "Models/Greeter.cs": "public class Greeter { public int Changed; }",
    "New.aspx": "new",
    "Old.aspx": null,
    "Mine.aspx": null,
  });
  for (const removed of [["Old.aspx"], []]) {
    const run = await again();
    expect(run).toMatchObject({ code: 0, summary: { removed } });
    expect(run.diagnostics).toMatchObject([
      { code: "ASPX6005", file: "Default.aspx.ts" },
      { code: "ASPX6005", file: "New.aspx" },
    ]);
    expect(["Default.aspx.ts", "Mine.aspx", "New.aspx", "Old.aspx"].map(read)).toEqual([
      "// mine",
      "mine",
      "also mine",
      undefined,
    ]);
  }
  expect(read("App_Code/Models/Greeter.ts")).toContain("Changed: number = 0;");

  site.write({ "Default.aspx.ts": null, ".port/files.json": "{ broken", "App_Code/Models/Greeter.ts": "// mine" });
  await again();
  expect(read("Default.aspx.ts")).toContain(`"changed"`);
  expect(read("App_Code/Models/Greeter.ts")).toBe("// mine");
});

test("does not write through a link in the new site", async () => {
  const source = writeSite(project);
  const [before, dest] = [contentsOf(source.folder), temporaryFolder()];
  symlinkSync(join(source.folder, "images"), join(dest, "App_Code"), "junction");
  const run = await runCli(["port", source.folder, dest, "--format", "json"]);
  expect(run.diagnostics).toMatchObject([{ code: "ASPX6005", file: "App_Code/Models/Greeter.ts" }]);
  expect(contentsOf(source.folder)).toEqual(before);
});

describe("exits with 2, and writes nothing, for", () => {
  const { folder } = writeSite({ "old/Default.aspx": "", "empty/notes.txt": "", "file.txt": "" });

  test.each([
    ["a source that is not there", "missing", "new", "There is no folder missing"],
    ["a source with no site in it", "empty", "new", "no pages and no code"],
    ["the source as its own destination", "old", "old/.", "must be apart"],
    ["a destination inside the source", "old", "old/new", "must be apart"],
    ["a destination around the source", "old", ".", "must be apart"],
    ["a destination that is a file", "old", "file.txt", "is a file"],
  ])("%s", async (_, source, dest, message) => {
    const run = await runCli(["port", source, dest], { cwd: folder });
    expect(run).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
    expect(["new", "old/new", ".port", "old/.port"].filter((path) => existsSync(join(folder, path)))).toEqual([]);
  });
});

test("reads code in any encoding, and writes UTF-8", async () => {
  const code = (name: string) => `public class ${name} {\r\n  // déjà\r\n  public const string Text = "thé €";\r\n}`;
  const { site, run, read } = await ported({
    "Ansi.cs": Buffer.from(code("Ansi").replace("€", "\x80"), "latin1"),
    "Marked.cs": `\uFEFF${code("Marked")}`,
    "Wide.cs": Buffer.from(`\uFEFF${code("Wide")}`, "utf16le"),
    "Default.aspx": Buffer.from(
      `<%@ Page Language="C#" %>\r\né <%= Ansi.Text + Marked.Text + Wide.Text + "🍵".Length %>`.replace(
        "🍵",
        "\\uD83C\\uDF75",
      ),
      "latin1",
    ),
    "Emoji.aspx": `<%@ Page Language="C#" %>🍵<%= "🍵" + 1 / 2 %>🍵<%= true %>`,
  });
  expect(run.diagnostics).toEqual([]);
  for (const name of ["Ansi", "Marked", "Wide"]) expect(read(`App_Code/${name}.ts`)).toContain("// déjà\n");
  const server = await site.start();
  expect((await server.visit("/Default.aspx")).html.trim()).toBe("é thé €thé €thé €2");
  expect((await server.visit("/Emoji.aspx")).html).toBe("🍵🍵0🍵True");
});

test("ports a Visual Basic site's markup, and marks its code", async () => {
  const { site, run, read } = await ported({
    "Default.aspx": `<%@ Page Language="VB" CodeFile="Default.aspx.vb" Inherits="_Default" %>\n<%= Now.Year %><%# Eval("Name") %>`,
    "Default.aspx.vb": "Partial Class _Default\n  Inherits System.Web.UI.Page\nEnd Class",
    "App_Code/Tools.vb": "Public Module Tools\nEnd Module",
    "Plain.aspx": `<%@ Page Language="VB" %><asp:Label Text="Hello" runat="server" />`,
  });
  const marked = ["App_Code/Tools.vb", "Default.aspx", "Default.aspx.vb"];
  expect(run).toMatchObject({ code: 1, diagnostics: marked.map((file) => ({ code: "ASPX6001", file })) });
  expect(read("Default.aspx")).toContain(`Language="TypeScript" CodeFile="Default.aspx.ts"`);
  expect(read("Default.aspx.ts")).toContain("// Partial Class _Default");
  expect(read(".port/report.md")).toContain("Pages ready: 1 of 2");
  const { diagnostics } = await site.build();
  expect(diagnostics).toMatchObject(marked.map((file) => ({ code: "ASPX6001", file: file.replace(".vb", ".ts") })));
});
