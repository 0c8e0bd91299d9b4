import { expect, test } from "vitest";
import { outlineOf, servedSite } from "../support/index.js";
import { PLAIN_TABLE, post, rowsOf, toolsFiles, toolsPage } from "./support.js";

const NAME = `<asp:BoundField DataField="Name" HeaderText="Name" SortExpression="Name" />`;
const COMMANDS = `<asp:CommandField ShowEditButton="true" ShowDeleteButton="true" ShowSelectButton="true" />`;

function grid(attributes: string, columns = NAME, inner = "") {
  return `<asp:GridView ID="Grid" runat="server" AutoGenerateColumns="false" GridLines="None" ${attributes}>
    <Columns>${columns}</Columns>${inner}</asp:GridView>`;
}

const paged = (size: number, source = "All") =>
  `DataSourceID="${source}" DataKeyNames="Id" AllowPaging="true" PageSize="${size}" ShowHeader="false"`;

const site = servedSite({
  ...toolsFiles,
  "Numbers.aspx": toolsPage(grid(paged(1), NAME, `<PagerSettings Mode="NumericFirstLast" PageButtonCount="3" />`)),
  "Steps.aspx": toolsPage(
    grid(
      paged(3),
      `${NAME}${NAME}<asp:BoundField DataField="Id" Visible="false" />`,
      `<PagerSettings Mode="NextPreviousFirstLast" Position="Top" NextPageImageUrl="~/next.png" /><PagerStyle CssClass="pager" />`,
    ),
  ),
  "Template.aspx": toolsPage(
    grid(
      paged(3),
      NAME,
      `<PagerTemplate><%# Grid.PageIndex + 1 %>/<%# Grid.PageCount %> <asp:LinkButton runat="server" CommandName="Page" CommandArgument="Last" Text="End" /></PagerTemplate>`,
    ),
  ),
  "Source.aspx": toolsPage(grid(paged(3, "Paged"), NAME + COMMANDS)),
  "Stateless.aspx": toolsPage(grid(`${paged(3)} EnableViewState="false"`, NAME + COMMANDS)),
  "Custom.aspx": toolsPage(
    grid(`AllowPaging="true" AllowCustomPaging="true" PageSize="3" ShowHeader="false" OnPageIndexChanging="Turn"`),
    `Page_Load() { if (!IsPostBack) Show(0); }
     Turn(sender: unknown, e: GridViewPageEventArgs) { Show(e.NewPageIndex); }
     Show(page: number) { Grid.PageIndex = page; Grid.VirtualItemCount = 7; Grid.DataSource = Tools.Page(page * 3, 3); Grid.DataBind(); }`,
  ),
  "Styles.aspx": toolsPage(
    grid(
      `DataSourceID="All" AllowSorting="true" SelectedIndex="1" ShowFooter="true" Caption="Tools" class="extra"`,
      `<asp:BoundField DataField="Name" HeaderText="Name" SortExpression="Name" FooterText="End" ItemStyle-Wrap="false" FooterStyle-Font-Italic="true" />`,
      `<RowStyle CssClass="row" Height="9" /><AlternatingRowStyle CssClass="odd" /><SelectedRowStyle BackColor="Gold" />
       <HeaderStyle ForeColor="White" /><FooterStyle CssClass="foot" />
       <SortedAscendingHeaderStyle CssClass="up" /><SortedDescendingHeaderStyle CssClass="down" /><SortedDescendingCellStyle CssClass="sorted" />`,
    ),
    `Page_PreRenderComplete() { Grid.HeaderRow!.TableSection = "TableHeader"; }`,
  ),
  "Empty.aspx": toolsPage(
    grid(
      `DataSourceID="All" ShowHeaderWhenEmpty="true" EmptyDataText="None" EmptyDataRowStyle-CssClass="none"`,
      NAME + NAME,
    ) + `<div id="Silent"><asp:GridView runat="server" DataSourceID="All" /></div>`,
  ),
  "Selection.aspx": toolsPage(
    grid(`${paged(3)} EnablePersistedSelection="true" SelectedRowStyle-CssClass="chosen"`, NAME + COMMANDS),
    `Page_PreRenderComplete() { log(Grid.SelectedIndex, Grid.SelectedValue, Grid.SelectedPersistedDataKey?.Value ?? null); }`,
  ),
  "Keys.aspx": toolsPage(
    grid(
      `DataKeyNames="id,Day,Big,Note" ClientIDRowSuffix="Id"`,
      `<asp:TemplateField><ItemTemplate><asp:Label ID="Tag" runat="server" /></ItemTemplate></asp:TemplateField>`,
    ),
    `Page_Load() {
      if (!IsPostBack) { Grid.DataSource = [{ Id: 42, Day: new Date(0), Big: 9007199254740993n, Note: null }]; Grid.DataBind(); }
      const key = Grid.DataKeys[0];
      log(key.Value, key.Get("day") instanceof Date, typeof key[2], key.Values.Get("Note"));
    }`,
  ),
  "Edit.aspx": toolsPage(
    grid(
      `${paged(2)} OnRowCommand="Command" OnRowUpdating="Updating" OnRowUpdated="Updated" OnRowDeleting="Deleting" OnRowDataBound="Bound"`,
      `<asp:BoundField DataField="Price" ReadOnly="true" />
       <asp:TemplateField><ItemTemplate><%# Eval("Name") %></ItemTemplate><EditItemTemplate>
         <asp:TextBox ID="Name" runat="server" Text='<%# Bind("Name") %>' />
         <asp:RegularExpressionValidator runat="server" ControlToValidate="Name" ValidationExpression="\\D*" Text="No digits" Display="Dynamic" EnableClientScript="false" />
       </EditItemTemplate></asp:TemplateField>${COMMANDS}`,
    ),
    `async Command(sender: unknown, e: GridViewCommandEventArgs) { await later(); e.Handled = e.CommandName === "Select"; }
     async Bound(sender: unknown, e: GridViewRowEventArgs) { await later(); if (e.Row.DataItem) e.Row.Cells[0].Text += "!"; }
     async Updating(sender: unknown, e: GridViewUpdateEventArgs) { await later(); log(e.RowIndex, e.Keys, e.OldValues, e.NewValues); }
     async Updated(sender: unknown, e: GridViewUpdatedEventArgs) {
       await later();
       if (e.NewValues.Get("Name") === "Away") Response.Redirect("Empty.aspx");
       if (e.Exception === null || Request.QueryString.Get("fail")) return;
       log(e.Exception.message);
       e.ExceptionHandled = e.KeepInEditMode = true;
     }
     async Deleting(sender: unknown, e: GridViewDeleteEventArgs) { await later(); log(e.Keys, e.Values); e.Cancel = e.RowIndex === 0; }`,
  ),
  "Unhandled.aspx": toolsPage(
    grid("", COMMANDS),
    `Page_Load() { if (!IsPostBack) { Grid.DataSource = Tools.Items; Grid.DataBind(); } }`,
  ),
  "Nested.aspx": toolsPage(
    grid(
      `DataSourceID="All" ShowHeader="false" OnRowCreated="Created"`,
      `<asp:TemplateField><ItemTemplate>
        <asp:GridView ID="Inner" runat="server" DataSource='<%# [...Eval("Name")] %>' ShowHeader="false" AutoGenerateSelectButton="true" OnSelectedIndexChanged="Picked" />
      </ItemTemplate></asp:TemplateField>`,
    ),
    `async Created() { await later(); }
     Picked(inner: GridView) { log(inner.ClientID, inner.SelectedRow!.Cells[1].Text); }`,
  ),
  "Master.aspx": toolsPage(
    grid(paged(2), NAME + COMMANDS) +
      `<asp:DetailsView ID="Detail" runat="server" DataSourceID="One" EmptyDataText="Pick one" />
       <asp:ObjectDataSource ID="One" runat="server" TypeName="Tools" SelectMethod="All" FilterExpression="Id = {0}">
         <FilterParameters><asp:ControlParameter ControlID="Grid" Type="Int32" DefaultValue="0" /></FilterParameters>
       </asp:ObjectDataSource>`,
  ),
});

