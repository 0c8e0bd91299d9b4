import { expect, test } from "vitest";
import { formPage, inChromium, outlineOf, servedSite } from "../support/index.js";

const LOG = `<asp:Label ID="Log" runat="server" EnableViewState="false" /><asp:Button ID="Go" runat="server" CausesValidation="false" />`;
const EVENTS = `OnNextButtonClick="Next" OnPreviousButtonClick="Back" OnFinishButtonClick="Finish"
  OnSideBarButtonClick="Side" OnCancelButtonClick="Quit" OnActiveStepChanged="Changed"`;
const HANDLERS = `
  note(name: string, e: WizardNavigationEventArgs) {
    Log.Text += name + e.CurrentStepIndex + e.NextStepIndex + (e.Cancel ? "! " : " ");
  }
  async Next(sender: unknown, e: WizardNavigationEventArgs) {
    await new Promise(setImmediate);
    note("next", e);
    if (Request.QueryString.Get("skip") && e.CurrentStepIndex === 0) W.ActiveStepIndex = 2;
    if (Request.QueryString.Get("cancel")) e.Cancel = true;
  }
  Back(sender: unknown, e: WizardNavigationEventArgs) { note("back", e); }
  Finish(sender: unknown, e: WizardNavigationEventArgs) { note("finish", e); }
  Side(sender: unknown, e: WizardNavigationEventArgs) { note("side", e); }
  Quit() { Log.Text += "quit"; }
  Changed() { Log.Text += "at" + W.ActiveStepIndex; }`;
const step = (title, attributes = "", content = title.toLowerCase()) =>
  `<asp:WizardStep runat="server" Title="${title}" ${attributes}><p id="step">${content}</p></asp:WizardStep>`;
const THREE = step("One") + step("Two") + step("Three");
const DONE = step("Done", `StepType="Complete"`);
const NAME = `<asp:TextBox ID="Who" runat="server" /><asp:RequiredFieldValidator ID="Need" runat="server" ControlToValidate="Who" Text="*" />`;
const wizardPage = (attributes, steps, inner = "", members = "") =>
  formPage(
    `<asp:Wizard ID="W" runat="server" ${EVENTS} ${attributes}>${inner}<WizardSteps>${steps}</WizardSteps></asp:Wizard>${LOG}`,
    HANDLERS + members,
  );
const place = (name) => `<div class="${name}"><asp:PlaceHolder ID="${name}Placeholder" runat="server" /></div>`;

