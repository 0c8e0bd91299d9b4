// What sites commonly do with these controls from code, beyond what their attributes offer.
import { expect, test } from "vitest";
import { servedSite } from "../support/index.js";
import { rowsOf, textOf, toolsFiles, toolsPage } from "./support.js";

const grid = (attributes: string, columns = "") =>
  `<asp:GridView ID="Grid" runat="server" DataKeyNames="Id" AutoGenerateColumns="false" ${attributes}>
    <Columns><asp:BoundField DataField="Name" HeaderText="Name" SortExpression="Name" />${columns}</Columns></asp:GridView>`;

const site = servedSite({
  ...toolsFiles,
  "App_Code/Shelves.ts": `import { later } from "./Tools.js";
  export class Shelves {
    static async For(id: number) { await null; return [id + "a", id + "b"]; }
    static Names = ["top"];
    static async All() { const names = [...Shelves.Names]; await later(); await later(); return names; }
    static async Add() { await later(); Shelves.Names.push("low"); }
  }`,
  "Sections.aspx": toolsPage(
    grid(
      `DataSourceID="All" ShowFooter="true" OnDataBound="Bound" OnRowDataBound="Row"`,
      `<asp:BoundField DataField="Price" />`,
    ),
    `total = 0;
    Row(sender: unknown, e: GridViewRowEventArgs) {
      if (e.Row.RowType === "DataRow") total += DataBinder.Eval(e.Row.DataItem, "Price");
      if (e.Row.RowType === "Footer") e.Row.Cells[1].Text = Format("{0:C}", total);
      if (e.Row.RowIndex === 1) { e.Row.BackColor = "Red"; e.Row.Attributes.Set("data-id", String(Grid.DataKeys[1].Value)); }
    }
    Bound() {
      Grid.HeaderRow!.TableSection = "TableHeader";
      Grid.FooterRow!.TableSection = "TableFooter";
      Grid.Rows[0].Cells[0].RowSpan = 2;
      Grid.Rows[1].Cells[0].Visible = false;
    }`,
  ),
  "Banner.aspx": toolsPage(
    grid(
      `DataSourceID="All" OnRowCreated="Created" OnSelectedIndexChanged="Picked"`,
      `<asp:CommandField ShowSelectButton="true" />`,
    ),
    `Created(sender: unknown, e: GridViewRowEventArgs) {
      if (e.Row.RowType !== "Header") return;
      const [row, cell] = [new GridViewRow(0, 0, "Header", "Insert"), new TableCell()];
      Object.assign(cell, { Text: "Tools", ColumnSpan: 2 });
      row.Cells.Add(cell);
      Grid.Controls[0].Controls.AddAt(0, row);
    }
    Picked() { log(Grid.SelectedRow!.Cells[0].Text, Grid.SelectedValue); }`,
  ),
  "Export.aspx": toolsPage(
    grid(`DataSourceID="All" AllowPaging="true" PageSize="2"`) +
      `<asp:Button ID="Export" OnClick="Send" runat="server" />`,
    `override VerifyRenderingInServerForm() {}
    async Send() {
      Grid.AllowPaging = false;
      await Grid.DataBind();
      const writer = new HtmlTextWriter();
      Grid.RenderControl(writer);
      Response.Clear();
      Response.Write(writer.toString());
      Response.End();
    }`,
  ),
  "RowClick.aspx": toolsPage(
    grid(`DataSourceID="All" OnSelectedIndexChanged="Picked"`),
    `override Render(writer: HtmlTextWriter) {
      for (const row of Grid.Rows) row.Attributes.Set("onclick", ClientScript.GetPostBackClientHyperlink(Grid, "Select$" + row.RowIndex, true));
      super.Render(writer);
    }
    Picked() { log(Grid.SelectedValue); }`,
  ),
  "Cart.aspx": toolsPage(
    grid(
      `SelectMethod="Find" ShowFooter="true" OnRowCommand="Command"`,
      `<asp:TemplateField>
        <ItemTemplate><asp:CheckBox ID="Take" runat="server" AutoPostBack="true" OnCheckedChanged="Taken" /><%# Container.DataItemIndex + 1 %></ItemTemplate>
        <FooterTemplate><asp:TextBox ID="Fresh" runat="server" /><asp:LinkButton runat="server" Text="Add" CommandName="Add" /></FooterTemplate>
      </asp:TemplateField>`,
    ),
    `Find() { return Tools.All(); }
    Taken(box: CheckBox) {
      const row = box.NamingContainer as GridViewRow;
      const values = new OrderedDictionary();
      for (const cell of row.Cells) (cell as DataControlFieldCell).ContainingField.ExtractValuesFromCell(values, cell as DataControlFieldCell, row.RowState, true);
      log(Grid.DataKeys[row.RowIndex].Value, values);
    }
    Command(sender: unknown, e: GridViewCommandEventArgs) {
      log(((e.CommandSource as Control).NamingContainer as GridViewRow).RowType);
      Tools.Add(Grid.FooterRow!.FindControl("Fresh", TextBox).Text);
      Grid.DataBind();
    }`,
  ),
  "Lookup.aspx": toolsPage(
    grid(
      `DataSourceID="All" AutoGenerateEditButton="true" OnRowUpdating="Updating" OnRowDataBound="Row"`,
      `<asp:TemplateField><EditItemTemplate>
        <asp:DropDownList ID="Twin" runat="server" DataSourceID="Paged" DataTextField="Name" DataValueField="Id" SelectedValue='<%# Bind("Id") %>' AutoPostBack="true" />
        <asp:DropDownList ID="Shelf" runat="server" DataSourceID="OfTwin" />
        <asp:ObjectDataSource ID="OfTwin" runat="server" TypeName="Shelves" SelectMethod="For">
          <SelectParameters><asp:ControlParameter Name="id" ControlID="Twin" /></SelectParameters>
        </asp:ObjectDataSource>
      </EditItemTemplate></asp:TemplateField>`,
    ),
    `Row(sender: unknown, e: GridViewRowEventArgs) {
      if (e.Row.RowState.includes("Edit")) log(e.Row.FindControl("Shelf", DropDownList).SelectedValue);
    }
    Updating(sender: unknown, e: GridViewUpdateEventArgs) {
      const row = Grid.Rows[e.RowIndex];
      log(e.NewValues, row.FindControl("Shelf", DropDownList).SelectedValue, (row.Cells[1].Controls[0] as TextBox).Text);
      e.Cancel = true;
    }`,
  ),
  "Rebound.aspx": toolsPage(
    grid(
      `AllowPaging="true" PageSize="3" AutoGenerateEditButton="true" AutoGenerateDeleteButton="true"
      OnPageIndexChanging="Paging" OnRowEditing="Editing" OnRowUpdating="Updating" OnRowDeleting="Deleting"`,
    ),
    `Show() { Grid.DataSource = Tools.All(); Grid.DataBind(); }
    Page_Load() { if (!IsPostBack) Show(); }
    Paging(sender: unknown, e: GridViewPageEventArgs) { Grid.PageIndex = e.NewPageIndex; Show(); }
    Editing(sender: unknown, e: GridViewEditEventArgs) { Grid.EditIndex = e.NewEditIndex; Show(); }
    async Updating(sender: unknown, e: GridViewUpdateEventArgs) {
      await Tools.Rename(Grid.DataKeys[e.RowIndex].Value as number, e.NewValues.Get("Name") as string);
      Grid.EditIndex = -1;
      Show();
    }
    Deleting(sender: unknown, e: GridViewDeleteEventArgs) { Tools.Remove(Grid.DataKeys[e.RowIndex].Value as number); Show(); }`,
  ),
  "Heroes.aspx": toolsPage(
    `<asp:ListView ID="List" runat="server" ItemType="Old.Models.Tool" SelectMethod="Find" InsertMethod="Put" UpdateMethod="Save" DataKeyNames="Id">
      <LayoutTemplate><p id="Items"><asp:PlaceHolder ID="itemPlaceHolder" runat="server" /></p>
        <asp:DataPager runat="server" PagedControlID="List" PageSize="2"><Fields><asp:NumericPagerField /></Fields></asp:DataPager>
        <asp:LinkButton runat="server" Text="New" OnClick="Open" /></LayoutTemplate>
      <ItemTemplate><%#: Item.Name %> <asp:LinkButton runat="server" Text="Edit" CommandName="Edit" /> </ItemTemplate>
      <EditItemTemplate><asp:TextBox ID="Name" runat="server" Text="<%#: BindItem.Name %>" /><asp:LinkButton runat="server" Text="Save" CommandName="Update" /> </EditItemTemplate>
      <InsertItemTemplate><asp:TextBox ID="Fresh" runat="server" Text="<%#: BindItem.Name %>" />
        <asp:LinkButton runat="server" Text="Insert" CommandName="Insert" /> <asp:LinkButton runat="server" Text="Cancel" CommandName="Cancel" OnClick="Close" /></InsertItemTemplate>
    </asp:ListView>`,
    `Find() { return Tools.All(); }
    Open() { List.InsertItemPosition = "LastItem"; }
    Close() { List.InsertItemPosition = "None"; }
    Put() { const tool = { Name: "" }; TryUpdateModel(tool); Tools.Add(tool.Name); Close(); }
    Save(id: number) { TryUpdateModel(Tools.Items.find((tool) => tool.Id === id)!); }`,
  ),
  "Modes.aspx": toolsPage(
    `<asp:MultiView ID="Views" runat="server" ActiveViewIndex="0">
      <asp:View runat="server">${grid(`DataSourceID="All" AutoGenerateSelectButton="true" OnSelectedIndexChanged="Open"`)}</asp:View>
      <asp:View runat="server"><asp:FormView ID="One" runat="server" SelectMethod="Find" UpdateMethod="Save" DataKeyNames="Id" OnDataBound="Bound" OnItemUpdated="Close">
        <EditItemTemplate><asp:TextBox ID="Name" runat="server" Text='<%# Bind("Name") %>' /><asp:Button ID="Go" runat="server" CommandName="Update" /></EditItemTemplate>
      </asp:FormView></asp:View>
    </asp:MultiView>`,
    `async Find(grid: number | null) { return (await Tools.All()).find((tool) => tool.Id === grid); }
    Save(id: number, name: string) { return Tools.Rename(id, name); }
    Open() { One.ChangeMode("Edit"); Views.ActiveViewIndex = 1; }
    Close() { Views.ActiveViewIndex = 0; Grid.DataBind(); }
    Bound() { log(One.CurrentMode, (One.FindControl("Name") as TextBox | null)?.Text); }`,
  ),
  "Columns.aspx": toolsPage(
    grid(
      `DataSourceID="All" AllowSorting="true" OnRowCreated="Created"`,
      `<asp:BoundField DataField="Price" HeaderText="Price" />`,
    ) + `<asp:Button ID="Hide" OnClick="Narrow" runat="server" />`,
    `Narrow() { Grid.Columns[1].Visible = false; Grid.Columns[0].HeaderText = "Tool"; }
    Page_Load() { if (!IsPostBack) Grid.Sort("Name", "Descending"); }
    Created(sender: unknown, e: GridViewRowEventArgs) {
      if (e.Row.RowType !== "Header") return;
      const link = e.Row.Cells[0].Controls[0] as LinkButton;
      if (link.CommandArgument === Grid.SortExpression) e.Row.Cells[0].Controls.Add(new LiteralControl(" " + Grid.SortDirection));
    }`,
  ),
  "Early.aspx": toolsPage(
    `${grid(`DataSourceID="All"`)}<asp:DropDownList ID="Names" runat="server" DataSourceID="All" DataTextField="Name" />
    <asp:FormView ID="One" runat="server" DataSourceID="All"><ItemTemplate><asp:Label ID="Name" runat="server" /></ItemTemplate></asp:FormView>`,
    `Page_Load() {
      Grid.DataBind();
      log(Grid.Rows.Count, One.FindControl("Name"));
      Names.DataBind();
      Names.Items.Insert(0, "Choose");
    }`,
  ),
  "Hasty.aspx": toolsPage(
    `<asp:GridView ID="Grid" runat="server" DataSourceID="Slow" /><asp:Button ID="Go" runat="server" OnClick="Add" />
    <asp:DropDownList ID="Names" runat="server" DataSourceID="All" DataTextField="Name" /><p id="Chosen"><%: Names.SelectedValue %></p>
    <asp:ObjectDataSource ID="Slow" runat="server" TypeName="Shelves" SelectMethod="All" InsertMethod="Add" />`,
    `Add() {
      Slow.Insert();
      Grid.DataBind();
      Tools.Add("Vise");
      Names.DataBind();
      Names.SelectedValue = "Vise";
    }`,
  ),
  "PagerList.aspx": toolsPage(
    `<asp:GridView ID="Grid" runat="server" DataSourceID="All" AllowPaging="true" PageSize="3" AutoGenerateColumns="false" OnDataBound="Bound">
      <Columns><asp:BoundField DataField="Name" /></Columns>
      <PagerTemplate><asp:DropDownList ID="Pages" runat="server" AutoPostBack="true" OnSelectedIndexChanged="Jump" /></PagerTemplate>
    </asp:GridView>`,
    `Bound() {
      const pages = Grid.BottomPagerRow!.Cells[0].FindControl("Pages", DropDownList);
      for (let page = 1; page <= Grid.PageCount; page++) pages.Items.Add(String(page));
      pages.SelectedIndex = Grid.PageIndex;
    }
    Jump(pages: DropDownList) { Grid.PageIndex = pages.SelectedIndex; }`,
  ),
});

