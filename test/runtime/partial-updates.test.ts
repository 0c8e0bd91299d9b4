import { expect, test } from "vitest";
import { formPage, inChromium, servedSite } from "../support/index.js";

const watch = `<script>
  var events = [];
  const manager = Sys.WebForms.PageRequestManager.getInstance();
  manager.add_beginRequest((sender, e) => events.push("begin " + e.get_postBackElement()?.id));
  manager.add_endRequest((sender, e) => { events.push("end " + (e.get_error()?.message ?? "")); e.set_errorHandled(true); });
  function pageLoad(sender, e) { events.push("load " + e.get_isPartialLoad()); }
</script>`;
const page = (markup, members, manager = "") =>
  formPage(`<asp:ScriptManager ID="Manager" ${manager} runat="server" />${watch}${markup}`, members);
const panel = (id, content, attributes = "", triggers = "") =>
  `<asp:UpdatePanel ID="${id}" ${attributes} runat="server"><ContentTemplate><b id="${id}Turn"><%= turn %></b>${content}</ContentTemplate>
   <Triggers>${triggers}</Triggers></asp:UpdatePanel>`;
const turns = `get turn() { return ViewState.Get<number>("turn") ?? 0; } Page_Load() { if (IsPostBack) ViewState.Set("turn", turn + 1); }`;
const conditional = `UpdateMode="Conditional"`;
const button = (id, handler = "") => `<asp:Button ID="${id}" ${handler && `OnClick="${handler}"`} runat="server" />`;

const site = servedSite({
  "Panels.aspx": page(
    `<b id="PageTurn"><%= turn %></b>${button("Trigger")}${button("Outside")}
     ${panel("Always", button("Ask", "Update") + button("Whole"), "", `<asp:PostBackTrigger ControlID="Whole" />`)}
     ${panel("Outer", `<asp:LinkButton Text="outer" runat="server" />${panel("Inner", button("InInner"), conditional)}`, conditional)}
     ${panel("Quiet", button("InQuiet"), `${conditional} ChildrenAsTriggers="false"`, `<asp:AsyncPostBackTrigger ControlID="Trigger" EventName="click" />`)}`,
    `${turns} Update() { Inner.Update(); }`,
  ),
  "Form.aspx": page(
    `<div style="height:3000px"></div>${panel(
      "Main",
      `<asp:TextBox ID="Name" AutoPostBack="true" OnTextChanged="Greet" runat="server" /><asp:TextBox ID="Town" runat="server" />
       <asp:Label ID="Out" runat="server" />${button("Fail", "Throw")}${button("Leave", "Go")}${button("Show", "Reveal")}
       <asp:Panel ID="More" Visible="false" runat="server"><asp:TextBox ID="Age" runat="server" />${button("Save")}
         <asp:RequiredFieldValidator ID="Needed" ControlToValidate="Age" Text="needed" runat="server" /></asp:Panel>`,
    )}<asp:UpdateProgress ID="Wait" DisplayAfter="0" runat="server"><ProgressTemplate>wait</ProgressTemplate></asp:UpdateProgress><div style="height:3000px"></div>`,
    `${turns}
     Greet() {
       Out.Text = Server.HtmlEncode(Name.Text + " by " + Manager.AsyncPostBackSourceElementID);
       Title = "Tea &amp; cake";
       ScriptManager.RegisterStartupScript(this, Page, "k", "events.push('script ' + $get('Out').textContent)", true);
       ClientScript.RegisterStartupScript(Page, "whole", "events.push('not for updates')", true);
     }
     Throw() { throw new RangeError("geen café"); }
     Reveal() { More.Visible = true; }
     Go() { Response.Redirect("Visits.aspx"); }`,
  ),
  "Visits.aspx": `<% Session.Set("n", (Session.Get<number>("n") ?? 0) + 1) %><p id="Visits"><%= Session.Get("n") %></p>`,
  "Timer.aspx": page(
    panel("Clock", `<asp:Timer ID="Beat" Interval="20" OnTick="Tick" runat="server" />`),
    `${turns} Tick() { Beat.Enabled = turn < 3; }`,
  ),
  "Methods.aspx": page(
    "",
    `static readonly WebMethods = ["Add"];
     static async Add(a: number, b: number) { return { sum: a + b }; }
     static Secret() { return "secret"; }`,
    `EnablePageMethods="true"`,
  ),
  "Scripts.aspx": formPage(`<asp:ScriptManager runat="server"><Scripts>
    <asp:ScriptReference Name="MsAjaxBundle" /><asp:ScriptReference Name="jquery" /><asp:ScriptReference Name="respond" />
    <asp:ScriptReference Name="WebForms.js" Assembly="System.Web" Path="~/Scripts/WebForms/WebForms.js" />
    <asp:ScriptReference Name="WebFormsBundle" /><asp:ScriptReference Path="~/Scripts/site.js" /></Scripts></asp:ScriptManager>`),
  "Scripts/jquery-3.4.1.js": "",
  "Scripts/jquery-3.4.1.min.js": "",
  "Scripts/jquery-3.4.1.slim.js": "",
  "Scripts/site.js": "",
  "Culture.aspx": formPage(
    `<asp:ScriptManager EnableScriptGlobalization="true" runat="server" />`,
    "",
    `Culture="de-DE"`,
  ),
  "NoManager.aspx": formPage(`<asp:UpdatePanel ID="Lone" runat="server" />`),
});

