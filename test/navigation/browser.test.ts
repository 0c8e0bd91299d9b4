import type { Page } from "playwright-core";
import { describe, expect, test } from "vitest";
import { formPage, inChromium, servedSite } from "../support/index.js";
import { books, logLabel, say } from "./support.js";

const menu = (attributes: string, more = "") => `
  <asp:Menu ID="M" runat="server" Orientation="Horizontal" OnMenuItemClick="Clicked" ${attributes}>
    <Items>
      <asp:MenuItem Text="Home" />
      <asp:MenuItem Text="Shop" Selectable="false">
        <asp:MenuItem Text="Tea"><asp:MenuItem Text="Green" /><asp:MenuItem Text="Black" /></asp:MenuItem>
        <asp:MenuItem Text="Cups" Enabled="false" /><asp:MenuItem Text="Pots" />${more}
      </asp:MenuItem>
    </Items>
    <DynamicHoverStyle ForeColor="Red" />
  </asp:Menu>${logLabel}`;
const clicked = `${say} Clicked(_: unknown, e: MenuEventArgs) { Say(e.Item.ValuePath); }`;
const manager = `<asp:ScriptManager runat="server" />`;
const panel = (content: string) =>
  `<asp:UpdatePanel runat="server"><ContentTemplate>${content}</ContentTemplate></asp:UpdatePanel>`;

const tree = (attributes = "") => `
  <asp:TreeView ID="T" runat="server" ExpandDepth="0" ShowLines="true" ShowCheckBoxes="All" ${attributes}
      OnTreeNodePopulate="Fill" OnSelectedNodeChanged="Chosen">
    <Nodes>
      <asp:TreeNode Text="A" PopulateOnDemand="true" />
      <asp:TreeNode Text="B"><asp:TreeNode Text="Framed" NavigateUrl="about:blank" Target="side" /></asp:TreeNode>
      <asp:TreeNode Text="&lt;i>It's&lt;/i> 100%" Value="a\\b|%27" PopulateOnDemand="true" SelectAction="Expand" />
      <asp:TreeNode Text="Empty" PopulateOnDemand="true" />
    </Nodes>
    <SelectedNodeStyle CssClass="chosen" /><HoverNodeStyle ForeColor="Red" />
  </asp:TreeView><iframe name="side"></iframe>`;
const filled = `${say}
  async Fill(_: unknown, { Node }: TreeNodeEventArgs) {
    await null;
    for (const digit of Node.Text === "Empty" ? "" : "12")
      Node.ChildNodes.Add(Object.assign(new TreeNode(Node.Value + digit), { PopulateOnDemand: Node.Depth === 0 }));
  }
  Chosen() { Say("chose " + T.SelectedNode!.ValuePath); }
  Page_PreRender() { if (IsPostBack) Say("checked " + [...T.CheckedNodes].map((node) => node.Value)); }`;

const site = servedSite({
  ...Object.fromEntries(
    ["List", "Table"].flatMap((mode) => [
      [`${mode}.aspx`, formPage(menu(`RenderingMode="${mode}" DisappearAfter="200"`), clicked)],
      [`${mode}Stays.aspx`, formPage(menu(`RenderingMode="${mode}" DisappearAfter="-1"`), clicked)],
      [`${mode}Panel.aspx`, formPage(manager + panel(menu(`RenderingMode="${mode}"`)), clicked)],
    ]),
  ),
  "BeforeManager.aspx": formPage(menu("") + manager, clicked),
  "Tall.aspx": formPage(menu(`RenderingMode="Table"`, `<asp:MenuItem Text="More" />`.repeat(60)), clicked),
  "Tree.aspx": formPage(tree() + logLabel, filled),
  "StatelessTree.aspx": formPage(tree(`EnableViewState="false"`) + logLabel, filled),
  "TreeInPanel.aspx": formPage(manager + panel(tree() + logLabel), filled),
  "TreeBesidePanel.aspx": formPage(manager + tree() + panel(logLabel), filled),
  "Bound.aspx": formPage(`<asp:TreeView ID="T" runat="server" DataSourceID="Books" ExpandDepth="0" />${books}`),
});

