import { describe, expect, test } from "vitest";
import { formPage, inChromium, servedSite, writeSite } from "../support/index.js";
import { marked, webConfig } from "./support.js";

describe("a themed site", () => {
  const label = '<asp:Label ID="Note" Text="a" runat="server" />';
  const site = servedSite({
    "Web.config": webConfig('<pages theme="deep sea" />'),
    "App_Code/Fancy.ts":
      'import { Label } from "aspxc/runtime"; export class Fancy extends Label { Mood = ""; } export class Plain extends Label {}',
    "App_Themes/Deep Sea/css/b.css": "span { font-style: italic }",
    "App_Themes/Deep Sea/a.css": "span { font-style: normal }",
    "App_Themes/Deep Sea/old/ignored.skin": "not a skin",
    "App_Themes/Deep Sea/Labels.skin": `<%@ Register TagPrefix="my" Namespace="Mine" %>
      <%@ Register TagPrefix="uc" TagName="Box" Src="~/Box.ascx" %><uc:Box Tone="blue" runat="server" />
      <asp:Label CssClass="sea" runat="server" /><my:Fancy Mood="calm" runat="server" />`,
    "App_Themes/Deep Sea/More.skin": `
      <asp:Image SkinID="Logo" ImageUrl="images\\logo.png" runat="server" />
      <asp:BulletedList runat="server"><asp:ListItem Text="from the skin" /></asp:BulletedList>
      <asp:Repeater runat="server"><ItemTemplate>[<%# Eval("n") %>]</ItemTemplate></asp:Repeater>`,
    "App_Themes/Land/Land.skin": '<asp:Label CssClass="land" runat="server" />',
    "Shop/All.aspx": formPage(
      `<%@ Register TagPrefix="my" Namespace="Mine" %>${label}
       <asp:Label ID="Other" SkinID="Lacking" runat="server" />
       <asp:Panel EnableTheming="false" runat="server"><asp:Label ID="Inside" runat="server" /></asp:Panel>
       <my:Plain ID="Derived" runat="server" /><my:Fancy ID="Own" runat="server" /><p id="mood"><%: Own.Mood %></p>
       <asp:Image ID="Logo" SkinID="logo" runat="server" />
       <asp:BulletedList ID="List" runat="server"><asp:ListItem Text="declared" /></asp:BulletedList>
       <p id="rows"><asp:Repeater ID="Rows" runat="server" /></p><asp:Button ID="Go" runat="server" />`,
      "Page_Load() { if (!IsPostBack) { Rows.DataSource = [{ n: 1 }]; Rows.DataBind(); } }",
    ),
    "Chosen.aspx": formPage(label, 'Page_PreInit() { Theme = Request.QueryString.Get("t"); }'),
    "Sheet.aspx": formPage(label, 'override get StyleSheetTheme() { return "Land"; }', 'Theme=""'),
    "Headless.aspx": label,
    "Box.ascx": '<script runat="server">Tone = "";</script><p id="tone"><%: Tone %></p>',
    "Boxed.aspx": formPage('<%@ Register TagPrefix="uc" TagName="Box" Src="~/Box.ascx" %><uc:Box runat="server" />'),
  });

  test("a skin is for its very class and SkinID, where theming is on", async () => {
    const visitor = await site.visit("/Shop/All.aspx");
    const themed = ["Note", "Other", "Inside", "Derived"].filter((id) => visitor.outline(id).includes("sea"));
    expect([themed, visitor.text("mood")]).toEqual([["Note"], "calm"]);
  });

  test("a skin gives addresses in its theme, collections and templates, on a postback too", async () => {
    const visitor = await (await site.visit("/Shop/All.aspx")).click("Go");
    expect(visitor.outline("Logo")).toContain('src="../App_Themes/Deep%20Sea/images/logo.png"');
    expect([visitor.text("List"), visitor.text("rows")]).toEqual(["from the skin", "[1]"]);
  });

  test(
    "style sheets of every depth are linked in order",
    inChromium(async (page) => {
      await page.goto(`${site.url}/Shop/All.aspx`);
      expect(await page.locator("#Note").evaluate((span) => getComputedStyle(span).fontStyle)).toBe("italic");
    }),
  );

  test("a user control can have a skin", async () => {
    expect((await site.visit("/Boxed.aspx")).text("tone")).toBe("blue");
  });

  test("code chooses a theme, or none", async () => {
    expect((await site.visit("/Chosen.aspx?t=LAND")).outline("Note")).toContain("land");
    expect((await site.visit("/Chosen.aspx")).outline("Note")).not.toContain("class");
    expect((await site.visit("/Sheet.aspx")).outline("Note")).toContain("land");
  });

  test("a theme that does not exist, and style sheets with no head to go in, are errors", async () => {
    expect(await site.visit("/Chosen.aspx?t=../App_Code")).toMatchObject({
      status: 500,
      html: expect.stringContaining("cannot be found in App_Themes"),
    });
    expect((await site.visit("/Headless.aspx")).html).toContain("needs a header control");
  });

  test("a skin file is not served", async () => {
    expect((await site.visit("/App_Themes/Land/Land.skin")).status).toBe(404);
  });
});

test("mistakes are found by the build", async () => {
  const files = {
    "A.aspx": '<%@ Page Theme="Sae" %>',
    "App_Themes/Sea/a.skin": '<asp:Label runat="server" />\n<asp:Label SkinID="X" runat="server" />',
    "App_Themes/Sea/b.skin": `<asp:Label SkinID="x" runat="server" />
      <asp:Image ID="Logo" runat="server" />
      <asp:Button CommandName="Go" runat="server" />
      <asp:TextBox ToolTip="<%$ RouteValue: a %>" runat="server" />
      <div runat="server" />
      <asp:CheckBox CssClass="a" />`,
  };
  expect(marked((await writeSite(files).build()).diagnostics, files)).toEqual([
    "ASPX4101 A.aspx «Sae» App_Themes has no theme 'Sae'. Did you mean 'Sea'?",
    "ASPX4105 App_Themes/Sea/b.skin «asp:Label» a.skin already has the skin 'x' for <asp:Label>.",
    "ASPX4103 App_Themes/Sea/b.skin «Logo» A skin cannot set ID of <asp:Image>. Did you mean 'SkinID'?",
    'ASPX4103 App_Themes/Sea/b.skin «CommandName="Go» A skin cannot set CommandName of <asp:Button>.',
    'ASPX4102 App_Themes/Sea/b.skin «ToolTip="<%$ RouteValue: a %>» A skin cannot have an expression.',
    "ASPX4104 App_Themes/Sea/b.skin «div» <div> cannot have a skin.",
    'ASPX4102 App_Themes/Sea/b.skin «<asp:CheckBox CssClass="a" />» A skin cannot have a tag without runat="server".',
  ]);
});

test("a changed skin compiles no page, and a theme that comes clears the error", async () => {
  const skin = (name: string) => ({ "App_Themes/Sea/a.skin": `<asp:Label CssClass="${name}" runat="server" />` });
  const site = writeSite({ "A.aspx": '<%@ Page Theme="Sea" %><asp:Label runat="server" />' });
  expect((await site.build()).code).toBe(1);
  expect((await site.write(skin("one")).build()).code).toBe(0);
  expect((await site.write(skin("two")).build()).summary).toMatchObject({ compiled: [] });
  expect((await (await site.start()).visit("/A.aspx")).html).toBe('<span class="two"></span>');
});
