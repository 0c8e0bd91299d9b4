import { expect, test } from "vitest";
import { formPage, servedSite } from "../support/index.js";

const log = `<p id="Log"><%= notes.join(" ") %></p>`;
const members = `
  notes: string[] = [];
  async slowly(note: string) { await new Promise((resolve) => setTimeout(resolve, 2)); notes.push(note); }`;
const page = (markup, code, attributes?) => formPage(markup + log, members + code, attributes);
const rows = `<asp:Repeater ID="Rows" OnItemDataBound="Bound" OnItemCreated="Created" runat="server"><ItemTemplate>
  <asp:Label ID="Name" Text='<%# Eval("name") %>' runat="server" /><asp:TextBox ID="Note" runat="server" /></ItemTemplate></asp:Repeater>`;

const site = servedSite({
  "Dropped.aspx": page(
    `<asp:Label OnLoad="LabelLoad" runat="server" /><asp:Button ID="Go" OnClick="Click" OnCommand="Command" runat="server" />${rows}`,
    `protected override OnLoad(e: EventArgs) { super.OnLoad(e); }
     async Page_Load() {
       await slowly("load");
       if (IsPostBack) return;
       Rows.DataSource = [{ name: "a" }, { name: "b" }];
       Rows.DataBind();
     }
     async Created() { await null; }
     Bound(sender: unknown, e: RepeaterItemEventArgs) { return slowly("bound" + e.Item.ItemIndex); }
     LabelLoad() { notes.push("label"); }
     Click() { return slowly("click:" + Rows.Items[1].FindControl("Note", TextBox).Text); }
     Command() { notes.push("command"); }`,
  ),
  "Late.aspx": page(
    `<asp:PlaceHolder ID="Slot" runat="server" />`,
    `Page_LoadComplete() {
       const label = new Label();
       label.Init.Add(() => slowly("init"));
       label.Load.Add(() => slowly("load"));
       Slot.Controls.Add(label);
       RegisterAsyncTask(() => slowly("task"));
     }
     Page_PreRender() { notes.push("prerender"); }
     Page_PreRenderComplete() { notes.push("complete"); }`,
  ),
  "Fails.aspx": page(
    `<asp:Label ID="Bad" OnDataBinding="Fail" runat="server" />`,
    `async Fail() { await null; throw new RangeError("no such car"); }
     async Page_Load() {
       if (Request.QueryString.Get("catch") === null) return void Bad.DataBind();
       try { await Bad.DataBind(); } catch { notes.push("caught"); }
     }`,
  ),
  "Handled.aspx": page(
    "",
    `Page_Load() { throw new RangeError("no such car"); }
     Page_Error() { Response.Write("sorry: " + Server.GetLastError()!.message); Server.ClearError(); }`,
  ),
  "Timeout.aspx": page("", `Page_Load() { AsyncTimeout = 0.01; RegisterAsyncTask(() => new Promise(() => {})); }`),
  "Ended.aspx": page(
    `<asp:Label OnLoad="LabelLoad" runat="server" />`,
    `Page_Load() { Application.Set("seen", ""); try { Response.Redirect("Seen.aspx"); } catch {} }
     LabelLoad() { Application.Set("seen", "label "); }
     async Page_Unload() { await slowly(""); Application.Set("seen", Application.Get("seen") + "unload"); }`,
  ),
  "Saving.aspx": page(
    `<asp:Button ID="Go" OnClick="Click" OnCommand="Command" runat="server" />`,
    `save() {
       const saving = new EventHandler();
       saving.Add(() => slowly("checked"));
       saving.Add(() => slowly("saved"));
       saving.Invoke(this, EventArgs.Empty);
     }
     Page_Load() { if (Request.QueryString.Get("sync")) { save(); Response.Redirect("Seen.aspx"); } }
     async Click() {
       if (Request.QueryString.Get("wait")) await slowly("waited");
       try { Response.Redirect("Seen.aspx"); } catch {}
     }
     Command() { notes.push("command"); }
     Page_Unload() { Application.Set("seen", notes.join(" ")); }`,
  ),
  "Sync.aspx": formPage(
    `<asp:Repeater ID="Rows" runat="server"><ItemTemplate><%# Container.DataItem %></ItemTemplate></asp:Repeater>`,
    `Page_Load() { Rows.DataSource = [1, 2]; DataBind(); }
     override ProcessRequest(context: HttpContext) { Response.Write("|" + typeof super.ProcessRequest(context)); }`,
  ),
  "Target.aspx": page(
    `<asp:Button ID="Go" OnClick="Click" runat="server" /><a href="<%= ClientScript.GetPostBackClientHyperlink(this, "row7") %>">pick</a>`,
    `RaisePostBackEvent(argument: string) { notes.push(argument); } Click() { notes.push("click"); }`,
  ),
  "Seen.aspx": `<%= Application.Get("seen") %>`,
  "Hiding.aspx": formPage(
    `<asp:TextBox ID="Box" runat="server" /><asp:LinkButton ID="Go" Text="Go" OnClick="Click" runat="server" /><asp:Label ID="Out" runat="server" />`,
    `Page_Init() {
       const hidden = "Items Title Validate Controls Load Request Response IsPostBack ClientScript Form Header Page Context Master ID UniqueID ClientID Parent ViewState FindControl Validators";
       for (const name of hidden.split(" ")) Object.defineProperty(this, name, { value: "mine" });
     }
     Page_Load() { Out.Text += "load "; }
     Click() { Out.Text += Box.Text; }`,
    `Title="Set"`,
  ),
  "Site.master": `<%@ Master %><form id="form" runat="server"><asp:ContentPlaceHolder ID="Main" runat="server" /></form>`,
  "Print.master": `<%@ Master %><h1 id="Print">Print</h1><asp:ContentPlaceHolder ID="Main" runat="server" />`,
  "Switch.aspx": `<%@ Page MasterPageFile="Site.master" %>
    <script runat="server">
      Page_PreInit() { if (Request.QueryString.Get("print") && Master) MasterPageFile = "~/print.MASTER"; }
      Page_Load() { if (Request.QueryString.Get("late")) MasterPageFile = "Print.master"; }
    </script>
    <asp:Content ContentPlaceHolderID="Main" runat="server"><asp:Label ID="Out" ClientIDMode="AutoID" runat="server" /></asp:Content>`,
  "Ids.aspx": `<%@ Page MasterPageFile="Site.master" %>
    <script runat="server">Page_Load() { Outer.DataSource = [[1], [1, 2]]; DataBind(); }</script>
    <asp:Content ContentPlaceHolderID="Main" runat="server"><asp:Repeater ID="Outer" runat="server">
      <HeaderTemplate><asp:Label ID="Top" runat="server" /></HeaderTemplate>
      <ItemTemplate><asp:Repeater ID="Inner" DataSource="<%# Container.DataItem %>" runat="server">
        <ItemTemplate><asp:Label ID="Cell" runat="server" /></ItemTemplate></asp:Repeater></ItemTemplate>
      <FooterTemplate><asp:Label ID="Auto" ClientIDMode="AutoID" runat="server" /><asp:Label ID="Fixed" ClientIDMode="Static" runat="server" /><asp:Label runat="server" /></FooterTemplate>
    </asp:Repeater></asp:Content>`,
  "From.aspx": formPage(
    `<asp:TextBox ID="Who" runat="server" /><asp:Button ID="Go" PostBackUrl="To.aspx" OnClick="Click" runat="server" />`,
    `Page_Load() { Form!.Action = "To.aspx"; } async Click() { await null; Who.Text += IsCrossPagePostBack ? "!" : "?"; }`,
  ),
  "To.aspx": formPage(`<p id="Log"><%= IsPostBack %> <%: PreviousPage?.FindControl("Who", TextBox).Text %></p>`),
  "Locked.aspx": formPage(
    `<div id="Box" runat="server"><%= 1 %></div>`,
    `Page_Load() { Box.Controls.Add(new Label()); }`,
  ),
  "Walking.aspx": formPage(`<asp:Label OnLoad="Add" runat="server" />`, `Add() { Form!.Controls.Add(new Label()); }`),
  "Twins.aspx": formPage(
    `<asp:Label ID="A" runat="server" /><asp:Label ID="B" runat="server" />`,
    `Page_Load() { B.ID = "a"; FindControl("A"); }`,
  ),
  "Kind.aspx": formPage(`<asp:Label ID="A" runat="server" />`, `Page_Load() { FindControl("A", TextBox); }`),
  "Outside.aspx": formPage("", `Page_Load() { Controls.Add(new TextBox()); }`),
  "Early.aspx": formPage("", `Page_Load() { return IsValid; }`),
  "Missing.aspx": formPage("", `Page_Load() { LoadControl("Nothing" + ".ascx"); }`),
});

