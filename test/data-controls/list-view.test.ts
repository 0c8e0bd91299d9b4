import { expect, test } from "vitest";
import { outlineOf, servedSite } from "../support/index.js";
import { post, textOf, toolsFiles, toolsPage } from "./support.js";

const PLACEHOLDER = `<asp:PlaceHolder ID="itemPlaceholder" runat="server" />`;
const NAMES = `<ItemTemplate><%# Eval("Name") %> </ItemTemplate>`;
const button = (command: string, argument = "") =>
  `<asp:LinkButton runat="server" CommandName="${command}" CommandArgument="${argument}" Text="${command}" />`;
const list = (attributes: string, content: string) =>
  `<div id="Shown"><asp:ListView ID="List" runat="server" ${attributes}>${content}</asp:ListView></div>`;
const pager = (attributes: string, fields: string) =>
  `<asp:DataPager ID="Pager" runat="server" ${attributes}><Fields>${fields}</Fields></asp:DataPager>`;
const NUMBERS = `<asp:NumericPagerField ButtonCount="2" />`;

const pagedInLayout = (attributes: string) =>
  toolsPage(
    list(
      `DataKeyNames="Id" ${attributes}`,
      `<LayoutTemplate>${button("Sort", "Name")} ${PLACEHOLDER} <asp:TextBox ID="Note" runat="server" />${pager(`PageSize="2"`, NUMBERS)}</LayoutTemplate>
       <ItemTemplate><asp:LinkButton runat="server" CommandName="Delete" Text='<%# Eval("Name") %>' /> </ItemTemplate>
       <EmptyDataTemplate>None</EmptyDataTemplate>`,
    ),
    `async Created() { await later(); }`,
  );

const site = servedSite({
  ...toolsFiles,
  "Inner.aspx": pagedInLayout(`DataSourceID="All" OnItemCreated="Created"`),
  "Source.aspx": pagedInLayout(`DataSourceID="Paged"`),
  "Stateless.aspx": pagedInLayout(`DataSourceID="All" ViewStateMode="Disabled"`),
  "Query.aspx": toolsPage(
    pager(
      `PagedControlID="List" PageSize="3" QueryStringField="page" class="pages"`,
      `<asp:NextPreviousPagerField ShowFirstPageButton="true" ShowLastPageButton="true" ShowPreviousPageButton="false" ButtonCssClass="step"
         RenderNonBreakingSpacesBetweenControls="false" />`,
    ) + list(`DataSourceID="All"`, NAMES),
  ),
  "Manual.aspx": toolsPage(
    list(`OnPagePropertiesChanging="Turn"`, NAMES) +
      pager(
        `PagedControlID="List" PageSize="3"`,
        `<asp:NextPreviousPagerField ButtonType="Button" RenderDisabledButtonsAsLabels="true" />
         <asp:TemplatePagerField OnPagerCommand="Widen"><PagerTemplate>
           <%# Container.StartRowIndex %> of <%# Container.TotalRowCount %> <asp:LinkButton ID="Wide" runat="server" CommandName="Wide" Text="Wide" />
         </PagerTemplate></asp:TemplatePagerField>`,
      ),
    `Page_Load() { if (!IsPostBack) Show(); }
     Show() { List.DataSource = Tools.Items; List.DataBind(); }
     Turn(sender: unknown, e: PagePropertiesChangingEventArgs) { Pager.SetPageProperties(e.StartRowIndex, e.MaximumRows, false); Show(); }
     Widen(sender: unknown, e: DataPagerCommandEventArgs) { e.NewStartRowIndex = 0; e.NewMaximumRows = 5; }`,
  ),
  "Groups.aspx": toolsPage(
    list(
      `DataSourceID="All" GroupItemCount="2" InsertItemPosition="FirstItem" ClientIDRowSuffix="Id"`,
      `<LayoutTemplate><table runat="server"><tr id="groupPlaceholder" runat="server"></tr></table></LayoutTemplate>
       <GroupTemplate><tr id="Row" runat="server"><td id="itemPlaceholder" runat="server"></td></tr></GroupTemplate>
       <GroupSeparatorTemplate><tr><td>-</td></tr></GroupSeparatorTemplate>
       <ItemSeparatorTemplate><td>/</td></ItemSeparatorTemplate>
       <ItemTemplate><td><asp:Label ID="Name" runat="server" Text='<%# Eval("Name") %>' /></td></ItemTemplate>
       <InsertItemTemplate><td>new</td></InsertItemTemplate><EmptyItemTemplate><td>free</td></EmptyItemTemplate>`,
    ),
  ),
  "Model.aspx": toolsPage(
    list(
      `ItemType="Tool" DataKeyNames="Id" SelectMethod="Find" UpdateMethod="Save" InsertMethod="Add" DeleteMethod="Drop" InsertItemPosition="LastItem"`,
      `<ItemTemplate><%#: Item.Name %> ${button("Select")} ${button("Edit")} </ItemTemplate>
       <SelectedItemTemplate>[<%#: Item.Name %>] ${button("Delete")} </SelectedItemTemplate>
       <EditItemTemplate><asp:TextBox ID="Name" runat="server" Text="<%# BindItem.Name %>" />${button("Update")} </EditItemTemplate>
       <InsertItemTemplate><asp:TextBox ID="Fresh" runat="server" Text="<%# BindItem.Name %>" />${button("Insert")}</InsertItemTemplate>`,
    ),
    `Find() { return Tools.All(); }
     Save(id: number, name: string) { return Tools.Rename(id, name); }
     Drop(id: number) { Tools.Remove(id); }
     Add(tool: Tool) { if (tool.Name === "Saw") ModelState.AddModelError("Name", "Taken"); else Tools.Add(tool.Name); }`,
  ),
  "NoPlace.aspx": toolsPage(list(`DataSourceID="All"`, `<LayoutTemplate><ul></ul></LayoutTemplate>${NAMES}`)),
  "NoList.aspx": toolsPage(pager("", NUMBERS)),
});

