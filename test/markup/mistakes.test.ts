import { describe, expect, test } from "vitest";
import { writeSite } from "../support/index.js";
import { plant } from "./planted.js";

const label = (attributes: string) => `<asp:Label runat="server" ${attributes} />`;
const repeater = (inside: string) => `<asp:Repeater runat="server">${inside}</asp:Repeater>`;
const formView = (inside: string) =>
  `<asp:FormView runat="server"><EditItemTemplate>${inside}</EditItemTemplate></asp:FormView>`;
const withMaster = `<%@ Page MasterPageFile="Site.master" %>`;
const content = (id: string) => `<asp:Content runat="server" ContentPlaceHolderID="${id}" />`;

describe("syntax", () => {
  plant([
    ["ASPX1001", "'<%=' is never closed", `<asp:Panel runat="server">\n  ‸<%= 1 + </asp:Panel>`],
    ["ASPX1001", "'--%>'", `a ‸<%-- old %> b`],
    ["ASPX1002", "hyphen", `<‸my-tag runat="server"></my-tag>`],
    ["ASPX1002", "a space is missing", `<asp:Label runat="server"‸Text="a">b</asp:Label>`],
    ["ASPX1002", "inside <% %>", label(`Text="<%# Eval(‸"Name") %>"`)],
    ["ASPX1002", "never closed", `<asp:Label ID=‸"Name runat="server" />`],
    ["ASPX1002", "cannot stand here", `<div runat="server" ‸@click="go"></div>`],
    ["ASPX1002", "no closing '>'", `<‸asp:Label runat="server"\n<p>next</p>`],
    ["ASPX1003", "cannot hold <% %>", label(`Text=‸<%= 1 %>`)],
    ["ASPX1003", "cannot hold <% %>", label(`‸<%= "x" %>`)],
    ["ASPX1004", `not "client"`, `<div runat="‸client"></div>`],
    [
      "ASPX1005",
      "</asp:Label> is missing",
      `<form runat="server"><asp:Panel runat="server"><‸asp:Label runat="server"></asp:Panel></form>`,
    ],
    [
      "ASPX1005",
      "</option> is missing",
      `<form runat="server"><asp:Panel runat="server"><select runat="server"><‸option>a<option>b</select></asp:Panel></form>`,
    ],
    ["ASPX1005", "</br> is missing", `<‸br runat="server">`],
    ["ASPX1005", "</script> is missing", `<‸script runat="server"> x = 1;`],
    ["ASPX1006", "'text' is given twice", label(`Text="a" ‸text="b"`)],
    ["ASPX1007", "<%: %> needs an expression", `‸<%: %>`],
    ["ASPX1008", "whole value", `<p>‸<%$ AppSettings: Name %></p>`],
    ["ASPX1009", "not well formed", `<%@ Page Title="a"‸, Debug="true" %>`],
    ["ASPX1010", "not 'path'", `‸<!-- #include path="a.inc" -->`],
    ["ASPX1011", "cannot hold an include", `<script runat="server">/* ‸<!-- #include file="a.inc" --> */</script>`],
    ["ASPX1012", "needs a 'src'", `‸<script runat="server" />`],
    ["ASPX1013", "included file 'none.inc' does not exist", `‸<!-- #include file="none.inc" -->`],
    ["ASPX1014", "outside the site", `‸<!-- #include file="../secret.txt" -->`],
    ["ASPX1015", "SELF -> SELF", `‸<!-- #include file="SELF" -->`],
    ["ASPX1017", "more than one colon", label(`‸a:b:c="1"`)],
    ["ASPX1301", "Syntax error", `<%= 1 + ‸* 2 %><%= "still checked".length %>`],
    ["ASPX1301", "never closed", `<% if (IsPostBack) ‸{ %>text`],
    ["ASPX1301", "Syntax error", `<script runat="server">\n Go() { const ‸= 1; }\n</script><%= Go() %>`],
    ["ASPX1302", "'./none.js'", `<script runat="server">import { x } from ‸"./none.js";</script>`],
    ["ASPX1302", "npm install left-pad", `<script runat="server">import pad from ‸"left-pad";</script>`],
  ]);
});