const names = (visitor) => rowsOf(visitor).map((row) => row.replace(/\|Edit.*/, ""));

test("page numbers come in sets, which stay in place while they can", async () => {
  const visitor = await site.visit("/Numbers.aspx");
  expect(rowsOf(visitor)).toEqual(["Saw", "1|2|3|...|>>"]);
  expect(rowsOf(await visitor.link("..."))).toEqual(["Drill", "<<|...|4|5|6|...|>>"]);
  expect(rowsOf(await visitor.link(">>"))).toEqual(["Rasp", "<<|...|5|6|7"]);
  expect(rowsOf(await visitor.link("5"))).toEqual(["Plane", "<<|...|5|6|7"]);
  expect(rowsOf(await visitor.link("<<"))).toEqual(["Saw", "1|2|3|...|>>"]);
  expect(rowsOf(await site.visit("/Numbers.aspx?count=1"))).toEqual(["Saw"]);
});

test("a pager of steps spans the columns that are shown", async () => {
  const visitor = await site.visit("/Steps.aspx?count=4");
  await visitor.link(">>");
  expect(visitor.outline("Grid")).toBe(
    outlineOf(`<table id="Grid" ${PLAIN_TABLE}>
      <tr class="pager"><td colspan="2"><table><tr>
        <td><a ${post("Grid", "Page$First")}>&lt;&lt;</a></td><td><a ${post("Grid", "Page$Prev")}>&lt;</a></td>
      </tr></table></td></tr>
      <tr><td>Drill</td><td>Drill</td></tr></table>`),
  );
  await visitor.link("<");
  expect(visitor.element("Grid").all("input")[0].attributes).toMatchObject({ src: "next.png", alt: ">" });
  expect(rowsOf(await visitor.postBack("Grid", "Page$Next"))[1]).toBe("Drill|Drill");
});