const link = (page: Page, text: string) => page.locator("a", { hasText: new RegExp(`^${text}$`) });
const logged = (page: Page, text: string) =>
  expect.poll(() => page.textContent("#Log"), { timeout: 15_000 }).toBe(text);
const focused = (page: Page) => page.evaluate(() => document.activeElement!.textContent);
const colorOf = (page: Page, text: string) => link(page, text).evaluate((each) => getComputedStyle(each).color);

/** Gives a check that the page has not been loaded again since. */
async function open(page: Page, name: string) {
  await page.goto(`${site.url}/${name}.aspx`);
  await page.evaluate("window.isFirstLoad = true");
  return async () => expect(await page.evaluate("window.isFirstLoad")).toBe(true);
}

describe.each(["List", "Table"])("a menu as a %s", (mode) => {
  test(
    "pops out below and then beside, and closes when the pointer has left",
    inChromium(async (page) => {
      await open(page, mode);
      expect(await link(page, "Tea").isVisible()).toBe(false);
      await link(page, "Shop").hover();
      await link(page, "Tea").hover();
      const [shop, tea, green] = await Promise.all(
        ["Shop", "Tea", "Green"].map((each) => link(page, each).boundingBox()),
      );
      expect(tea!.y).toBeGreaterThanOrEqual(shop!.y + shop!.height);
      expect(green!.x).toBeGreaterThanOrEqual(tea!.x + tea!.width);
      expect(await colorOf(page, "Tea")).toBe("rgb(255, 0, 0)");
      await link(page, "Pots").hover();
      expect(await link(page, "Green").isVisible()).toBe(false);
      expect(await colorOf(page, "Tea")).not.toBe("rgb(255, 0, 0)");
      await page.mouse.move(600, 500);
      await link(page, "Tea").waitFor({ state: "hidden" });
    }),
  );

  test(
    "stays until a click elsewhere, if told to",
    inChromium(async (page) => {
      await page.clock.install();
      await open(page, `${mode}Stays`);
      await link(page, "Shop").hover();
      await page.mouse.move(600, 500);
      await page.clock.runFor(5000);
      expect(await link(page, "Tea").isVisible()).toBe(true);
      await page.mouse.click(600, 500);
      expect(await link(page, "Tea").isVisible()).toBe(false);
    }),
  );

  test(
    "follows the keys",
    inChromium(async (page) => {
      await open(page, mode);
      await link(page, "Home").focus();
      const keys = "ArrowRight Enter ArrowDown ArrowDown ArrowRight ArrowUp Escape ArrowLeft ArrowLeft ArrowDown";
      const visited = [];
      for (const key of keys.split(" ")) visited.push(await page.keyboard.press(key).then(() => focused(page)));
      expect(visited.join(" ")).toBe("Shop Tea Pots Tea Green Black Tea Home Shop Tea");
      await page.keyboard.press("Tab");
      expect(await page.evaluate("document.activeElement.id")).toBe("Go");
      expect(await link(page, "Tea").isVisible()).toBe(false);
      await link(page, "Home").press("Enter");
      await logged(page, "Home;");
    }),
  );

  test(
    "goes on working in an UpdatePanel",
    inChromium(async (page) => {
      const expectSamePage = await open(page, `${mode}Panel`);
      for (const tea of ["Green", "Black"]) {
        await link(page, "Shop").hover();
        await link(page, "Tea").hover();
        await link(page, tea).click();
        await logged(page, `Shop/Tea/${tea};`);
      }
      await expectSamePage();
      expect(page.url()).not.toContain("#");
    }),
  );
});

test(
  "a list gets the classes and roles that style sheets expect",
  inChromium(async (page) => {
    await open(page, "BeforeManager");
    await page.keyboard.press("Tab");
    await page.keyboard.press("Tab");
    await page.keyboard.press("ArrowRight");
    expect(await focused(page)).toBe("Home");
    await link(page, "Shop").hover();
    const selector =
      "#M > ul.level1.static[role=menubar] > li.static.has-popup[role=menuitem] > a.static.highlighted + ul.level2.dynamic > li.dynamic > a.dynamic";
    expect(await page.locator(selector).allTextContents()).toEqual(["Tea", "Cups", "Pots"]);
  }),
);

