import { expect, test } from "vitest";
import { formPage, outlineOf, servedSite, writeSite } from "../support/index.js";
import { PLAIN_TABLE, post, rowsOf, RULED_TABLE, toolsFiles, toolsPage } from "./support.js";

/** A grid with no header and no lines, bound in code to `items`. */
function gridOf(columns: string, items: string, attributes = "", members = "") {
  return toolsPage(
    `<asp:GridView ID="Grid" runat="server" AutoGenerateColumns="false" GridLines="None" ${attributes || 'ShowHeader="false"'}>
      <Columns>${columns}</Columns></asp:GridView>`,
    `Page_Load() { if (IsPostBack) return; Grid.DataSource = ${items}; Grid.DataBind(); } ${members}`,
  );
}

const table = (rows: string) => outlineOf(`<table id="Grid" ${PLAIN_TABLE}>${rows}</table>`);

const site = servedSite({
  ...toolsFiles,
  "Bound.aspx": gridOf(
    `<asp:BoundField DataField="text" HeaderText="<i>A</i>" DataFormatString="<b>{0}</b>" AccessibleHeaderText="Text" />
     <asp:BoundField DataField="text" HeaderText="<i>B</i>" DataFormatString="<b>{0}</b>" HtmlEncode="false" />
     <asp:BoundField DataField="text" DataFormatString="<b>{0}</b>" HtmlEncodeFormatString="false" />
     <asp:BoundField DataField="maker.since" DataFormatString="{0:d}" NullDisplayText="<u>never</u>" />
     <asp:BoundField DataField="id" HeaderImageUrl="~/id.png" HeaderText="Id" />`,
    `[{ id: 1, text: "<s>x</s>", maker: { since: new Date(2020, 0, 2) } }, { id: 2, text: "", maker: null }]`,
    `RowHeaderColumn="id"`,
  ),
  "Editors.aspx": gridOf(
    `<asp:BoundField DataField="Id" HeaderText="Id" ReadOnly="true" />
     <asp:BoundField DataField="Stock" HeaderText="Stock" ControlStyle-CssClass="box" />
     <asp:BoundField DataField="Price" DataFormatString="{0:F2}" ApplyFormatInEditMode="true" />
     <asp:BoundField DataField="Note" NullDisplayText="none" />
     <asp:BoundField DataField="Html" ConvertEmptyStringToNull="false" ValidateRequestMode="Disabled" />
     <asp:CheckBoxField DataField="Listed" HeaderText="Listed" />
     <asp:ImageField DataImageUrlField="Photo" AlternateText="Photo" />
     <asp:CommandField ShowEditButton="true" ShowCancelButton="false" UpdateText="Save" />`,
    `[{ Id: 7, Stock: 3, Price: 1.5, Note: null, Html: "", Listed: 1, Photo: "a.png" }]`,
    `ShowHeader="false" EditIndex="0" DataKeyNames="Id" OnRowUpdating="Save"`,
    `Save(sender: unknown, e: GridViewUpdateEventArgs) { log(e.Keys, e.NewValues); }`,
  ),
  "Buttons.aspx": gridOf(
    `<asp:ButtonField DataTextField="Name" DataTextFormatString="Buy {0}" CommandName="Buy" />
     <asp:ButtonField ButtonType="Button" Text="Sell" CommandName="Sell" />
     <asp:ButtonField ButtonType="Image" ImageUrl="~/go.png" Text="Go" CommandName="Go" />
     <asp:ButtonField ButtonType="Button" Text="Check" CommandName="Check" CausesValidation="true" />
     <asp:CommandField ShowSelectButton="true" ShowDeleteButton="true" ShowEditButton="true" EditText="Change" />`,
    `[{ Name: "Saw" }]`,
    `ShowHeader="false" RowStyle-ForeColor="Navy" OnRowCommand="Note"`,
    `Note(sender: unknown, e: GridViewCommandEventArgs) { log(e.CommandName, e.CommandArgument); }`,
  ),
  "Links.aspx": gridOf(
    `<asp:HyperLinkField Text="Fixed" NavigateUrl="~/All.aspx" Target="_blank" />
     <asp:HyperLinkField DataTextField="Name" DataTextFormatString="[{0}]" DataNavigateUrlFields="Url" />
     <asp:ImageField DataImageUrlField="Photo" DataImageUrlFormatString="~/photos/{0}" DataAlternateTextField="Name" DataAlternateTextFormatString="A {0}" NullDisplayText="No photo" />
     <asp:ImageField DataImageUrlField="Photo" NullImageUrl="none.png" AlternateText="Tool" />`,
    `[{ Name: "Saw", Url: "https://example.com/", Photo: "saw.png" }, { Name: "Awl", Url: " JavaScript:go()", Photo: null }]`,
  ),
  "Generated.aspx": toolsPage(
    `<asp:GridView ID="Grid" runat="server" DataKeyNames="id" AutoGenerateSelectButton="true" AutoGenerateEditButton="true" />`,
    `Page_Load() {
      if (IsPostBack) return;
      Grid.DataSource = [{ Id: 1, Tags: ["a"], Listed: null, Made: new Date(2020, 0, 2) }, { Id: 2, Tags: [], Listed: true, Made: null }];
      Grid.DataBind();
    }`,
  ),
  "Added.aspx": gridOf(
    `<asp:TemplateField><ItemTemplate><asp:Label runat="server" Text='<%# Eval("Name") + (Container as GridViewRow).RowState %>' /></ItemTemplate></asp:TemplateField>`,
    `(Grid.Columns.Add(Object.assign(new BoundField(), { DataField: "Id" })), Tools.Items.slice(0, 2))`,
  ),
  "App_Code/Loud.ts": `import { BoundField } from "aspxc/runtime";
    export class LoudField extends BoundField {
      protected override FormatDataValue(value: unknown, encode: boolean) { return super.FormatDataValue(value, encode).toUpperCase(); }
    }`,
  "Custom.aspx": `<%@ Register TagPrefix="my" Namespace="App" %>${gridOf(`<my:LoudField DataField="Name" />`, "Tools.Items.slice(0, 1)")}`,
  "Misspelt.aspx": gridOf(`<asp:BoundField DataField="Nmae" />`, "Tools.Items"),
});

