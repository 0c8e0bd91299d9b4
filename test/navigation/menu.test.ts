import { describe, expect, test } from "vitest";
import { formPage, outlineOf, servedSite } from "../support/index.js";
import { books, follow, headRules, linkTexts, logLabel, say, siteMap, withImageNames } from "./support.js";

const items = `<Items>
  <asp:MenuItem Text="Home" NavigateUrl="~/Default.aspx" ToolTip="Start" ImageUrl="~/home.png" />
  <asp:MenuItem Text="Shop" Selectable="false">
    <asp:MenuItem Text="Tea" Value="t"><asp:MenuItem Text="Green" /></asp:MenuItem>
    <asp:MenuItem Text="Cups" Enabled="false" />
  </asp:MenuItem>
</Items>`;
const menu = (attributes: string, content = items) =>
  `<asp:Menu ID="M" runat="server" ${attributes}>${content}</asp:Menu>${logLabel}`;
const clicked = `${say} Clicked(_: unknown, e: MenuEventArgs) { Say(e.Item.ValuePath + "@" + e.Item.Depth); }`;
const withoutHead = (page: string) => page.replace('<head runat="server">', "<head>");
const small = `<Items><asp:MenuItem Text="A"><asp:MenuItem Text="B" /></asp:MenuItem><asp:MenuItem Text="C" Selected="true" /></Items>`;

const site = servedSite({
  "Web.config": `<configuration><system.web><customErrors mode="Off" /></system.web></configuration>`,
  "Web.sitemap": siteMap,
  "List.aspx": formPage(menu(`CssClass="menu" Target="main" AccessKey="m" OnMenuItemClick="Clicked"`), clicked),
  "Levels.aspx": formPage(
    menu(`StaticDisplayLevels="2" MaximumDynamicDisplayLevels="0" StaticSubMenuIndent="10px"
      StaticItemFormatString="[{0}]" StaticTopSeparatorImageUrl="~/top.png"`),
  ),
  "Styled.aspx": formPage(
    menu(
      `Orientation="Horizontal" BackColor="Silver" ForeColor="Navy" DynamicHorizontalOffset="2" DynamicPopOutImageUrl="~/more.png"`,
      `${items}<StaticMenuItemStyle HorizontalPadding="5" VerticalPadding="2px" CssClass="item" />
       <DynamicMenuStyle BackColor="White" CssClass="pop" /><DynamicHoverStyle ForeColor="Red" />
       <StaticSelectedStyle Font-Bold="true" />
       <LevelMenuItemStyles><asp:MenuItemStyle /><asp:MenuItemStyle Font-Underline="true" CssClass="two" /></LevelMenuItemStyles>`,
    ),
  ),
  "Table.aspx": formPage(
    menu(
      `RenderingMode="Table" Orientation="Horizontal" ForeColor="Navy" CssClass="menu"`,
      `${small}<StaticMenuItemStyle CssClass="item" /><StaticSelectedStyle BackColor="Gold" />`,
    ),
  ),
  "Headless.aspx": withoutHead(
    formPage(
      menu(
        `RenderingMode="Table" StaticDisplayLevels="2" Width="80px"`,
        `<Items><asp:MenuItem Text="A"><asp:MenuItem Text="B" Enabled="false" /></asp:MenuItem></Items>
         <StaticMenuItemStyle BackColor="Gold" ForeColor="Red" ItemSpacing="2px" />`,
      ),
    ),
  ),
  "NeedsHead.aspx": withoutHead(formPage(menu(""))),
  "Disabled.aspx": formPage(menu(`Enabled="false" IncludeStyleBlock="false"`, small)),
  "Empty.aspx": formPage(menu("", "")),
  "Stateless.aspx": formPage(menu(`EnableViewState="false"`, small), `${say} Page_Load() { Say(M.SelectedValue); }`),
  "Code.aspx": formPage(
    menu(`PathSeparator="|" OnMenuItemClick="Clicked"`, small),
    `${clicked} Page_Load() {
      if (IsPostBack) return;
      const odd = new MenuItem("Odd", "a\\\\b'%41<i>*|*");
      M.Items.AddAt(0, odd);
      odd.ChildItems.Add(M.FindItem("A|B")!);
      M.Items.Remove(M.SelectedItem!);
      Say(M.SelectedItem);
    }`,
  ),
  "Shop/Tea.aspx": formPage(menu(`DataSourceID="Map"`, "") + `<asp:SiteMapDataSource ID="Map" runat="server" />`),
  "Xml.aspx": formPage(
    menu(
      `DataSourceID="Books" OnMenuItemDataBound="Bound" OnMenuItemClick="Clicked"`,
      `<DataBindings>
        <asp:MenuItemBinding Depth="1" Text="never" />
        <asp:MenuItemBinding DataMember="book" TextField="title" FormatString="*{0}" ValueField="isbn" EnabledField="open" />
        <asp:MenuItemBinding Depth="2" TextField="#InnerText" />
      </DataBindings>`,
    ) + books,
    `${clicked} async Bound(_: unknown, e: MenuEventArgs) { await null; Say(e.Item.DataItem); }`,
  ),
  "StatelessXml.aspx": formPage(
    menu(`DataSourceID="Books" EnableViewState="false" OnMenuItemClick="Clicked"`, "") + books,
    clicked,
  ),
  "Deeper.aspx": formPage(
    menu(`DataSourceID="Books" MaximumDynamicDisplayLevels="0"`, "") + books,
    `Page_Load() {
      if (Request.Form.Get("levels")) M.StaticDisplayLevels = Number(Request.Form.Get("levels"));
      else if (IsPostBack) M.DataSourceID = "";
    }`,
  ),
  "WrongField.aspx": formPage(
    menu(`DataSourceID="Books"`, `<DataBindings><asp:MenuItemBinding TextField="titel" /></DataBindings>`) + books,
  ),
  "Templates.aspx": formPage(
    menu(
      `OnMenuItemClick="Clicked"`,
      `${small}<StaticItemTemplate><b><%# Eval("Text") %><%# Container.ItemIndex %></b></StaticItemTemplate>
       <DynamicItemTemplate><asp:Button ID="Pick" runat="server" CommandName="Click" Text='<%# Eval("Text") %>' /></DynamicItemTemplate>`,
    ),
    `${clicked} Page_Load() { if (!IsPostBack) M.Items.Add(new MenuItem("D")); }`,
  ),
});