test("rows can be merged, totalled and put in sections, and stay so on a postback", async () => {
  const visitor = await site.visit("/Sections.aspx?count=2");
  const first = visitor.outline("Grid");
  expect(rowsOf(visitor)).toEqual(["Name|", "Saw|0.5", "1.5", "|$2.00"]);
  expect(visitor.html).toMatch(/<thead>.*<\/thead>\s*<tbody>.*rowspan="2".*data-id="12".*<tfoot>/s);
  await visitor.click("Again");
  expect(visitor.outline("Grid")).toBe(first);
});

test("a row that RowCreated adds above the header upsets no command", async () => {
  const visitor = await site.visit("/Banner.aspx?count=2");
  await visitor.link("Select", 2);
  expect(rowsOf(visitor)).toEqual(["Tools", "Name|", "Saw|Select", "Awl|Select"]);
  expect(textOf(visitor, "Log")).toBe("Awl 12");
});

test("a grid is exported whole, outside the form", async () => {
  const visitor = await site.visit("/Export.aspx?count=3");
  await visitor.click("Export");
  expect(visitor.html).toMatch(/^<div>/);
  expect(rowsOf(visitor)).toEqual(["Name", "Saw", "Awl", "File"]);
});

test("a script that Render registers selects a row", async () => {
  const visitor = await site.visit("/RowClick.aspx");
  await visitor.postBack("Grid", "Select$2");
  expect(textOf(visitor, "Log")).toBe("13");
});

