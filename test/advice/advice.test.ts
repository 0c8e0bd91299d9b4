import { describe, expect, test } from "vitest";
import { plant } from "../markup/planted.js";
import { writeSite } from "../support/index.js";

const server = (tag: string, attributes = "", inside = "") =>
  `<${tag} runat="server" ${attributes}>${inside}</${tag.replace("‸", "")}>`;
const form = (inside = "", attributes = "") => server("form", attributes, inside);
const box = (id: string) => server("asp:TextBox", `ID="${id}"`);
const required = (id: string) => server("asp:RequiredFieldValidator", `ControlToValidate="${id}"`);
const repeater = (inside: string, attributes = "") =>
  server("asp:Repeater", attributes, `<ItemTemplate>${inside}</ItemTemplate>`);
const slot = (id: string, inside = "") => server("asp:ContentPlaceHolder", `ID="${id}"`, inside);
const content = (id: string, inside = "") => server("asp:Content", `ContentPlaceHolderID="${id}"`, inside);
const inMaster = (master: string, inside: string, directive = "Page") =>
  `<%@ ${directive} MasterPageFile="~/${master}.master" %>${inside}`;
const register = (name: string) => `<%@ Register TagPrefix="u" TagName="${name}" Src="~/${name}.ascx" %>`;
const script = (members: string) => `<script runat="server">${members}</script>`;

const parts = {
  "Site.master": `${slot("Head")}${form(`${server("asp:SiteMapDataSource", 'ID="Map"')}${slot("Main")}`)}`,
  "Nested.master": inMaster("Site", content("Main", slot("Inner")) + content("Head", slot("Top")), "Master"),
  "Bare.master": slot("Main", form()),
  "Search.ascx": form(box("Words")),
  "Wrapper.ascx": `${register("Search")}${server("u:Search")}`,
  "Field.ascx": box("Value"),
  "Row.ascx": `${register("Field")}${server("u:Field")}`,
};

describe("forms", () => {
  plant(
    [
      ["ASPX7001", "a page can show only one. The first is on line 1.", `${form()}\n${server("‸form")}`],
      ["ASPX7001", "This is a second server form", form(server("‸form"))],
      ["ASPX7001", "The first is in Site.master.", inMaster("Site", content("Main", server("‸form")))],
      ["ASPX7001", "The first is in Site.master.", inMaster("Site", content("Head", server("‸form")))],
      ["ASPX7001", "The first is in Site.master.", inMaster("Nested", content("Inner", server("‸form")))],
      ["ASPX7001", "<u:Search> brings from Search.ascx a second", register("Search") + form(server("‸u:Search"))],
      ["ASPX7001", "<u:Wrapper> brings from Search.ascx", register("Wrapper") + form(repeater(server("‸u:Wrapper")))],
      ["ASPX7001", "The first is in Search.ascx.", register("Search") + server("u:Search") + server("‸form")],
      ["ASPX7001", "The first is on line 1.", form() + server("‸form"), ".ascx"],
      ["ASPX7002", `<asp:Button> must stand inside <form runat="server">.`, form() + server("‸asp:Button")],
      ["ASPX7002", "and this page has none", server("‸asp:TextBox") + server("asp:Button")],
      ["ASPX7002", "placeholder in Nested.master", inMaster("Nested", content("Top", server("‸asp:CheckBox")))],
      ["ASPX7002", "<u:Row>, which has a <asp:TextBox>,", register("Row") + server("‸u:Row") + form()],
      ["ASPX7002", "<asp:DropDownList>", repeater(server("‸asp:DropDownList")) + form(), ".master"],
      [
        "ASPX7002",
        "<asp:UpdatePanel>",
        form() + server("‸asp:UpdatePanel", "", `<ContentTemplate>${box("A")}</ContentTemplate>`),
      ],
    ],
    {
      ...parts,
      "InForm.aspx": register("Row") + inMaster("Nested", content("Inner", box("A") + server("u:Row"))),
      "Hidden.aspx": form() + form("", 'Visible="false"'),
      "Switched.aspx": script("Page_Load() { B.Visible = false; }") + form("", 'ID="A"') + form("", 'ID="B"'),
      "Branches.aspx": `<% if (IsPostBack) { %>${form()}<% } else { %>${form()}<% } %>`,
      "Views.aspx": server("asp:MultiView", "", server("asp:View", "", form()).repeat(2)),
      "Replaced.aspx": inMaster("Bare", content("Main", form(box("A")))),
      "Plain.aspx": `<form></form>${form()}<input runat="server" />${server("asp:Label")}`,
      "Export.aspx": script("override VerifyRenderingInServerForm() {}") + server("asp:GridView"),
      "ChosenLater.aspx": content("Main", box("A")),
      "OwnForm.aspx": register("Wrapper") + server("u:Wrapper"),
    },
  );
});