const site = servedSite({
  "Web.config": `<configuration><system.web><customErrors mode="Off" /></system.web></configuration>`,
  "Plain.aspx": wizardPage("", THREE + DONE),
  "Stateless.aspx": wizardPage(`EnableViewState="false" ActiveStepIndex="0"`, THREE),
  "Styled.aspx": wizardPage(
    `DisplaySideBar="false" DisplayCancelButton="true" HeaderText="Order" ActiveStepIndex="1" CssClass="w" CellPadding="3" TabIndex="2"
     StepPreviousButtonType="Link" StepNextButtonType="Image" StepNextButtonImageUrl="~/next.png" StepNextButtonText="On"
     CancelDestinationPageUrl="~/Plain.aspx" FinishDestinationPageUrl="Single.aspx"`,
    THREE,
    `<HeaderStyle CssClass="head" /><StepStyle VerticalAlign="Top" /><NavigationStyle HorizontalAlign="Left" />
     <NavigationButtonStyle CssClass="button" /><CancelButtonStyle CssClass="cancel" />`,
  ),
  "App_Themes/Blue/controls.skin": `<asp:Button CssClass="skinned" runat="server" /><asp:LinkButton CssClass="skinned" runat="server" />
    <asp:Wizard runat="server"><HeaderTemplate><b id="top">Blue</b></HeaderTemplate></asp:Wizard>`,
  "Skinned.aspx": wizardPage("", step("One", "", `<asp:Button ID="Own" runat="server" />`)).replace(
    "%>",
    `Theme="Blue" %>`,
  ),
  "Single.aspx": wizardPage(`DisplaySideBar="false"`, step("One")),
  "Valid.aspx": wizardPage(
    "",
    step("One", `AllowReturn="false"`, NAME) + step("Two", "", "Hello, <%: Who.Text %>") + step("Three"),
  ),
  "Templates.aspx": wizardPage(
    "",
    `${step("One")}<asp:TemplatedWizardStep ID="Own" runat="server">
       <ContentTemplate>${NAME}</ContentTemplate>
       <CustomNavigationTemplate><asp:Button ID="StepNextButton" runat="server" CommandName="MoveNext" /></CustomNavigationTemplate>
     </asp:TemplatedWizardStep>${step("Three")}`,
    `<HeaderTemplate><asp:Label ID="Top" runat="server" Text="<%# Container.WizardSteps.Count %>" /></HeaderTemplate>
     <StartNavigationTemplate><asp:LinkButton ID="On" runat="server" CommandName="MoveNext" Text="On" />
       <asp:LinkButton runat="server" CommandName="Move" CommandArgument="2" Text="Jump" />
       <asp:LinkButton runat="server" CommandName="MoveComplete" Text="Wrong" /></StartNavigationTemplate>
     <SideBarTemplate><asp:DataList ID="SideBarList" runat="server" RepeatLayout="Flow">
       <ItemTemplate><asp:Button ID="SideBarButton" runat="server" /></ItemTemplate>
       <SelectedItemTemplate><b id="here"><%# Eval("Name") %></b><asp:LinkButton ID="SideBarButton" runat="server" /></SelectedItemTemplate>
     </asp:DataList></SideBarTemplate>`,
    `Page_Load() { if (!IsPostBack) W.FindControl("HeaderContainer")!.DataBind(); }
     Page_PreRender() { Log.Text += Own.ContentTemplateContainer.FindControl("Who", TextBox).Text; }`,
  ),
  "Layout.aspx": wizardPage(
    `HeaderText="Order"`,
    step("One", "", NAME) + DONE,
    `<LayoutTemplate>${["header", "sideBar", "wizardStep", "navigation"].map(place).join("")}</LayoutTemplate>
     <FinishNavigationTemplate><asp:Button ID="FinishPreviousButton" runat="server" /><asp:Button ID="End" runat="server" CommandName="MoveComplete" /></FinishNavigationTemplate>
     <SideBarTemplate><asp:ListView ID="SideBarList" runat="server">
       <ItemTemplate><asp:LinkButton ID="SideBarButton" runat="server" /></ItemTemplate></asp:ListView></SideBarTemplate>`,
  ),
  "NoPlace.aspx": wizardPage(
    "",
    THREE,
    `<LayoutTemplate>${place("wizardStep")}${place("navigation")}</LayoutTemplate>`,
  ),
  "NoList.aspx": wizardPage("", THREE, `<SideBarTemplate>Steps</SideBarTemplate>`),
  "TooFar.aspx": wizardPage(`ActiveStepIndex="3"`, THREE),
  "Code.aspx": wizardPage(
    `DisplaySideBar="false"`,
    step("One", "", NAME),
    "",
    `Page_Load() {
       const added = Object.assign(new WizardStep(), { Title: "Added" });
       added.Controls.Add(new LiteralControl('<p id="step">added</p>'));
       W.WizardSteps.Add(added);
       if (!IsPostBack) W.DisplaySideBar = true;
       W.FindControl("StartNavigationTemplateContainerID$StartNextButton", Button).ToolTip = "Onward";
     }
     Page_PreRender() { Log.Text += "/" + W.GetHistory().map((each) => each.Name); }`,
  ),
});

const button = (set, id, text, more = "") =>
  `<input type="submit" name="W$${set}NavigationTemplateContainerID$${id}" id="W_${set}NavigationTemplateContainerID_${id}" value="${text}" ${more} />`;
const buttons = (...cells) =>
  `<table cellspacing="5" cellpadding="5"><tr>${cells.map((cell) => `<td align="right">${cell}</td>`).join("")}</tr></table>`;
const sideLink = (index, text) =>
  `<a id="W_SideBarContainer_SideBarList_SideBarButton_${index}" href="javascript:__doPostBack('W$SideBarContainer$SideBarList$ctl0${index}$SideBarButton','')">${text}</a>`;
const OUTER = `<table id="W" cellspacing="0" cellpadding="0" style="border-collapse:collapse;">`;
const INNER = `<table cellspacing="0" cellpadding="0" style="height:100%;width:100%;border-collapse:collapse;">`;
const state = (visitor) => [visitor.text("step"), visitor.text("Log")];

