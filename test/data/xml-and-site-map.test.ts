import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { formPage, servedSite } from "../support/index.js";

const list = (id, source, item) =>
  `<p id="${id}"><asp:Repeater runat="server" DataSourceID="${source}"><ItemTemplate>${item};</ItemTemplate></asp:Repeater></p>`;
const titles = (id, attributes) =>
  `<asp:SiteMapDataSource ID="${id}Map" runat="server" ${attributes} />${list(id, `${id}Map`, `<%# Eval("Title") %>`)}`;
const mapPage = formPage(
  titles("top", `ShowStartingNode="false"`) +
    titles("siblings", `StartFromCurrentNode="true" StartingNodeOffset="-1" ShowStartingNode="false"`) +
    titles("section", `StartingNodeOffset="1"`) +
    titles("own", `SiteMapProvider="Own" ShowStartingNode="false"`) +
    `<p id="current"><%= SiteMap.CurrentNode %>|<%= SiteMap.CurrentNode?.Url %>|<%= SiteMap.CurrentNode?.Get("icon") %></p>`,
  "",
  `UICulture="auto"`,
);
const resx = (value) => `<root><data name="Tea"><value>${value}</value></data></root>`;

const site = servedSite(
  {
    "Web.config": `<configuration>
      <system.web>
        <customErrors mode="Off" />
        <siteMap defaultProvider="Main"><providers>
          <add name="Main" type="System.Web.XmlSiteMapProvider" siteMapFile="Web.sitemap" securityTrimmingEnabled="true" />
          <add name="Own" type="OwnMap" />
        </providers></siteMap>
      </system.web>
      <location path="Staff Only"><system.web><authorization><allow roles="staff" /><deny users="*" /></authorization></system.web></location>
    </configuration>`,
    "Global.asax": `<script runat="server">
      Application_Start() {
        SiteMap.SiteMapResolve.Add((sender, e) => {
          const blend = e.Context.Request.QueryString.Get("blend");
          return blend === null ? null : Object.assign(SiteMap.CurrentNode!.Clone(true), { Title: blend });
        });
      }
      Application_AuthenticateRequest() {
        if (this.Request.QueryString.Get("staff")) this.Context.User = new GenericPrincipal(new GenericIdentity("ann"), ["staff"]);
      }
    </script>`,
    "Web.sitemap": `<siteMap xmlns="http://schemas.microsoft.com/AspNet/SiteMap-File-1.0">
      <siteMapNode url="~/Default.aspx" title="Home">
        <siteMapNode siteMapFile="Shop/Shop.sitemap" />
        <siteMapNode url="~/staff%20only/Pay.aspx?tab=1" title="Pay" />
        <siteMapNode url="~/Staff Only/Join.aspx" title="Join" roles="*" />
        <siteMapNode title="No address" />
      </siteMapNode></siteMap>`,
    "Shop/Shop.sitemap": `<siteMap enableLocalization="true"><siteMapNode title="Shop" roles="*">
        <siteMapNode url="~/Shop/Item.aspx" title="$resources:Menu,Tea" icon="leaf" />
        <siteMapNode url="~/Shop/Item.aspx?id=2" title="Cups" />
      </siteMapNode></siteMap>`,
    "App_GlobalResources/Menu.resx": resx("Tea"),
    "App_GlobalResources/Menu.de.resx": resx("Tee"),
    "App_Code/own-map.ts": `import { SiteMapNode, StaticSiteMapProvider } from "aspxc/runtime";
      export class OwnMap extends StaticSiteMapProvider {
        #root: SiteMapNode | null = null;
        override BuildSiteMap(): SiteMapNode {
          if (this.#root === null) {
            this.AddNode((this.#root = new SiteMapNode(this, "root")));
            this.AddNode(new SiteMapNode(this, "leaf", "~/Leaf.aspx", "Leaf"), this.#root);
          }
          return this.#root;
        }
      }`,
    "Default.aspx": mapPage,
    "Shop/Item.aspx": mapPage,

    "App_Data/books.xml": Buffer.from(
      `<?xml version="1.0" encoding="ISO-8859-1"?><shelf xmlns:dc="urn:dc"><!-- note -->
        <book Year="1999"><dc:title>Café &amp; co</dc:title><tag>a</tag><tag>b</tag></book><book Year="2010"><dc:title>Ferns</dc:title></book></shelf>`,
      "latin1",
    ),
    "Books.aspx": formPage(
      `<asp:XmlDataSource ID="Books" runat="server" DataFile="~/app_data/Books.xml" />` +
        list(
          "books",
          "Books",
          `<%# Eval("year") %> <%#: XPath("dc:title") %> <%# XPath("count(tag)", "{0:00}") %><%# XPath("TAG", "[{0}]") %><asp:Repeater runat="server"
            DataSource='<%# XPathSelect("tag") %>'><ItemTemplate>#<%# XPath(".") %></ItemTemplate></asp:Repeater>`,
        ),
    ),
    "Inline.aspx": formPage(
      `<asp:XmlDataSource ID="Sizes" runat="server" XPath="//size[@n > 1]"><Data><sizes><size n="1" /><size n="2" /><more><size n="3" /></more><size n="4" /></sizes></Data></asp:XmlDataSource>` +
        list("sizes", "Sizes", `<%# Eval("n") %>`),
    ),
  },
  { build: ["--base", "/app"] },
);

describe("XmlDataSource", () => {
  test("inline data is picked from by XPath, in document order", async () => {
    expect((await site.visit("/app/Inline.aspx")).text("sizes")).toBe("2;3;4;");
  });

  test("a file is read in its encoding, and again when it changes", async () => {
    expect((await site.visit("/app/Books.aspx")).text("books")).toBe("1999 Café & co 02#a#b;2010 Ferns 00;");
    writeFileSync(join(site.site.out, "content/App_Data/books.xml"), "<shelf>\n<book></shelf>");
    expect((await site.visit("/app/Books.aspx")).html).toContain("is not well-formed XML, at line 2");
  });
});

describe("the site map", () => {
  test("hides the pages that the visitor may not open", async () => {
    expect((await site.visit("/app/Default.aspx")).text("top")).toBe("Shop;Join;");
    expect((await site.visit("/app/Default.aspx?staff=1")).text("top")).toBe("Shop;Pay;Join;");
  });

  test.each([
    ["/app/", "Home|/app/Default.aspx|"],
    ["/app/shop/item.aspx?id=2", "Cups|/app/Shop/Item.aspx?id=2|"],
    ["/app/Shop/Item.aspx?blend=Assam", "Assam|/app/Shop/Item.aspx|leaf"],
    ["/app/Shop/Item.aspx?id=9", "Tea|/app/Shop/Item.aspx|leaf"],
  ])("knows the node of %s", async (url, expected) => {
    expect((await site.visit(url)).text("current")).toBe(expected);
  });

  test("starts where it is told to, in the visitor's language, from any provider", async () => {
    const page = await site.visit("/app/Default.aspx");
    await page.header("Accept-Language", "de").get("/app/Shop/Item.aspx");
    expect(["siblings", "section", "own"].map((id) => page.text(id))).toEqual(["Tee;Cups;", "Shop;", "Leaf;"]);
  });

  test("is never served", async () => {
    expect((await site.visit("/app/Web.sitemap")).status).toBeGreaterThanOrEqual(403);
  });
});