describe("IDs", () => {
  const source = server("asp:XmlDataSource", 'ID="Cars"');
  const field = (inside: string) => `<asp:TemplateField><ItemTemplate>${inside}</ItemTemplate></asp:TemplateField>`;
  plant(
    [
      ["ASPX7003", "ControlToValidate names 'Emial', and there is no", form(box("Email") + required("‸Emial"))],
      ["ASPX7003", "Did you mean 'Email'?", form(box("Email") + server("asp:Label", 'AssociatedControlID="‸Emal"'))],
      ["ASPX7003", 'lacks runat="server"', form(`<input id="Name">${required("‸Name")}`)],
      ["ASPX7003", "DataSourceID names 'Car'", source + repeater("", 'DataSourceID="‸Car"')],
      ["ASPX7003", "'Nowhere'", inMaster("Nested", content("Inner", repeater("", 'DataSourceID="‸Nowhere"')))],
      ["ASPX7003", "Did you mean 'Cars'?", source + repeater("", 'DataSourceID="‸Cras"'), ".ascx"],
      ["ASPX7003", "DefaultButton names 'Go'", form("", 'DefaultButton="‸Go"')],
      ["ASPX7004", "another naming container, on line 1", form(box("Name") + repeater(required("‸Name")))],
      ["ASPX7004", "'Cars'", repeater(source) + repeater("", 'DataSourceID="‸Cars"')],
      [
        "ASPX7004",
        "'Cars'",
        inMaster("Site", content("Head", source) + content("Main", repeater("", 'DataSourceID="‸Cars"'))),
      ],
    ],
    {
      ...parts,
      "Found.aspx": form(server("asp:Panel", "", box("Name")) + required("name") + required("Rows$ctl00$Name")),
      "Outwards.aspx": source + repeater(repeater("", 'DataSourceID="Cars"')),
      "FromMaster.aspx": inMaster("Nested", content("Inner", repeater("", 'DataSourceID="Map"'))),
      "FromHost.ascx": repeater("", 'DataSourceID="Cars"'),
      "Columns.aspx": form(server("asp:GridView", "", `<Columns>${field(box("A"))}${field(required("A"))}</Columns>`)),
      "Added.aspx":
        script(`Page_Init() { const box = new TextBox(); box.ID = "Late"; this.Form!.Controls.Add(box); }`) +
        form(required("Late")),
    },
  );
});

describe("what ASP.NET never reports", () => {
  const label = (attributes: string) => server("asp:Label", attributes);
  const link = (url: string) => server("asp:HyperLink", `NavigateUrl="${url}"`);
  plant(
    [
      ["ASPX7101", "'Txet', so it is passed on as an HTML attribute. Did you mean 'Text'?", label('‸Txet="a"')],
      ["ASPX7101", "Did you mean 'OnClick'?", form(server("asp:Button", '‸OnClik="Go"'))],
      ["ASPX7101", "Did you mean 'Font-Bold'?", label('‸Font-Blod="true"')],
      ["ASPX7101", "Did you mean 'Font-Bold'?", label('‸FontBold="true"')],
      ["ASPX7101", "Did you mean 'Caption'?", register("Card") + server("u:Card", '‸Captoin="a"')],
      ["ASPX7102", "<%= %> is not run, so 'Text' gets it as plain text. Bind with", label('Text="a ‸<%= 1 %>"')],
      ["ASPX7102", "<%# %> is not run, so 'Text' gets it as plain text. It has", label('Text="Hi ‸<%# 1 %>"')],
      ["ASPX7102", "'href'", `<head runat="server"><link href="‸<%: Title %>" /></head>`],
      ["ASPX7102", "'class'", server("div", 'class="‸<%= Title %>"')],
      ["ASPX1218", "<%= %> is plain text", label('Width="‸<%= 1 %>"')],
      ["ASPX7103", "Nothing calls 'Page_Laod'. Did you mean 'Page_Load'?", script("‸Page_Laod() {}")],
      ["ASPX7103", "Did you mean 'Page_PreRender'?", script("‸PagePreRender() {}"), ".ascx"],
      ["ASPX7104", "only a page has this event", script("‸Page_PreInit() {}"), ".master"],
      ["ASPX7104", "AutoEventWireup is false", `<%@ Page AutoEventWireup="false" %>${script("‸Page_Load() {}")}`],
      ["ASPX7105", "The site has no page '~/Shop/Crat.aspx'.", link("‸~/Shop/Crat.aspx?id=1")],
      ["ASPX7105", "Did you mean '~/Shop/Pay.aspx'?", server("a", 'href="‸~/Pay.aspx"')],
      ["ASPX7105", "Did you mean '~/Shop/Pay.aspx'?", form(server("asp:Button", 'PostBackUrl="‸~/Shop/Pya.aspx"'))],
      ["ASPX7106", "“ is a typographic quote, so it becomes part of the value of 'Text'", label("Text=‸“Hello”")],
      ["ASPX7106", "'class'", `<p id="a" class=‸“big red”>text</p>`],
      ["ASPX1002", "typographic", label("Text=‸“Hello there”")],
    ],
    {
      "Card.ascx": script(`Caption = "";`),
      "Shop/Pay.aspx": "",
      "Shop/My Cart.aspx": "",
      "Web.config": `<configuration><system.web><urlMappings><add url="~/Old.aspx" mappedUrl="~/Shop/Pay.aspx" /></urlMappings></system.web></configuration>`,
      "Html.aspx": `<head runat="server"><meta http-equiv="a" content="b" /></head>${form(
        server("asp:TextBox", 'size="3" placeholder="a" data-text="b" onchange="go()" class="c" style="top:0"'),
      )}`,
      "Links.aspx": ["~/shop/PAY.aspx#a", "~/Shop/My%20Cart.aspx", "~/Old.aspx", "~/cars/7", "~/", "~/{0}.aspx"]
        .map(link)
        .join(""),
      "Methods.aspx": script("page_load() { this.Page_Loaded(); } Page_Loaded() {} Pager_Load() {} Page_Load2() {}"),
      "Wired.aspx": `<%@ Page AutoEventWireup="false" %>${script("Page_Load() {}")}${label('OnLoad="Page_Load"')}`,
      "Prose.aspx": `<p title="a b=“c”">x = “y”</p>${label('Text="“Hello”"')}<a href="<%= 1 %>"></a>`,
    },
  );
});

