import { expect, test } from "vitest";
import { formPage, inChromium, outlineOf, servedSite } from "../support/index.js";

/** Markup, and the HTML that ASP.NET 4.8 gives for it in Shop/Look.aspx. `X` stands for an ID. */
const LOOKS = [
  [
    `<map id="X"><area href="~/a.aspx" shape="rect" alt="a" runat="server"></map>`,
    `<map id="X"><area href="../a.aspx" shape="rect" alt="a" /></map>`,
  ],
  [
    `<audio id="X" src="~/a.mp3" loop runat="server"><source src="~/a.ogg" type="audio/ogg" runat="server">no</audio>`,
    `<audio id="X" src="../a.mp3" loop=""><source src="../a.ogg" type="audio/ogg" />no</audio>`,
  ],
  [
    `<embed id="X" src="~/a.pdf" pluginspage="~/get" runat="server" />`,
    `<embed id="X" src="../a.pdf" pluginspage="~/get"></embed>`,
  ],
  [
    `<iframe id="X" src="~/a.aspx?b=1&amp;c=2" name="side" runat="server"></iframe>`,
    `<iframe id="X" src="../a.aspx?b=1&amp;c=2" name="side"></iframe>`,
  ],
  [`<a id="X" href="{{ café }}" runat="server">a</a>`, `<a id="X" href="{{ café }}">a</a>`],
  [`<a id="X" href="~/a b.aspx" runat="server">a</a>`, `<a id="X" href="../a%20b.aspx">a</a>`],
  [
    `<button id="X" type="button" name="b" runat="server"><b>a</b></button>`,
    `<button id="X" type="button" name="b"><b>a</b></button>`,
  ],
  [`<input id="X" type="button" value="a" runat="server">`, `<input name="X" type="button" id="X" value="a" />`],
  [`<input id="X" type="reset" name="b" runat="server">`, `<input name="X" type="reset" id="X" />`],
  [
    `<input id="X" type="image" src="~/a.png" alt="a" border="0" runat="server">`,
    `<input src="../a.png" name="X" type="image" id="X" alt="a" border="0" />`,
  ],
  [
    `<input id="X" type="file" accept="image/*" size="9" runat="server">`,
    `<input name="X" type="file" id="X" accept="image/*" size="9" />`,
  ],
  [
    `<input id="X" type="date" value="2024-03-01" min="2024-01-01" runat="server">`,
    `<input name="X" type="date" id="X" value="2024-03-01" min="2024-01-01" />`,
  ],
  [`<input id="X" type="radio" name="g" runat="server">`, `<input value="X" name="g" type="radio" id="X" />`],
  [
    `<table id="X" cellpadding="2" width="50%" runat="server"><tr valign="top"><td colspan="2" nowrap="nowrap">a</td></tr></table>`,
    `<table id="X" cellpadding="2" width="50%"><tr valign="top"><td colspan="2" nowrap="nowrap">a</td></tr></table>`,
  ],
  [
    `<asp:Table ID="X" runat="server"><asp:TableFooterRow CssClass="sum"><asp:TableCell Text="a" /></asp:TableFooterRow></asp:Table>`,
    `<table id="X"><tr class="sum"><td>a</td></tr></table>`,
  ],
  [
    `<asp:Table ID="X" runat="server"><asp:TableRow /><asp:TableFooterRow TableSection="TableFooter" /></asp:Table>`,
    `<table id="X"><tbody><tr></tr></tbody><tfoot><tr></tr></tfoot></table>`,
  ],
].map((pair, index) => pair.map((text) => text.replace(/(?<=")X/g, `C${index}`)));

const OUT = `<asp:Label ID="Out" EnableViewState="false" runat="server" />`;

const site = servedSite({
  "Shop/Look.aspx": formPage(LOOKS.map(([markup]) => markup).join("\n")),
  "Shop/Head.aspx": `<html id="Root" manifest="~/app.cache" lang="en" runat="server"><head runat="server">
    <title>Tea</title><link rel="icon" href="~/tea.ico"><meta http-equiv="refresh" content="9"></head></html>`,
  "Values.aspx": formPage(
    `<input id="Mail" type="email" onserverchange="Changed" runat="server"><input id="Size" type="radio" name="g" onserverchange="Changed" runat="server">
     <asp:Button ID="Go" runat="server" />${OUT}`,
    `Changed(sender: HtmlInputControl) { Out.Text += "[" + sender.Value + "]"; }`,
  ),
  "Buttons.aspx": formPage(
    `<button id="Tag" onserverclick="Pressed" runat="server">a</button>
     <input id="Input" type="button" onclick="void 0" onserverclick="Pressed" runat="server">
     <input id="Guarded" type="button" onclick="if (window.isSure)" onserverclick="Pressed" runat="server">${OUT}`,
    `Pressed(sender: Control) { Out.Text = "[" + sender.ID + "]"; }`,
  ),
});

test.each(LOOKS.map(([markup, html], index) => ({ markup, html, id: `C${index}` })))(
  "$markup",
  async ({ html, id }) => {
    expect((await site.visit("/Shop/Look.aspx")).outline(id)).toBe(outlineOf(html));
  },
);

test("the html tag and the children of the head resolve their addresses", async () => {
  expect((await site.visit("/Shop/Head.aspx")).outline("Root")).toBe(
    outlineOf(`<html id="Root" manifest="../app.cache" lang="en"><head>
      <title>Tea</title><link rel="icon" href="../tea.ico" /><meta http-equiv="refresh" content="9" /></head></html>`),
  );
});

test("inputs raise ServerChange once, and a radio button with no value has its ID", async () => {
  const visitor = await site.visit("/Values.aspx");
  expect((await visitor.set("Mail", "a@b").set("g", "Size").click("Go")).text("Out")).toBe("[a@b][Size]");
  expect((await visitor.click("Go")).text("Out")).toBe("");
});

test(
  "buttons post back once, after the site's own script, which may be a bare if",
  inChromium(async (page) => {
    const posts = [];
    page.on("request", (request) => request.method() === "POST" && posts.push(request));
    await page.goto(`${site.url}/Buttons.aspx`);
    const press = (id) => Promise.all([page.waitForEvent("load"), page.click(`#${id}`)]);
    await page.click("#Guarded");
    for (const id of ["Tag", "Input", "Guarded"]) {
      await page.evaluate("isSure = true");
      await press(id);
      expect(await page.textContent("#Out")).toBe(`[${id}]`);
    }
    expect(posts).toHaveLength(3);
  }),
);
