import { describe, expect, test } from "vitest";
import { formPage, servedSite } from "../support/index.js";

const cars = `
export class Car { Id = 0; Name = ""; Price = 0; Secret = "kept"; }
export const all = () => ["Mini", "Astra", "Zoe"].map((Name, index) => Object.assign(new Car(), { Id: index + 1, Name, Price: 9 - index }));
export class Garage { Parked() { return ["parked"]; } }`;

const list = (attributes) =>
  `<p id="list"><asp:Repeater runat="server" ${attributes}><ItemTemplate><%#: Container.DataItem %>;</ItemTemplate></asp:Repeater></p>`;
const grid = (
  method,
) => `<asp:GridView ID="Grid" runat="server" SelectMethod="${method}" AllowPaging="true" PageSize="2" AllowSorting="true"
  AutoGenerateColumns="false"><Columns><asp:BoundField DataField="Name" HeaderText="Name" SortExpression="Name" /></Columns></asp:GridView>`;
const boxes = `<asp:TextBox ID="NameBox" runat="server" Text='<%# BindItem.Name %>' /><asp:TextBox ID="PriceBox" runat="server" Text='<%# BindItem.Price %>' />
  <asp:ModelErrorMessage ID="PriceError" runat="server" ModelStateKey="price" ClientIDMode="Static" />`;
const form = (
  mode,
) => `<asp:ValidationSummary ID="Summary" runat="server" /><asp:Label ID="Log" runat="server" EnableViewState="false" />
  <asp:FormView ID="Card" runat="server" ItemType="Car" DataKeyNames="Id" DefaultMode="${mode}" SelectMethod="One" UpdateMethod="Save" InsertMethod="Add">
    <EditItemTemplate>${boxes}<asp:Button ID="Go" runat="server" CommandName="Update" /></EditItemTemplate>
    <InsertItemTemplate>${boxes}<asp:Button ID="Go" runat="server" CommandName="Insert" /></InsertItemTemplate>
  </asp:FormView>`;
const editing = `One() { return all()[1]; }
  async Save(id: number) {
    const car = await Promise.resolve(all()[id - 1]);
    if (this.TryUpdateModel(car)) this.Log.Text = JSON.stringify(car);
  }
  Add(car: Car) { if (this.ModelState.IsValid) this.Log.Text = (car instanceof Car) + JSON.stringify(car); }`;

const orders = `
interface Keyed { Id: number }
export interface Order extends Keyed { Count: Integer; Due: Date | null; Discount?: number; Note: string; Ship: { Floor: number }; Next: Order | null }
export class Draft { Count!: Integer; Due: Date | null = null; Discount: number | null = 5; Note = ""; Ship = { Floor: 0 }; }
export const describeOrder = (order: Partial<Draft>) =>
  JSON.stringify([order.Count, order.Due?.getDate() ?? null, order.Discount, order.Note, order.Ship?.Floor]);
export class Orders {
  static Last = "";
  static Put(order: Order) { Orders.Last = describeOrder(order); }
  static Spread({ Count, Due, Discount, Note, Ship }: Order) { Orders.Last = describeOrder({ Count, Due, Discount, Note, Ship }); }
}`;
const orderForm = (attributes, members, source = "") =>
  formPage(
    `<asp:ValidationSummary ID="Summary" runat="server" /><p id="Log"><%: Orders.Last %></p>
    <asp:FormView runat="server" DefaultMode="Insert" ${attributes}><InsertItemTemplate>
      ${["Count", "Due", "Discount", "Note", "Ship.Floor"].map((path) => `<asp:TextBox ID="${path.split(".").at(-1)}" runat="server" Text='<%# Bind("${path}") %>' />`).join("")}
      <asp:Button ID="Go" runat="server" CommandName="Insert" />
    </InsertItemTemplate></asp:FormView>${source && `<asp:ObjectDataSource ID="Source" runat="server" TypeName="Orders" ${source} />`}`,
    `Page_Init() { Orders.Last = ""; } ${members}`,
  );

const site = servedSite({
  "App_Code/orders.ts": `import type { Integer } from "aspxc/runtime";${orders}`,
  "OrderParameter.aspx": orderForm(
    `InsertMethod="Add"`,
    `Add(order: Omit<Order, "Id">) { if (ModelState.IsValid) Orders.Last = describeOrder(order); }`,
  ),
  "OrderItemType.aspx": orderForm(
    `InsertMethod="Add" ItemType="Shop.Draft"`,
    `Add() { const draft = new Draft(); if (TryUpdateModel(draft)) Orders.Last = describeOrder(draft); }`,
  ),
  "OrderObject.aspx": orderForm(`DataSourceID="Source"`, "", `InsertMethod="Put" DataObjectTypeName="Order"`),
  "OrderSpread.aspx": orderForm(`DataSourceID="Source"`, "", `InsertMethod="Spread"`),
  "Counted.aspx": formPage(
    grid("Some"),
    `Some(startRowIndex: number, maximumRows: number, totalRowCount: { value: number }, sortByExpression: string | null) {
       totalRowCount.value = 3;
       return (sortByExpression ? all().sort((a, b) => a.Name.localeCompare(b.Name)) : all()).slice(startRowIndex, startRowIndex + maximumRows);
     }`,
  ),
  "App_Code/cars.ts": cars,
  "Global.asax": `<script runat="server">Application_Start() { RouteTable.Routes.MapPageRoute("", "year/{year}", "~/Find.aspx"); }</script>`,
  "Find.aspx": formPage(
    `${list(`SelectMethod="Find"`)}<asp:TextBox ID="Make" runat="server" /><asp:Label ID="Year" runat="server" Text="no input" />
     <asp:Button ID="Go" runat="server" /><asp:ValidationSummary ID="Summary" runat="server" />`,
    `private async Find(make: string | null, year: number | null, limit: number = 5) {
       return [JSON.stringify([make, year, limit]), Math.random()];
     }`,
  ),
  "Other.aspx": formPage(
    list(`SelectMethod="Parked" OnCallingDataMethods="Calling"`),
    `Calling(sender: unknown, e: CallingDataMethodsEventArgs) { e.DataMethodsObject = new Garage(); }`,
  ),
  "Whole.aspx": formPage(grid("All"), `All() { return all(); }`),
  "Paged.aspx": formPage(
    grid("Some"),
    `Some(startRowIndex: number, maximumRows: number, sortByExpression: string | null) {
       const sorted = sortByExpression ? all().sort((a, b) => a.Name.localeCompare(b.Name)) : all();
       return new SelectResult(sorted.length, sorted.slice(startRowIndex, startRowIndex + maximumRows));
     }`,
  ),
  "Edit.aspx": formPage(form("Edit"), editing, `Culture="de-DE"`),
  "Insert.aspx": formPage(form("Insert"), editing),
});