test("the page waits for what a handler starts and drops, before the next control", async () => {
  const visitor = await site.visit("/Dropped.aspx");
  expect(visitor.text("Log")).toBe("load bound0 bound1 label");
  await visitor.set("ctl01$Note", "tea").click("Go");
  expect(visitor.text("Log")).toBe("load label click:tea command");
  expect(visitor.text("Rows_Name_1")).toBe("b");
});

test("requests that wait at the same time do not mix", async () => {
  const visitors = await Promise.all(Array.from({ length: 20 }, () => site.visit("/Dropped.aspx")));
  expect(new Set(visitors.map((visitor) => visitor.text("Log")))).toEqual(new Set(["load bound0 bound1 label"]));
});

test("a late control's async handlers, and async tasks, keep their order", async () => {
  expect((await site.visit("/Late.aspx")).text("Log")).toBe("init load prerender task complete");
});

test("an error in dropped work fails the page; one that is awaited is the caller's to catch", async () => {
  const visitor = await site.visit("/Fails.aspx");
  expect([visitor.status, visitor.html.includes("no such car")]).toEqual([500, true]);
  expect((await visitor.get("/Fails.aspx?catch=1")).text("Log")).toBe("caught");
});

test("Page_Error can clear an error", async () => {
  expect(await site.visit("/Handled.aspx")).toMatchObject({ status: 200, html: "sorry: no such car" });
});