test("renders as ASP.NET does", async () => {
  const visitor = await site.visit("/Plain.aspx");
  expect(visitor.outline("W")).toBe(
    outlineOf(`${OUTER}<tr>
      <td style="height:100%;">
        <a href="#W_SkipLink" style="position:absolute;left:-10000px;top:auto;width:1px;height:1px;overflow:hidden;">Skip Navigation Links.</a>
        <table id="W_SideBarContainer_SideBarList" cellspacing="0" style="border-collapse:collapse;">
          <tr><td style="font-weight:bold;">${sideLink(0, "One")}</td></tr>
          <tr><td>${sideLink(1, "Two")}</td></tr><tr><td>${sideLink(2, "Three")}</td></tr>
          <tr><td><a id="W_SideBarContainer_SideBarList_SideBarButton_3" class="aspNetDisabled">Done</a></td></tr>
        </table><a id="W_SkipLink"></a></td>
      <td style="height:100%;">${INNER}
        <tr style="height:100%;"><td><p id="step">one</p></td></tr>
        <tr><td align="right">${buttons(button("Start", "StartNextButton", "Next"))}</td></tr>
      </table></td></tr></table>`),
  );
});

test("goes forward, back and to the end, with its events", async () => {
  const visitor = await site.visit("/Plain.aspx");
  expect(state(visitor)).toEqual(["one", ""]);
  expect(state(await visitor.click("StartNextButton"))).toEqual(["two", "next01 at1"]);
  expect(state(await visitor.click("Go"))).toEqual(["two", ""]);
  expect(state(await visitor.click("StepPreviousButton"))).toEqual(["one", "back10 at0"]);
  expect(state(await visitor.link("Three"))).toEqual(["three", "side02 at2"]);
  expect(state(await visitor.click("FinishButton"))).toEqual(["done", "finish23 at3"]);
  expect(visitor.outline("W")).toBe(
    outlineOf(`${OUTER}<tr><td style="height:100%;">${INNER}
      <tr style="height:100%;"><td><p id="step">done</p></td></tr></table></td></tr></table>`),
  );
});

test("lets a handler cancel or redirect a move, and goes back the way it came", async () => {
  const visitor = await site.visit("/Plain.aspx?cancel=1");
  expect(state(await visitor.click("StartNextButton"))).toEqual(["one", "next01"]);
  await visitor.get("/Plain.aspx?skip=1");
  expect(state(await visitor.click("StartNextButton"))).toEqual(["three", "next01 at2"]);
  expect(state(await visitor.click("FinishPreviousButton"))).toEqual(["one", "back20 at0"]);
});

test("needs no view state, and announces an index that the markup gives", async () => {
  const visitor = await site.visit("/Stateless.aspx");
  expect(state(visitor)).toEqual(["one", "at0"]);
  await visitor.click("StartNextButton");
  await visitor.click("StepNextButton");
  expect(state(await visitor.click("FinishButton"))).toEqual(["three", "finish22"]);
  expect(state(await visitor.click("FinishPreviousButton"))).toEqual(["two", "back21 at1"]);
});

test("takes styles, types of button and destinations", async () => {
  const visitor = await site.visit("/Styled.aspx");
  const set = "StepNavigationTemplateContainerID";
  expect(visitor.outline("W")).toBe(
    outlineOf(`<table id="W" class="w" cellspacing="0" cellpadding="3" style="border-collapse:collapse;">
      <tr><td class="head">Order</td></tr>
      <tr style="height:100%;"><td valign="top"><p id="step">two</p></td></tr>
      <tr><td align="left">${buttons(
        `<a id="W_${set}_StepPreviousLinkButton" tabindex="2" class="button" href="javascript:__doPostBack('W$${set}$StepPreviousLinkButton','')">Previous</a>`,
        `<input type="image" name="W$${set}$StepNextImageButton" id="W_${set}_StepNextImageButton" tabindex="2" class="button" src="next.png" alt="On" />`,
        button("Step", "CancelButton", "Cancel", `tabindex="2" class="cancel"`),
      )}</td></tr></table>`),
  );
  expect(state(await visitor.click("StepNextImageButton"))).toEqual(["three", "next12 at2"]);
  expect((await visitor.click("FinishButton")).url).toBe("/Single.aspx");
  await visitor.get("/Styled.aspx");
  expect((await visitor.click("CancelButton")).url).toBe("/Plain.aspx");
});