test("a PagerTemplate is bound, and its buttons page", async () => {
  const visitor = await site.visit("/Template.aspx");
  expect(rowsOf(visitor).at(-1)).toBe("1/3 End");
  expect(rowsOf(await visitor.link("End"))).toEqual(["Rasp", "3/3 End"]);
});

test("a source that pages is asked for one page, and for the one before when that has gone", async () => {
  const visitor = await site.visit("/Source.aspx");
  expect((await visitor.link("3")).text("Calls")).toBe("6+3");
  expect((await visitor.click("Again")).text("Calls")).toBe("");
  expect(names(visitor)).toEqual(["Rasp", "1|2|3"]);
  expect(names(await visitor.link("Delete"))).toEqual(["Drill", "Plane", "Clamp", "1|2"]);
});

test("paging, editing and deleting work with view state off", async () => {
  const visitor = await site.visit("/Stateless.aspx");
  await visitor.link("2");
  await visitor.link("Edit", 2);
  await visitor.set("ctl00", "Spokeshave").link("Update");
  expect(names(await visitor.link("Delete"))).toEqual(["Spokeshave", "Clamp", "Rasp", "1|2"]);
});

test("custom paging shows the items that it is given", async () => {
  const visitor = await site.visit("/Custom.aspx");
  expect(rowsOf(await visitor.link("3"))).toEqual(["Rasp", "1|2|3"]);
  expect(rowsOf(await visitor.click("Again"))).toEqual(["Rasp", "1|2|3"]);
});

test("sorting turns round, and the styles of rows and cells add up", async () => {
  const visitor = await site.visit("/Styles.aspx?count=3");
  await visitor.link("Name");
  expect(rowsOf(visitor)).toEqual(["Name", "Awl", "File", "Saw", "End"]);
  expect(visitor.element("Grid").all("th")[0].attributes.class).toBe("up");
  await visitor.link("Name");
  expect(visitor.outline("Grid")).toBe(
    outlineOf(`<table id="Grid" class="extra" ${PLAIN_TABLE}><caption>Tools</caption>
      <thead><tr style="color:White"><th class="down" scope="col"><a ${post("Grid", "Sort$Name")} style="color:White">Name</a></th></tr></thead>
      <tbody><tr class="row" style="height:9px"><td class="sorted" style="white-space:nowrap">Saw</td></tr>
      <tr class="odd" style="background-color:Gold;height:9px"><td style="white-space:nowrap">File</td></tr>
      <tr class="row" style="height:9px"><td class="sorted" style="white-space:nowrap">Awl</td></tr>
      <tr class="foot"><td style="font-style:italic">End</td></tr></tbody></table>`),
  );
});

