import { expect, test } from "vitest";
import { formPage, servedSite } from "../support/index.js";

const own = `<%@ Register TagPrefix="my" Namespace="Own" %>`;
const show = (attributes: string) => `${own}<my:Show runat="server" ${attributes} />`;
const count = (id: string) => `<%= ${id}.Controls.Count %>`;

/** What a page is, and the very text that it serves. */
const pages: [about: string, markup: string, served: string][] = [
  [
    "blocks are live in comments, scripts and attributes",
    `<!-- <%= 1 %> --><script>f(<%= 2 %>)</script><a href="<%= "x" %>">`,
    `<!-- 1 --><script>f(2)</script><a href="x">`,
  ],
  [
    "a server tag is live in a literal tag's attribute",
    `<a title='<asp:Literal runat="server" Text="t" />'>`,
    `<a title='t'>`,
  ],
  [
    "a server comment hides all, and does not nest",
    `a<%-- <%= x %> <%-- <asp:None runat="server"> --%>b --%>`,
    `ab --%>`,
  ],
  ["a block ends at the first %>, and %\\> stands for it", `<%= "a%\\>b" %>`, `a%>b`],
  ["a space may come before =", `<% = 1 %>`, `1`],
  ["a line comment does not swallow what follows", `<%= 1 // one %>,<% // none %>2`, `1,2`],
  ["only <%: encodes", `<%= "<b>" %><%: "<b>" %><%: new HtmlString("<i>") %>`, `<b>&lt;b&gt;<i>`],
  [
    "space after a directive or statement goes if it is all there is",
    `<%@ Page %>\n<% if (true) { %>\n<%= 1 %>\n<% } %> x`,
    `1\n x`,
  ],
  ["statements span literals", `<% switch (2 as number) { %>\n<% case 1: %>one<% break; case 2: %>two<% } %>`, `two`],
  [
    "what fails the tag syntax stays text",
    `<a href="x"y> 1 < 2 <%= 3 %> </asp:Label>`,
    `<a href="x"y> 1 < 2 3 </asp:Label>`,
  ],
  ["a literal tag takes its own end tag", `<p runat="server" visible="false"><p>a</p>b</p>c`, `c`],
  [
    "one that fails the tag syntax does not",
    `<b runat="server" visible="false"><b class="<%= "x" %>">a</b>b</b>`,
    `b</b>`,
  ],
  [
    "void server tags need no end",
    `<input runat="server" type="button" visible="false"><img runat="server" visible="false">a`,
    `a`,
  ],
  [
    "a bare binding may hold both quotes",
    `<asp:Literal ID="A" runat="server" Text=<%# "'" + '"' %> /><script runat="server">Page_Load() { A.DataBind(); }</script>`,
    `'"`,
  ],
  [
    "entities are decoded in a binding",
    `<asp:Literal ID="A" runat="server" Text="<%# &quot;a&quot; + (1 &lt; 2) %>" /><script runat="server">Page_Load() { A.DataBind(); }</script>`,
    `atrue`,
  ],
  ["an entity needs its semicolon", `<asp:Literal runat="server" Text="?a=1&copy=2&copy;" />`, `?a=1&copy=2©`],
  ["a binding that is not the whole value is text", `<asp:Literal runat="server" Text="Hi <%# x %>" />`, `Hi <%# x %>`],
  ["an attribute may have no value after =", `<asp:Literal Text= runat="server" />a`, `a`],
  [
    "a comment does not split a literal",
    `<asp:PlaceHolder ID="A" runat="server">a<%-- x --%>b</asp:PlaceHolder>${count("A")}`,
    `ab1`,
  ],
  [
    "bindings absorb the literals around them",
    `<asp:PlaceHolder ID="A" runat="server">a<%# 1 %>b<%# 2 %>c</asp:PlaceHolder>${count("A")}`,
    `abc1`,
  ],
  [
    "an empty or absent boolean is true",
    show(`Flag`) + `<my:Show runat="server" Flag="" />`,
    `{"Flag":true}{"Flag":true}`,
  ],
  [
    "numbers, lists and lengths",
    show(`Size=" -1.5e1 " Words=" a, b " Length="10.9"`),
    `{"Size":-15,"Words":["a","b"],"Length":"10px"}`,
  ],
  [
    "enumerations by name or number",
    show(`Level="high" Side="LEFT" Mode="1"`),
    `{"Level":2,"Side":"left","Mode":"MultiLine"}`,
  ],
  [
    "colours",
    show(`Tint="#c0f"`) + `<my:Show runat="server" Tint="lightgray" />`,
    `{"Tint":"#CC00FF"}{"Tint":"LightGrey"}`,
  ],
  ["a date is the same day in any time zone", show(`Day="03/31/2024"`), `{"Day":"Sun Mar 31 2024"}`],
  [
    "sub-objects and arrays",
    `${own}<my:Show runat="server"><Box Depth="2" /><Parts><my:Part Depth="3" /></Parts></my:Show>`,
    `{"Box":{"Depth":2},"Parts":[{"Depth":3}]}`,
  ],
  ["a script's src is its code", `<script runat="server" src="members.ts">ignored</script><%= Twice(2) %>`, `4`],
  [
    "a server comment is stripped from a script",
    `<script runat="server">a = 1; <%-- </script> --%> b = 2;</script><%= a + b %>`,
    `3`,
  ],
  ["an include shares the open tags", `<!-- #include virtual="~/parts/open.inc" -->hidden</div>shown`, `shown`],
  [
    "a local comes before a member",
    `<script runat="server">n = 1; Of(n: number) { return n + this.n; }</script><%= Of(5) %>,<%= [7].map((n) => n)[0] %>`,
    `6,7`,
  ],
  [
    "a member is found in shorthands and nested functions",
    `<script runat="server">n = 1; Get() { function inner() { return n; } return inner(); }</script><%= JSON.stringify({ n }) %><%= Get() %><%= (function () { return n; })() %>`,
    `{"n":1}11`,
  ],
  [
    "static members need no class name",
    `<script runat="server">static hits = 4; static Next() { return ++hits; }</script><%= Next() %>`,
    `5`,
  ],
  [
    "an import comes before a member",
    `<%@ Import Namespace="~/lib/tools.ts" %><%@ Import Namespace="System.Data" %><%= Title %>`,
    `imported`,
  ],
  [
    "a script may import",
    `<script runat="server">\nimport { basename } from "node:path";\nimport data from "./lib/data.json";\nName = basename("/a/b");</script><%= Name + data.n %>`,
    `b1`,
  ],
  [
    "a type stays in reach beside a member of its name",
    `<%= new Error("e").message + ClientIDMode.Static + (Page instanceof Page) %>`,
    `eStatictrue`,
  ],
  ["a local may be called asp or aspx", `<% const asp = 1, aspx = 2; %><%= asp + aspx %>`, `3`],
  [
    "a C# page with no code builds",
    `<%@ Page Language="C#" AutoEventWireup="true" %><asp:Literal runat="server" Text="plain" />`,
    `plain`,
  ],
  [
    "wiring ignores case and privacy",
    `<script runat="server">n = 0; private page_load() { n++; }</script><%= n %>`,
    `1`,
  ],
  [
    "AutoEventWireup can be off",
    `<%@ Page AutoEventWireup="false" %><script runat="server">n = 0; Page_Load() { n++; }</script><%= n %>`,
    `0`,
  ],
  [
    "a declared field is assigned",
    `<%@ Page Inherits="Base" %><asp:Literal ID="Note" runat="server" />`,
    `from the base`,
  ],
];

