import { expect, test } from "vitest";
import { outlineOf, servedSite } from "../support/index.js";
import { PLAIN_TABLE, post, rowsOf, RULED_TABLE, toolsFiles, toolsPage } from "./support.js";

const BINDS = `Page_Load() { if (!IsPostBack) Show(); } Show() { Grid.DataSource = Tools.All(); Grid.DataBind(); }`;
const TURNS = `Turn(sender: unknown, e: DataGridPageChangedEventArgs) { Grid.CurrentPageIndex = e.NewPageIndex; Show(); }`;

const site = servedSite({
  ...toolsFiles,
  "Generated.aspx": toolsPage(
    `<asp:DataGrid ID="Grid" runat="server" AllowPaging="true" PageSize="2" AllowSorting="true" OnPageIndexChanged="Turn" OnSortCommand="Sort" />`,
    `${BINDS} ${TURNS} Sort(sender: unknown, e: DataGridSortCommandEventArgs) { log(e.SortExpression); }`,
  ),
  "Numbers.aspx": toolsPage(
    `<asp:DataGrid ID="Grid" runat="server" AutoGenerateColumns="false" ShowHeader="false" AllowPaging="true" PageSize="1" OnPageIndexChanged="Turn">
      <PagerStyle Mode="NumericPages" PageButtonCount="3" Position="TopAndBottom" />
      <Columns><asp:TemplateColumn><ItemTemplate><%# Container.DataSetIndex %> <%# Eval("Name") %></ItemTemplate></asp:TemplateColumn></Columns>
    </asp:DataGrid><asp:Button ID="Shrink" runat="server" OnClick="Fewer" />`,
    `${BINDS} ${TURNS} Fewer() { Tools.Reset(1); Show(); }`,
  ),
  "Columns.aspx": toolsPage(
    `<asp:DataGrid ID="Grid" runat="server" AutoGenerateColumns="false" DataKeyField="Id" ShowFooter="true" UseAccessibleHeader="true" GridLines="None"
        OnEditCommand="Edit" OnUpdateCommand="Save" OnDeleteCommand="Drop" OnSelectedIndexChanged="Picked">
      <HeaderStyle CssClass="head" /><ItemStyle CssClass="item" /><AlternatingItemStyle ForeColor="Navy" /><SelectedItemStyle CssClass="chosen" /><EditItemStyle CssClass="edit" />
      <Columns>
        <asp:BoundColumn DataField="Name" HeaderText="Name" FooterText="End" DataFormatString="<i>{0}</i>" ReadOnly="true" />
        <asp:BoundColumn DataField="Price" DataFormatString="{0:F2}" ItemStyle-HorizontalAlign="Right" />
        <asp:BoundColumn DataField="Id" Visible="false" ReadOnly="true" />
        <asp:HyperLinkColumn DataTextField="Name" DataNavigateUrlField="Id" DataNavigateUrlFormatString="Tool.aspx?id={0}" />
        <asp:ButtonColumn Text="Pick" CommandName="Select" />
        <asp:ButtonColumn ButtonType="PushButton" DataTextField="Name" DataTextFormatString="Drop {0}" CommandName="Delete" />
        <asp:EditCommandColumn EditText="Edit" UpdateText="Save" CancelText="Stop" />
      </Columns>
    </asp:DataGrid>`,
    `${BINDS}
     Picked() { log(Grid.DataKeys[Grid.SelectedIndex], Grid.SelectedItem!.Cells[2].Text); }
     Drop(sender: unknown, e: DataGridCommandEventArgs) { log("drop", e.Item.ItemIndex); }
     Edit(sender: unknown, e: DataGridCommandEventArgs) { Grid.EditItemIndex = e.Item.ItemIndex; Show(); }
     async Save(sender: unknown, e: DataGridCommandEventArgs) { await later(); log((e.Item.Cells[1].Controls[0] as TextBox).Text); }`,
  ),
  "Rows.aspx": toolsPage(
    `<asp:DataList ID="List" runat="server" DataSourceID="All" ExtractTemplateRows="true" AlternatingItemStyle-CssClass="odd">
      <HeaderTemplate><asp:Table runat="server"><asp:TableRow><asp:TableCell Text="Tools" /></asp:TableRow></asp:Table></HeaderTemplate>
      <ItemTemplate><asp:Table runat="server"><asp:TableRow><asp:TableCell Text='<%# Eval("Name") %>' /></asp:TableRow></asp:Table></ItemTemplate>
    </asp:DataList>`,
  ),
  "List.aspx": toolsPage(
    `<asp:DataList ID="List" runat="server" DataSourceID="All" DataKeyField="Id" Caption="Tools" UseAccessibleHeader="true" ShowFooter="false"
        SeparatorStyle-CssClass="gap" OnSelectedIndexChanged="Picked">
      <HeaderTemplate>Name</HeaderTemplate><FooterTemplate>End</FooterTemplate><SeparatorTemplate>-</SeparatorTemplate>
      <ItemTemplate><asp:LinkButton runat="server" CommandName="Select" Text='<%# Eval("Name") %>' /></ItemTemplate>
      <SelectedItemTemplate><%# Eval("Name") %></SelectedItemTemplate>
    </asp:DataList>`,
    `Picked() { log(List.SelectedValue); List.DataBind(); }`,
  ),
});