describe("as a list", () => {
  test("nests a list for each pop-out", async () => {
    const visitor = await site.visit("/List.aspx");
    expect(visitor.outline("M")).toBe(
      outlineOf(`<div class="menu" id="M"><ul class="level1">
        <li><a title="Start" class="level1" accesskey="m" href="Default.aspx" target="main"><img src="home.png" alt="Start" title="Start" class="icon" />Home</a></li>
        <li><a class="popout level1">Shop</a><ul class="level2">
          <li><a class="popout level2" href="#">Tea</a><ul class="level3"><li><a class="level3" href="#">Green</a></li></ul></li>
          <li><a class="level2 aspNetDisabled">Cups</a></li>
        </ul></li></ul></div>`),
    );
    expect(visitor.html).toMatch(
      /<a href="#M_SkipLink"[^>]*>Skip Navigation Links<\/a><div.*<\/div><a id="M_SkipLink">/s,
    );
  });

  test("puts the static levels in one list, and leaves out what is too deep", async () => {
    const visitor = await site.visit("/Levels.aspx");
    const top = `<img src="top.png" alt="" class="separator" />`;
    expect(visitor.outline("M")).toBe(
      outlineOf(`<div id="M"><ul class="level1">
        <li>${top}<a title="Start" class="level1" href="Default.aspx"><img src="home.png" alt="Start" title="Start" class="icon" />[Home]</a></li>
        <li>${top}<a class="level1">[Shop]</a></li>
        <li>${top}<a class="level2" href="#">[Tea]</a></li>
        <li>${top}<a class="level2 aspNetDisabled">[Cups]</a></li></ul></div>`),
    );
    expect(headRules(visitor)).toContain("#M a.level2 { padding-left:10px; }");
  });

  test("writes its styles in the head, and its classes on the elements", async () => {
    const visitor = await site.visit("/Styled.aspx");
    const arrow = "background-repeat:no-repeat;background-position:right center;padding-right:14px;";
    expect(headRules(visitor)).toEqual([
      "#M { background-color:Silver; }",
      "#M img.icon { border-style:none;vertical-align:middle; }",
      "#M img.separator { border-style:none;display:block; }",
      "#M img.horizontal-separator { border-style:none;vertical-align:middle; }",
      "#M ul { list-style:none;margin:0;padding:0;width:auto; }",
      "#M ul.dynamic { background-color:White;z-index:1;margin-left:2px; }",
      "#M a { color:Navy;text-decoration:none;white-space:nowrap;display:block; }",
      "#M a.static { padding:2px 5px 2px 5px;text-decoration:none;border-style:none; }",
      `#M a.popout { background-image:url(Popout);${arrow} }`,
      `#M a.popout-dynamic { background-image:url(more.png);${arrow} }`,
      "#M a.level1 { text-decoration:none; }",
      "#M a.level2 { text-decoration:underline;border-style:none; }",
      "#M a.static.selected { text-decoration:none;font-weight:bold; }",
      "#M a.dynamic.highlighted { color:Red; }",
    ]);
    for (const names of ["popout level1 item", "level2 pop", "popout-dynamic level2 two"])
      expect(visitor.html).toContain(`class="${names}"`);
  });

  test("shows no links or pop-outs when disabled, and no styles when told", async () => {
    const visitor = await site.visit("/Disabled.aspx");
    expect(visitor.outline("M")).toBe(
      outlineOf(`<div class="aspNetDisabled" id="M"><ul class="level1">
        <li><a class="popout level1 aspNetDisabled">A</a></li><li><a class="level1 aspNetDisabled">C</a></li></ul></div>`),
    );
    expect(visitor.html).not.toContain("<style");
  });

  test("writes nothing with no items", async () => {
    expect((await site.visit("/Empty.aspx")).html).not.toMatch(/id="M|<style/);
  });

  test("says that its styles need a server head", async () => {
    expect((await site.visit("/NeedsHead.aspx")).document.text).toContain(`The Menu 'M' needs a <head runat="server">`);
  });
});

describe("as tables", () => {
  const bare = `cellpadding="0" cellspacing="0" border="0"`;

  test("names a class for each style, and puts the pop-outs after the menu", async () => {
    const visitor = await site.visit("/Table.aspx");
    expect(headRules(visitor)).toEqual([
      ".M_0 { background-color:white;visibility:hidden;display:none;position:absolute;left:0px;top:0px; }",
      ".M_1 { color:Navy;text-decoration:none; }",
      ".M_2 { color:Navy; }",
      ".M_3 { border-style:none; }",
      ".M_4 {  }",
      ".M_5 {  }",
      ".M_6 { background-color:Gold; }",
    ]);
    const reset = `style="border-style:none;font-size:1em"`;
    expect(withImageNames(visitor.outline("M"))).toBe(
      outlineOf(`<table id="M" class="menu M_2" ${bare}><tr>
        <td id="Mn0"><table class="item M_4" ${bare} width="100%"><tr>
          <td style="white-space:nowrap"><a class="M_1 item M_3" href="javascript:__doPostBack('M','A')" ${reset}>A</a></td>
          <td style="width:0"><img src="Popout" alt="Expand A" style="border-style:none;vertical-align:middle" /></td>
        </tr></table></td>
        <td id="Mn1"><table class="item M_4 M_6" ${bare} width="100%"><tr>
          <td style="white-space:nowrap"><a class="M_1 item M_3 M_5" href="javascript:__doPostBack('M','C')" ${reset}>C</a></td>
        </tr></table></td></tr></table>`),
    );
    expect(withImageNames(visitor.outline("Mn0Items"))).toBe(
      outlineOf(String.raw`<div id="Mn0Items" class="M_0"><table ${bare}><tr id="Mn2"><td><table ${bare} width="100%"><tr>
          <td style="white-space:nowrap;width:100%"><a class="M_1" href="javascript:__doPostBack('M','A\\B')">B</a></td>
        </tr></table></td></tr></table>
        <div class="M_0" id="Mn0ItemsUp" style="text-align:center"><img src="ScrollUp" alt="Scroll up" /></div>
        <div class="M_0" id="Mn0ItemsDn" style="text-align:center"><img src="ScrollDown" alt="Scroll down" /></div></div>`),
    );
  });

  test("indents static levels, and styles inline with no server head", async () => {
    const cell = (link: string) =>
      `<td><table style="background-color:Gold" ${bare} width="100%"><tr><td style="white-space:nowrap;width:100%">${link}</td></tr></table></td>`;
    const space = `<tr style="height:2px"><td></td></tr>`;
    expect((await site.visit("/Headless.aspx")).outline("M")).toBe(
      outlineOf(`<table id="M" style="width:80px" ${bare}>
        <tr id="Mn0">${cell(`<a href="javascript:__doPostBack('M','A')" style="color:Red;text-decoration:none">A</a>`)}</tr>${space}
        <tr><td><table ${bare} width="100%">${space}
          <tr id="Mn1">${cell(`<a disabled="true" style="color:Red;text-decoration:none;margin-left:16px">B</a>`)}</tr>${space}
        </table></td></tr></table>`),
    );
  });
});

describe("clicks", () => {
  test("select the item, which stays selected", async () => {
    const visitor = await follow(await site.visit("/List.aspx"), "Green");
    expect(visitor.text("Log")).toBe("Shop/t/Green@2;");
    await follow(visitor, "Tea");
    await visitor.click("Go");
    expect(visitor.html.match(/selected".*?>\w+</g)).toEqual([expect.stringContaining(">Tea<")]);
  });

  test.each(["Shop", "Shop\\Cups", "Home", "None"])("are refused for %s, which was not offered", async (path) => {
    const visitor = await (await site.visit("/List.aspx")).postBack("M", path);
    expect(visitor.document.text).toContain("Invalid postback or callback argument");
  });

  test("are remembered with view state off", async () => {
    const visitor = await follow(await site.visit("/Stateless.aspx"), "B");
    expect((await visitor.click("Go")).text("Log")).toBe("B;");
  });

  test("reach items that code has added and moved, whatever their values", async () => {
    const visitor = await site.visit("/Code.aspx");
    expect(visitor.text("Log")).toBe("null;");
    await visitor.postBack("M", "a*|*b'%41<i>*||*\\B");
    expect(visitor.html).toContain("a\\b'%41<i>*|*|B@1;");
    expect(linkTexts(visitor, "M")).toEqual(["Odd", "B", "A"]);
  });
});

describe("data", () => {
  test("comes from the site map, with the current page selected", async () => {
    expect((await site.visit("/Shop/Tea.aspx")).outline("M")).toBe(
      outlineOf(`<div id="M"><ul class="level1"><li><a title="Start here" class="popout level1" href="/Default.aspx">Home</a>
        <ul class="level2"><li><a class="popout level2">Shop</a><ul class="level3">
          <li><a title="Leaves" class="level3 selected" href="/Shop/Tea.aspx">Tea &amp; cake</a></li>
          <li><a class="level3" href="/Shop/Cups.aspx">Cups</a></li></ul></li>
        <li><a class="level2" href="/About.aspx">About</a></li></ul></li></ul></div>`),
    );
  });

  test("comes from XML by the closest binding, and is read once", async () => {
    const visitor = await site.visit("/Xml.aspx");
    expect(linkTexts(visitor, "M")).toEqual(["shelf", "*Emma", "One", "Two", "*Ulysses"]);
    expect(visitor.html).toContain(`<a class="level2 aspNetDisabled">*Ulysses`);
    expect(visitor.text("Log")).toBe("shelf;book;part;part;book;");
    expect((await follow(visitor, "Two")).text("Log")).toBe("shelf/1/Two@2;");
  });

  test("is read again for a click when view state is off", async () => {
    expect((await follow(await site.visit("/StatelessXml.aspx"), "book")).text("Log")).toBe("shelf/book@1;");
  });

  test("is read again for more levels, and goes with its source", async () => {
    const visitor = await site.visit("/Deeper.aspx");
    expect(linkTexts(visitor, "M")).toEqual(["shelf"]);
    expect(linkTexts(await visitor.submit({ levels: "2" }), "M")).toEqual(["shelf", "book", "book"]);
    expect((await visitor.submit({ levels: "0" })).html).toContain("StaticDisplayLevels must be a whole number of 1");
    expect((await visitor.click("Go")).has("M")).toBe(false);
  });

  test("names a field that is missing", async () => {
    expect((await site.visit("/WrongField.aspx")).document.text).toContain("the name 'titel'. It has name.");
  });
});

test("templates show each item, and their buttons click it", async () => {
  const visitor = await site.visit("/Templates.aspx");
  expect(linkTexts(visitor, "M")).toEqual(["A0", "C1", "D2"]);
  await visitor.click("M$ctl01$Pick");
  expect(visitor.text("Log")).toBe("A/B@1;");
  expect(linkTexts(visitor, "M")).toEqual(["A0", "C1", "D2"]);
});
