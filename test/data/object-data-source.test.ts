import { expect, test } from "vitest";
import { formPage, servedSite, writeSite } from "../support/index.js";

const shop = `
export class Car { Id = 0; Name = ""; Sold = false; }
export const log: string[] = [];
let reads = 0;

export class Shop {
  constructor(readonly owner = "nobody") {}
  static Echo(...values: unknown[]) { return values.map((value) => (value instanceof Date ? value.getDate() : typeof value + ":" + value)); }
  static async Range(maximumRows: number, /* first, */ startRowIndex: number, sort: string, step = 10) {
    return Array.from({ length: maximumRows }, (_, index) => sort + (startRowIndex + index) * step);
  }
  static Count() { return 99; }
  static Reads(key: string) { return key + ++reads; }
  static Touch() {}
  static Typed(price: number, day: Date | null, code: string) { return Shop.Echo(price, day, code); }
  static Fail() { throw new Error("closed"); }
  static Save(car: Car, original: Car) { log.push(JSON.stringify([car instanceof Car, car, original])); }
  Owner() { return this.owner; }
  Dispose() { log.push("disposed"); }
}`;

const page = (attributes, inner = "", members = "") =>
  formPage(
    `<p id="list"><asp:Repeater runat="server" DataSourceID="Source"><ItemTemplate><%#: Container.DataItem %>;</ItemTemplate></asp:Repeater></p>
     <asp:ObjectDataSource ID="Source" runat="server" TypeName="Acme.Data.Shop, Acme" ${attributes}>${inner}</asp:ObjectDataSource>
     <asp:CheckBox ID="Box" runat="server" /><asp:Button ID="Go" runat="server" /><p id="log"><%: log.splice(0).join() %></p>`,
    members,
  );
const select = (parameters) => `<SelectParameters>${parameters}</SelectParameters>`;

const site = servedSite({
  "Web.config": `<configuration><system.web><customErrors mode="Off" /></system.web></configuration>`,
  "App_Code/shop.ts": shop,
  "Global.asax": `<script runat="server">Application_Start() { RouteTable.Routes.MapPageRoute("", "kinds/{day}", "~/Kinds.aspx"); }</script>`,
  "Kinds.aspx": page(
    `SelectMethod="echo"`,
    select(`<asp:ControlParameter Name="a" ControlID="Box" /><asp:QueryStringParameter Name="b" QueryStringField="q" Type="Double" />
      <asp:FormParameter Name="c" FormField="f" DefaultValue="none" /><asp:CookieParameter Name="d" CookieName="c" />
      <asp:SessionParameter Name="e" SessionField="s" /><asp:RouteParameter Name="f" RouteKey="day" DbType="Date" />
      <asp:ProfileParameter Name="g" PropertyName="Home.Zip" Type="Int32" />`),
    `Page_Load() { this.Session.Set("s", "secret"); this.Response.Cookies.Add(new HttpCookie("c", "crumb")); this.Context.Items.Set("Profile", { Home: { Zip: "7" } }); }`,
  ),
  "Paging.aspx": page(
    `SelectMethod="Range" SelectCountMethod="Count" EnablePaging="true" SortParameterName="sort"`,
    "",
    `async Page_Load() {
       const args = Object.assign(new DataSourceSelectArguments("n", 2, 3), { RetrieveTotalRowCount: true });
       log.push(...((await this.Source.GetView("").Select(args)) as string[]), "of " + args.TotalRowCount);
     }`,
  ),
  "Instance.aspx": page(
    `SelectMethod="Owner" OnObjectCreating="Creating"`,
    "",
    `Creating(s: unknown, e: ObjectDataSourceEventArgs) { e.ObjectInstance = new Shop("Ann"); }`,
  ),
  "Cached.aspx": page(
    `SelectMethod="Reads" UpdateMethod="Touch" EnableCaching="true" CacheDuration="600"`,
    select(`<asp:QueryStringParameter Name="key" QueryStringField="key" />`),
    `Page_Load() { if (this.IsPostBack) this.Source.Update(); }`,
  ),
  "Objects.aspx": page(
    `SelectMethod="Count" UpdateMethod="Save" DataObjectTypeName="Car" ConflictDetection="CompareAllValues"`,
    "",
    `Page_Load() {
       const fields = (values: object) => new OrderedDictionary(Object.entries(values));
       this.Source.GetView("").Update(fields({ id: "3" }), fields({ name: "Zoe", sold: "True" }), fields({ name: "Zed" }));
     }`,
  ),
  "Forgiven.aspx": page(
    `SelectMethod="Fail" OnSelected="Selected"`,
    "",
    `Selected(s: unknown, e: ObjectDataSourceStatusEventArgs) { log.push(e.Exception!.message); e.ExceptionHandled = true; }`,
  ),
  "Typed.aspx": page(
    `SelectMethod="typed"`,
    select(
      ["price", "day", "code"]
        .map((name) => `<asp:QueryStringParameter Name="${name}" QueryStringField="${name}" />`)
        .join(""),
    ),
  ),
  "Mismatch.aspx": page(`SelectMethod="Reads"`, select(`<asp:Parameter Name="kee" />`)),
  "Missing.aspx": page(`SelectMethod="Count"`, "", `Page_Load() { this.Source.SelectMethod = "toString"; }`),
});

