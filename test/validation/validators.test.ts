import { describe, expect, test } from "vitest";
import { formPage, inChromium, outlineOf, servedSite } from "../support/index.js";

const box = (id) => `<asp:TextBox ID="${id}" runat="server" />`;
const validator = (kind, id, attributes) => `<asp:${kind}Validator ID="${id}" runat="server" ${attributes} />`;
const SUBMIT = `<asp:Button ID="Go" runat="server" Text="Go" OnClick="Submit" /><asp:Label ID="Log" runat="server" EnableViewState="false" />`;
const REPORT = `Submit() { Log.Text = IsValid ? "accepted" : "refused"; }`;

/** A culture, a validator, and which values it accepts and refuses. */
const TYPED = [
  [
    "en-US",
    "Compare",
    `Type="Integer" Operator="DataTypeCheck"`,
    [" -12 ", "+2147483647", ""],
    ["2147483648", "1.0", "1,000", "-"],
  ],
  [
    "en-US",
    "Compare",
    `Type="Double" Operator="LessThan" ValueToCompare="1.5"`,
    [".5", "1.", "-3"],
    ["1.5", "1e0", "0,5", "."],
  ],
  ["en-US", "Compare", `Type="Currency" Operator="DataTypeCheck"`, ["1,234.50", "1234"], ["$1", "12,34", "1.234"]],
  ["en-US", "Compare", `Operator="NotEqual" ValueToCompare="no"`, ["No"], ["no"]],
  ["en-US", "Range", `MinimumValue="a" MaximumValue="c"`, ["B", "apple"], ["cat"]],
  [
    "en-US",
    "Range",
    `Type="Date" MinimumValue="1/1/1930" MaximumValue="2/29/2024"`,
    ["2-29-24", "1930-01-01", "1/1/30"],
    ["2/29/2023", "1/1/29", "13/1/2000", "May 1, 2000"],
  ],
  [
    "de-DE",
    "Range",
    `Type="Date" CultureInvariantValues="true" MinimumValue="2024-02-01" MaximumValue="2024-02-28"`,
    ["13.02.2024"],
    ["02.03.2024"],
  ],
  [
    "de-DE",
    "Range",
    `Type="Double" CultureInvariantValues="true" MinimumValue="0.5" MaximumValue="1.5"`,
    ["1,5"],
    ["1.2", "0,4"],
  ],
  ["fr-FR", "Range", `Type="Currency" MinimumValue="0,50" MaximumValue="2 000"`, ["1 999,99"], ["2000,01", "1.5"]],
  ["ja-JP", "Compare", `Type="Date" ValueToCompare="2024/03/04"`, ["24/3/4"], ["3/4/2024"]],
  [
    "en-US",
    "RegularExpression",
    String.raw`ValidationExpression="(?i)\A[\w-.]+\.png\z"`,
    ["a-b.PNG", " "],
    ["a.png.exe"],
  ],
] as const;

const MISTAKES = [
  [validator("RequiredField", "V", ""), "needs a ControlToValidate"],
  [
    `<asp:CheckBox ID="C" runat="server" />${validator("RequiredField", "V", 'ControlToValidate="C"')}`,
    "CheckBox cannot be validated",
  ],
  [box("A") + validator("Range", "V", 'ControlToValidate="A" MinimumValue="9" MaximumValue="10"'), "compared as text"],
  [
    box("A") + validator("Compare", "V", 'ControlToValidate="A" Type="Date" ValueToCompare="soon"'),
    "cannot be converted",
  ],
  [box("A") + validator("Compare", "V", 'ControlToValidate="A" ControlToCompare="A"'), "with itself"],
  [box("A") + validator("RegularExpression", "V", 'ControlToValidate="A" ValidationExpression="(a"'), "a ( with no )"],
];

