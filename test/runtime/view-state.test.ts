import fc from "fast-check";
import { expect, test } from "vitest";
import { formPage, servedSite, writeSite } from "../support/index.js";

const go = `<asp:Button ID="Go" OnClick="Click" runat="server" /><asp:Label ID="Out" runat="server" />`;
const counting = `Click() { Out.Text = String(Number(Out.Text) + 1); }`;

const site = servedSite({
  "Web.config": `<configuration><aspxc maxViewStateLength="200" /></configuration>`,
  "App_Code/Tally.ts": `
    import { Control, type EventArgs, type HtmlTextWriter } from "aspxc/runtime";
    export class Tally extends Control {
      Count = 0;
      protected override OnInit(e: EventArgs) { this.Page.RegisterRequiresControlState(this); super.OnInit(e); }
      protected override SaveControlState() { return this.Count; }
      protected override LoadControlState(state: unknown) { this.Count = state as number; }
      protected override Render(writer: HtmlTextWriter) { writer.Write('<b id="Count">' + this.Count + "</b>"); }
    }`,
  "Count.aspx": formPage(go, counting),
  "Other.aspx": formPage(`${go}<i id="Mode"><%= IsPostBack %></i>`, counting),
  "Kinds.aspx": formPage(
    go,
    `Page_Load() { if (!IsPostBack) ViewState.Set("all", { when: new Date(5), big: 2n ** 70n, map: new Map([[1, new Set(["a"])]]) }); }
     Click() { const all = ViewState.Get<any>("all"); Out.Text = [all.when.getTime(), all.big, all.map.get(1).has("a")].join(); }`,
  ),
  "Class.aspx": formPage("", `Page_Load() { ViewState.Set("link", new URLSearchParams()); }`),
  "Large.aspx": formPage(
    go,
    `Page_Load() { if (!IsPostBack) ViewState.Set("text", "tea ".repeat(Number(Request.QueryString.Get("n")))); }
     Click() { Out.Text = String(ViewState.Get<string>("text")!.length); }`,
  ),
  "Secret.aspx": formPage(
    go,
    `Page_Load() { if (!IsPostBack) ViewState.Set("word", "swordfish"); } Click() { Out.Text = ViewState.Get<string>("word")!; }`,
    `ViewStateEncryptionMode="Always"`,
  ),
  "Split.aspx": formPage(go, `Page_Init() { MaxPageStateFieldLength = 20; } ${counting}`),
  "User.aspx": formPage(go, `Page_Init() { ViewStateUserKey = Request.Headers.Get("User"); } ${counting}`),
  "Session.aspx": formPage(
    go,
    `protected override SavePageStateToPersistenceMedium(state: unknown) { Session.Set("state", state); }
     protected override LoadPageStateFromPersistenceMedium() { return Session.Get("state"); } ${counting}`,
  ),
  "Modes.aspx": `<%@ Register TagPrefix="my" Namespace="Controls" %>${formPage(
    `${go}<asp:Panel ViewStateMode="Disabled" runat="server">
       <asp:Label ID="Off" runat="server" /><asp:Label ID="On" ViewStateMode="Enabled" runat="server" /></asp:Panel>
     <asp:Panel EnableViewState="false" runat="server"><my:Tally ID="Tally" runat="server" /></asp:Panel>
     <asp:Label ID="Styled" CssClass="first" runat="server" /><asp:Label ID="Hidden" runat="server" />`,
    `Page_Load() {
       Tally.Count++;
       if (IsPostBack) return;
       Off.Text = On.Text = "set"; Hidden.Visible = false;
       Styled.CssClass = "second"; Styled.Font.Bold = true; Styled.Attributes.Set("lang", "nl");
     } Click() {}`,
  )}`,
  "Offers.aspx": formPage(
    `${go}<asp:DropDownList ID="Size" runat="server"><asp:ListItem>S</asp:ListItem></asp:DropDownList>
     <asp:Button ID="Delete" Visible="false" OnClick="Click" runat="server" />
     <asp:TextBox ID="Plain" runat="server" /><asp:TextBox ID="Password" TextMode="Password" OnTextChanged="Click" runat="server" />`,
    counting,
  ),
});

const stateOf = (visitor) => visitor.element("__VIEWSTATE").attributes.value;
const decoded = (visitor) => Buffer.from(stateOf(visitor), "base64").toString("latin1");

test("values keep their types", async () => {
  const visitor = await (await site.visit("/Kinds.aspx")).click("Go");
  expect(visitor.text("Out")).toBe("5,1180591620717411303424,true");
});

test("a value that is not data is named, with its key", async () => {
  const visitor = await site.visit("/Class.aspx");
  expect(visitor.status).toBe(500);
  expect(visitor.document.text).toContain("under 'link', an instance of URLSearchParams");
});