test("a BoundField encodes, formats and heads rows and columns", async () => {
  const visitor = await site.visit("/Bound.aspx");
  expect(visitor.outline("Grid")).toBe(
    table(`
      <tr><th scope="col" abbr="Text">&lt;i&gt;A&lt;/i&gt;</th><th scope="col"><i>B</i></th><th scope="col">&nbsp;</th>
        <th scope="col">&nbsp;</th><th scope="col"><img src="id.png" alt="Id" /></th></tr>
      <tr><td>&lt;b&gt;&lt;s&gt;x&lt;/s&gt;&lt;/b&gt;</td><td><b><s>x</s></b></td><td><b>&lt;s&gt;x&lt;/s&gt;</b></td>
        <td>1/2/2020</td><th scope="row">1</th></tr>
      <tr><td>&nbsp;</td><td>&nbsp;</td><td>&nbsp;</td><td><u>never</u></td><th scope="row">2</th></tr>`),
  );
});

test("fields edit their values, and give them back", async () => {
  const visitor = await site.visit("/Editors.aspx");
  expect(visitor.outline("Grid")).toBe(
    table(`<tr><td>7</td>
      <td><input name="Grid$ctl02$ctl00" type="text" value="3" size="5" title="Stock" class="box" /></td>
      <td><input name="Grid$ctl02$ctl01" type="text" value="1.50" /></td>
      <td><input name="Grid$ctl02$ctl02" type="text" /></td>
      <td><input name="Grid$ctl02$ctl03" type="text" /></td>
      <td><span title="Listed"><input id="Grid_ctl04_0" type="checkbox" name="Grid$ctl02$ctl04" checked="checked" /></span></td>
      <td><input name="Grid$ctl02$ctl05" type="text" value="a.png" title="Photo" /></td>
      <td><a ${post("Grid$ctl02$ctl06")}>Save</a></td></tr>`),
  );
  await visitor.set("ctl00", "").set("ctl02$ctl02", "none").set("ctl04").link("Save");
  expect(visitor.text("Log")).toBe(
    `{"Id":7} {"Stock":null,"Price":"1.50","Note":null,"Html":"","Listed":false,"Photo":"a.png"}`,
  );
  await visitor.set("ctl03", "<b>").link("Save");
  expect(visitor.text("Log")).toContain(`"Html":"<b>"`);
});

