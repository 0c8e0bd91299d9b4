import { beforeAll, describe, expect, test } from "vitest";
import { formPage, writeSite } from "../support/index.js";

const repeater = (content) =>
  `<asp:Repeater runat="server" ItemType="Car"><ItemTemplate>${content}</ItemTemplate></asp:Repeater>`;
const button = (handler) => `<asp:Button ID="Go" runat="server" OnClick="${handler}" />`;
const behind = (members, markup = "") => ({
  markup,
  code: `import { Page, TextBox } from "aspxc/runtime";\r\nexport class Cart extends Page {\r\n  /* é😀 */ ${members}\r\n}`,
});
const inMethod = (statement) =>
  behind(`Save() {} run(n: number, s: string, list: string[]) { ${statement} }`, button("Save"));

/** One mistake each, between « and »: the page, the code, and a part of the message. */
const mistakes = {
  "an expression": [formPage("é😀\r\n<%= Title.«nope» %>"), "TS2339", "'nope' does not exist on type 'string'"],
  "an encoded expression": [formPage("<%: 1 + «Tilte» %>"), "TS2304", "Did you mean 'Title'?"],
  "a statement": [formPage("<% for (const n of [1]) { %><b><% n.«nope»(); %></b><% } %>"), "TS2339", "'number'"],
  "a free name's type": [formPage("<% const n: number = 1; Math.abs(«Title»); %>"), "TS2345", "'string'"],
  "a server script": [formPage("", "Go() { «Title» = 1; }"), "TS2322", "'number' is not assignable"],
  "a member of the page": [formPage("<%= this.«Nope» %>"), "TS2339", "on type 'Page.aspx'"],
  "a code-behind": [behind("Go2() { this.Go.«Txet»; }", button("Go2")), "TS2339", "'Button'. Did you mean 'Text'?"],
  "an item": [formPage(repeater("<%# Item.«Mkae» %>")), "TS2339", "on type 'Car'. Did you mean 'Make'?"],
  "a two-way binding": [
    formPage(repeater(`<asp:TextBox ID="M" runat="server" Text="<%# BindItem.«Mkae» %>" />`)),
    "TS2339",
    "Did you mean 'Make'?",
  ],
  "a container": [formPage(repeater("<%# Container.«ItemIdnex» %>")), "TS2551", "Did you mean 'ItemIndex'?"],
  "a bound value": [
    formPage(repeater(`<asp:Label runat="server" Visible="<%# «Item.Make» %>" />`)),
    "ASPX2013",
    "The property 'Visible' of <asp:Label> takes 'boolean', but this value is 'string'.",
  ],
  "a mistake inside a bound value": [
    formPage(`<asp:Label runat="server" Visible='<%# isFinite(«"a"») %>' />`),
    "TS2345",
    "parameter of type 'number'",
  ],
  "a handler's shape": [
    formPage(button("«Save»"), "Save(sender: unknown, e: number) {}"),
    "ASPX2012",
    "'Save' cannot handle the Click event, which calls it with (sender, e: EventArgs).",
  ],
  "a handler that is no method": [formPage(button("«Count»"), "Count = 1;"), "ASPX2012", "It is not a method."],
  "the shape of Page_Load": [behind("«Page_Load»(a: unknown, b: unknown, c: number) {}"), "ASPX2012", "the Load event"],
  "a handler of a member": [
    formPage(button("Cart.«Svae»"), "Cart = { Save() {} };"),
    "ASPX2010",
    "to handle the Click event. Did you mean 'Save'?",
  ],
  "a private handler": [behind("private Save() {}", button("«Save»")), "ASPX2011", "Make it protected"],
  "a private member": [behind("private total = 1;", "<%= «total» %>"), "ASPX2011", "'total' is private"],
  "a promise": [formPage("<%: «Total()» %>", "async Total() { return 1; }"), "ASPX2014", "'Promise<number>'"],
  "a bound promise": [
    formPage(`<asp:Label runat="server" Text="<%# «Total()» %>" />`, "async Total() { return 1; }"),
    "ASPX2014",
    "Await it in Page_Load",
  ],
  "a function": [formPage("<%= «Total» %>", "Total() { return 1; }"), "ASPX2015", "call it: Total()"],
  "await in an expression": [formPage("<%= «await» Total() %>", "async Total() {}"), "ASPX2016", "cannot use 'await'"],
  "await in a statement": [formPage("<% «await» Total(); %>", "async Total() {}"), "ASPX2016", "cannot use 'await'"],
  "a wrong override": [behind("override «Title» = 1;"), "TS2416", "base type 'Page'"],
  "an overload of a framework method": [behind("«OnLoad»(s: unknown, e: unknown) {}"), "ASPX2018", "'OnLoad' replaces"],
  "a name of the runtime": [inMethod('new «ListItem»("a");'), "ASPX2027", 'import { ListItem } from "aspxc/runtime";'],
  "a name of App_Code": [inMethod("let car: «Car»;"), "ASPX2027", 'import { Car } from "../App_Code/car.js";'],
  "a tag without runat": [
    behind("f() { this.«Out».Text; }", '<input id="Out">'),
    "ASPX2028",
    'its <input> lacks runat="server"',
  ],
  "a control in a template": [
    formPage(`${repeater('<asp:Label runat="server" ID="Inner" />')}<%= «Inner».Text %>`),
    "ASPX2028",
    'inside <ItemTemplate>. Call FindControl("Inner"',
  ],
  "a stored value": [formPage('<%= «Session.Get("a")».length %>'), "ASPX2029", 'Session.Get<string>("a")'],
  "a collection's length": [formPage("<%= Controls.«length» %>"), "TS2339", "Did you mean 'Count'?"],
  "an item type": [formPage(repeater("<%# Item.Make %>").replace("Car", "«Cra»")), "ASPX1111", "Did you mean 'Car'?"],
  "a constructor's parameters": [
    { ...behind("constructor(n: number) { super(); }"), inherits: "«Cart»" },
    "ASPX2030",
    "'Cart' needs arguments",
  ],
  "an abstract member": [
    { code: behind("abstract f(): void;").code.replace("class", "abstract class"), markup: "", inherits: "«Cart»" },
    "TS2515",
    "abstract member f",
  ],
  "a class that is not exported": [
    { code: behind("").code.replace("export class", "class"), markup: "", inherits: "«Cart»" },
    "ASPX1109",
    "Write 'export' before 'class Cart'.",
  ],
  "a bad compiler option": [formPage("", "", '«CompilerOptions»="--strikt"'), "ASPX2002", "'--strikt'"],
  "a stricter page": [
    formPage(
      `${button("Save")}<%= 1 %>${repeater("<%# 1 %>")}`,
      "Save() { let «n» = 1; }",
      'CompilerOptions="--noUnusedLocals --noUnusedParameters"',
    ),
    "TS6133",
    "'n' is declared",
  ],

  "a key in brackets": [formPage('<%= «Session["x"]» %>'), "ASPX2020", 'write Session.Get("x").'],
  "an assignment to a key": [inMethod('«this.ViewState["x"]» = 1;'), "ASPX2020", 'this.ViewState.Set("x", value)'],
  ToString: [inMethod('n.«ToString»("C");'), "ASPX2021", 'Format("{0:C}", value)'],
  Length: [inMethod("s.«Length»;"), "ASPX2021", "write .length."],
  "a list's method": [inMethod('list.«Add»("a");'), "ASPX2021", ".push(item)"],
  "a static method": [inMethod("«int».Parse(s);"), "ASPX2021", "Number.parseInt(text)"],
  "a .NET class in markup": [
    formPage("<%= «DateTime».Now %>"),
    "ASPX2021",
    "Cannot find name 'DateTime'. In TypeScript, write new Date().",
  ],
  "a colour": [inMethod("this.Go.ForeColor = «Color».Red;"), "ASPX2021", 'such as "Red"'],
  "a type": [inMethod("let b: «bool»;"), "ASPX2021", "write boolean."],
  "ToString on an untyped value": [
    formPage(repeater('.ToString() <%# Eval("Price").«ToString»("N0") %>')),
    "ASPX2026",
    'Format("{0:N0}", value)',
  ],
  "ToString on an unknown name": [formPage("<%= «Nope».ToString() %>"), "TS2304", "Cannot find name 'Nope'."],
  "a key in brackets, where any is allowed": [
    formPage('Session["x"] <% «Session["x"]» = 1; %>', "", 'CompilerOptions="--strict false"'),
    "ASPX2020",
    'Session.Set("x", value)',
  ],
  "an item of no type": [
    formPage('<asp:Repeater runat="server"><ItemTemplate><%# «Item».Make %></ItemTemplate></asp:Repeater>'),
    "ASPX2019",
    "give the control an ItemType",
  ],
  "a data item": [formPage(repeater("<%# «Container.DataItem».Make %>")), "ASPX2019", "use Item"],
  "an event": [inMethod("this.Go.«Click» += this.run;"), "ASPX2023", "Click.Add(this.Handler, this)"],
  "an untyped control": [inMethod('this.FindControl("a")!.«Text»;'), "ASPX2024", 'FindControl("ID", TextBox)'],
  "a missing this": [inMethod('Response.«Redirect»("a");'), "ASPX2025", "this.Response.Redirect"],
  "a cast": [formPage('<%# (string)«»Eval("x") %>'), "ASPX2022", "value as string"],
  "a cast of a control": [
    inMethod('const t = (TextBox)«»this.FindControl("a");'),
    "ASPX2022",
    'this.FindControl("a", TextBox)',
  ],
  "a loop": [formPage("<% foreach («»var n in Numbers) { %>a<% } %>"), "ASPX2022", "for (const n of Numbers)"],
  "a declaration": [inMethod("int«» i = 0;"), "ASPX2022", "let i: number"],
  "a method": [
    formPage("", "protected void «»Save(object sender, EventArgs e) {}"),
    "ASPX2022",
    "Save(sender: unknown, e: EventArgs): void",
  ],
};

