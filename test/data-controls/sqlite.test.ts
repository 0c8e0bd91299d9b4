import { expect, test } from "vitest";
import { formPage, inChromium, servedSite } from "../support/index.js";
import { rowsOf } from "./support.js";

const inventory = `
  <asp:GridView ID="Grid" runat="server" DataSourceID="Cars" DataKeyNames="Id" AutoGenerateColumns="false" AllowPaging="true" AllowSorting="true" PageSize="2"
      CellPadding="4" OnRowUpdated="Updated">
    <HeaderStyle BackColor="#507CD1" ForeColor="White" /><AlternatingRowStyle BackColor="#EFF3FB" /><EditRowStyle BackColor="LightYellow" />
    <Columns>
      <asp:TemplateField HeaderText="Name" SortExpression="Name">
        <ItemTemplate><%#: Eval("Name") %></ItemTemplate>
        <EditItemTemplate><asp:TextBox ID="Name" runat="server" Text='<%# Bind("Name") %>' /><asp:RequiredFieldValidator runat="server" ControlToValidate="Name" Text="Needed" Display="Dynamic" /></EditItemTemplate>
      </asp:TemplateField>
      <asp:BoundField DataField="Price" HeaderText="Price" SortExpression="Price" />
      <asp:CheckBoxField DataField="Sold" HeaderText="Sold" />
      <asp:CommandField ShowEditButton="true" />
      <asp:CommandField ShowDeleteButton="true" ButtonType="Button" />
      <asp:CommandField ShowSelectButton="true" ButtonType="Image" SelectImageUrl="~/pick.svg" />
    </Columns>
    <SelectedRowStyle CssClass="chosen" />
  </asp:GridView>
  <asp:DetailsView ID="Adder" runat="server" DataSourceID="Cars" DefaultMode="Insert" AutoGenerateRows="false">
    <Fields><asp:BoundField DataField="Name" HeaderText="New car" /><asp:CommandField ShowInsertButton="true" ShowCancelButton="false" CausesValidation="false" /></Fields>
  </asp:DetailsView>`;

const source = `
  <asp:SqlDataSource ID="Cars" runat="server" ConnectionString="<%$ ConnectionStrings:Shop %>" SelectCommand="SELECT * FROM Cars"
      ConflictDetection="CompareAllValues" OldValuesParameterFormatString="old_{0}"
      UpdateCommand="UPDATE Cars SET Name = @Name, Price = @Price, Sold = @Sold WHERE Id = @old_Id AND Name = @old_Name"
      DeleteCommand="DELETE FROM Cars WHERE Id = @old_Id" InsertCommand="INSERT INTO Cars (Name) VALUES (@Name)">
    <UpdateParameters><asp:Parameter Name="Price" Type="Decimal" /></UpdateParameters>
  </asp:SqlDataSource>`;

const RESULT = `<asp:Label ID="Result" runat="server" EnableViewState="false" />`;
const members = `Updated(sender: unknown, e: GridViewUpdatedEventArgs) { Result.Text = e.AffectedRows + " changed"; }
  async Page_Load() {
    if (IsPostBack || Request.QueryString.Get("keep")) return;
    await Database.Open("Shop").Execute(\`DROP TABLE IF EXISTS Cars;
      CREATE TABLE Cars (Id integer PRIMARY KEY, Name text, Price numeric, Sold boolean);
      INSERT INTO Cars VALUES (1, 'Mini', 9000, 0), (2, 'Astra', 700, 1), (3, 'Zoe', 12000, 0)\`);
  }`;

const site = servedSite({
  "Web.config": `<configuration><connectionStrings>
    <add name="Shop" connectionString="Data Source=|DataDirectory|shop.db" providerName="System.Data.SQLite" />
  </connectionStrings><system.web><globalization culture="en-US" /></system.web></configuration>`,
  "pick.svg": `<svg xmlns="http://www.w3.org/2000/svg" width="16" height="16"><circle cx="8" cy="8" r="6" /></svg>`,
  "Cars.aspx": formPage(inventory + RESULT + source, members),
  "Partial.aspx": formPage(
    `<asp:ScriptManager runat="server" /><asp:UpdatePanel runat="server"><ContentTemplate>${inventory}${RESULT}</ContentTemplate></asp:UpdatePanel>${source}`,
    members,
  ),
});

const cars = (visitor) =>
  rowsOf(visitor)
    .slice(1)
    .map((row) => row.replace(/\|\|Edit.*/, ""));

test("a grid sorts, pages, updates and deletes a table, and sees what a view inserts", async () => {
  const visitor = await site.visit("/Cars.aspx");
  expect(cars(await visitor.link("Price"))).toEqual(["Astra|700", "Mini|9000", "1|2"]);
  await (await visitor.link("2")).link("Edit");
  await visitor.set("Name", "Zoe's").set("ctl02$ctl01", "1,000.5").link("Update");
  expect([visitor.text("Result"), ...cars(visitor)]).toEqual(["1 changed", "Mini|9000", "1|2"]);
  expect(cars(await visitor.postBack("Grid", "Delete$0"))).toEqual(["Astra|700", "Zoe's|1000.5"]);
  expect(cars(await visitor.set("Adder$ctl01", "Ka").link("Insert"))).toEqual(["Ka|", "Astra|700", "1|2"]);
});

test("an update of a row that someone else has changed meets its old values, and changes nothing", async () => {
  const [first, second] = [await site.visit("/Cars.aspx"), await site.visit("/Cars.aspx?keep=1")];
  await Promise.all([first.link("Edit"), second.link("Edit")]);
  await first.set("Name", "Cooper").link("Update");
  await second.set("Name", "Clubman").link("Update");
  expect([second.text("Result"), cars(second)[0]]).toEqual(["0 changed", "Cooper|9000"]);
});

for (const name of ["Cars", "Partial"]) {
  test(
    `a visitor edits a grid in a browser: ${name}`,
    inChromium(async (page) => {
      const row = (text: string) => page.locator("#Grid > tbody > tr", { hasText: text });
      await page.goto(`${site.url}/${name}.aspx`);
      await row("Mini").getByRole("link", { name: "Edit" }).click();
      await page.fill("#Grid_Name_0", "");
      await page.getByRole("link", { name: "Update" }).click();
      await page.getByText("Needed").waitFor();
      await page.fill("#Grid_Name_0", "Cooper & Co");
      await page.keyboard.press("Tab");
      await page.getByTitle("Sold").getByRole("checkbox").check();
      await page.screenshot({ path: "/tmp/grids-ref/edit.png" });
      await page.getByRole("link", { name: "Update" }).click();
      await page.getByText("1 changed").waitFor();
      expect(await row("Cooper & Co").getByRole("checkbox").isChecked()).toBe(true);

      await row("Astra").getByAltText("Select").click();
      expect(await page.locator("tr.chosen").textContent()).toContain("Astra");
      await row("Astra").getByRole("button", { name: "Delete" }).click();
      await row("Zoe").waitFor();
      expect(await row("Astra").count()).toBe(0);
    }),
  );
}