test("buttons post to the grid unless they validate, and links take their row's color", async () => {
  const visitor = await site.visit("/Buttons.aspx");
  const link = (argument: string, text: string) => `<a ${post("Grid", argument)} style="color:Navy">${text}</a>`;
  expect(visitor.outline("Grid")).toBe(
    table(`<tr style="color:Navy"><td>${link("Buy$0", "Buy Saw")}</td>
      <td><input type="button" value="Sell" /></td>
      <td><input type="image" src="go.png" alt="Go" /></td>
      <td><input type="submit" name="Grid$ctl02$ctl03" value="Check" /></td>
      <td>${link("Edit$0", "Change")}&nbsp;${link("Delete$0", "Delete")}&nbsp;${link("Select$0", "Select")}</td></tr>`),
  );
  expect(
    visitor
      .element("Grid")
      .all("input")
      .map((input) => input.attributes.onclick),
  ).toEqual([
    "javascript:__doPostBack('Grid','Sell$0')",
    "javascript:__doPostBack('Grid','Go$0');return false;",
    undefined,
  ]);
  expect((await visitor.postBack("Grid", "Go$0")).text("Log")).toBe("Go 0");
  expect((await visitor.click("ctl03")).text("Log")).toBe("Check 0");
  expect(rowsOf(visitor)[0]).toMatch(/^Buy Saw/);
  expect((await visitor.postBack("Grid", "Go$5")).status).toBeGreaterThanOrEqual(400);
});

test("links and images come from the data, but never a script URL", async () => {
  const fixed = `<td><a href="All.aspx" target="_blank">Fixed</a></td>`;
  const expected = table(`
    <tr>${fixed}<td><a href="https://example.com/">[Saw]</a></td>
      <td><img src="photos/saw.png" alt="A Saw" /></td><td><img src="saw.png" alt="Tool" /></td></tr>
    <tr>${fixed}<td><a>[Awl]</a></td><td><span>No photo</span></td><td><img src="none.png" alt="Tool" /></td></tr>`);
  const visitor = await site.visit("/Links.aspx");
  expect(visitor.outline("Grid")).toBe(expected);
  expect((await visitor.click("Again")).outline("Grid")).toBe(expected);
});

test("columns are generated for plain values, and made again on a postback", async () => {
  const buttons = (row: number) =>
    `<td><a ${post("Grid", `Edit$${row}`)}>Edit</a>&nbsp;<a ${post("Grid", `Select$${row}`)}>Select</a></td>`;
  const box = (row: number, checked: string) => `<td><span class="aspNetDisabled" title="Listed">
    <input id="Grid_ctl02_${row}" type="checkbox" name="Grid$ctl0${row + 2}$ctl02" ${checked} disabled="disabled" /></span></td>`;
  const expected = outlineOf(`<table id="Grid" ${RULED_TABLE}>
    <tr><th scope="col">&nbsp;</th><th scope="col">Id</th><th scope="col">Listed</th><th scope="col">Made</th></tr>
    <tr>${buttons(0)}<td>1</td>${box(0, "")}<td>1/2/2020 12:00:00 AM</td></tr>
    <tr>${buttons(1)}<td>2</td>${box(1, 'checked="checked"')}<td>&nbsp;</td></tr></table>`);
  const visitor = await site.visit("/Generated.aspx");
  expect(visitor.outline("Grid")).toBe(expected);
  expect((await visitor.click("Again")).outline("Grid")).toBe(expected);
});

test("a field that code adds lasts, and the others keep their templates", async () => {
  const visitor = await site.visit("/Added.aspx");
  expect(rowsOf(await visitor.click("Again"))).toEqual(["SawNormal|11", "AwlAlternate|12"]);
});

test("a field can be extended", async () => {
  expect(rowsOf(await site.visit("/Custom.aspx"))).toEqual(["SAW"]);
});

test("a field that the items lack is named, with those they have", async () => {
  const visitor = await site.visit("/Misspelt.aspx");
  expect(visitor.status).toBe(500);
  expect(visitor.document.text).toMatch(/'Nmae'.*Id, Name, Price, Listed/);
});

test("settings that would do nothing are refused", async () => {
  const { diagnostics } = await writeSite({
    "A.aspx": formPage(
      `
      <asp:GridView runat="server" EnableSortingAndPagingCallbacks="true" />
      <asp:GridView runat="server"><Columns><asp:CheckBoxField DataFormatString="{0}" /></Columns></asp:GridView>
      <asp:ListView runat="server" CssClass="list" />
      <asp:ListView runat="server" Font-Bold="true" />
      <asp:DataList runat="server" UpdateMethod="Save" />`,
      "Save() {}",
    ),
  }).check();
  expect(diagnostics.map(({ line }) => line)).toEqual([3, 4, 5, 6, 7]);
  for (const { message } of diagnostics) expect(message).toContain("not supported");
});
