import { expect, test } from "vitest";
import { formPage, outlineOf, servedSite } from "../support/index.js";
import { logLabel, say, siteMap } from "./support.js";

const path = (id: string, attributes = "", content = "") =>
  `<asp:SiteMapPath ID="${id}" runat="server" SkipLinkText="" ${attributes}>${content}</asp:SiteMapPath>`;

const site = servedSite({
  "Web.sitemap": siteMap,
  "Shop/Tea.aspx": formPage(
    `<asp:SiteMapPath ID="Plain" runat="server" />` +
      path(
        "Reversed",
        `PathDirection="CurrentToRoot" PathSeparator="<" RenderCurrentNodeAsLink="true" ShowToolTips="false"`,
      ) +
      path("Short", `ParentLevelsDisplayed="1"`, `<RootNodeStyle CssClass="root" />`) +
      path("Alone", `ParentLevelsDisplayed="0"`) +
      path("Disabled", `Enabled="false"`) +
      path(
        "Styled",
        "",
        `<NodeStyle ForeColor="Navy" CssClass="node" /><RootNodeStyle ForeColor="Red" Font-Underline="false" />
         <CurrentNodeStyle CssClass="here" /><PathSeparatorStyle Font-Bold="true" />`,
      ) +
      path(
        "Templated",
        `NodeStyle-CssClass="node"`,
        `<NodeTemplate><%#: Eval("Title") %></NodeTemplate><PathSeparatorTemplate><hr /></PathSeparatorTemplate>
         <CurrentNodeTemplate><b><%# Container.SiteMapNode!.Description %></b></CurrentNodeTemplate>`,
      ),
  ),
  "About.aspx": formPage(
    path("P", `OnItemCreated="Created" OnItemDataBound="Bound"`) + logLabel,
    `${say}
    Created(_: unknown, { Item }: SiteMapNodeItemEventArgs) { Say(Item.ItemType + Item.ItemIndex); }
    async Bound(_: unknown, { Item }: SiteMapNodeItemEventArgs) { await null; Say(Item.SiteMapNode?.Title); }`,
  ),
  "Shop/Cups.aspx": formPage(
    path("P", `OnDataBinding="Binding"`) + logLabel,
    `${say} Binding() { Say("binding"); }
    Page_Load() { if (!IsPostBack) { void P.Controls; P.PathSeparator = "/"; P.DataBind(); } }`,
  ),
  "Unlisted.aspx": formPage(path("P")),
});

const home = `<a title="Start here" href="/Default.aspx">Home</a>`;
const arrow = `<span> &gt; </span>`;
const tea = `<span>Tea &amp; cake</span>`;

test.each([
  [
    "Plain",
    `<a href="#Plain_SkipLink" style="position:absolute;left:-10000px;top:auto;width:1px;height:1px;overflow:hidden">Skip Navigation Links</a>
     <span>${home}</span>${arrow}<span><a>Shop</a></span>${arrow}${tea}<a id="Plain_SkipLink"></a>`,
  ],
  [
    "Reversed",
    `<span><a href="/Shop/Tea.aspx">Tea &amp; cake</a></span><span>&lt;</span><span><a>Shop</a></span><span>&lt;</span>
     <span><a href="/Default.aspx">Home</a></span>`,
  ],
  ["Short", `<span><a>Shop</a></span>${arrow}${tea}`],
  ["Alone", tea],
  [
    "Styled",
    `<span><a title="Start here" class="node" href="/Default.aspx" style="color:Red;text-decoration:none">Home</a></span>
     <span style="font-weight:bold"> &gt; </span><span><a class="node" style="color:Navy">Shop</a></span>
     <span style="font-weight:bold"> &gt; </span><span class="here" style="color:Navy">Tea &amp; cake</span>`,
  ],
  [
    "Templated",
    `<span class="node">Home</span><span><hr /></span><span class="node">Shop</span><span><hr /></span>
     <span class="node"><b>Leaves</b></span>`,
  ],
])("writes the path: %s", async (id, content) => {
  const visitor = await site.visit("/Shop/Tea.aspx");
  expect(visitor.outline(id)).toBe(outlineOf(`<span id="${id}">${content}</span>`));
});

test("has no links when disabled", async () => {
  expect((await site.visit("/Shop/Tea.aspx")).outline("Disabled")).toBe(
    outlineOf(`<span id="Disabled" class="aspNetDisabled"><span><a title="Start here" class="aspNetDisabled">Home</a></span>${arrow}
      <span><a class="aspNetDisabled">Shop</a></span>${arrow}${tea}</span>`),
  );
});

test("raises the events of each item in turn", async () => {
  expect((await site.visit("/About.aspx")).text("Log")).toBe("Root0;Home;PathSeparator1;undefined;Current1;About;");
});

test("is made again by DataBind, and keeps its changes", async () => {
  const visitor = await site.visit("/Shop/Cups.aspx");
  expect([visitor.text("P"), visitor.text("Log")]).toEqual(["Home/Shop/Cups", "binding;"]);
  expect((await visitor.click("Go")).text("P")).toBe("Home/Shop/Cups");
});

test("is empty on a page that is not in the site map", async () => {
  expect((await site.visit("/Unlisted.aspx")).outline("P")).toBe(outlineOf(`<span id="P"></span>`));
});