test("any change to view state is refused, and the server goes on", async () => {
  const visitor = await (await site.visit("/Count.aspx")).click("Go");
  const state = stateOf(visitor);
  const bytes = Buffer.from(state, "base64");
  const flipped = fc.tuple(fc.nat(bytes.length - 1), fc.integer({ min: 1, max: 255 })).map(([at, mask]) => {
    return Buffer.from(bytes.map((byte, index) => (index === at ? byte ^ mask : byte))).toString("base64");
  });
  const cut = fc.integer({ min: 1, max: state.length - 1 }).map((length) => state.slice(0, length));
  const extended = fc.string({ minLength: 1 }).map((more) => state + more);
  const isRefused = async (altered) => {
    await visitor.submit({ __VIEWSTATE: altered, Go: "" });
    expect(visitor.status).toBe(500);
    expect(visitor.html).toContain("Validation of viewstate MAC failed");
  };
  await fc.assert(fc.asyncProperty(fc.oneof(flipped, cut, extended), isRefused), { seed: 22, numRuns: 60 });
  expect((await visitor.click("Go")).text("Out")).toBe("2");
});

test("another page's state makes a first visit, or an error if it claims to be this page's", async () => {
  const source = await site.visit("/Count.aspx");
  const generator = source.element("__VIEWSTATEGENERATOR").attributes.value;
  const visitor = await site.visit("/Other.aspx");
  expect((await visitor.submit({ __VIEWSTATE: stateOf(source) })).status).toBe(500);
  await visitor.submit({ __VIEWSTATE: stateOf(source), __VIEWSTATEGENERATOR: generator, Go: "" });
  expect([visitor.text("Mode"), visitor.text("Out")]).toEqual(["False", ""]);
});

test("ViewStateUserKey keeps one user's state from another, and makes state compulsory", async () => {
  const visitor = await (await site.visit("/User.aspx")).header("User", "ann").get("/User.aspx");
  expect((await visitor.click("Go")).text("Out")).toBe("1");
  expect((await visitor.submit({ __VIEWSTATE: "" })).status).toBe(500);
  expect((await visitor.header("User", "bo").click("Go")).status).toBe(500);
});

test("large state is deflated, and too large a state is reported when it is made", async () => {
  const visitor = await site.visit("/Large.aspx?n=20000");
  expect(stateOf(visitor).length).toBeLessThan(2000);
  expect((await visitor.click("Go")).text("Out")).toBe("80000");
  expect((await site.visit("/Large.aspx?n=60000")).html).toContain("maxViewStateLength");
});

test("encrypted state cannot be read", async () => {
  const visitor = await site.visit("/Secret.aspx");
  expect(decoded(visitor)).not.toContain("swordfish");
  expect((await visitor.click("Go")).text("Out")).toBe("swordfish");
});

test.each(["Split", "Session"])("state comes back from %s.aspx, which keeps it out of a single field", async (name) => {
  const visitor = await site.visit(`/${name}.aspx`);
  await visitor.click("Go");
  await visitor.click("Go");
  expect(visitor.text("Out")).toBe("2");
  expect(stateOf(visitor).length).toBeLessThanOrEqual(20);
});

test("ViewStateMode, control state, styles, attributes and Visible", async () => {
  const visitor = await site.visit("/Modes.aspx");
  await visitor.click("Go");
  await visitor.click("Go");
  expect(["Off", "On", "Count"].map((id) => visitor.text(id))).toEqual(["", "set", "3"]);
  expect(visitor.element("Styled").attributes).toEqual({
    id: "Styled",
    class: "second",
    lang: "nl",
    style: "font-weight:bold;",
  });
  expect(visitor.has("Hidden")).toBe(false);
});

test("a password stays out of view state and the page", async () => {
  const visitor = await (await site.visit("/Offers.aspx")).set("Password", "swordfish").click("Go");
  expect(visitor.text("Out")).toBe("2");
  expect(decoded(visitor) + visitor.html).not.toContain("swordfish");
});

test("a postback may carry only what the page offered", async () => {
  const visitor = await site.visit("/Offers.aspx");
  const earlierOffers = visitor.element("__EVENTVALIDATION").attributes.value;
  await visitor.click("Go");
  for (const fields of [
    { Size: "XL" },
    { Delete: "" },
    { __EVENTTARGET: "Delete" },
    { __EVENTVALIDATION: earlierOffers },
  ]) {
    expect((await visitor.submit(fields)).html).toContain("Invalid postback or callback argument");
  }
});

test("markup in a posted value is refused", async () => {
  const visitor = await (await site.visit("/Offers.aspx")).set("Plain", "<b>").click("Go");
  expect(visitor.html).toContain("potentially dangerous");
});

test("a postback from before the master was edited is a first visit", async () => {
  const master = (extra) =>
    `<%@ Master %><form runat="server">${extra}<asp:ContentPlaceHolder ID="Main" runat="server" /></form>`;
  const edited = writeSite({
    "Site.master": master(""),
    "Default.aspx": `<%@ Page MasterPageFile="Site.master" %>
      <asp:Content ContentPlaceHolderID="Main" runat="server"><i id="Mode"><%= IsPostBack %></i></asp:Content>`,
  });
  const before = await edited.start();
  const visitor = await before.visit("/Default.aspx");
  expect((await visitor.submit()).text("Mode")).toBe("True");
  await before.stop();
  edited.write({ "Site.master": master(`<asp:Label runat="server" />`) });
  const after = await (await edited.start()).visit("/Default.aspx");
  await after.submit({ __VIEWSTATE: stateOf(visitor) });
  expect([after.status, after.text("Mode")]).toEqual([200, "False"]);
});