test("a DataGrid generates columns, and raises events to page and sort", async () => {
  const visitor = await site.visit("/Generated.aspx?count=3");
  const headings = ["Id", "Name", "Price", "Listed"].map(
    (name, at) => `<td><a ${post(`Grid$ctl02$ctl0${at}`)}>${name}</a></td>`,
  );
  expect(visitor.outline("Grid")).toBe(
    outlineOf(`<table id="Grid" ${RULED_TABLE}><tr>${headings.join("")}</tr>
      <tr><td>11</td><td>Saw</td><td>0.5</td><td>True</td></tr><tr><td>12</td><td>Awl</td><td>1.5</td><td>False</td></tr>
      <tr><td colspan="4"><span>&lt;</span>&nbsp;<a ${post("Grid$ctl06$ctl01")}>&gt;</a></td></tr></table>`),
  );
  await visitor.link(">");
  expect((await visitor.link("Price")).text("Log")).toBe("Price");
  expect(rowsOf(visitor)).toEqual(["Id|Name|Price|Listed", "13|File|2.5|True", "< >"]);
});

test("page numbers stand above and below, and a page that has gone is an error", async () => {
  const visitor = await site.visit("/Numbers.aspx");
  expect(rowsOf(await visitor.link("..."))).toEqual(["... 4 5 6 ...", "3 Drill", "... 4 5 6 ..."]);
  expect((await visitor.click("Shrink")).document.text).toContain(
    "CurrentPageIndex 3, which must be less than its PageCount, 1",
  );
});

test("each kind of column shows, selects, deletes and edits", async () => {
  const visitor = await site.visit("/Columns.aspx?count=2");
  expect((await visitor.link("Pick", 2)).text("Log")).toBe("12 12");
  expect((await visitor.click("ctl03$ctl02")).text("Log")).toBe("drop 1");
  await visitor.link("Edit");
  expect(visitor.outline("Grid")).toBe(
    outlineOf(`<table id="Grid" ${PLAIN_TABLE}>
      <tr class="head"><th scope="col">Name</th>${`<th scope="col">&nbsp;</th>`.repeat(5)}</tr>
      <tr class="edit"><td><i>Saw</i></td><td align="right"><input name="Grid$ctl02$ctl00" type="text" value="0.50" /></td>
        <td><a href="Tool.aspx?id=11">Saw</a></td><td><a ${post("Grid$ctl02$ctl02")}>Pick</a></td>
        <td><input type="submit" name="Grid$ctl02$ctl03" value="Drop Saw" /></td>
        <td><a ${post("Grid$ctl02$ctl04")}>Save</a>&nbsp;<a ${post("Grid$ctl02$ctl05")}>Stop</a></td></tr>
      <tr class="chosen" style="color:Navy"><td><i>Awl</i></td><td align="right">1.50</td>
        <td><a href="Tool.aspx?id=12">Awl</a></td><td><a ${post("Grid$ctl03$ctl01")} style="color:Navy">Pick</a></td>
        <td><input type="submit" name="Grid$ctl03$ctl02" value="Drop Awl" /></td>
        <td><a ${post("Grid$ctl03$ctl03")} style="color:Navy">Edit</a></td></tr>
      <tr><td>End</td>${"<td>&nbsp;</td>".repeat(5)}</tr></table>`),
  );
  expect((await visitor.set("ctl02$ctl00", "9").link("Save")).text("Log")).toBe("9");
});

test("a DataList can join the rows of its templates' tables", async () => {
  expect((await site.visit("/Rows.aspx?count=2")).outline("List")).toBe(
    outlineOf(
      `<table id="List" ${PLAIN_TABLE}><tr><td>Tools</td></tr><tr><td>Saw</td></tr><tr class="odd"><td>Awl</td></tr></table>`,
    ),
  );
});

test("a DataList binds itself, and selects", async () => {
  const visitor = await site.visit("/List.aspx?count=2");
  expect((await visitor.link("Awl")).text("Log")).toBe("12");
  expect(visitor.outline("List")).toBe(
    outlineOf(`<table id="List" ${PLAIN_TABLE}><caption>Tools</caption><tr><th scope="col">Name</th></tr>
      <tr><td><a ${post("List$ctl01$ctl00")}>Saw</a></td></tr><tr><td class="gap">-</td></tr><tr><td>Awl</td></tr></table>`),
  );
});