test("a control finds its row and that row's values, and the footer adds an item", async () => {
  const visitor = await site.visit("/Cart.aspx?count=2");
  await visitor.set("ctl03$Take", "on").change("ctl03$Take");
  expect(textOf(visitor, "Log")).toBe(`12 {"Name":"Awl"}`);
  await visitor.set("Fresh", "Vise").link("Add");
  expect(textOf(visitor, "Log")).toBe("Footer");
  expect(rowsOf(visitor).slice(1, -1)).toEqual(["Saw|1", "Awl|2", "Vise|3"]);
});

test("lists in the edited row have sources of their own, one following the other", async () => {
  const visitor = await site.visit("/Lookup.aspx?count=3");
  await visitor.link("Edit", 2);
  expect(textOf(visitor, "Log")).toBe("12a");
  await visitor.set("Twin", "13").change("Twin");
  await visitor.set("Shelf", "13b").link("Update");
  expect(textOf(visitor, "Log")).toBe(`{"Name":"Awl","Id":"13"} 13b Awl`);
});

test("handlers that bind again, without waiting, page, edit and delete", async () => {
  const visitor = await site.visit("/Rebound.aspx");
  await visitor.link("2");
  await visitor.link("Edit", 2);
  await visitor.set("ctl03$ctl02", "Adze").link("Update");
  expect(rowsOf(visitor).slice(1, -1)).toEqual(["Edit Delete|Drill", "Edit Delete|Adze", "Edit Delete|Clamp"]);
  await visitor.link("3");
  await visitor.link("Delete");
  expect(rowsOf(visitor).slice(1, -1)).toEqual(["Edit Delete|Drill", "Edit Delete|Adze", "Edit Delete|Clamp"]);
});