test("a near miss in a code-behind is reported there", async () => {
  const { diagnostics } = await writeSite({
    "Home.aspx": `<%@ Page CodeFile="Home.aspx.ts" Inherits="Home" %>`,
    "Home.aspx.ts": `import { Page } from "aspxc/runtime";\nexport class Home extends Page {\n  PageLoad() {}\n}`,
  }).check("--no-check");
  expect(diagnostics).toMatchObject([{ code: "ASPX7103", file: "Home.aspx.ts", line: 3, column: 3 }]);
});

test("a cycle is found through controls that Web.config registers", async () => {
  const add = (name: string) => `<add tagPrefix="u" tagName="${name}" src="~/Parts/${name}.ascx" />`;
  const { diagnostics } = await writeSite({
    "Web.config": `<configuration><system.web><pages><controls>${add("A")}${add("B")}</controls></pages></system.web></configuration>`,
    "Parts/A.ascx": server("u:B"),
    "Parts/B.ascx": server("u:A"),
    "Default.aspx": server("u:A"),
  }).check("--no-check");
  const message = expect.stringContaining("Parts/A.ascx -> Parts/B.ascx -> Parts/A.ascx");
  expect(diagnostics).toMatchObject([{ code: "ASPX1015", file: "Parts/A.ascx", line: 1, column: 2, message }]);
});

test("advice follows edits to other files, and other edits compile no more than before", async () => {
  const site = writeSite({
    "Site.master": slot("Main"),
    "Part.ascx": "text",
    "Other.aspx": "",
    "Default.aspx":
      register("Part") + inMaster("Site", content("Main", form(server("u:Part")) + server("a", 'href="~/Other.aspx"'))),
  });
  const after = async (files: Record<string, string | null>) => {
    const { diagnostics, summary } = await site.write(files).check("--no-check");
    return [diagnostics.map(({ code }) => code), summary!.compiled];
  };
  await after({});
  expect(await after({ "Part.ascx": box("A"), "Site.master": `\n${server("asp:Label")}${slot("Main")}` })).toEqual([
    [],
    ["Part.ascx", "Site.master"],
  ]);
  expect(await after({ "Part.ascx": form() })).toEqual([["ASPX7001"], ["Default.aspx", "Part.ascx"]]);
  expect((await after({ "Part.ascx": "", "Site.master": form(slot("Main")) }))[0]).toEqual(["ASPX7001"]);
  expect((await after({ "Site.master": slot("Main"), "Other.aspx": null }))[0]).toEqual(["ASPX7105"]);
  expect((await after({ "Other.aspx": "" }))[0]).toEqual([]);
});