/** Does something that starts an update, and gives the events from then until its end. */
async function update(page, action) {
  await page.evaluate("events.length = 0");
  await action();
  await page.waitForFunction("events.at(-1)?.startsWith('end')");
  return page.evaluate("events");
}

test(
  "only the panels that are due change",
  inChromium(async (page) => {
    const turnsAfter = async (action) => (await action, (await page.locator("b").allTextContents()).join(" "));
    const click = (selector) => update(page, () => page.click(selector));
    const reload = (selector) => Promise.all([page.waitForEvent("load"), page.click(selector)]);
    await page.goto(`${site.url}/Panels.aspx`);
    // The page, then Always, Outer, Inner and Quiet.
    expect(await turnsAfter(click("#InInner"))).toBe("0 1 0 1 0");
    expect(await turnsAfter(click("text=outer"))).toBe("0 2 2 2 0");
    expect(await turnsAfter(click("#InQuiet"))).toBe("0 3 2 2 0");
    expect(await turnsAfter(click("#Trigger"))).toBe("0 4 2 2 4");
    expect(await turnsAfter(click("#Ask"))).toBe("0 5 2 5 4");
    expect(await turnsAfter(update(page, () => page.evaluate("__doPostBack('Quiet', '')")))).toBe("0 6 2 5 6");
    expect(await turnsAfter(reload("#Whole"))).toBe("7 7 7 7 7");
    expect(await turnsAfter(reload("#Outside"))).toBe("8 8 8 8 8");
  }),
);

test(
  "an update raises its events, runs its scripts, and keeps the focus and the scroll position",
  inChromium(async (page) => {
    await page.goto(`${site.url}/Form.aspx`);
    expect(await page.evaluate("events")).toEqual(["load false"]);
    await page.fill("#Name", "Zoë");
    const scroll = await page.evaluate("scrollTo(0, 2800), scrollY");
    expect(await update(page, () => page.press("#Name", "Tab"))).toEqual([
      "begin Name",
      "script Zoë by Name",
      "load true",
      "end ",
    ]);
    expect(await page.evaluate("[document.activeElement.id, scrollY, document.title]")).toEqual([
      "Town",
      scroll,
      "Tea & cake",
    ]);
  }),
);

test(
  "progress shows while the answer is awaited",
  inChromium(async (page) => {
    await page.goto(`${site.url}/Form.aspx`);
    await page.route("**/Form.aspx", (route) => page.waitForSelector("#Wait").then(() => route.continue()));
    await update(page, () => page.click("#Show"));
    expect(await page.isVisible("#Wait")).toBe(false);
  }),
);

test(
  "a validator that an update brings stops the next postback",
  inChromium(async (page) => {
    await page.goto(`${site.url}/Form.aspx`);
    await update(page, () => page.click("#Show"));
    await page.click("#Save");
    await page.waitForSelector("#Needed");
    await page.fill("#Age", "3");
    await update(page, () => page.click("#Save"));
    expect(await page.textContent("#MainTurn")).toBe("2");
  }),
);

test(
  "an error reaches endRequest, and a redirect loads its page once",
  inChromium(async (page) => {
    await page.goto(`${site.url}/Form.aspx`);
    expect(await update(page, () => page.click("#Fail"))).toEqual(["begin Fail", "end geen café"]);
    await page.click("#Leave");
    expect(await page.textContent("#Visits")).toBe("1");
  }),
);

test(
  "a timer ticks until it is disabled",
  inChromium(async (page) => {
    await page.goto(`${site.url}/Timer.aspx`);
    await page.waitForFunction("!$find('Beat').get_enabled()");
    expect(await page.textContent("#ClockTurn")).toBe("3");
  }),
);

test(
  "scripts call the methods that a page lists, and no others",
  inChromium(async (page) => {
    await page.goto(`${site.url}/Methods.aspx`);
    expect(await page.evaluate("new Promise((resolve) => PageMethods.Add(1, 2, resolve))")).toEqual({ sum: 3 });
    const call = (name, body) =>
      fetch(`${site.url}/Methods.aspx/${name}`, {
        method: "POST",
        headers: { "Content-Type": "application/json" },
        body,
      });
    expect(await (await call("Add", `{"b":1,"a":4}`)).json()).toEqual({ d: { sum: 5 } });
    expect((await call("Add", `{"a":4}`)).status).toBe(400);
    expect((await call("Secret", "{}")).status).toBe(404);
  }),
);

test("a panel works as plain HTML without script", async () => {
  const visitor = await (await site.visit("/Panels.aspx")).click("InInner");
  expect(visitor.text("PageTurn")).toBe("1");
});

test("the script references of the Visual Studio template need no files of Microsoft's", async () => {
  const { document } = await site.visit("/Scripts.aspx");
  const sources = document.all("script").flatMap(({ attributes }) => attributes.src?.replace(/\?.*/, "") ?? []);
  expect(sources).toEqual(["/WebResource.axd", "Scripts/jquery-3.4.1.min.js", "Scripts/site.js"]);
});

test("a panel needs a ScriptManager", async () => {
  expect((await site.visit("/NoManager.aspx")).document.text).toContain(
    "The UpdatePanel 'Lone' requires a ScriptManager",
  );
});

test("scripts can be told the page's culture", async () => {
  const { html } = await site.visit("/Culture.aspx");
  expect(JSON.parse(/Sys.CultureInfo = (.*);/.exec(html)![1]).CurrentCulture).toMatchObject({
    name: "de-DE",
    numberFormat: { NumberDecimalSeparator: "," },
    dateTimeFormat: { ShortDatePattern: "dd.MM.yyyy" },
  });
});
