import { expect, test } from "vitest";
import { formPage, inChromium, outlineOf, servedSite } from "../support/index.js";

const WATCH = `<script>
  var events = [], manager = Sys.WebForms.PageRequestManager.getInstance();
  const ids = (panels) => panels.map((panel) => panel.id).join();
  manager.add_initializeRequest((sender, e) => { events.push("initialize"); e.set_cancel(window.cancels === true); });
  manager.add_beginRequest((sender) => events.push("begin " + sender.get_isInAsyncPostBack()));
  manager.add_pageLoading((sender, e) => events.push("loading " + ids(e.get_panelsUpdating())));
  manager.add_pageLoaded((sender, e) => events.push("loaded " + ids(e.get_panelsUpdated()) + "/" + ids(e.get_panelsCreated())));
  manager.add_endRequest((sender, e) => { window.ended = e; events.push("end"); e.set_errorHandled(true); });
  Sys.Application.add_init(() => events.push("init"));
  Sys.Application.add_load(() => events.push("load"));
  function pageLoad() { events.push("pageLoad"); }
</script>`;
const ajaxPage = (markup, members = "", manager = "") =>
  formPage(`<asp:ScriptManager ID="Manager" ${manager} runat="server" />${WATCH}${markup}`, members);
const panel = (id, content, triggers = "") =>
  `<asp:UpdatePanel ID="${id}" UpdateMode="Conditional" runat="server"><ContentTemplate>${content}</ContentTemplate><Triggers>${triggers}</Triggers></asp:UpdatePanel>`;
const progress = (id, attributes) =>
  `<asp:UpdateProgress ID="${id}" ${attributes} runat="server"><ProgressTemplate>wait</ProgressTemplate></asp:UpdateProgress>`;
const OUT = `<asp:Label ID="Out" runat="server" />`;
const NAME_IT = `Name(sender: Control) { Out.Text = "[" + sender.ID + "]"; }`;