describe("directives", () => {
  plant(
    [
      ["ASPX1013", "Did you mean 'Site.master'?", `<%@ Page MasterPageFile="‸Stie.master" %>`],
      ["ASPX1013", "code file 'None.ts'", `<%@ Page CodeFile="‸None.ts" Inherits="None" %><%= Anything %>`],
      [
        "ASPX1013",
        "user control",
        `<%@ Register TagPrefix="u" TagName="A" Src="‸No.ascx" %><u:A runat="server" B="c" />`,
      ],
      ["ASPX1101", "Did you mean 'Register'?", `<%@ ‸Regster TagPrefix="a" %>`],
      ["ASPX1102", "Did you mean 'Title'?", `<%@ Page ‸Titel="a" %>`],
      ["ASPX1102", "Did you mean 'TagPrefix'?", `<%@ Register ‸TagPrefx="u" Namespace="A" %>`],
      ["ASPX1103", "'TagPrefix'", `<%@ ‸Register Namespace="A" %>`],
      ["ASPX1103", "'Duration'", `<%@ ‸OutputCache VaryByParam="none" %>`],
      [
        "ASPX1104",
        "both 'Src' and 'Namespace'",
        `<%@ Register TagPrefix="u" TagName="A" Src="Box.ascx" Namespace="‸B" %>`,
      ],
      ["ASPX1105", "only one Page", `<%@ Page %><%@ ‸Page %>`],
      ["ASPX1106", "takes the Control directive", `<%@ ‸Page %>`, ".ascx"],
      ["ASPX1107", "in a user control", `<%@ ‸MasterType VirtualPath="Site.master" %>`, ".ascx"],
      ["ASPX1108", "'Inherits'", `<%@ Page CodeFile="‸App_Code/kinds.ts" %>`],
      ["ASPX1109", "Did you mean 'Shop'?", `<%@ Page CodeFile="App_Code/kinds.ts" Inherits="‸Shpo" %>`],
      ["ASPX1110", "does not extend UserControl", `<%@ Control Inherits="‸Shop" %>`, ".ascx"],
      ["ASPX1111", "Did you mean 'Shop'?", `<%@ Page Inherits="‸My.Shoop" %>`],
      [
        "ASPX1111",
        "'Car'",
        `<asp:Repeater runat="server" ItemType="‸Car"><ItemTemplate><%# Item.Make %></ItemTemplate></asp:Repeater>`,
      ],
      ["ASPX1112", "App_Code/kinds.ts and App_Code/more.ts", `<%= ‸twice %>`],
      ["ASPX1113", "not a .master file", `<%@ Page MasterPageFile="‸Box.ascx" %>`],
      ["ASPX1114", "'~/none.ts'", `<%@ Import Namespace="‸~/none.ts" %>`],
      [
        "ASPX1115",
        "aspxc port",
        `<%@ Page Language="‸C#" %><% foreach (var x in y) { %><%= (int)x %><% } %><asp:None runat="server" />`,
      ],
      ["ASPX1115", "VB code", `<%@ Page CodeBehind="‸A.aspx.vb" Inherits="A" %>`],
      [
        "ASPX1116",
        "in C#, but the file is in TypeScript",
        `<%@ Page Language="TypeScript" %><script runat="server" language="‸C#"></script>`,
      ],
      ["ASPX1117", "in a directive", `<%@ Page Title="‸<%# 1 %>" %>`],
      ["ASPX1305", "WebHandler directive", `‸export class A {}`, ".ashx"],
      ["ASPX1305", "no class 'B'", `<%@ WebHandler Class="‸B" %>export class A {}`, ".ashx"],
    ],
    {
      "Site.master": `<asp:ContentPlaceHolder ID="Main" runat="server" />`,
      "Box.ascx": "box",
      "App_Code/kinds.ts": `import { Page } from "aspxc/runtime"; export class Shop extends Page {} export const twice = 1;`,
      "App_Code/more.ts": `export const twice = 2;`,
    },
  );
});

