import { writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { formPage, inChromium, outlineOf, servedSite } from "../support/index.js";

const ad = (fields) =>
  `<Ad>${Object.entries(fields)
    .map(([name, value]) => `<${name}>${value}</${name}>`)
    .join("")}</Ad>`;
const adFile = (...ads) => `<Advertisements>${ads.map(ad).join("")}</Advertisements>`;
const rotator = (id, attributes) => `<asp:AdRotator ID="${id}" runat="server" ${attributes} />`;
const FILE = `AdvertisementFile="~/Ads/all.xml"`;
const SPOTS = `
  <asp:RectangleHotSpot Left="0" Top="0" Right="50" Bottom="100" PostBackValue="west" AlternateText="West" AccessKey="w" TabIndex="2" />
  <asp:CircleHotSpot X="75" Y="25" Radius="20" HotSpotMode="Navigate" NavigateUrl="~/Ads.aspx" />
  <asp:PolygonHotSpot Coordinates="50,50,100,50,100,100" HotSpotMode="Inactive" />`;

const site = servedSite({
  "Web.config": `<configuration><system.web><customErrors mode="Off" /></system.web></configuration>`,
  "map.svg": `<svg xmlns="http://www.w3.org/2000/svg" width="100" height="100"><rect width="50" height="100" /></svg>`,
  "Map.aspx": formPage(
    `<div id="maps"><asp:ImageMap ID="Map" runat="server" ImageUrl="map.svg" HotSpotMode="PostBack" Target="_blank" OnClick="Hit">${SPOTS}</asp:ImageMap>
       <asp:ImageMap ID="Empty" runat="server" ImageUrl="map.svg" /></div>
     <asp:ImageMap ID="Off" runat="server" Enabled="false" HotSpotMode="PostBack"><HotSpots>${SPOTS}</HotSpots></asp:ImageMap>
     <asp:Label ID="Log" runat="server" />`,
    `Hit(sender: unknown, e: ImageMapEventArgs) {
       Log.Text = "[" + e.PostBackValue + "]";
       Map.HotSpots.Add(Object.assign(new CircleHotSpot(), { Radius: 1, PostBackValue: "added" }));
     }`,
  ),
  "Ads/all.xml": adFile(
    {
      ImageUrl: "tea.png",
      NavigateUrl: "../Map.aspx?a=1&amp;b=2",
      AlternateText: `"Tea"`,
      Keyword: " Drink ",
      Width: 60,
      Price: 3,
    },
    { ImageUrl: "never.png", Keyword: "drink", Impressions: 0 },
    { ImageUrl: "~/pie.png", NavigateUrl: "http://example.com/", AlternateText: "", Keyword: "food" },
    { ImageUrl: "rare.png", Keyword: "odds", Impressions: 1 },
    { ImageUrl: "common.png", Keyword: "odds", Impressions: 4 },
  ),
  "Ads/changing.xml": adFile({ ImageUrl: "old.png" }),
  "Ads/wrong.xml": "<Ads />",
  "Ads.aspx": formPage(
    `<div id="ads">
       ${rotator("Tea", `${FILE} KeywordFilter="DRINK" CssClass="ad" Width="10" Height="20" ToolTip="Tip" rel="sponsored"`)}
       ${rotator("Pie", `DataSourceID="Source" KeywordFilter="food" Target="_blank"`)}
       ${rotator("None", `${FILE} KeywordFilter="cars"`)}
       ${rotator("Priced", `${FILE} KeywordFilter="drink" OnAdCreated="Created"`)}
       ${rotator("Rows", `SelectMethod="GetAds" ImageUrlField="picture"`)}
     </div><asp:XmlDataSource ID="Source" runat="server" DataFile="Ads/all.xml" />`,
    `async Created(sender: unknown, e: AdCreatedEventArgs) {
       await new Promise(setImmediate);
       e.AlternateText = "Only " + e.AdProperties!.Get("Price");
       e.NavigateUrl = "~/Buy.aspx";
     }
     async GetAds() { return [{ picture: "no.png", Impressions: 0 }, { picture: "row.png", navigateUrl: "/row" }]; }`,
  ),
  "Odds.aspx": Array.from({ length: 400 }, (_, n) => rotator(`A${n}`, `${FILE} KeywordFilter="odds"`)).join(""),
  "Cached.aspx": `<%@ OutputCache Duration="600" VaryByParam="none" %><i id="made"><%= Math.random() %></i>
    ${rotator("Ad", `${FILE} KeywordFilter="odds"`)}`,
  "Changing.aspx":
    rotator("Ad", `AdvertisementFile="Ads/changing.xml"`) +
    `<i id="file"><%: Server.MapPath("Ads/changing.xml") %></i>`,
  "Wrong.aspx": rotator("Ad", `AdvertisementFile="Ads/wrong.xml"`),
  "Both.aspx": rotator("Ad", `${FILE} DataSourceID="Source"`) + `<asp:XmlDataSource ID="Source" runat="server" />`,
});

test("ImageMap renders an area for each hot spot", async () => {
  const visitor = await site.visit("/Map.aspx");
  expect(visitor.outline("maps")).toBe(
    outlineOf(`<div id="maps"><img id="Map" src="map.svg" usemap="#ImageMapMap" /><map name="ImageMapMap" id="ImageMapMap">
      <area shape="rect" coords="0,0,50,100" href="javascript:__doPostBack('Map','0')" title="West" alt="West" accesskey="w" tabindex="2" />
      <area shape="circle" coords="75,25,20" href="Ads.aspx" target="_blank" title="" alt="" />
      <area shape="poly" coords="50,50,100,50,100,100" nohref="true" title="" alt="" />
    </map><img id="Empty" src="map.svg" /></div>`),
  );
  expect(visitor.outline("ImageMapOff")).not.toContain(" href");
});

test("ImageMap raises Click for the spots that post back, and keeps those that code adds", async () => {
  const visitor = await site.visit("/Map.aspx");
  expect((await visitor.postBack("Map", "0")).text("Log")).toBe("[west]");
  expect((await visitor.postBack("Map", "3")).text("Log")).toBe("[added]");
  expect((await visitor.postBack("Map", "1")).status).toBeGreaterThanOrEqual(400);
});

test(
  "ImageMap takes a click in a browser",
  inChromium(async (page) => {
    await page.goto(`${site.url}/Map.aspx`);
    const { x, y } = await page.locator("#Map").boundingBox();
    await page.mouse.click(x + 20, y + 60);
    await page.getByText("[west]").waitFor();
  }),
);

test("AdRotator shows an advertisement from a file or a data source, after a postback too", async () => {
  const expected = outlineOf(`<div id="ads">
    <a id="Tea" rel="sponsored" href="/Map.aspx?a=1&amp;b=2" target="_top">
      <img title="Tip" class="ad" src="/Ads/tea.png" alt="&quot;Tea&quot;" style="height:20px;width:60px;" /></a>
    <a id="Pie" href="http://example.com/" target="_blank"><img src="/pie.png" alt="" /></a>
    <a id="None" target="_top"><img /></a>
    <a id="Priced" href="/Buy.aspx" target="_top"><img src="/Ads/tea.png" alt="Only 3" style="width:60px;" /></a>
    <a id="Rows" href="/row" target="_top"><img src="/row.png" /></a></div>`);
  const visitor = await site.visit("/Ads.aspx");
  expect(visitor.outline("ads")).toBe(expected);
  expect((await visitor.submit()).outline("ads")).toBe(expected);
});

test("AdRotator chooses in proportion to Impressions", async () => {
  const rare = (await site.visit("/Odds.aspx")).html.split("rare.png").length - 1;
  // 80 are expected, and the bounds are seven standard deviations away.
  expect(rare).toBeGreaterThan(24);
  expect(rare).toBeLessThan(136);
});

test("AdRotator goes on rotating in a cached page", async () => {
  const [pages, images] = [new Set(), new Set()];
  for (let visit = 0; visit < 200 && images.size < 2; visit++) {
    const visitor = await site.visit("/Cached.aspx");
    pages.add(visitor.text("made"));
    images.add(visitor.element("Ad").all("img")[0].attributes.src);
  }
  expect([pages.size, images.size]).toEqual([1, 2]);
});

test("AdRotator reads its file again when it changes", async () => {
  expect((await site.visit("/Changing.aspx")).html).toContain("old.png");
  writeFileSync((await site.visit("/Changing.aspx")).text("file"), adFile({ ImageUrl: "newer.png" }));
  await expect.poll(async () => (await site.visit("/Changing.aspx")).html, { timeout: 20_000 }).toContain("newer.png");
});

test.each([
  ["Wrong", /wrong\.xml.* as its top element/],
  ["Both", /both an AdvertisementFile and a data source/],
])("AdRotator says what is wrong with %s.aspx", async (name, message) => {
  expect((await site.visit(`/${name}.aspx`)).html).toMatch(message);
});
