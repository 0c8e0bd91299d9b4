import { expect, test } from "vitest";
import { formPage, servedSite } from "../support/index.js";

const list = (item, attributes = "") =>
  `<p id="list"><asp:Repeater ID="List" runat="server" ${attributes}><ItemTemplate>${item};</ItemTemplate></asp:Repeater></p>
   <asp:Label ID="Log" runat="server" EnableViewState="false" /><asp:Button ID="Again" runat="server" />`;
const plain = list("<%# Container.DataItem %>");
const loading = (statements) => `Page_Load() { if (this.IsPostBack) return; ${statements} }`;
const bindingTo = (source) => loading(`this.List.DataSource = ${source}; this.List.DataBind();`);
const later = (value, ms = 5) => `new Promise((resolve) => setTimeout(resolve, ${ms}, ${value}))`;

const site = servedSite({
  "Web.config": `<configuration><system.web><customErrors mode="Off" /></system.web></configuration>`,
  "Map.aspx": formPage(list(`<%# Eval("Key") %>=<%# Eval("Value") %>`), bindingTo(`new Map([["a", 1], ["b", 2]])`)),
  "Promise.aspx": formPage(plain, bindingTo(later("new Set([1, 2])"))),
  "Stream.aspx": formPage(plain, bindingTo("(async function* () { yield 1; yield 2; })()")),
  "Twice.aspx": formPage(
    plain,
    loading("this.List.DataSource = [1, 2].values(); this.List.DataBind(); this.DataBind();"),
  ),
  "Overtaken.aspx": formPage(
    plain,
    loading(
      `for (const source of [${later("[9]", 30)}, [1, 2]]) { this.List.DataSource = source; this.List.DataBind(); }`,
    ),
  ),
  "Member.aspx": formPage(
    list("<%# Container.DataItem %>", `DataMember="cars"`),
    bindingTo("{ Vans: [9], Cars: [1, 2] }"),
  ),
  "Single.aspx": formPage(plain, bindingTo("{ Name: 1 }")),
  "Rejected.aspx": formPage(plain, bindingTo(`Promise.reject(new Error("no rows today"))`)),
  "Async.aspx": formPage(
    list(`<asp:LinkButton ID="Pick" runat="server" />`, `OnItemDataBound="Bound" OnItemCommand="Picked"`),
    `${bindingTo(`["slow", "fast"]`)}
     async Bound(sender: unknown, e: RepeaterItemEventArgs) {
       await new Promise((resolve) => setTimeout(resolve, e.Item.ItemIndex === 0 ? 20 : 0));
       this.Log.Text += e.Item.FindControl("Pick", LinkButton).Text = String(e.Item.DataItem);
     }
     async Picked(sender: unknown, e: RepeaterCommandEventArgs) {
       await ${later("0")};
       this.Log.Text = e.Item.ItemIndex + " of " + this.List.Items.Count;
     }`,
  ),
  "Cultures.aspx": formPage(
    `<p id="price"><%= Format("{0:C}", 1.5) %></p>`,
    `async Page_Load() { await ${later("0", 20)}; }`,
    `Culture="auto"`,
  ),
});

test.each(["Promise", "Stream", "Twice", "Overtaken", "Member"])("%s.aspx binds, and keeps its items", async (name) => {
  const page = await site.visit(`/${name}.aspx`);
  expect(page.text("list")).toBe("1;2;");
  expect((await page.click("Again")).text("list")).toBe("1;2;");
});

test("a Map gives Key and Value", async () => {
  expect((await site.visit("/Map.aspx")).text("list")).toBe("a=1;b=2;");
});

test.each([
  ["Single", "put it in an array"],
  ["Rejected", "no rows today"],
])("%s.aspx is an error", async (name, message) => {
  expect(await site.visit(`/${name}.aspx`)).toMatchObject({ status: 500, html: expect.stringContaining(message) });
});

test("async handlers run in order, each with its data item", async () => {
  const page = await site.visit("/Async.aspx");
  expect(page.text("Log")).toBe("slowfast");
  expect((await page.link("fast")).text("Log")).toBe("1 of 2");
});

test("requests that overlap keep their own cultures", async () => {
  const priceIn = async (language) => {
    const answer = await fetch(`${site.url}/Cultures.aspx`, { headers: { "Accept-Language": language } });
    return /id="price">([^<]*)/.exec(await answer.text())[1];
  };
  expect(await Promise.all(["de-DE", "en-GB,en;q=0.5", "zz"].map(priceIn))).toEqual(["1,50 €", "£1.50", "$1.50"]);
});
