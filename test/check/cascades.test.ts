import { beforeAll, describe, expect, test } from "vitest";
import { plant } from "../markup/planted.js";
import { formPage, writeSite } from "../support/index.js";

describe("a tag or block that is left open is one mistake, and what follows it still counts", () => {
  const rest = `\n<p>Text <%= Title %></p><asp:Button ID="Later" runat="server" /><br /><%= Later.Text %>`;
  const unclosed = (markup) => ["ASPX1005", "is never closed", formPage(markup + rest)];
  plant([
    unclosed('<‸asp:Image runat="server">'),
    unclosed('<‸asp:TextBox runat="server">'),
    unclosed('<‸asp:TextBox runat="server"></asp:Label>'),
    unclosed('<‸asp:TextBox runat="server"> <asp:TextBox ID="B" runat="server"></asp:TextBox><%= B.Text %>'),
    unclosed('<‸asp:DropDownList runat="server"><asp:ListItem>a</asp:ListItem>'),
    unclosed('<asp:ListBox runat="server"><‸asp:ListItem Text="a"><asp:ListItem Text="b" /></asp:ListBox>'),
    unclosed('<‸asp:Repeater runat="server"><ItemTemplate><%# Container.ItemIndex %></ItemTemplate>'),
    unclosed('<asp:GridView runat="server"><Columns><‸asp:BoundField><asp:BoundField /></Columns></asp:GridView>'),
    unclosed('<asp:GridView runat="server"><‸HeaderStyle CssClass="a"><Columns></Columns></asp:GridView>'),
    unclosed('<‸select runat="server"><option>a</option>'),
    ["ASPX1005", "is never closed", formPage('<‸asp:GridView runat="server"><Columns></Columns>')],
    ["ASPX1001", "never closed by '%>'", formPage(`‸<%= Title >${rest}`)],
    ["ASPX1001", "never closed by '%>'", formPage(`‸<% if (IsPostBack) { >${rest}<% } %>`)],
    ["ASPX1301", "This '{' is never closed", formPage(`<% if (IsPostBack) ‸{ %>a<% if (Title) { %>b<% } %>${rest}`)],
    ["ASPX1301", "This '}' closes nothing", formPage(`<% if (IsPostBack) { %>a<% } %><% ‸} %>${rest}`)],
    ["ASPX1301", "This '{' is never closed", formPage("", "a() {}\nb() ‸{ if (Title) { }\n")],
    ["ASPX1301", "takes no ';'", formPage(`<%= Title‸; %>${rest}`)],
    ["ASPX1301", "Unexpected token", formPage(`<% if (IsPostBack) { %><% let a = ‸; %>`)],
  ]);
});

describe("what follows from a mistake is not reported", () => {
  plant([
    ["ASPX1013", "'Gone.master'", '<%@ MasterType VirtualPath="‸Gone.master" %><%= Master.Motto %>'],
    ["ASPX1111", "'Gone'", '<%@ PreviousPageType TypeName="‸Gone" %><%= PreviousPage?.Total %>'],
    ["ASPX1201", "'uc' is not registered", '<‸uc:A runat="server" /><uc:B runat="server" /><uc:A runat="server" />'],
    ["ASPX1202", "Did you mean 'Label'?", '<‸asp:Lable runat="server">a</asp:Label>'],
    ["ASPX2028", "lacks runat", '<input id="Name"><%= ‸Name.Value + Name.Value %>'],
    ["TS2551", "'forEach'", "<% [1].‸forEahc((a, { b }) => a + b); %>"],
  ]);
});

describe("a file that others depend on is blamed alone", () => {
  const user = (control) =>
    `<%@ Register TagPrefix="x" TagName="C" Src="${control}" %>
     <x:C ID="C" Visible="false" runat="server" /><%= C.ClientID %><%= Title.own %>`;
  let found;
  beforeAll(async () => {
    const { diagnostics } = await writeSite({
      "lost/Page.aspx": formPage(
        '<asp:Label ID="L" runat="server" /><%= Title %>',
        "",
        'CodeFile="Page.ts" Inherits="P"',
      ),
      "lost/Page.ts": "export class P extends Page { override OnLoad() { this.Response.Write(this.L.Txet); } }",
      "syntax/Page.aspx": formPage("", "", 'CodeFile="Page.ts" Inherits="P" Size="1"'),
      "syntax/Page.ts": 'import { Page } "aspxc/runtime";\nexport class P extends Page { Size = 0; }',
      "App_Code/base.ts": 'import { Pgae } from "aspxc/runtime"; export class Base extends Pgae {}',
      "base/Page.aspx": formPage("<%= Title %>", "", 'Inherits="Base" Size="1"'),
      "control/Box.ascx": '<%@ Control CodeFile="Box.ts" Inherits="Box" %>',
      "control/Box.ts": "export class Box extends UserControl {}",
      "control/Page.aspx": user("Box.ascx"),
      "foreign/Box.ascx": '<%@ Control Language="C#" %><% int a = 1; foreach (var b in c) { } %>',
      "foreign/Page.aspx": user("Box.ascx"),
    }).check();
    found = (folder) => diagnostics.filter(({ file }) => file.startsWith(folder)).map((d) => `${d.file} ${d.code}`);
  });

  test("a page's class that extends a name which is not imported", () => {
    expect(found("lost/")).toEqual(["lost/Page.ts ASPX2027", "lost/Page.ts TS2339"]);
  });

  test("a code-behind that does not parse", () => {
    expect(found("syntax/")).toEqual(["syntax/Page.ts ASPX1301"]);
  });

  test("a base class that extends what does not exist", () => {
    expect([...found("App_Code/"), ...found("base/")]).toEqual([expect.stringMatching(/^App_Code\/base.ts TS/)]);
  });

  test("a user control that does", () => {
    expect(found("control/")).toEqual(["control/Box.ts ASPX2027", "control/Page.aspx TS2339"]);
  });

  test("a user control in C#", () => {
    expect(found("foreign/")).toEqual(["foreign/Box.ascx ASPX1115", "foreign/Page.aspx TS2339"]);
  });
});