const site = servedSite(
  {
    ...Object.fromEntries(pages.map(([, markup], index) => [`Page${index}.aspx`, markup])),
    "members.ts": `Twice(n: number) { return n * 2; }`,
    "parts/open.inc": `<div runat="server" visible="false">`,
    "lib/tools.ts": `export const Title = "imported";`,
    "lib/data.json": `{ "n": 1 }`,
    "App_Code/deep/er/own.ts":
      `import { Control, Page, type Color, type HtmlTextWriter, type Literal, type TextBoxMode, type Unit } from "aspxc/runtime";
      export enum Level { Low = 1, High = 2 }
      export class Part { Depth = 0; }
      export class Show extends Control {
        declare Flag: boolean; declare Size: number; declare Words: string[]; declare Length: Unit; declare Tint: Color;
        declare Level: Level; declare Side: "left" | "right"; declare Mode: TextBoxMode; declare Day: Date;
        declare Box: Part | null;
        Parts: Part[] = [];
        protected override Render(writer: HtmlTextWriter): void {
          const { Flag, Size, Words, Length, Level, Side, Mode, Tint, Day, Box, Parts } = this;
          writer.Write(JSON.stringify({ Flag, Size, Words, Length, Level, Side, Mode, Tint, Day: Day?.toDateString(), Box, Parts: Parts[0] && Parts }));
        }
      }
      export class Base extends Page {
        protected Note!: Literal;
        protected Page_Load(): void { this.Note.Text = "from the base"; }
      }
      export class Titled extends Page {
        protected Page_PreRender(): void { this.Title += " - Shop"; }
      }`.replace("export class Show", "/** @children properties */ export class Show"),
    "Hiding.aspx": formPage(
      `<asp:Label ID="Title" runat="server" /><asp:Label ID="Page" runat="server" /><asp:Label ID="Load" runat="server" />`,
      "",
      `CodeFile="Hiding.aspx.ts" Inherits="Error"`,
    ),
    "Hiding.aspx.ts": `import { Titled } from "./app_code/DEEP/er/own";
      export class Error extends Titled {
        protected Page_Load(): void {
          const self = this;
          const { Load } = this;
          self.Title.Text = "label";
          this.Page.Text = Load.Text = "too";
        }
      }`,
    "Shared/One.aspx": `<%@ Page CodeFile="both.ts" Inherits="Both" %><asp:Literal ID="Out" runat="server" />`,
    "Shared/Two.aspx": `<%@ Page CodeFile="both.ts" Inherits="Both" %><asp:Literal ID="Out" runat="server" />`,
    "Shared/both.ts": `import { Page } from "aspxc/runtime";
      export default class Both extends Page {
        static visits = 0;
        Page_Load() { this.Out.Text = String(++Both.visits); }
      }`,
    "Fails.aspx": `<%@ Page CodeFile="Fails.aspx.ts" Inherits="Fails" %>\r\n<asp:Label ID="É" runat="server" />\r\n\r\n  <%= "é" + Fail() %>`,
    "Fails.aspx.ts": `import { Page } from "aspxc/runtime";\n\n// é\nexport class Fails extends Page {\n  Fail(): string {\n    throw new Error("planted");\n  }\n}`,
  },
  { env: { TZ: "Pacific/Honolulu" } },
);

test.each(pages.map((page, index) => [...page, index] as const))("%s", async (_about, _markup, served, index) => {
  expect((await site.visit(`/Page${index}.aspx`)).html, site.output).toBe(served);
});

test("a control hides an inherited member in its own class only", async () => {
  const visitor = await site.visit("/Hiding.aspx");
  expect([visitor.text("Title"), visitor.text("Page"), visitor.text("Load")]).toEqual(["label", "too", "too"]);
  expect(visitor.html).toContain("Test - Shop");
});

test("pages that share a code file share its class", async () => {
  expect([(await site.visit("/Shared/One.aspx")).html, (await site.visit("/Shared/Two.aspx")).html]).toEqual([
    "1",
    "2",
  ]);
});

test("a stack trace leads to the lines of the code-behind and the markup", async () => {
  const { html } = await site.visit("/Fails.aspx");
  expect(html).toContain("(Fails.aspx.ts:6:11)");
  expect(html).toMatch(/Fails\.aspx:4:13\b/);
});