function filesOf(page, folder) {
  if (typeof page === "string") return { [`${folder}/Page.aspx`]: page };
  return {
    [`${folder}/Page.aspx`]: formPage(page.markup, "", `CodeFile="Page.aspx.ts" Inherits="${page.inherits ?? "Cart"}"`),
    [`${folder}/Page.aspx.ts`]: page.code,
  };
}

function markedPlace(files) {
  const [file, text] = Object.entries(files).find(([, text]) => text.includes("«"));
  const lines = text.slice(0, text.indexOf("«")).split("\n");
  const column = lines.at(-1).length + 1;
  const length = text.indexOf("»") - text.indexOf("«") - 1;
  return { file, line: lines.length, column, ...(length > 0 && { endColumn: column + length }) };
}

describe("one run reports each mistake once, at its place, in the author's words", () => {
  const cases = Object.entries(mistakes).map(([name, [page, code, words]], index) => {
    return { name, code, words, folder: `M${index}`, files: filesOf(page, `M${index}`) };
  });
  let diagnostics;

  beforeAll(async () => {
    const files = cases.flatMap(({ files }) => Object.entries(files));
    const site = writeSite(Object.fromEntries(files.map(([path, text]) => [path, text.replace(/[«»]/g, "")])));
    site.write({ "App_Code/car.ts": "export interface Car { Make: string }" });
    ({ diagnostics } = await site.check());
  });

  test.for(cases)("$name", ({ code, words, folder, files }) => {
    const found = diagnostics.filter(({ file }) => file.startsWith(`${folder}/`));
    expect(found).toMatchObject([{ code, ...markedPlace(files), message: expect.stringContaining(words) }]);
    expect(found[0].message).not.toMatch(/(?<![\w.])aspx?\.\w|__|_aspx|\.markup|aspxc-test-/);
  });
});

