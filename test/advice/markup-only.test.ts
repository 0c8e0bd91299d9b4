import { readdirSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { plant } from "../markup/planted.js";
import { runCli, writeSite, type Run, type Site } from "../support/index.js";

const csharp = (markup: string, attributes = "") => `<%@ Page Language="C#" ${attributes} %>${markup}`;
const form = (inside: string) => `<form runat="server">${inside}</form>`;
const config = (inside: string) => `<configuration><system.web>${inside}</system.web></configuration>`;
const register = (prefix: string, namespace: string, assembly: string) =>
  `<%@ Register TagPrefix="${prefix}" Namespace="${namespace}" Assembly="${assembly}" %>`;
const recordsOf = ({ stdout }: Run) =>
  stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

describe("finds the mistakes in the markup of a C# site", () => {
  plant(
    [
      ["ASPX1202", "Did you mean 'Label'?", csharp(`<‸asp:Lable runat="server" /><%= (int)Session["n"] %>`)],
      ["ASPX1013", "code file", csharp("", `CodeFile="‸None.aspx.cs" Inherits="None"`)],
      [
        "ASPX7101",
        "'Txet'",
        csharp(`${register("v", "V", "Vendor")}<v:Tabs runat="server"><asp:Label runat="server" ‸Txet="a" /></v:Tabs>`),
      ],
      ["ASPX7001", "second server form", csharp(`${form("")}<‸form runat="server" />`)],
    ],
    { "A.aspx.cs": "not read as TypeScript" },
    "--markup-only",
    "--silence",
    "ASPX1207",
  );
});

describe("what is right by ASP.NET's rules is no error", () => {
  const cases: Record<string, [markup: string, ...warnings: string[]]> = {
    CodeBehindIsNotDeployed: [csharp(`<asp:Label runat="server" OnLoad="Go" />`, `CodeBehind="X.cs" Inherits="A.X"`)],
    CodeBehindIsNeverOpened: [csharp("", `CodeBehind="~/Mobile.aspx" Inherits="A.X"`)],
    NoLanguageIsVisualBasic: [`<script runat="server">\nTitle2\n</script><asp:Label runat="server" ID="Title2" />`],
    LanguageWithVersion: [`<%@ Page Language="c#v3.5" %><script runat="server" language="C#">int a;</script>`],
    BasePageProperty: [csharp("", `Inherits="Shop.BasePage" Section="a"`), "ASPX1207"],
    Mobile: [csharp(`<mobile:Form runat="server" />`), "ASPX1204"],
    AnotherSystemAssembly: [
      csharp(
        `${register("asp", "System.Web.UI.SilverlightControls", "System.Web.Silverlight")}<asp:Silverlight runat="server" />`,
      ),
      "ASPX1207",
    ],
    BorrowedNamespace: [
      csharp(`${register("my", "System.Web.UI.WebControls", "Mine")}<my:Fancy runat="server" />`),
      "ASPX1207",
    ],
    MappedTag: [csharp(`<asp:Literal runat="server" Markdown="true" />`), "ASPX1207"],
    ResourceProvider: [csharp(`<asp:Label runat="server" Text="<%$ Resources: Db, Name %>" />`), "ASPX1207"],
    BrowserTemplate: [
      csharp(`<asp:Repeater runat="server"><ie:ItemTemplate>a</ie:ItemTemplate></asp:Repeater>`),
      "ASPX1206",
    ],
    FormHiddenByCode: [csharp(`${form("")}<form runat="server" ID="Old" />`, `CodeBehind="Hides.cs" Inherits="Hides"`)],
    ManyUnsupported: [csharp(`<asp:WebPartZone runat="server" />`.repeat(150)), ...Array(150).fill("ASPX1204")],
  };
  let run: Run;
  beforeAll(async () => {
    run = await writeSite({
      ...Object.fromEntries(Object.entries(cases).map(([name, [markup]]) => [`${name}.aspx`, markup])),
      "Hides.cs": "void Page_Load() { Old.Visible = false; }",
      "Global.asax": `<object runat="server" id="Cart" class="Cart" scope="session" />`,
      "Web.config": config(
        `<globalization resourceProviderFactoryType="Db.Factory" /><pages><tagMapping>
         <add tagType="System.Web.UI.WebControls.Literal" mappedTagType="Shop.Text, Shop" /></tagMapping></pages>`,
      ),
    }).check("--markup-only");
  });

  test.each(Object.keys(cases))("%s", (name) => {
    const found = run.diagnostics.filter(({ file }) => file === `${name}.aspx`);
    expect(found.map(({ code }) => code)).toEqual(cases[name].slice(1));
  });

  test("all are warnings", () => {
    expect(run.diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
    expect(run.code).toBe(0);
  });
});

describe("the report", () => {
  const page = csharp(
    `${register("v", "Vendor.Web", "Vendor")}<%@ Register TagPrefix="u" TagName="Box" Src="Box.ascx" %>
${form(`<v:Grid runat="server"><asp:label runat="server" /></v:Grid><u:Box runat="server" Size="2" /><asp:Label runat="server" />`)}`,
  );
  const files = {
    "A.aspx": page,
    "B.aspx": `${page}<asp:WebPartZone runat="server" />`,
    "Box.ascx": `<%@ Control Language="C#" CodeBehind="Box.ascx.cs" Inherits="Box" %>`,
    "One.cshtml": "",
    "Two.cshtml": "",
  };

  test("tells each cause once, lists the controls before the summary, and writes nothing", async () => {
    const site = writeSite(files);
    const run = await site.check("--markup-only");
    expect(run.diagnostics).toMatchObject([
      { code: "ASPX1207", file: "A.aspx", line: 2, column: 23, message: expect.stringContaining("controls of Vendor") },
      { code: "ASPX1207", file: "A.aspx", message: expect.stringContaining("own properties and events of Box.ascx") },
      { code: "ASPX1204", file: "B.aspx", severity: "warning" },
      { code: "ASPX5003", file: "One.cshtml" },
    ]);
    expect(recordsOf(run).slice(4)).toMatchObject([
      { type: "control", tag: "asp:Label", uses: 4, files: 2, support: "supported" },
      { type: "control", tag: "form", uses: 2, files: 2, support: "supported" },
      { type: "control", tag: "u:Box", uses: 2, files: 2, support: "site" },
      { type: "control", tag: "v:Grid", uses: 2, files: 2, support: "unchecked" },
      { type: "control", tag: "asp:WebPartZone", uses: 1, files: 1, support: "unsupported" },
      { type: "summary", errors: 0, warnings: 4 },
    ]);
    expect(readdirSync(site.folder).sort()).toEqual(Object.keys(files));
  });

  test("ends with a table", async () => {
    const { stdout } = await runCli(["check", writeSite(files).folder, "--markup-only"]);
    expect(stdout).toContain(`Control            Uses  Files  In aspxc
<asp:Label>           4      2  supported
<form>                2      2  supported
<u:Box>               2      2  the site's own
<v:Grid>              2      2  not checked: from an assembly
<asp:WebPartZone>     1      1  not supported

3 checked`);
  });
});

describe("a repository", () => {
  const application = (folder: string) => ({
    [`${folder}/Site.master`]: `<asp:ContentPlaceHolder runat="server" ID="Main" />`,
    [`${folder}/Admin/Home.aspx`]: csharp("", `MasterPageFile="~/Site.master"`),
    [`${folder}/Admin/Web.config`]: config(`<authorization><deny users="?" /></authorization>`),
  });
  let site: Site;
  beforeAll(() => {
    site = writeSite({
      ...application("src/Shop"),
      ...application("Blog"),
      "src/Shop/Shop.csproj": "",
      "src/Shop/Bad.aspx": "<% 1",
      "src/Library/Library.csproj": "",
      "Blog/Web.config": config(`<compilation debug="true" />`),
      "tools/Loose.aspx": "",
    });
  });

  test("has each application checked at its own root", async () => {
    const run = await site.check("--markup-only");
    expect(run.diagnostics).toMatchObject([{ code: "ASPX1001", file: "src/Shop/Bad.aspx" }]);
    expect(recordsOf(run).slice(1)).toMatchObject([
      ...["Blog", "src/Shop", "."].map((folder) => ({ type: "application", folder })),
      { tag: "asp:ContentPlaceHolder", uses: 2, files: 2 },
      { type: "summary", errors: 1 },
    ]);
    expect(run.summary!.compiled).toHaveLength(6);
  });

  test("takes globs from its top", async () => {
    const run = await site.check("--markup-only", "--only", "src", "--exclude", "src/Shop/Bad.aspx");
    expect(run.summary).toMatchObject({ compiled: ["src/Shop/Admin/Home.aspx", "src/Shop/Site.master"], errors: 0 });
  });
});