test("a swallowed redirect stops the page, which still unloads", async () => {
  expect((await site.visit("/Ended.aspx")).html).toBe("unload");
});

test("work that was started before a redirect is finished, and nothing new is begun", async () => {
  expect((await site.visit("/Saving.aspx?sync=1")).html).toBe("checked saved");
  expect((await (await site.visit("/Saving.aspx")).click("Go")).html).toBe("");
  expect((await (await site.visit("/Saving.aspx?wait=1")).click("Go")).html).toBe("waited");
});

test("a page with no async handler makes no promise", async () => {
  expect((await site.visit("/Sync.aspx")).html).toMatch(/12<\/form>.*\|undefined$/s);
});

test("the page itself can be the target of a postback", async () => {
  const visitor = await site.visit("/Target.aspx");
  expect((await visitor.link("pick")).text("Log")).toBe("row7");
  expect((await visitor.click("Go")).text("Log")).toBe("click");
});

test("members that hide the page's own do not disturb it", async () => {
  const visitor = await (await site.visit("/Hiding.aspx")).set("Box", "tea").link("Go");
  expect(visitor.text("Out")).toBe("load load tea");
  expect(visitor.document.all("title")[0].text.trim()).toBe("Set");
});

test("the master can be changed in PreInit", async () => {
  const visitor = await site.visit("/Switch.aspx?print=1");
  expect(visitor.document.all().map(({ attributes }) => attributes.id)).toEqual(["Print", "ctl00_Main_Out"]);
});

test("client IDs follow their mode", async () => {
  const { document } = await site.visit("/Ids.aspx");
  expect(document.all("span").map(({ attributes }) => attributes.id)).toEqual([
    "Main_Outer_Top",
    "Main_Outer_Inner_0_Cell_0",
    "Main_Outer_Inner_1_Cell_0",
    "Main_Outer_Inner_1_Cell_1",
    "ctl00_Main_Outer_ctl03_Auto",
    "Fixed",
    undefined,
  ]);
});

test("a cross-page post runs the previous page, async handlers too", async () => {
  const visitor = await (await site.visit("/From.aspx")).set("Who", "Ann").click("Go");
  expect([visitor.url, visitor.text("Log")]).toEqual(["/To.aspx", "False Ann!"]);
});

test.each([
  ["Locked.aspx", "contains code blocks"],
  ["Walking.aspx", "cannot be modified during DataBind, Init, Load, PreRender or Unload"],
  ["Twins.aspx", "Multiple controls with the same ID 'a'"],
  ["Kind.aspx", "The Label 'A' is not a TextBox"],
  ["Outside.aspx", "must be placed inside a form tag"],
  ["Early.aspx", "before validation has taken place"],
  ["Missing.aspx", "'/Nothing.ascx' does not exist"],
  ["Timeout.aspx", "longer than its AsyncTimeout"],
  ["Switch.aspx?late=1", "in or before the 'Page_PreInit' event"],
])("%s says what is wrong", async (path, message) => {
  const visitor = await site.visit(`/${path}`);
  expect(visitor.status).toBe(500);
  expect(visitor.document.text).toContain(message);
});