const site = servedSite({
  ...Object.fromEntries(
    TYPED.map(([culture, kind, attributes], index) => [
      `Typed${index}.aspx`,
      formPage(
        box("A") + validator(kind, "V", `ControlToValidate="A" ${attributes}`) + SUBMIT,
        REPORT,
        `Culture="${culture}"`,
      ),
    ]),
  ),
  ...Object.fromEntries(
    MISTAKES.map(([markup], index) => [
      `Mistake${index}.aspx`,
      formPage(markup, `Page_Error() { Response.Write(Server.GetLastError()?.message); Server.ClearError(); }`),
    ]),
  ),
  "Join.aspx": formPage(
    `<script>const checks = { even(source, args) { args.IsValid = args.Value.length % 2 === 0; } };</script>
     <asp:ValidationSummary ID="Summary" runat="server" HeaderText="Fix:" />
     ${box("Name")}${validator("RequiredField", "NameNeeded", `ControlToValidate="Name" Text="*" ErrorMessage='No "name"' SetFocusOnError="true"`)}
     ${box("Again")}${validator("Compare", "Same", 'ControlToValidate="Again" ControlToCompare="Name" Display="Dynamic" ErrorMessage="Differs"')}
     ${box("Code")}${validator("Custom", "Even", 'ControlToValidate="Code" ClientValidationFunction="checks.even" Display="None" ErrorMessage="Odd"')}
     <asp:RadioButtonList ID="Plan" runat="server"><asp:ListItem>gold</asp:ListItem></asp:RadioButtonList>
     ${validator("RequiredField", "PlanNeeded", 'ControlToValidate="Plan" Enabled="false" ErrorMessage="No plan"')}
     ${SUBMIT}<asp:LinkButton ID="Link" runat="server" Text="Link" OnClick="Submit" />
     <asp:Button ID="Cancel" runat="server" Text="Cancel" CausesValidation="false" OnClick="Cancelled" />
     ${box("Query")}${validator("RequiredField", "QueryNeeded", 'ControlToValidate="Query" ValidationGroup="find" ErrorMessage="No query"')}
     <asp:ValidationSummary runat="server" ValidationGroup="find" ShowSummary="false" ShowMessageBox="true" HeaderText="Oops" />
     <asp:Button ID="Find" runat="server" Text="Find" ValidationGroup="find" OnClick="Submit" />`,
    `${REPORT} Cancelled() { Log.Text = "cancelled"; }`,
  ),
  "Async.aspx": formPage(
    box("A") +
      validator("Custom", "V", 'ControlToValidate="A" ValidateEmptyText="true" OnServerValidate="Check"') +
      SUBMIT +
      `<asp:Button ID="Hasty" runat="server" CausesValidation="false" OnClick="Hurry" />`,
    `${REPORT} Hurry() { Validate(); Submit(); }
     async Check(source: unknown, args: ServerValidateEventArgs) {
       await new Promise((resolve) => setTimeout(resolve, 5));
       args.IsValid = args.Value === "free";
     }`,
  ),
  "Partial.aspx": formPage(
    `<asp:ScriptManager runat="server" /><asp:UpdatePanel runat="server"><ContentTemplate>
       <asp:Button ID="More" runat="server" Text="More" CausesValidation="false" OnClick="Reveal" />
       <asp:Panel ID="Extra" runat="server" Visible="false">
         ${box("A")}${validator("RequiredField", "V", 'ControlToValidate="A" Text="*"')}${SUBMIT}
       </asp:Panel>
     </ContentTemplate></asp:UpdatePanel>`,
    `${REPORT} Reveal() { Extra.Visible = true; }`,
  ),
  "Senders.aspx": formPage(
    `<asp:Panel DefaultButton="Enter" runat="server">${box("A")}<asp:LinkButton ID="Enter" Text="Enter" OnClick="Submit" runat="server" /></asp:Panel>
     <asp:DropDownList ID="Size" AutoPostBack="true" CausesValidation="true" runat="server">
       <asp:ListItem>Choose</asp:ListItem><asp:ListItem>S</asp:ListItem></asp:DropDownList>
     ${validator("RequiredField", "V", 'ControlToValidate="A" Text="*"')}
     ${validator("RequiredField", "Chosen", 'ControlToValidate="Size" InitialValue="Choose" Text="*"')}
     <asp:ImageButton ID="Picture" AlternateText="picture" runat="server" /><input id="Plain" type="submit" runat="server">
     <button id="Tag" onserverclick="Submit" runat="server">tag</button><a id="Anchor" onserverclick="Submit" runat="server">anchor</a>${SUBMIT}`,
    REPORT,
  ),
  "Slow.aspx": formPage(
    box("A") +
      validator("RegularExpression", "V", 'ControlToValidate="A" ValidationExpression="(a+)+b" MatchTimeout="200"') +
      SUBMIT,
    REPORT,
  ),
  "App_Code/own.ts": `import { BaseValidator, Control } from "aspxc/runtime";
    export class Dial extends Control { static ValidationProperty = "Level"; Level = 0; }
    export class OddValidator extends BaseValidator {
      protected override EvaluateIsValid(): boolean { return Number(this.GetControlValidationValue(this.ControlToValidate)) % 2 === 1; }
    }`,
  "Own.aspx": `<%@ Register TagPrefix="my" Namespace="Own" %>${formPage(
    `<my:Dial ID="D" runat="server" Level="2" /><my:OddValidator ID="V" runat="server" ControlToValidate="D" EnableClientScript="false"><b>even</b></my:OddValidator>${SUBMIT}`,
    REPORT,
  )}`,
});

