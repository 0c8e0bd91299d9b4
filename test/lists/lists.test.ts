import { expect, test } from "vitest";
import { formPage, inChromium, outlineOf, servedSite } from "../support/index.js";

const items = (...values) => values.map((value) => `<asp:ListItem>${value}</asp:ListItem>`).join("");
const REPORT = `<asp:Button ID="Go" runat="server" /><asp:Label ID="Log" runat="server" EnableViewState="false" />`;
const LOG_CHANGE = `Changed(sender: unknown) {
  const list = sender as ListControl;
  Log.Text += "[" + list.ID + ":" + [...list.Items].filter((item) => item.Selected).map((item) => item.Value) + "]";
}`;

const site = servedSite({
  "Boxes.aspx": formPage(
    `<asp:CheckBoxList ID="Fixed" runat="server" ClientIDMode="Static" RepeatLayout="OrderedList" TabIndex="3" OnSelectedIndexChanged="Changed">
       <asp:ListItem Value='a"b' Selected="true" class="first">A</asp:ListItem>
       <asp:ListItem Enabled="false" Selected="true">B</asp:ListItem>
     </asp:CheckBoxList>
     <asp:RadioButtonList ID="Off" runat="server" Enabled="false" CssClass="x" ToolTip="t" AccessKey="k">${items("y")}</asp:RadioButtonList>
     <asp:RadioButtonList ID="Pick" runat="server" OnSelectedIndexChanged="Changed">
       ${items("a")}<asp:ListItem Enabled="false">b</asp:ListItem>
     </asp:RadioButtonList>
     <asp:ListBox ID="Many" runat="server" SelectionMode="Multiple" OnSelectedIndexChanged="Changed">${items("a", "b")}</asp:ListBox>
     <asp:CheckBoxList ID="Nothing" runat="server" />
     <asp:CheckBoxList ID="Empty" runat="server" RepeatLayout="UnorderedList" RenderWhenDataEmpty="true" />${REPORT}`,
    LOG_CHANGE,
  ),
  "Rows.aspx": formPage(
    `<asp:Repeater ID="Rows" runat="server"><ItemTemplate>
       <asp:CheckBoxList ID="Days" runat="server" RepeatLayout="Flow" OnSelectedIndexChanged="Changed">${items("Mon")}</asp:CheckBoxList>
     </ItemTemplate></asp:Repeater>${REPORT}`,
    `${LOG_CHANGE} Page_Load() { if (!IsPostBack) { Rows.DataSource = [1, 2]; Rows.DataBind(); } }`,
  ),
  "Auto.aspx": formPage(
    `<asp:CheckBoxList ID="Boxes" runat="server" AutoPostBack="true" OnSelectedIndexChanged="Changed">${items("a", "b")}</asp:CheckBoxList>
     <asp:RadioButtonList ID="Radios" runat="server" AutoPostBack="true" OnSelectedIndexChanged="Changed">${items("x", "y")}</asp:RadioButtonList>
     <asp:BulletedList ID="Links" runat="server" DisplayMode="LinkButton" OnClick="Clicked">${items("one", "two")}</asp:BulletedList>${REPORT}`,
    `${LOG_CHANGE} Clicked(sender: unknown, e: BulletedListEventArgs) { Log.Text = "[link " + e.Index + "]"; }`,
  ),
  "Bullets.aspx": formPage(
    `<asp:BulletedList ID="Pictured" runat="server" BulletStyle="CustomImage" BulletImageUrl="~/a b.png" FirstBulletNumber="4">
       <asp:ListItem title="t" Text="&lt;b&gt;" /><asp:ListItem Enabled="false">off</asp:ListItem>
     </asp:BulletedList>
     <asp:BulletedList ID="Nothing" runat="server" />
     <asp:BulletedList ID="Links" runat="server" DisplayMode="LinkButton">${items("one")}</asp:BulletedList>`,
  ),
});

test("an item's attributes and disabled state go on a span around its box", async () => {
  expect((await site.visit("/Boxes.aspx")).outline("Fixed")).toBe(
    outlineOf(`<ol id="Fixed">
      <li><span class="first"><input id="Fixed_0" type="checkbox" name="Fixed$Fixed_0" checked="checked" tabindex="3" value="a&quot;b" /><label for="Fixed_0">A</label></span></li>
      <li><span class="aspNetDisabled"><input id="Fixed_1" type="checkbox" name="Fixed$Fixed_1" checked="checked" disabled="disabled" tabindex="3" value="B" /><label for="Fixed_1">B</label></span></li>
    </ol>`),
  );
});

test("a disabled list disables each button", async () => {
  expect((await site.visit("/Boxes.aspx")).outline("Off")).toBe(
    outlineOf(`<table id="Off" accesskey="k" title="t" class="aspNetDisabled x"><tr><td>
      <span class="aspNetDisabled"><input id="Off_0" type="radio" name="Off" value="y" disabled="disabled" /><label for="Off_0">y</label></span>
    </td></tr></table>`),
  );
});

test("an empty list renders only if asked to", async () => {
  const visitor = await site.visit("/Boxes.aspx");
  expect([visitor.has("Nothing"), visitor.outline("Empty")]).toEqual([false, 'ul id="Empty"']);
  expect((await site.visit("/Bullets.aspx")).has("Nothing")).toBe(false);
});

test("clearing every choice is a change, and a disabled box keeps its state", async () => {
  const visitor = await site.visit("/Boxes.aspx");
  expect((await visitor.click("Go")).text("Log")).toBe("");
  expect((await visitor.set("Many", "a", "b").click("Go")).text("Log")).toBe("[Many:a,b]");
  expect((await visitor.set("Many").set("Fixed_0").click("Go")).text("Log")).toBe("[Fixed:B][Many:]");
});

test("what the page did not offer selects nothing", async () => {
  const visitor = await site.visit("/Boxes.aspx");
  expect((await visitor.forge("Pick", "b").click("Go")).text("Log")).toBe("");
  expect((await visitor.forge("Many", "z").click("Go")).status).toBeGreaterThanOrEqual(400);
  const bullets = await site.visit("/Bullets.aspx");
  expect((await bullets.postBack("Links", "7")).status).toBeGreaterThanOrEqual(400);
});

test("boxes in a data item get its names", async () => {
  const visitor = await site.visit("/Rows.aspx");
  expect(visitor.element("Rows_Days_1_0_1").attributes.name).toBe("Rows$ctl01$Days$0");
  expect((await visitor.set("ctl01$Days$0", "Mon").click("Go")).text("Log")).toBe("[Days:Mon]");
});

test("a BulletedList encodes its text and resolves its image", async () => {
  expect((await site.visit("/Bullets.aspx")).outline("Pictured")).toBe(
    outlineOf(`<ul id="Pictured" style="list-style-image:url(a%20b.png);">
      <li title="t">&lt;b&gt;</li><li><span class="aspNetDisabled">off</span></li></ul>`),
  );
});

test(
  "a click posts back in a browser",
  inChromium(async (page) => {
    await page.goto(`${site.url}/Auto.aspx`);
    for (const [text, log] of [
      ["b", "[Boxes:b]"],
      ["y", "[Radios:y]"],
      ["b", "[Boxes:]"],
      ["two", "[link 1]"],
    ]) {
      await page.getByText(text, { exact: true }).click();
      await page.getByText(log).waitFor();
      expect(await page.textContent("#Log")).toBe(log);
    }
  }),
);