test("a list opens and closes its form for a new item", async () => {
  const visitor = await site.visit("/Heroes.aspx?count=3");
  await visitor.link("2");
  await visitor.link("New");
  await visitor.link("Cancel");
  expect(textOf(visitor, "Items")).toBe("File Edit");
  await visitor.link("New");
  await visitor.set("Fresh", "Vise").link("Insert");
  await visitor.link("Edit");
  await visitor.set("Name", "Nail file").link("Save");
  expect(textOf(visitor, "Items")).toBe("Nail file Edit Vise Edit");
});

test("a form in a hidden view is bound when it is shown, each time", async () => {
  const visitor = await site.visit("/Modes.aspx?count=2");
  await visitor.link("Select", 2);
  expect(textOf(visitor, "Log")).toBe("Edit Awl");
  await visitor.set("Name", "Adze").click("Go");
  expect(rowsOf(visitor)).toEqual(["|Name", "Select|Saw", "Select|Adze"]);
  await visitor.link("Select");
  expect(textOf(visitor, "Log")).toBe("Edit Saw");
});

test("code sorts at first, marks the sorted column and hides another", async () => {
  const visitor = await site.visit("/Columns.aspx?count=2");
  expect(rowsOf(visitor)).toEqual(["Name Descending|Price", "Saw|0.5", "Awl|1.5"]);
  await visitor.click("Hide");
  await visitor.link("Tool");
  expect(rowsOf(visitor)).toEqual(["Tool Ascending", "Awl", "Saw"]);
});