const site = servedSite({
  "Events.aspx": ajaxPage(
    panel(
      "One",
      `<asp:Button ID="Go" OnClick="Send" runat="server" /><asp:Button ID="Fail" OnClick="Throw" runat="server" />${OUT}`,
    ) +
      panel("Two", `<asp:Button ID="Other" runat="server" />`) +
      progress("ForOne", `AssociatedUpdatePanelID="One" DisplayAfter="0" DynamicLayout="false"`) +
      progress("ForTwo", `AssociatedUpdatePanelID="Two" DisplayAfter="0"`) +
      progress("Late", `DisplayAfter="600000" class="late"`),
    `Send() { Out.Text = "sent"; Manager.RegisterDataItem(Out, "item"); }
     Throw() { throw new Error("secret"); }
     Explain() { Manager.AsyncPostBackErrorMessage = "Sorry"; }`,
    `OnAsyncPostBackError="Explain"`,
  ),
  "Typing.aspx": ajaxPage(
    `<asp:Timer ID="Beat" Interval="600000" runat="server" />` +
      panel(
        "Main",
        `<asp:TextBox ID="Auto" AutoPostBack="true" CausesValidation="true" runat="server" />
         <asp:RequiredFieldValidator ControlToValidate="Auto" runat="server" /><asp:TextBox ID="Note" runat="server" />
         <asp:Button Text="Unnamed" runat="server" /><asp:Button ID="Point" OnClick="Aim" runat="server" />`,
        `<asp:AsyncPostBackTrigger ControlID="Beat" EventName="Tick" />`,
      ),
    `Aim() { Note.Focus(); }`,
  ),
  "Sources.aspx": ajaxPage(
    panel(
      "Main",
      `<asp:ImageButton ID="Picture" AlternateText="picture" OnClick="Name" runat="server" />
       <asp:RadioButtonList ID="Radios" AutoPostBack="true" OnSelectedIndexChanged="Name" runat="server"><asp:ListItem>a</asp:ListItem></asp:RadioButtonList>
       <button id="Tag" onserverclick="Name" runat="server">tag</button>
       <asp:Calendar ID="Cal" VisibleDate="2024-03-01" OnDayRender="Day" OnSelectionChanged="Name" runat="server" />
       <asp:Wizard ID="Steps" OnFinishButtonClick="Name" runat="server"><WizardSteps><asp:WizardStep Title="a" runat="server" />
         <asp:WizardStep Title="b" runat="server"><asp:TextBox ID="Code" runat="server" />
           <asp:CustomValidator ID="Known" ValidateEmptyText="true" ControlToValidate="Code" OnServerValidate="Check" Text="unknown" runat="server" />
       </asp:WizardStep></WizardSteps></asp:Wizard>${OUT}`,
    ),
    `${NAME_IT} Check(source: unknown, e: ServerValidateEventArgs) { e.IsValid = e.Value === "7"; }
     async Day(sender: unknown, e: DayRenderEventArgs) {
       await null;
       e.Cell.Text = '<a id="day' + Format("{0:MMdd}", e.Day.Date) + '" href="' + e.SelectUrl + '">day</a>';
     }`,
  ),
  "Site.master": `<%@ Master %><html><body><form runat="server"><asp:ScriptManager runat="server" />${WATCH}
    <asp:ContentPlaceHolder ID="Body" runat="server" /></form></body></html>`,
  "Shop/Content.aspx": `<%@ Page MasterPageFile="~/Site.master" %><script runat="server">${NAME_IT}</script>
    <asp:Content ContentPlaceHolderID="Body" runat="server">
      <asp:ScriptManagerProxy runat="server"><Scripts><asp:ScriptReference Path="count.js" /></Scripts></asp:ScriptManagerProxy>
      <asp:LinkButton ID="Outside" Text="outside" OnClick="Name" runat="server" />
      ${panel("Main", OUT, `<asp:AsyncPostBackTrigger ControlID="Outside" />`)}</asp:Content>`,
  "Shop/count.js": "window.loads = (window.loads ?? 0) + 1;",
  "Look.aspx": ajaxPage(
    `<p id="all"><asp:UpdatePanel ID="Inline" RenderMode="Inline" class="c" runat="server"><ContentTemplate>a</ContentTemplate></asp:UpdatePanel>
     <asp:Timer ID="Beat" runat="server" /></p>`,
  ),
});

/** Does something that starts an update, and gives the events from then until its end. A whole new page has no end. */
async function update(page, action) {
  await page.evaluate("events.length = 0");
  await action();
  await page.waitForFunction("events.at(-1) === 'end'");
  return page.evaluate("events");
}
const click = (page, selector) => update(page, () => page.click(selector));
const focused = (page) => page.evaluate("document.activeElement.id || document.activeElement.value");

test("the controls render as ASP.NET's do", async () => {
  expect((await site.visit("/Look.aspx")).outline("all")).toBe(
    outlineOf(
      `<p id="all"><span id="Inline" class="c">a</span><span id="Beat" style="visibility:hidden;display:none;"></span></p>`,
    ),
  );
  const visitor = await site.visit("/Events.aspx");
  expect([visitor.outline("ForOne"), visitor.outline("Late")]).toEqual([
    outlineOf(`<div id="ForOne" style="visibility:hidden;display:block;">wait</div>`),
    outlineOf(`<div id="Late" class="late" style="display:none;">wait</div>`),
  ]);
});

test(
  "the events come in ASP.NET's order, and the first can cancel the request",
  inChromium(async (page) => {
    await page.goto(`${site.url}/Events.aspx`);
    expect(await page.evaluate("events")).toEqual(["init", "load", "pageLoad", "loaded /One,Two"]);
    await page.evaluate("events.length = 0; cancels = true");
    await page.click("#Go");
    expect(await page.evaluate("cancels = false, events")).toEqual(["initialize"]);
    const events = await click(page, "#Go");
    expect(events).toEqual(["initialize", "begin true", "loading One", "loaded One/", "load", "pageLoad", "end"]);
    expect(await page.evaluate("[ended.get_dataItems(), ended.get_response().get_statusCode()]")).toEqual([
      { Out: "item" },
      200,
    ]);
  }),
);