const verdictOn = async (path, value, button = "Go") =>
  (await (await site.visit(path)).set("A", value).click(button)).text("Log");

describe("on the server", () => {
  test.each(TYPED.map((each, index) => [...each, index]))("%s %s %s", async (_, __, ___, accepted, refused, index) => {
    for (const value of accepted) expect(await verdictOn(`/Typed${index}.aspx`, value), value).toBe("accepted");
    for (const value of refused) expect(await verdictOn(`/Typed${index}.aspx`, value), value).toBe("refused");
  });

  test.each(MISTAKES.map(([, message], index) => [message, index]))(
    "a mistake is named: %s",
    async (message, index) => {
      expect((await site.visit(`/Mistake${index}.aspx`)).html).toContain(message);
    },
  );

  test("a validator that runs in the browser is there, hidden, with its settings", async () => {
    const { html } = await site.visit("/Join.aspx");
    expect(html).toContain(
      '<span data-val-controltovalidate="Name" data-val-focusOnError="t" data-val-errormessage="No &quot;name&quot;" id="NameNeeded" data-val="true" ' +
        'data-val-evaluationfunction="RequiredFieldValidatorEvaluateIsValid" data-val-initialvalue="" style="visibility:hidden;">*</span>',
    );
    expect(html).toMatch(/data-val-enabled="False" id="PlanNeeded" data-val="true"/);
    expect(html).toContain(
      '<div data-val-headertext="Fix:" id="Summary" data-valsummary="true" style="display:none;">',
    );
  });

  test("a post that went around the script is refused", async () => {
    const visitor = await (await site.visit("/Join.aspx")).set("Again", "x").click("Go");
    expect(visitor.text("Log")).toBe("refused");
    expect(visitor.outline("Summary")).toBe(
      outlineOf(`<div id="Summary">Fix:<ul><li>No "name"</li><li>Differs</li></ul></div>`),
    );
    expect(visitor.html).toContain("WebForm_AutoFocus('Name')");
  });

  test("the button's handler waits for an async check", async () => {
    expect([await verdictOn("/Async.aspx", "free"), await verdictOn("/Async.aspx", "")]).toEqual([
      "accepted",
      "refused",
    ]);
  });

  test("input is not valid while its check is still running", async () => {
    expect(await verdictOn("/Async.aspx", "taken", "Hasty")).toBe("refused");
  });

  test("a match that would never end is refused", async () => {
    expect(await verdictOn("/Slow.aspx", "a".repeat(60))).toBe("refused");
    expect(await verdictOn("/Slow.aspx", `${"a".repeat(60)}b`)).toBe("accepted");
  });

  test("a site's own validator checks its own control", async () => {
    expect((await (await site.visit("/Own.aspx")).click("Go")).outline("V")).toBe(
      outlineOf(`<span id="V"><b>even</b></span>`),
    );
  });
});