describe("controls", () => {
  const own = `<%@ Register TagPrefix="my" Namespace="Own" %>`;
  plant(
    [
      ["ASPX1201", "Did you mean 'asp'?", `<‸aps:Label ID="A" runat="server" /><%= A.Text %>`],
      ["ASPX1202", "Did you mean 'TextBox'?", `<‸asp:TextBx runat="server"><b>x</b></asp:TextBx>`],
      [
        "ASPX1203",
        "'AjaxControlToolkit'",
        `<%@ Register TagPrefix="a" Namespace="A" Assembly="AjaxControlToolkit" %><‸a:Tabs runat="server" />`,
      ],
      [
        "ASPX1204",
        "WebPartZone is not supported",
        `<‸asp:WebPartZone runat="server"><ZoneTemplate /></asp:WebPartZone>`,
      ],
      ["ASPX1205", "not supported by aspxc. Too old.", `${own}<my:Plain runat="server" ‸Blink="true" />`],
      ["ASPX1206", "not supported", `<‸object runat="server" id="x" class="System.Text.StringBuilder" />`],
      ["ASPX1208", "abstract", `${own}<‸my:Outline runat="server" />`],
      ["ASPX1209", "'Mixed'", `${own}<my:Mixed runat="server" ‸Text="a" />`],
      ["ASPX1210", "'first-name' cannot be an ID", label(`ID="‸first-name"`)],
      ["ASPX1210", "cannot be an expression", label(`ID='‸<%# 1 %>'`)],
      ["ASPX1211", "already used, on line 1", `${label('ID="Name"')}\n${label('ID="‸NAME"')}`],
      ["ASPX1212", "'Save'", `<script runat="server">Save() {}</script>${label('ID="‸Save"')}`],
      ["ASPX1213", "declared as TextBox", `<script runat="server">Name!: TextBox;</script>${label('ID="‸Name"')}`],
      ["ASPX1214", "Did you mean 'Text'?", `<asp:Literal runat="server" ‸Txet="a" />`],
      ["ASPX1215", "Did you mean 'ItemTemplate'?", repeater(`<‸ItemTempate><b>a</b></ItemTempate>`)],
      ["ASPX1216", "'ClientID'", `<asp:Literal runat="server" ‸ClientID="a" />`],
      ["ASPX1217", "'DataMember'", repeater(`<‸DataMember>a</DataMember>`)],
      ["ASPX1218", "true or false", label(`Visible="‸yes"`)],
      ["ASPX1218", "Did you mean 'MultiLine'?", `<asp:TextBox runat="server" TextMode="‸Multline" />`],
      ["ASPX1218", "a whole number", `<asp:TextBox runat="server" Rows="‸" />`],
      ["ASPX1218", "a length", label(`Width="‸2rem"`)],
      ["ASPX1218", "a length", label(`Width="‸40000"`)],
      ["ASPX1218", "Did you mean 'Yellow'?", label(`ForeColor="‸Yelow"`)],
      ["ASPX1218", "<%= %> is plain text", label(`Visible="‸<%= true %>"`)],
      ["ASPX1219", "such as <ItemTemplate>", repeater(`\n  ‸stray`)],
      ["ASPX1219", "<%-- --%>", `<asp:DropDownList runat="server">‸<!-- none --></asp:DropDownList>`],
      ["ASPX1220", "<asp:Repeater>", repeater(`‸<%= 1 %>`)],
      [
        "ASPX1221",
        "only ListItem",
        `<asp:DropDownList runat="server"><‸asp:Label runat="server" /></asp:DropDownList>`,
      ],
      ["ASPX1221", "<tbody>", `<table runat="server"><‸tbody><tr><td>a</td></tr></tbody></table>`],
      ["ASPX1222", "not a control", `<‸asp:ListItem runat="server" />`],
      ["ASPX1223", "<Items>", `<asp:DropDownList runat="server"><asp:ListItem /><‸Items /></asp:DropDownList>`],
      ["ASPX1224", "OnClientClick", `<asp:Button runat="server" OnClick="‸alert(1)" />`],
      ["ASPX1224", "needs the name of a method.", `<asp:Button runat="server" ‸OnClick="" />`],
      [
        "ASPX1225",
        "Did you mean 'Save_Click'?",
        `<script runat="server">Save_Click() {}</script><asp:Button runat="server" OnClick="‸Save_click" />`,
      ],
      ["ASPX1226", "Prefix: value", label(`Text="<%$ ‸AppSettings %>"`)],
      ["ASPX1227", "Did you mean 'AppSettings'?", label(`Text="<%$ ‸AppSetings: a %>"`)],
      ["ASPX1228", "whole expression", formView(label(`ID="A" Text='<%# ‸Bind("A") + 1 %>'`))],
      ["ASPX1229", "has no ID", formView(label(`‸Text='<%# Bind("A") %>'`))],
      ["ASPX1229", "not a property", formView(label(`ID="A" data-a='<%# ‸Bind("A") %>'`))],
      ["ASPX1229", "Use Eval", formView(`<%# ‸Bind("A") %>`)],
      [
        "ASPX1230",
        "not a control",
        `<asp:DropDownList runat="server"><asp:ListItem Text="<%# ‸1 %>" /></asp:DropDownList>`,
      ],
      ["ASPX1231", "HTML comment", `${withMaster}\n‸<!-- note --><p>more</p>${content("Main")}`],
      ["ASPX1232", "in a master page", `<‸asp:ContentPlaceHolder ID="A" runat="server" />`],
      ["ASPX1233", "'ContentPlaceHolderID'", `${withMaster}<‸asp:Content runat="server" />`],
      ["ASPX1234", "Did you mean 'Main'?", withMaster + content("‸Mian")],
      ["ASPX1235", "'main'", withMaster + content("Main") + content("‸main")],
    ],
    {
      "Site.master": `<asp:ContentPlaceHolder ID="Main" runat="server" />`,
      "App_Code/own.ts": `import { Control, Label } from "aspxc/runtime";
        export class Plain extends Control {
          /** @unsupported Too old. */
          declare Blink: never;
        }
        export abstract class Outline extends Control {}
        const same = (base: typeof Label) => base;
        export class Mixed extends same(Label) {}`,
    },
  );
});

