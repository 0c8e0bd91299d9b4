import { expect, test } from "vitest";
import { formPage, outlineOf, servedSite } from "../support/index.js";

/** Markup, and the HTML that ASP.NET 4.8 gives for it in Shop/Look.aspx. `X` stands for an ID. */
const LOOKS = [
  [
    `<asp:Label ID="X" Width="5" Font-Size="x-large" Font-Underline="false" BorderWidth="1" style="top:0" runat="server">a <b>b</b></asp:Label>`,
    `<span id="X" style="display:inline-block;border-width:1px;border-style:solid;font-size:X-Large;text-decoration:none;width:5px;top:0">a <b>b</b></span>`,
  ],
  [
    `<asp:Label ID="X" Text="a" ToolTip="&quot;&lt;'" runat="server"><asp:Literal Text="&lt;b>" Mode="Encode" runat="server" /></asp:Label>`,
    `<span id="X" title="&quot;&lt;&#39;">a&lt;b&gt;</span>`,
  ],
  [
    `<asp:HyperLink ID="X" NavigateUrl="~/a b.aspx?c=d e" ImageUrl="i.png" Text="t" ImageWidth="3" runat="server" />`,
    `<a id="X" href="../a%20b.aspx?c=d e"><img src="i.png" alt="t" style="width:3px;" /></a>`,
  ],
  [
    `<asp:HyperLink ID="X" NavigateUrl="#top" Enabled="false" CssClass="c" runat="server" />`,
    `<a id="X" class="aspNetDisabled c"></a>`,
  ],
  [
    `<asp:Image ID="X" ImageUrl="~/Shop/i.png" ImageAlign="AbsMiddle" GenerateEmptyAlternateText="true" runat="server" />`,
    `<img id="X" src="i.png" alt="" align="absmiddle" />`,
  ],
  [
    `<asp:Panel ID="X" ScrollBars="Vertical" HorizontalAlign="Center" Wrap="false" Direction="RightToLeft" BackImageUrl="~/b.png" runat="server" />`,
    `<div id="X" dir="rtl" style="background-image:url(../b.png);overflow-y:scroll;text-align:center;white-space:nowrap;"></div>`,
  ],
  [
    `<asp:Panel ID="X" Enabled="false" runat="server"><asp:TextBox ID="XBox" runat="server" /><asp:LinkButton Text="l" runat="server" /></asp:Panel>`,
    `<div id="X" class="aspNetDisabled"><input name="XBox" type="text" id="XBox" disabled="disabled" /><a>l</a></div>`,
  ],
  [
    `<asp:TextBox ID="X" TextMode="MultiLine" Wrap="false" runat="server">&lt;/textarea></asp:TextBox>`,
    `<textarea name="X" rows="2" cols="20" wrap="off" id="X">&lt;/textarea&gt;</textarea>`,
  ],
  [
    `<asp:TextBox ID="X" TextMode="Phone" AutoCompleteType="Disabled" placeholder="p" runat="server" />`,
    `<input name="X" type="tel" autocomplete="off" id="X" placeholder="p" />`,
  ],
  [
    `<p id="X"><asp:CheckBox ID="XBox" Text="t" Enabled="false" Checked="true" ToolTip="h" data-a="1" TabIndex="2" runat="server" /></p>`,
    `<p id="X"><span class="aspNetDisabled" title="h" data-a="1"><input id="XBox" type="checkbox" name="XBox" checked="checked" disabled="disabled" tabindex="2" /><label for="XBox">t</label></span></p>`,
  ],
  [
    `<asp:DropDownList ID="X" SelectedValue="b" runat="server"><asp:ListItem Value="a" Enabled="false" /><asp:ListItem Value="b" class="k">B &amp; C</asp:ListItem></asp:DropDownList>`,
    `<select name="X" id="X"><option selected="selected" value="b" class="k">B &amp; C</option></select>`,
  ],
  [
    `<asp:Table ID="X" GridLines="Both" CellSpacing="0" Caption="c" runat="server">
      <asp:TableHeaderRow TableSection="TableHeader"><asp:TableHeaderCell ID="XHead" Scope="Row" Text="h" /></asp:TableHeaderRow>
      <asp:TableRow VerticalAlign="Top"><asp:TableCell ColumnSpan="2" Wrap="false" AssociatedHeaderCellID="XHead">d</asp:TableCell></asp:TableRow></asp:Table>`,
    `<table id="X" cellspacing="0" rules="all" border="1" style="border-collapse:collapse;"><caption>c</caption>
      <thead><tr><th id="XHead" scope="row">h</th></tr></thead><tbody><tr valign="top"><td colspan="2" headers="XHead" style="white-space:nowrap;">d</td></tr></tbody></table>`,
  ],
  [
    `<asp:FileUpload ID="X" AllowMultiple="true" runat="server" />`,
    `<input type="file" multiple="multiple" name="X" id="X" />`,
  ],
  [
    `<video id="X" src="~/v.mp4" poster="p.png" controls runat="server"><track src="~/t.vtt" runat="server"></video>`,
    `<video id="X" src="../v.mp4" poster="p.png" controls=""><track src="../t.vtt" /></video>`,
  ],
  [
    `<select id="X" multiple="multiple" name="other" runat="server"><option selected="selected">a</option><option value="b" selected>c</option></select>`,
    `<select name="X" id="X" multiple="multiple"><option selected="selected" value="a">a</option><option selected="selected" value="b">c</option></select>`,
  ],
  [
    `<input id="X" type="checkbox" checked="checked" disabled runat="server">`,
    `<input name="X" type="checkbox" id="X" checked="checked" disabled="disabled" />`,
  ],
].map((pair, index) => pair.map((text) => text.replace(/(?<=")X/g, `C${index}`)));

const out = `<asp:Button ID="Go" runat="server" /><asp:Label ID="Out" EnableViewState="false" runat="server" />`;

const site = servedSite({
  "Shop/Look.aspx": formPage(LOOKS.map(([markup]) => markup).join("\n")),
  "Head.aspx": formPage("", `Page_Load() { Title = "</title><i>"; MetaKeywords = 'a"b'; }`, `MetaDescription="Cars"`),
  "List.aspx": formPage(
    `${out}<asp:DropDownList ID="Cars" DataTextField="price" DataTextFormatString="{0:N1}" DataValueField="id" AppendDataBoundItems="true"
       OnSelectedIndexChanged="Changed" runat="server"><asp:ListItem Value="">Any</asp:ListItem></asp:DropDownList>
     <select id="Many" multiple onserverchange="Changed" runat="server" />`,
    `Page_Load() {
       if (IsPostBack) return;
       Cars.SelectedValue = Request.QueryString.Get("car");
       Cars.DataSource = [{ id: 1, price: 1000 }, { id: 2, price: 2000 }];
       Many.DataSource = ["a", "b"];
       DataBind();
     }
     Changed(sender: Control) { Out.Text += sender.ID + " "; }`,
  ),
  "Clicks.aspx": formPage(
    `${out}<asp:ImageButton ID="Map" OnClick="At" runat="server" /><input id="Pin" type="image" onserverclick="At" runat="server">
     <asp:Button ID="Script" UseSubmitBehavior="false" CommandName="buy" CommandArgument="7" OnCommand="Command" runat="server" />`,
    `At(sender: Control, e: ImageClickEventArgs) { Out.Text = [sender.ID, e.X, e.Y].join(); }
     Command(sender: Button, e: CommandEventArgs) { Out.Text = e.CommandName + e.CommandArgument; }`,
  ),
  "Scripts.aspx": formPage(
    `<i id="Middle"></i>`,
    `Page_Load() {
       for (const word of ["start", "again"]) ClientScript.RegisterStartupScript(this.constructor, "k", word + "()", true);
       ClientScript.RegisterClientScriptBlock(this.constructor, "k", "block()", true);
       ClientScript.RegisterHiddenField("Token", '"><');
       ClientScript.RegisterArrayDeclaration("cars", "1");
       ClientScript.RegisterArrayDeclaration("cars", "2");
     }`,
  ),
});

test.each(LOOKS.map(([markup, html], index) => ({ markup, html, id: `C${index}` })))(
  "$markup",
  async ({ html, id }) => {
    expect((await site.visit("/Shop/Look.aspx")).outline(id)).toBe(outlineOf(html));
  },
);

test("the head takes the page's title, description and keywords as text", async () => {
  const { document } = await site.visit("/Head.aspx");
  expect(document.all("title")[0].text.trim()).toBe("</title><i>");
  expect(document.all("meta").map(({ attributes }) => attributes)).toEqual([
    { name: "description", content: "Cars" },
    { name: "keywords", content: 'a"b' },
  ]);
});

test("bound lists keep their items, and notice only real changes", async () => {
  const visitor = await (await site.visit("/List.aspx?car=2")).click("Go");
  expect(visitor.text("Out")).toBe("");
  expect(visitor.outline("Cars")).toBe(
    outlineOf(
      `<select name="Cars" id="Cars"><option value="">Any</option><option value="1">1,000.0</option><option value="2" selected="selected">2,000.0</option></select>`,
    ),
  );
  expect((await visitor.set("Cars", "1").set("Many", "a", "b").click("Go")).text("Out")).toBe("Cars Many");
  expect((await visitor.set("Many").click("Go")).text("Out")).toBe("Many");
});

test("a SelectedValue that binding does not bring is an error", async () => {
  expect((await site.visit("/List.aspx?car=9")).html).toContain("does not exist in the list of items");
});

test("image buttons tell where they were clicked, and buttons pass their command", async () => {
  const visitor = await site.visit("/Clicks.aspx");
  expect((await visitor.click("Map")).text("Out")).toBe("Map,3,4");
  expect((await visitor.click("Pin")).text("Out")).toBe("Pin,3,4");
  expect((await visitor.click("Script")).text("Out")).toBe("buy7");
});

test("registered scripts go before and after the form's content, once each", async () => {
  const visitor = await site.visit("/Scripts.aspx");
  expect(visitor.html.match(/block\(\)|Middle|var cars = \[1, 2\]|start\(\)|again\(\)/g)).toEqual([
    "block()",
    "Middle",
    "var cars = [1, 2]",
    "start()",
  ]);
  expect(visitor.element("Token").attributes.value).toBe('"><');
});
