import { expect, test } from "vitest";
import { formPage, servedSite } from "../support/index.js";

const next = `<script runat="server">static turn = 0; get next() { return ++(this.constructor as any).turn; }</script>`;
const register = (name) => `<%@ Register TagPrefix="uc" TagName="${name}" Src="${name}.ascx" %>`;

const site = servedSite({
  "News.ascx": `<%@ Control %><%@ OutputCache Duration="600" VaryByParam="topic" VaryByControl="Size" %>${next}
    <script runat="server">Page_Load() { Made.Text = String(next); Page.ClientScript.RegisterStartupScript(null, "k", "ticker()", true); }</script>
    <asp:Label ID="Made" runat="server" />
    <asp:DropDownList ID="Size" runat="server"><asp:ListItem>S</asp:ListItem><asp:ListItem>L</asp:ListItem></asp:DropDownList>`,
  "Front.aspx":
    register("News") + formPage(`<uc:News ID="News" runat="server" /><asp:Button ID="Go" runat="server" />`),
  "Cached.aspx": `<%@ Page %><%@ OutputCache Duration="600" VaryByParam="none" %>${next}
    <script runat="server">static Greet(context: HttpContext) { return "é " + context.Request.Headers.Get("Who"); }</script>
    <form runat="server"><b id="Made"><%= next %></b><i id="Fresh"><asp:Substitution MethodName="Greet" runat="server" /></i></form>`,
});

test("a cached user control runs once for each variant, and keeps its scripts and choices", async () => {
  const visitor = await site.visit("/Front.aspx");
  const made = async (step) => (await step).text("News_Made");
  expect(await made(visitor.get("/Front.aspx?topic=cars"))).toBe("2");
  expect(await made(visitor.get("/Front.aspx?other=1"))).toBe("1");
  expect(visitor.html).toContain("ticker()");
  expect(await made(visitor.set("Size", "L").click("Go"))).toBe("3");
  expect(await made(visitor.click("Go"))).toBe("3");
});

test("a Substitution is made afresh in a cached page, which only the server keeps", async () => {
  const visitor = await site.visit("/Cached.aspx");
  for (const who of ["Ann", "Bo"]) {
    await visitor.header("Who", who).get("/Cached.aspx");
    expect([visitor.text("Made"), visitor.text("Fresh")]).toEqual(["1", `é ${who}`]);
    expect(visitor.headers["cache-control"]).toBe("no-cache");
  }
});