test("every kind of parameter finds its value, and the data source keeps none of them in view state", async () => {
  const visitor = await site.visit("/kinds/2024-03-05?q=1.5");
  await visitor.set("Box", "on").submit({ f: "posted" });
  expect(visitor.text("list")).toBe("boolean:true;number:1.5;string:posted;string:crumb;string:secret;5;number:7;");

  await visitor.submit({ f: "" });
  expect(visitor.text("list")).toContain("string:none");
  const state = Buffer.from(/id="__VIEWSTATE" value="([^"]*)/.exec(visitor.html)[1], "base64").toString();
  // The Repeater's own text is the one place.
  expect(state.match(/secret/g)).toHaveLength(1);
});

test("paging and sorting arguments are matched by name, and a default stays", async () => {
  expect((await site.visit("/Paging.aspx")).text("log")).toBe("n20,n30,n40,of 99");
});

test("a parameter with no Type gets the type that the method declares", async () => {
  expect((await site.visit("/Typed.aspx?price=1,200.5&day=2024-03-05&code=007")).text("list")).toBe(
    "number:1200.5;5;string:007;",
  );
  expect((await site.visit("/Typed.aspx?price=1,5")).html).toContain("of typed must be a number");
});

test("the build warns of a class or a method that does not exist", async () => {
  const source = (attributes) => formPage(`<asp:ObjectDataSource runat="server" ${attributes} />`);
  const { diagnostics } = await writeSite({
    "App_Code/shop.ts": shop,
    "A.aspx": source(`TypeName="Acme.Shopp" SelectMethod="Count"`),
    "B.aspx": source(`TypeName="Shop" SelectMethod="count" UpdateMethod="Saev"`),
  }).check();
  expect(diagnostics).toMatchObject([
    { code: "ASPX1290", severity: "warning", message: expect.stringContaining("'Shop'") },
    { code: "ASPX1291", severity: "warning", message: expect.stringContaining("'Save'") },
  ]);
});

test("a handler can supply the instance, which is disposed of", async () => {
  const visitor = await site.visit("/Instance.aspx");
  expect([visitor.text("list"), visitor.text("log")]).toEqual(["Ann;", "disposed"]);
});

test("results are cached by their parameters until an update", async () => {
  const read = async (key) => (await site.visit(`/Cached.aspx?key=${key}`)).text("list");
  expect([await read("a"), await read("b"), await read("a")]).toEqual(["a1;", "b2;", "a1;"]);
  await (await site.visit("/Cached.aspx?key=a")).click("Go");
  expect([await read("a"), await read("b")]).toEqual(["a3;", "b4;"]);
});

test("DataObjectTypeName builds the new object and the old, with their types", async () => {
  expect(JSON.parse((await site.visit("/Objects.aspx")).text("log"))).toEqual([
    true,
    { Id: 3, Name: "Zoe", Sold: true },
    { Id: 3, Name: "Zed", Sold: false },
  ]);
});

test("Selected can forgive an error", async () => {
  expect((await site.visit("/Forgiven.aspx")).text("log")).toBe("closed");
});

test.each([
  ["Mismatch", "has the parameters kee, which do not match Reads(key)"],
  ["Missing", "which Shop does not have"],
])("%s.aspx is an error", async (name, message) => {
  expect((await site.visit(`/${name}.aspx`)).html).toContain(message);
});