test.each(["Inner", "Source", "Stateless"])(
  "a pager in the layout pages, and steps back from a page that has gone: %s",
  async (page) => {
    const visitor = await site.visit(`/${page}.aspx?count=5`);
    expect(textOf(visitor, "Shown")).toBe("Sort Saw Awl 1 2 ...");
    await visitor.set("Note", "kept").link("...");
    expect(textOf(visitor, "Shown")).toBe("Sort Plane ... 3");
    expect(visitor.element("List_Note").attributes.value).toBe("kept");
    expect(textOf(await visitor.click("Again"), "Shown")).toBe("Sort Plane ... 3");
    expect(textOf(await visitor.link("Plane"), "Shown")).toBe("Sort File Drill 1 2");
  },
);

test("a button in the layout sorts, from the first page", async () => {
  const visitor = await site.visit("/Inner.aspx?count=4");
  await visitor.link("2");
  expect(textOf(await visitor.link("Sort"), "Shown")).toBe("Sort Awl Drill 1 2");
  expect(textOf(await visitor.link("Sort"), "Shown")).toBe("Sort Saw File 1 2");
});

test("the empty template takes the place of the layout", async () => {
  const visitor = await site.visit("/Inner.aspx?count=1");
  expect(textOf(await visitor.link("Saw"), "Shown")).toBe("None");
  expect(textOf(await visitor.click("Again"), "Shown")).toBe("None");
});

test("a pager can use the query string, and keeps its other fields", async () => {
  const visitor = await site.visit("/Query.aspx?q=a%26b");
  expect(visitor.outline("Pager")).toBe(
    outlineOf(`<span id="Pager" class="pages"><a class="aspNetDisabled step">First</a>
      <a class="step" href="/Query.aspx?q=a%26b&amp;page=2">Next</a><a class="step" href="/Query.aspx?q=a%26b&amp;page=3">Last</a></span>`),
  );
  expect(textOf(await visitor.link("Last"), "Shown")).toBe("Rasp");
  for (const page of ["0", "-1", "x", "99", "99999999999999999999"])
    expect(textOf(await visitor.get(`/Query.aspx?page=${page}`), "Shown")).toBe("Saw Awl File");
});

test("a list that is bound in code is paged by its handler, and by a template's buttons", async () => {
  const visitor = await site.visit("/Manual.aspx");
  expect(visitor.outline("Pager")).toBe(
    outlineOf(`<span id="Pager"><span>Previous</span>&nbsp;<input type="submit" name="Pager$ctl00$ctl01" value="Next" />&nbsp;
      0 of 7 <a id="Pager_ctl01_Wide" ${post("Pager$ctl01$Wide")}>Wide</a></span>`),
  );
  await visitor.click("ctl00$ctl01");
  expect([textOf(visitor, "Shown"), textOf(visitor, "Pager")]).toEqual(["Drill Plane Clamp", "3 of 7 Wide"]);
  expect(textOf(await visitor.link("Wide"), "Shown")).toBe("Saw Awl File Drill Plane");
});

test("groups fill the rows of a server table", async () => {
  const visitor = await site.visit("/Groups.aspx?count=2");
  const expected = outlineOf(`<div id="Shown"><table>
    <tr id="List_ctrl0_Row"><td>new</td><td>/</td><td><span id="List_ctrl0_Name_11">Saw</span></td></tr>
    <tr><td>-</td></tr>
    <tr id="List_ctrl3_Row"><td><span id="List_ctrl3_Name_12">Awl</span></td><td>/</td><td>free</td></tr></table></div>`);
  expect(visitor.outline("Shown")).toBe(expected);
  expect((await visitor.click("Again")).outline("Shown")).toBe(expected);
});

test("methods of the page select, update, insert and delete", async () => {
  const visitor = await site.visit("/Model.aspx?count=2");
  await (await visitor.link("Edit", 2)).set("Name", "Bradawl").link("Update");
  await visitor.set("Fresh", "Saw").link("Insert");
  expect(visitor.element("List_Fresh").attributes.value).toBe("Saw");
  await visitor.set("Fresh", "Adze").link("Insert");
  expect(visitor.element("List_Fresh").attributes.value).toBeUndefined();
  expect(textOf(await visitor.link("Select"), "Shown")).toBe(
    "[Saw] Delete Bradawl Select Edit Adze Select Edit Insert",
  );
  expect(textOf(await visitor.link("Delete"), "Shown")).toBe("[Bradawl] Delete Adze Select Edit Insert");
});

test("a missing placeholder or list is named", async () => {
  expect((await site.visit("/NoPlace.aspx")).document.text).toContain(
    `'List' needs a control with ID="itemPlaceholder"`,
  );
  expect((await site.visit("/NoList.aspx")).document.text).toContain("'Pager' has nothing to page");
});