test(
  "a table's pop-out that is taller than the window scrolls",
  inChromium(async (page) => {
    await open(page, "Tall");
    await link(page, "Shop").hover();
    const { y, height } = (await page.locator("#Mn1Items").boundingBox())!;
    expect(y + height).toBeCloseTo(page.viewportSize()!.height, 0);
    await page.hover("#Mn1ItemsDn");
    await page.waitForFunction("Mn1Items.scrollTop > 20");
  }),
);

describe("a tree", () => {
  const expand = async (page: Page, text: string) => {
    await page.getByAltText(`Expand ${text}`, { exact: true }).click();
    await page.getByAltText(`Collapse ${text}`, { exact: true }).waitFor();
  };
  const box = (page: Page, text: string) => link(page, text).locator("xpath=preceding-sibling::input");

  test(
    "expands, hovers and selects with no postback, and the next one keeps it all",
    inChromium(async (page) => {
      const expectSamePage = await open(page, "Tree");
      await expand(page, "B");
      expect(await page.getAttribute("#Tn1 img", "src")).toContain("tminus");
      await link(page, "Framed").click();
      expect(await colorOf(page, "Framed")).toBe("rgb(255, 0, 0)");
      expect(await page.locator("td.chosen > a.chosen").allTextContents()).toEqual(["Framed"]);
      await expectSamePage();
      await page.click("#Go");
      await logged(page, "checked ;");
      expect(await link(page, "Framed").isVisible()).toBe(true);
      expect(await page.locator("td.chosen > a.chosen").allTextContents()).toEqual(["Framed"]);
      await page.getByAltText("Collapse B").click();
      await link(page, "Framed").waitFor({ state: "hidden" });
    }),
  );

  for (const name of ["Tree", "StatelessTree", "TreeInPanel"]) {
    test(
      `fetches nodes that can be checked and selected, in ${name}`,
      inChromium(async (page) => {
        const expectSamePage = await open(page, name);
        await expand(page, "A");
        await expand(page, "A2");
        await box(page, "A21").check();
        await box(page, "B").check();
        await expectSamePage();
        await link(page, "A22").click();
        await logged(page, "chose A/A2/A22;checked A21,B;");
        expect(await link(page, "A22").isVisible()).toBe(true);
        await expand(page, "A1");
        expect(await link(page, "A11").isVisible()).toBe(true);
      }),
    );
  }

  test(
    "keeps its numbers through updates of a panel beside it",
    inChromium(async (page) => {
      await open(page, "TreeBesidePanel");
      await expand(page, "A");
      await box(page, "A2").check();
      await page.click("#Go");
      await logged(page, "checked A2;");
      await expand(page, "A1");
      await box(page, "B").check();
      await page.click("#Go");
      await logged(page, "checked A2,B;");
      await link(page, "A12").click();
      await logged(page, "chose A/A1/A12;checked A2,B;");
      await box(page, "A2").uncheck();
      await page.click("#Go");
      await logged(page, "checked B;");
    }),
  );

  test(
    "fetches for any text and value, and drops the plus of a node with nothing in it",
    inChromium(async (page) => {
      await open(page, "Tree");
      await page.getByAltText("Expand Empty").click();
      await link(page, "It's 100%").click();
      await page.getByText("a\\b|%271").waitFor();
      expect(await page.locator("#Tn4[href]").count()).toBe(0);
      await page.getByText("a\\b|%271").click();
      await logged(page, "chose a\\b|%27/a\\b|%271;checked ;");
    }),
  );

  test(
    "fetches the levels of a data source",
    inChromium(async (page) => {
      await open(page, "Bound");
      expect(await page.locator("#T table").count()).toBe(1);
      await expand(page, "shelf");
      await expand(page, "book");
      expect(await link(page, "part").count()).toBe(2);
    }),
  );
});
