import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { describe, expect, test } from "vitest";
import { runCli, startServer, writeSite } from "../support/index.js";
import { openEditor, tsc } from "./language-server.js";

const page = (markup = "") => `<%@ Page MasterPageFile="~/Site.Master" CodeFile="Cart.aspx.ts" Inherits="Cart" %>
<%@ MasterType VirtualPath="~/site.master" %><%@ Register TagPrefix="x" TagName="Box" Src="~/Box.ascx" %>
<asp:Content ContentPlaceHolderID="Main" runat="server">é😀
<asp:Label ID="Label1" runat="server" /><x:Box ID="Box1" runat="server" /><asp:Label ID="Title" runat="server" />
${markup}</asp:Content>`;

const code = (statement = "", members = "") => `import { Page } from "aspxc/runtime";
export class Cart extends Page {
  Page_Load() { this.Label1.Text = this.Master.Motto + this.Box1.Size + this.Title.Text + process.version;
${statement} }${members}
}`;

const files = {
  "Site.Master": `<%@ Master %><script runat="server">Motto = "";</script>
    <form runat="server"><asp:ContentPlaceHolder ID="Main" runat="server" /></form>`,
  "Box.ascx": '<%@ Control %><script runat="server">Size = 1;</script>',
  "Shop/Cart.aspx": page(),
  "Shop/Cart.aspx.ts": code(),
  "App_Code/car.ts": "export interface Car { Make: string }",
};

const placesOf = ({ diagnostics }) => diagnostics.map(({ line, column, code }) => `${line}:${column} ${code}`);

function runTsc(site, ...args) {
  const { stdout } = spawnSync(process.execPath, [tsc, "--pretty", "false", ...args], {
    cwd: site.folder,
    encoding: "utf8",
  });
  return stdout.match(/^\S.*?error \w+/gm) ?? [];
}

function installAspxc(site) {
  mkdirSync(join(site.folder, "node_modules"));
  symlinkSync(resolve("."), join(site.folder, "node_modules", "aspxc"), "junction");
}

describe("with the declarations in .aspxc", () => {
  const tsconfig = '{ "extends": "./.aspxc/tsconfig.json", "include": ["Shop"] }';

  test.for(["without", "with"])("the editor agrees with the build, %s aspxc installed", async (installed) => {
    const site = writeSite({ ...files, "tsconfig.json": tsconfig });
    if (installed === "with") installAspxc(site);
    expect(await site.check()).toMatchObject({ code: 0, diagnostics: [] });
    const editor = await openEditor(site.folder);
    await editor.type("Shop/Cart.aspx.ts", code());
    expect(await editor.errors("Shop/Cart.aspx.ts")).toEqual([]);
    expect(await editor.completionsAfter("Shop/Cart.aspx.ts", "this.Label1.")).toEqual(
      expect.arrayContaining(["Text", "AssociatedControlID"]),
    );

    const wrong = code("this.Label1.Text = 1; this.Added.Rows; this.Box1.Size = document;");
    await editor.type("Shop/Cart.aspx.ts", wrong);
    const failed = await site.write({ "Shop/Cart.aspx.ts": wrong }).check();
    expect(failed.diagnostics).toHaveLength(3);
    expect(await editor.errors("Shop/Cart.aspx.ts")).toEqual(placesOf(failed));

    const mended = await site.write({ "Shop/Cart.aspx": page('<asp:TextBox ID="Added" runat="server" />') }).check();
    expect(mended.diagnostics).toHaveLength(2);
    await editor.changed(".aspxc/markup/Shop/Cart.aspx.markup.ts");
    expect(await editor.errors("Shop/Cart.aspx.ts")).toEqual(placesOf(mended));
  });

  test("a site's own paths work, and leave the runtime known", async () => {
    const site = writeSite({
      ...files,
      "Shop/Cart.aspx.ts": `import type { Car } from "@/car"; ${code("", "f(car: Car) { this.Label1.Text = car; }")}`,
      "tsconfig.json":
        '{ "extends": "./.aspxc/tsconfig.json", "compilerOptions": { "paths": { "@/*": ["./App_Code/*"] } } }',
    });
    expect(placesOf(await site.check())).toEqual(["4:17 TS2322"]);
    expect(runTsc(site)).toEqual(["Shop/Cart.aspx.ts(4,17): error TS2322"]);
  });

  test("only what changed is written, what is stale goes, and what is missing comes back", async () => {
    const site = writeSite({ "A.aspx": "a", "B.aspx": "b", "C.aspx": "c", "D.aspx": "d" });
    const folder = join(site.folder, ".aspxc", "markup");
    const timeOf = (name) => statSync(join(folder, `${name}.aspx.markup.ts`)).mtimeMs;
    await site.build("--no-check");
    const [a, b] = [timeOf("A"), timeOf("B")];
    await site
      .write({ "B.aspx": `<asp:Label ID="Added" runat="server" />`, "C.aspx": null })
      .build("--no-check", "--force");
    expect(timeOf("A")).toBe(a);
    expect(timeOf("B")).not.toBe(b);
    await site.write({ ".aspxc/markup/D.aspx.markup.ts": null }).build("--no-check");
    expect(readdirSync(folder)).toEqual(["A.aspx.markup.ts", "B.aspx.markup.ts", "D.aspx.markup.ts"]);
  });

  test("serve keeps them too, for pages that nobody has asked for", async () => {
    const site = writeSite({ "A.aspx": "a", "B.aspx": "b" });
    await startServer([resolve("bin/aspxc.js"), "serve", site.folder, "--port", "0", "--no-check"]);
    const folder = join(site.folder, ".aspxc", "markup");
    const patience = { timeout: 60_000 };
    await expect.poll(() => readdirSync(folder), patience).toHaveLength(2);
    site.write({ "A.aspx": '<asp:Label ID="Added" runat="server" />', "B.aspx": null });
    await expect.poll(() => readFileSync(join(folder, "A.aspx.markup.ts"), "utf8"), patience).toContain("Added:");
    await expect.poll(() => readdirSync(folder), patience).toEqual(["A.aspx.markup.ts"]);
  });

  test("an existing site is told how, once", async () => {
    const site = writeSite({ "A.aspx": "a", "tsconfig.json": "{}" });
    expect((await runCli(["check", site.folder])).stdout).toContain('add "extends": "./.aspxc/tsconfig.json"');
    expect((await runCli(["check", site.folder])).stdout).not.toContain("extends");
  });

  test("a new site is ready for an editor before its first build", async () => {
    const site = writeSite({});
    await runCli(["init", site.folder]);
    expect(runTsc(site)).toEqual([]);
    expect(existsSync(join(site.folder, "dist"))).toBe(false);
  });
});