test("a list in the pager jumps to a page", async () => {
  const visitor = await site.visit("/PagerList.aspx");
  await visitor.set("Pages", "3").change("Pages");
  expect(rowsOf(visitor)[1]).toBe("Rasp");
  await visitor.set("Pages", "1").change("Pages");
  expect(rowsOf(visitor)[1]).toBe("Saw");
});

test("an insert that ends while the grid reads has it read again, and a selection waits for its item", async () => {
  const visitor = await site.visit("/Hasty.aspx");
  await visitor.click("Go");
  expect(rowsOf(visitor)).toEqual(["Item", "top", "low"]);
  expect(textOf(visitor, "Chosen")).toBe("Vise");
});

test("code that uses items before they have come is told so once, and no other code is", async () => {
  await site.visit("/Early.aspx");
  await site.visit("/Early.aspx");
  await expect
    .poll(() => site.output.match(/(?<=warning: ).*/g))
    .toEqual([
      expect.stringMatching(/^Early.aspx: The GridView 'Grid' was asked for its items .* \(Early.aspx:\d+:\d+\)$/),
      expect.stringMatching(/^Early.aspx: The FormView 'One' was asked for its items .* Await its DataBind\(\) first/),
      expect.stringMatching(/^Early.aspx: The DropDownList 'Names' lost the items that were added/),
    ]);
});