test("with no items there is a header if one is asked for, and otherwise no table", async () => {
  const visitor = await site.visit("/Empty.aspx?count=0");
  await visitor.click("Again");
  expect(visitor.outline("Grid")).toBe(
    outlineOf(`<table id="Grid" ${PLAIN_TABLE}><tr><th scope="col">Name</th><th scope="col">Name</th></tr>
      <tr class="none"><td colspan="2">None</td></tr></table>`),
  );
  expect(visitor.outline("Silent")).toBe(outlineOf(`<div id="Silent"><div></div></div>`));
});

test("a persisted selection follows its key", async () => {
  const visitor = await site.visit("/Selection.aspx");
  const chosen = () =>
    visitor
      .element("Grid")
      .all("tr")
      .findIndex((row) => row.attributes.class === "chosen");
  expect([(await visitor.link("Select", 2)).text("Log"), chosen()]).toEqual(["1 12 12", 1]);
  expect([(await visitor.link("2")).text("Log"), chosen()]).toEqual(["-1 null 12", -1]);
  await visitor.link("1");
  expect([(await visitor.link("Delete")).text("Log"), chosen()]).toEqual(["0 12 12", 0]);
});

test("keys keep their types, and can end client IDs", async () => {
  const visitor = await site.visit("/Keys.aspx");
  await visitor.click("Again");
  expect(visitor.text("Log")).toBe("42 true bigint null");
  expect(visitor.has("Grid_Tag_42")).toBe(true);
  expect(visitor.has("__VIEWSTATEENCRYPTED")).toBe(true);
});

test("an update validates, and waits for each async handler", async () => {
  const visitor = await site.visit("/Edit.aspx");
  await visitor.link("Edit", 2);
  await visitor.set("Name", "Awl 2").link("Update");
  expect([visitor.text("Log"), rowsOf(visitor)[1]]).toEqual(["", "1.5!|No digits|Update Cancel"]);
  await visitor.set("Name", "Bradawl").link("Update");
  expect(visitor.text("Log")).toBe(`1 {"Id":12} {"Price":"1.5!","Name":"Awl"} {"Name":"Bradawl"}`);
  expect(names(visitor)).toEqual(["0.5!|Saw", "1.5!|Bradawl", "1|2|3|4"]);
});

test("a failed update can be handled, and otherwise fails the page", async () => {
  const visitor = await site.visit("/Edit.aspx");
  await (await visitor.link("Edit")).set("Name", "").link("Update");
  expect(visitor.text("Log")).toMatch(/"Name":null}; A tool needs a name$/);
  expect(names(await visitor.link("Cancel"))[0]).toBe("0.5!|Saw");

  await visitor.get("/Edit.aspx?fail=1");
  await (await visitor.link("Edit")).set("Name", "").link("Update");
  expect([visitor.status, visitor.html]).toEqual([500, expect.stringContaining("A tool needs a name")]);
  expect((await visitor.set("Name", "Away").link("Update")).url).toBe("/Empty.aspx");
});

test("a handler can cancel a delete", async () => {
  const visitor = await site.visit("/Edit.aspx");
  expect((await visitor.link("Delete")).text("Log")).toBe(`{"Id":11} {"Price":"0.5!"}`);
  expect(names(await visitor.link("Delete", 2))).toEqual(["0.5!|Saw", "2.5!|File", "1|2|3"]);
});

test("a grid that is bound in code needs handlers for its commands", async () => {
  const visitor = await site.visit("/Unhandled.aspx");
  expect((await visitor.link("Select")).status).toBe(200);
  expect((await visitor.link("Edit")).document.text).toContain("'Grid' fired event RowEditing which wasn't handled");
});

test("a grid in a grid is made again, even if that has to wait", async () => {
  const visitor = await site.visit("/Nested.aspx?count=2");
  expect((await visitor.link("Select", 5)).text("Log")).toBe("Grid_Inner_1 w");
});

test("a detail follows the selected row, through paging too", async () => {
  const visitor = await site.visit("/Master.aspx");
  expect(rowsOf(visitor, "Detail")).toEqual(["Pick one"]);
  expect(rowsOf(await visitor.link("Select", 2), "Detail")).toContain("Name|Awl");
  expect(rowsOf(await visitor.link("2"), "Detail")).toContain("Name|Drill");
});