describe("with the content mapper", () => {
  const tsconfig = '{ "extends": "./.aspxc/tsconfig.markup.json", "compilerOptions": { "noUnusedLocals": true } }';
  const mistakes = `<%= Box1.Size.nope + Master.Motto %>
<asp:Repeater runat="server" ItemType="Car"><ItemTemplate><%# Item.Mkae %></ItemTemplate></asp:Repeater>`;

  test("tsc finds in markup what the build does", async () => {
    const site = writeSite({ ...files, "tsconfig.json": tsconfig });
    expect(await site.check()).toMatchObject({ code: 0, diagnostics: [] });
    expect(runTsc(site, "--runExternalCode")).toEqual([]);
    site.write({ "Shop/Cart.aspx": page(mistakes) });
    const found = runTsc(site, "--runExternalCode");
    expect(found).toEqual(["Shop/Cart.aspx(5,15): error TS2339", "Shop/Cart.aspx(6,68): error TS2339"]);
    expect(placesOf(await site.check())).toEqual(["5:15 TS2339", "6:68 TS2339"]);
  });

  test("the package itself is a mapper, which needs no earlier build", () => {
    const compilerOptions = { noEmit: true, module: "preserve", types: ["node"], skipLibCheck: true };
    const site = writeSite({
      ...files,
      "Shop/Cart.aspx": page(mistakes),
      "tsconfig.json": JSON.stringify({
        contentMappers: [{ package: "aspxc" }],
        compilerOptions: { ...compilerOptions, typeRoots: [resolve("node_modules/@types")] },
      }),
    });
    installAspxc(site);
    expect(runTsc(site, "--runExternalCode")).toEqual([
      "Shop/Cart.aspx(5,15): error TS2339",
      "Shop/Cart.aspx(6,68): error TS2339",
    ]);
  });

  test("the language server completes and checks markup as it is typed", async () => {
    const site = writeSite({ ...files, "tsconfig.json": tsconfig });
    await site.check();
    const editor = await openEditor(site.folder);
    await editor.type("Shop/Cart.aspx.ts", code("this.Added.Rows;"));
    await editor.type("Shop/Cart.aspx", page(mistakes));
    expect(await editor.errors("Shop/Cart.aspx")).toEqual(["5:15 TS2339", "6:68 TS2339"]);
    expect(await editor.completionsAfter("Shop/Cart.aspx", "Item.")).toEqual(["Make"]);
    expect(await editor.errors("Shop/Cart.aspx.ts")).toEqual(["4:6 TS2339"]);

    await editor.type("Shop/Cart.aspx", page('<asp:TextBox ID="Added" runat="server" /><%= Label1. %>'));
    expect(await editor.errors("Shop/Cart.aspx.ts")).toEqual([]);
    expect(await editor.completionsAfter("Shop/Cart.aspx", "<%= Label1.")).toContain("Text");

    await editor.type("Shop/Cart.aspx", page('<asp:Button OnClick="Save" runat="server" />'));
    expect(await editor.errors("Shop/Cart.aspx")).toEqual([expect.stringMatching(/^5:22 ASPX1\d{3}$/)]);
    site.write({ "Shop/Cart.aspx.ts": code("", "Save() {}") });
    await editor.type("Shop/Cart.aspx.ts", code("", "Save() {}"));
    await editor.changed("Shop/Cart.aspx.ts");
    expect(await editor.errors("Shop/Cart.aspx")).toEqual([]);
  });
});