test("takes a skin, which reaches the controls of its steps but not its own buttons", async () => {
  const visitor = await site.visit("/Skinned.aspx");
  const skinned = visitor
    .element("W")
    .all()
    .filter(({ attributes }) => attributes.class === "skinned");
  expect([visitor.text("top"), ...skinned.map(({ attributes }) => attributes.id)]).toEqual(["Blue", "W_Own"]);
});

test("gives an only step a Finish button alone", async () => {
  expect((await site.visit("/Single.aspx")).outline("W")).toBe(
    outlineOf(`${OUTER}<tr style="height:100%;"><td><p id="step">one</p></td></tr>
      <tr><td align="right">${buttons(button("Finish", "FinishButton", "Finish"))}</td></tr></table>`),
  );
});

test("stays on a step that is not valid, and does not return to one that forbids it", async () => {
  const visitor = await site.visit("/Valid.aspx");
  expect((await visitor.click("StartNextButton")).text("Log")).toBe("next01!");
  expect((await visitor.link("Three")).text("Log")).toBe("side02!");
  expect(state(await visitor.set("Who", "Ada").click("StartNextButton"))).toEqual(["Hello, Ada", "next01 at1"]);
  expect(visitor.html).not.toContain("StepPreviousButton");
  expect(state(await visitor.link("One"))).toEqual(["Hello, Ada", "side10"]);
});

test("uses the site's templates", async () => {
  const visitor = await site.visit("/Templates.aspx");
  expect(visitor.text("here")).toBe("One");
  expect((await visitor.link("Wrong")).html).toMatch(/cannot take the command .*MoveComplete.* of the type Start/);
  await visitor.link("On");
  expect([visitor.text("W_HeaderContainer_Top"), visitor.text("here")]).toEqual(["3", "Own"]);
  expect(visitor.element("W___CustomNav1_StepNextButton").attributes.name).toBe("W$__CustomNav1$StepNextButton");
  expect((await visitor.click("StepNextButton")).text("Log")).toBe("next12!");
  expect(state(await visitor.set("Who", "Ada").click("StepNextButton"))).toEqual(["three", "next12 at2Ada"]);
  expect(state(await visitor.click("ctl00$SideBarButton"))).toEqual(["one", "side20 at0Ada"]);
  expect(state(await visitor.link("Jump"))).toEqual(["three", "at2Ada"]);
});

test("arranges its parts by a LayoutTemplate, with no table", async () => {
  const visitor = await site.visit("/Layout.aspx");
  const parts = visitor.document.all("div").filter(({ attributes }) => attributes.class !== "aspNetHidden");
  expect(parts.map((part) => part.text.trim())).toEqual(["Order", "OneDone", "*", ""]);
  expect(visitor.html).not.toMatch(/<table|FinishPreviousButton/);
  expect((await visitor.link("One")).text("Log")).toBe("side00!");
  expect(state(await visitor.set("Who", "Ada").click("End"))).toEqual(["done", "finish01 at1"]);
  expect(visitor.html).not.toContain("Order");
});

test.each([
  ["NoPlace", /LayoutTemplate with the ID .*sideBarPlaceholder/],
  ["NoList", /needs a DataList or a ListView/],
  ["TooFar", /cannot have the ActiveStepIndex 3: it must be from -1 to 2/],
])("says what is wrong with %s.aspx", async (name, message) => {
  expect((await site.visit(`/${name}.aspx`)).html).toMatch(message);
});

test("takes steps and settings from code, and its validators go on working", async () => {
  const visitor = await site.visit("/Code.aspx");
  expect(visitor.element("W_StartNavigationTemplateContainerID_StartNextButton").attributes.title).toBe("Onward");
  expect((await visitor.link("Added")).text("Log")).toBe("side01! /One");
  expect(state(await visitor.set("Who", "Ada").link("Added"))).toEqual(["added", "side01 at1/One"]);
  expect(state(await visitor.click("Go"))).toEqual(["added", "/Added,One"]);
});

test(
  "validates and moves on in a browser",
  inChromium(async (page) => {
    await page.goto(`${site.url}/Valid.aspx`);
    await page.getByRole("button", { name: "Next" }).click();
    await page.locator("#W_Need").waitFor({ state: "visible" });
    expect(await page.textContent("#Log")).toBe("");
    await page.fill("#W_Who", "Ada");
    await page.getByRole("link", { name: "Two" }).click();
    await page.getByText("Hello, Ada").waitFor();
  }),
);