test("a member that hides one of the framework's is no error, and its class is still a page", async () => {
  const site = writeSite({
    "App_Code/base.ts": `import { Page } from "aspxc/runtime";
      export class Base extends Page { Items = [1]; private Title = 3; Validate(n: number) { return n; } Error = ""; }
      export function greet(page: Base): void {}`,
    "A.aspx": formPage(
      `${button("Save")}<asp:Label ID="Header" runat="server" /><%= Items[0] %>`,
      "",
      'CodeFile="A.aspx.ts" Inherits="A"',
    ),
    "A.aspx.ts": `import type { Page } from "aspxc/runtime";
      import { Base, greet } from "./App_Code/base.js";
      export class A extends Base {
        User = "Ada";
        Page_Load() { const page: Page = this; greet(this); (page as A).Header.Text = this.User; }
        Save() {}
      }`,
  });
  expect(await site.check()).toMatchObject({ code: 0, diagnostics: [] });
});

test("a page's CompilerOptions hold for its code-behind, and for no other page", async () => {
  const code = 'import { Page } from "aspxc/runtime"; export class P extends Page { f(x) {} }';
  const site = writeSite({
    "A.aspx": '<%@ Page CodeFile="A.aspx.ts" Inherits="P" CompilerOptions="--strict false" %>',
    "B.aspx": '<%@ Page CodeFile="B.aspx.ts" Inherits="P" %>',
    "A.aspx.ts": code,
    "B.aspx.ts": code,
  });
  expect((await site.check()).diagnostics).toMatchObject([{ file: "B.aspx.ts", code: "TS7006" }]);
});