describe("a SelectMethod's parameters", () => {
  const argumentsOn = (page) => JSON.parse(page.text("list").split(";")[0]);

  test("come from an input control, the route or the query, in that order", async () => {
    const page = await site.visit("/year/1999?year=5&limit=2&make=query");
    expect(argumentsOn(page)).toEqual([null, 1999, 2]);
    expect(argumentsOn(await page.set("Make", "Mini").click("Go"))).toEqual(["Mini", 1999, 2]);
  });

  test("call for no new select while they stay the same", async () => {
    const page = await site.visit("/Find.aspx?year=1");
    const before = page.text("list");
    expect((await page.click("Go")).text("list")).toBe(before);
  });

  test("are null, with an error in ModelState, if they do not fit", async () => {
    const page = await site.visit("/Find.aspx?year=old%26amp;");
    expect([argumentsOn(page), page.text("Summary")]).toEqual([
      [null, null, 5],
      "The value 'old&amp;' is not valid for year.",
    ]);
  });
});

test("CallingDataMethods names another object", async () => {
  expect((await site.visit("/Other.aspx")).text("list")).toBe("parked;");
});

test.each(["Whole", "Paged", "Counted"])("%s.aspx pages and sorts", async (name) => {
  const page = await site.visit(`/${name}.aspx`);
  const shown = () => page.text("Grid").match(/Mini|Astra|Zoe/g);
  expect(shown()).toEqual(["Mini", "Astra"]);
  await page.link("2");
  expect(shown()).toEqual(["Zoe"]);
  await page.link("Name");
  expect(shown()).toEqual(["Astra", "Mini"]);
});

describe("a new item's fields get the types that are declared", () => {
  const order = async (name, values) => {
    const page = await site.visit(`/Order${name}.aspx`);
    for (const [field, value] of Object.entries(values)) page.set(field, value);
    return page.click("Go");
  };

  test.each(["Parameter", "ItemType", "Object", "Spread"])("in Order%s.aspx", async (name) => {
    const page = await order(name, { Count: "2", Due: "3/4/2024", Discount: "1.5", Note: "007", Floor: "3" });
    expect(JSON.parse(page.text("Log"))).toEqual([2, 4, 1.5, "007", 3]);
  });

  test.each(["Parameter", "ItemType"])("and only one that can be null may be empty, in Order%s.aspx", async (name) => {
    expect(JSON.parse((await order(name, { Count: "2", Floor: "0" })).text("Log"))).toEqual([2, null, null, null, 0]);
    const refused = await order(name, { Count: "2.5" });
    expect(
      refused
        .element("Summary")
        .all("li")
        .map((item) => item.text),
    ).toEqual(["The value '2.5' is not valid for Count.", "The Ship.Floor field is required."]);
  });
});

describe("edits", () => {
  test("only the bound fields are copied, by the page's culture", async () => {
    const page = await site.visit("/Edit.aspx");
    await page.set("PriceBox", "1.200,5").submit({ Card$Go: "", Secret: "posted" });
    expect(JSON.parse(page.text("Log"))).toEqual({ Id: 2, Name: "Astra", Price: 1200.5, Secret: "kept" });
  });

  test.each(["Edit", "Insert"])(
    "a bad value stays in its box in %s.aspx, with its error, until it is put right",
    async (name) => {
      const page = await site.visit(`/${name}.aspx`);
      await page.set("PriceBox", "cheap").click("Go");
      expect([page.text("Log"), page.text("PriceError")]).toEqual(["", "The value 'cheap' is not valid for Price."]);
      expect(page.html).toContain(`value="cheap"`);
      expect((await page.set("PriceBox", "3").click("Go")).text("PriceError")).toBe("");
    },
  );

  test("an object parameter gets a new ItemType", async () => {
    const page = await site.visit("/Insert.aspx");
    await page.set("NameBox", "Ka").set("PriceBox", "3").click("Go");
    expect(page.text("Log")).toBe(`true{"Id":0,"Name":"Ka","Price":3,"Secret":"kept"}`);
  });
});