describe("in the browser", () => {
  const onJoinPage = (body) =>
    inChromium(async (page) => {
      const posts = [];
      page.on("request", (request) => request.method() === "POST" && posts.push(request));
      await page.goto(`${site.url}/Join.aspx`);
      await body(page, posts);
    });

  test(
    "types are read as on the server",
    inChromium(async (page) => {
      for (const [index, [, , attributes, accepted, refused]] of TYPED.entries()) {
        await page.goto(`${site.url}/Typed${index}.aspx`);
        const values = JSON.stringify([...accepted, ...refused]);
        const passed = await page.evaluate(`${values}.filter((value) => (A.value = value, Page_ClientValidate()))`);
        expect(passed, attributes).toEqual(accepted);
      }
    }),
  );

  test(
    "nothing is posted until the group is valid",
    onJoinPage(async (page, posts) => {
      await page.fill("#Code", "abc");
      await page.click("#Go");
      await page.click("#Link");
      expect(await page.locator("#Summary li").allTextContents()).toEqual(['No "name"', "Odd"]);
      expect([await page.isVisible("#NameNeeded"), await page.isVisible("#QueryNeeded")]).toEqual([true, false]);
      expect(await page.evaluate("[document.activeElement.id, Page_IsValid, typeof jQuery]")).toEqual([
        "Name",
        false,
        "undefined",
      ]);
      expect(posts).toHaveLength(0);

      await page.fill("#Name", "Ann");
      await page.fill("#Code", "ab");
      await page.click("#Go");
      await page.getByText("accepted").waitFor();
      expect(posts).toHaveLength(1);
    }),
  );

  test(
    "every way to post back is checked",
    inChromium(async (page) => {
      const posts = [];
      page.on("request", (request) => request.method() === "POST" && posts.push(request));
      await page.goto(`${site.url}/Senders.aspx`);
      for (const id of ["Picture", "Plain", "Tag", "Anchor"]) await page.click(`#${id}`);
      expect([await page.isVisible("#V"), await page.isVisible("#Chosen")]).toEqual([true, true]);
      await page.selectOption("#Size", "S");
      await page.press("#A", "Enter");
      expect([await page.isVisible("#V"), await page.isVisible("#Chosen")]).toEqual([true, false]);
      await page.fill("#A", "x");
      await page.press("#A", "Enter");
      await page.getByText("accepted").waitFor();
      expect(posts).toHaveLength(1);
    }),
  );

  test(
    "Cancel works after a refusal",
    onJoinPage(async (page) => {
      await page.click("#Go");
      await page.click("#Cancel");
      await page.getByText("cancelled").waitFor();
    }),
  );

  test(
    "a change to either compared field is checked at once",
    onJoinPage(async (page) => {
      await page.fill("#Again", "Ann");
      await page.press("#Again", "Tab");
      expect(await page.isVisible("#Same")).toBe(true);
      await page.fill("#Name", "Ann");
      await page.press("#Name", "Tab");
      expect(await page.isVisible("#Same")).toBe(false);
    }),
  );

  test(
    "a summary can be a message box",
    onJoinPage(async (page) => {
      const messages = [];
      page.on("dialog", (dialog) => messages.push(dialog.message()) && dialog.dismiss());
      await page.click("#Find");
      expect(messages).toEqual(["Oops\n- No query"]);
    }),
  );

  test(
    "scripts can enable a validator and replace its display",
    onJoinPage(async (page) => {
      await page.evaluate(`
      const show = ValidatorUpdateDisplay;
      ValidatorUpdateDisplay = (val) => { show(val); document.getElementById(val.controltovalidate).className = val.isvalid ? "" : "bad"; };
      ValidatorEnable(Page_Validators.find((val) => val.id === "PlanNeeded"), true);`);
      expect([await page.isVisible("#PlanNeeded"), await page.getAttribute("#Plan", "class")]).toEqual([true, "bad"]);
      await page.click("#Plan_0");
      expect([await page.isVisible("#PlanNeeded"), await page.evaluate("Page_IsValid")]).toEqual([false, true]);
    }),
  );

  test(
    "a validator that a partial update brings in stops the next one",
    inChromium(async (page) => {
      await page.goto(`${site.url}/Partial.aspx`);
      await page.click("#More");
      const posts = [];
      await page.waitForSelector("#Go");
      page.on("request", (request) => request.method() === "POST" && posts.push(request));
      await page.click("#Go");
      expect(await page.isVisible("#V")).toBe(true);
      await page.fill("#A", "x");
      await page.click("#Go");
      await page.getByText("accepted").waitFor();
      expect(posts).toHaveLength(1);
    }),
  );

  test(
    "validators that are replaced or removed are followed",
    onJoinPage(async (page) => {
      await page.evaluate(`QueryNeeded.remove(); for (const id of ["Name", "NameNeeded"]) window[id].outerHTML += "";`);
      expect(
        await page.evaluate(`[Page_ClientValidate("find"), Page_ClientValidate(""), Page_Validators.length]`),
      ).toEqual([true, false, 4]);
      await page.fill("#Name", "Ann");
      await page.press("#Name", "Tab");
      expect(await page.isVisible("#NameNeeded")).toBe(false);
    }),
  );
});