test("code in UTF-16 or a code page is checked as it reads", async () => {
  const site = writeSite({
    "Web.config":
      '<configuration><system.web><globalization fileEncoding="windows-1252" /></system.web></configuration>',
    "App_Code/a.ts": Buffer.from('export const café = "é";', "latin1"),
    "App_Code/b.ts": Buffer.from('\uFEFFimport { café } from "./a.js";\nexport const b: "e" = café;', "utf16le"),
    "A.aspx": "<%= café %>",
  });
  expect((await site.check()).diagnostics).toMatchObject([
    { file: "App_Code/b.ts", line: 2, column: 14, message: `Type '"é"' is not assignable to type '"e"'.` },
  ]);
});

test("a user control that is broken brings no errors to the pages that use it", async () => {
  const site = writeSite({
    "Box.ascx": '<%@ Control CodeFile="Box.ascx.ts" Inherits="Box" %><asp:Label ID="L" runat="server" /><% if ( %>',
    "Box.ascx.ts": `import { UserControl } from "aspxc/runtime";
      export class Box extends UserControl { Show() { this.L.Text = ""; } }`,
    "A.aspx": `<%@ Register TagPrefix="x" TagName="Box" Src="Box.ascx" %><x:Box ID="B" runat="server" /><% B.Show(); %>`,
  });
  expect((await site.check()).diagnostics).toMatchObject([{ file: "Box.ascx" }]);
});

test("pages that share a class must agree on its controls", async () => {
  const page = (control) =>
    `<%@ Page CodeFile="Shared.ts" Inherits="Shared" %><asp:${control} ID="Out" runat="server" />`;
  const site = writeSite({
    "A.aspx": page("Label"),
    "B.aspx": page("Literal"),
    "Shared.ts": 'import { Page } from "aspxc/runtime"; export class Shared extends Page {}',
  });
  expect((await site.check()).diagnostics).toMatchObject([
    { code: "ASPX2017", file: "B.aspx", column: 68, message: expect.stringContaining('<asp:Literal ID="Out">') },
  ]);
});

test("files are checked whatever their names", async () => {
  const site = writeSite({
    "A.ASPX": '<%@ Page CodeFile="a.aspx.ts" Inherits="A" %><asp:Label ID="Out" runat="server" />',
    "A.ASPX.TS": `import { Page } from "aspxc/runtime"; import { n } from "./App_Code/lib.js";
      export class A extends Page { f() { this.Out.Text = n; } }`,
    "APP_CODE/LIB.TS": "export const n = 1;",
    "it's é #1 %41/x.d.aspx": "<%= nope %>",
  });
  expect((await site.check()).diagnostics).toMatchObject([
    { file: "A.ASPX.TS", code: "TS2322" },
    { file: "it's é #1 %41/x.d.aspx", code: "TS2304" },
  ]);
});