test(
  "only the progress that concerns the panel shows, until the request is aborted",
  inChromium(async (page) => {
    const shown = () => Promise.all(["#ForOne", "#ForTwo", "#Late"].map((id) => page.isVisible(id)));
    await page.goto(`${site.url}/Events.aspx`);
    await page.route("**/Events.aspx", () => {});
    await page.click("#Go");
    await page.waitForSelector("#ForOne");
    expect(await shown()).toEqual([true, false, false]);
    expect(await update(page, () => page.evaluate("manager.abortPostBack()"))).toEqual(["end"]);
    expect(await shown()).toEqual([false, false, false]);
    expect(await page.evaluate("[ended.get_error(), ended.get_response().get_aborted(), Out.textContent]")).toEqual([
      null,
      true,
      "",
    ]);
  }),
);

test(
  "a script can tell the page's own error from a failed request",
  inChromium(async (page) => {
    const outcome = "[ended.get_response().get_statusCode(), ended.get_error().httpStatusCode]";
    await page.goto(`${site.url}/Events.aspx`);
    await click(page, "#Fail");
    expect(await page.evaluate("ended.get_error().message")).toBe("Sorry");
    expect(await page.evaluate(outcome)).toEqual([200, 500]);
    await page.route("**/Events.aspx", (route) => route.fulfill({ status: 503 }));
    await click(page, "#Go");
    expect(await page.evaluate(outcome)).toEqual([503, 503]);
    await page.route("**/Events.aspx", (route) => route.abort());
    await click(page, "#Go");
    expect(await page.evaluate(outcome)).toEqual([0, 0]);
  }),
);

test(
  "the focus and the caret stay through a tick, unless the server moves them",
  inChromium(async (page) => {
    await page.goto(`${site.url}/Typing.aspx`);
    await page.fill("#Auto", "a");
    await update(page, () => page.press("#Auto", "Enter"));
    await page.fill("#Note", "hello");
    await page.press("#Note", "ArrowLeft");
    const tick = "$find('Beat').set_interval(10), manager.add_beginRequest(() => $find('Beat')._stopTimer())";
    expect(await update(page, () => page.evaluate(tick))).toContain("loading Main");
    await page.keyboard.type("!");
    expect(await page.inputValue("#Note")).toBe("hell!o");
    await click(page, "text=Unnamed");
    expect(await focused(page)).toBe("Unnamed");
    await click(page, "#Point");
    expect(await focused(page)).toBe("Note");
  }),
);

test(
  "every kind of control in a panel updates it",
  inChromium(async (page) => {
    const after = async (selector) => (await click(page, selector), page.textContent("#Out"));
    await page.goto(`${site.url}/Sources.aspx`);
    expect([await after("#Picture"), await after("#Radios_0"), await after("#Tag")]).toEqual([
      "[Picture]",
      "[Radios]",
      "[Tag]",
    ]);
    await click(page, "[title='Go to the next month']");
    expect(await after("#day0420")).toBe("[Cal]");
    await click(page, "[value=Next]");
    expect([await after("[value=Finish]"), await page.isVisible("#Steps_Known")]).toEqual(["[Steps]", true]);
    await page.fill("#Steps_Code", "7");
    await click(page, "[value=Finish]");
    expect(await page.isVisible("#Steps_Known")).toBe(false);
  }),
);

test(
  "a content page has triggers, and adds a script that is loaded once",
  inChromium(async (page) => {
    await page.goto(`${site.url}/Shop/Content.aspx`);
    await click(page, "text=outside");
    expect([await page.textContent("#Body_Out"), await page.evaluate("loads")]).toEqual(["[Outside]", 1]);
  }),
);