const places = (diagnostics: { file: string; line: number; code: string }[]) =>
  diagnostics.map((d) => `${d.file}:${d.line} ${d.code}`);

test("one run reports every mistake of every file, sorted, and one in a shared file once", async () => {
  const codeBehind = (name: string, body: string) =>
    `import { Page } from "aspxc/runtime";\nexport class ${name} extends Page {\n${body}\n}`;
  const { code, diagnostics } = await writeSite({
    "A.aspx": `<%@ Page CodeFile="A.aspx.ts" Inherits="A" %>\n<!-- #include file="foot.inc" -->`,
    "A.aspx.ts": codeBehind("A", "Page_Load() { if ( }"),
    "B.aspx": `<%@ Page CodeFile="B.aspx.ts" Inherits="B" %>\n<!-- #include file="foot.inc" -->\n<asp:None runat="server" />\n<%= missing %>`,
    "B.aspx.ts": codeBehind("B", "count: number = 'many';"),
    "C.aspx": `<%@ Page CodeFile="C.aspx.ts" Inherits="C" %>\n<script runat="server">import { Label as Page } from "aspxc/runtime";</script>`,
    "C.aspx.ts": codeBehind("C", ""),
    "foot.inc": `\n\n<asp:Literal runat="server" Visible="no" />`,
    "Bin/old.js": "module.exports = 1;",
    "Global.asax": "\n<p>text</p>",
    "One.ascx": `<%@ Register TagPrefix="u" TagName="Two" Src="Two.ascx" %>`,
    "Two.ascx": `<%@ Register TagPrefix="u" TagName="One" Src="One.ascx" %>`,
  }).check();
  expect(code).toBe(1);
  expect(places(diagnostics)).toEqual([
    "A.aspx.ts:3 ASPX1301",
    "B.aspx:3 ASPX1202",
    "B.aspx:4 TS2304",
    "B.aspx.ts:3 TS2322",
    "Bin/old.js:1 ASPX1304",
    "C.aspx:2 ASPX1303",
    "Global.asax:2 ASPX1236",
    "One.ascx:1 ASPX1015",
    "foot.inc:3 ASPX1218",
  ]);
  expect(diagnostics[7].message).toContain("One.ascx -> Two.ascx -> One.ascx");
});
