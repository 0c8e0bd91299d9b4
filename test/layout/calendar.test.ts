import { expect, test } from "vitest";
import { formPage, inChromium, outlineOf, servedSite } from "../support/index.js";

const LOG = `<asp:Label ID="Log" runat="server" EnableViewState="false" /><asp:Button ID="Go" runat="server" />`;
const EVENTS = `OnSelectionChanged="Picked" OnVisibleMonthChanged="Turned"`;
const HANDLERS = `
  Picked() { Log.Text = Format("{0:d} x{1}", Cal.SelectedDate, Cal.SelectedDates.Count); }
  Turned(sender: unknown, e: MonthChangedEventArgs) { Log.Text = Format("{0:d} to {1:d}", e.PreviousDate, e.NewDate); }`;
const calendarPage = (attributes, inner = "", members = "", directive = `Culture="en-US"`) =>
  formPage(
    `<asp:Calendar ID="Cal" runat="server" ${EVENTS} ${attributes}>${inner}</asp:Calendar>${LOG}`,
    HANDLERS + members,
    directive,
  );
const DAY_RENDER = `
  if (e.Day.IsOtherMonth) e.Cell.Controls.Clear();
  else if (e.Day.IsWeekend) e.Day.IsSelectable = false;
  else if (e.Day.Date.getDate() === 8) {
    e.Cell.ForeColor = "Green";
    e.Cell.Controls.Add(new LiteralControl('<br /><a href="' + e.SelectUrl + '">Party</a>'));
  }`;

const site = servedSite(
  {
    "Plain.aspx": calendarPage(`TodaysDate="2024-03-15"`),
    "Weeks.aspx": calendarPage(`VisibleDate="1999-08-20" SelectionMode="DayWeekMonth"`),
    "Styled.aspx": calendarPage(
      `TodaysDate="2024-03-02" SelectedDate="2024-03-03" CssClass="cal" ForeColor="Navy" Font-Size="8pt" BorderWidth="2px"
       CellPadding="4" Caption="When" DayNameFormat="FirstLetter" NextPrevFormat="ShortMonth" TitleFormat="Month"
       SelectionMode="DayWeek" UseAccessibleHeader="false" DayStyle-CssClass="day"`,
      `<TitleStyle BackColor="Gray" Font-Bold="true" Height="25px" HorizontalAlign="Left" />
       <NextPrevStyle VerticalAlign="Bottom" ForeColor="White" /><DayHeaderStyle CssClass="names" />
       <SelectorStyle CssClass="pick" /><WeekendDayStyle BackColor="Yellow" CssClass="end" />
       <OtherMonthDayStyle ForeColor="Gray" /><TodayDayStyle BackColor="Pink" /><SelectedDayStyle Font-Bold="true" />`,
    ),
    "German.aspx": calendarPage(`VisibleDate="2024-03-01"`, "", "", `Culture="de-DE"`),
    "Off.aspx": calendarPage(`VisibleDate="2024-03-01" Enabled="false"`),
    "Bare.aspx": calendarPage(`VisibleDate="2024-03-01" SelectionMode="None" ShowTitle="false" ShowDayHeader="false"`),
    "Days.aspx": calendarPage(
      `VisibleDate="2024-03-01" OnDayRender="Day"`,
      "",
      `Day(sender: unknown, e: DayRenderEventArgs) { ${DAY_RENDER} }`,
    ),
    "AsyncDays.aspx": calendarPage(
      `VisibleDate="2024-03-01" OnDayRender="Day"`,
      "",
      `async Day(sender: unknown, e: DayRenderEventArgs) { await new Promise(setImmediate); ${DAY_RENDER} }`,
    ),
    "Code.aspx": calendarPage(
      `SelectedDate="2024-03-03" VisibleDate="2024-03-01"`,
      "",
      `Page_Load() {
         if (!IsPostBack && Request.QueryString.Get("clear")) Cal.SelectedDate = null;
         else if (!IsPostBack) for (const day of [9, 1, 9]) Cal.SelectedDates.Add(new Date(2024, 2, day, 15, 30));
         Log.Text = Format("{0:s} [{1}]", Cal.SelectedDate, [...Cal.SelectedDates].map((date) => date.getDate()).join());
       }`,
    ),
    "Last.aspx": calendarPage(`VisibleDate="9999-12-05" SelectionMode="DayWeek"`),
    "Skipped.aspx": calendarPage(`VisibleDate="2018-11-01" SelectionMode="DayWeek"`),
    "Bound.aspx": formPage(
      `<asp:FormView ID="Edit" runat="server" DefaultMode="Edit" OnItemUpdating="Save"><EditItemTemplate>
         <asp:Calendar ID="Cal" runat="server" SelectedDate='<%# Bind("Due") %>' VisibleDate='<%# Eval("Due") %>' />
         <asp:Button ID="Save" runat="server" CommandName="Update" /></EditItemTemplate></asp:FormView>${LOG}`,
      `Page_Load() { if (!IsPostBack) { Edit.DataSource = [{ Due: new Date(2021, 5, 10) }]; Edit.DataBind(); } }
       Save(sender: unknown, e: FormViewUpdateEventArgs) { Log.Text = Format("{0:s}", e.NewValues.Get("Due")); }`,
    ),
  },
  // Here, 4 November 2018 had no midnight.
  { env: { TZ: "America/Sao_Paulo" } },
);

const link = (argument, text, title, color = "Black") =>
  `<a href="javascript:__doPostBack('Cal','${argument}')" style="color:${color}"${title ? ` title="${title}"` : ""}>${text}</a>`;
const days = (first, last) => Array.from({ length: last - first + 1 }, (_, index) => first + index);
const rowsOf = (visitor) => visitor.element("Cal").children.filter((child) => child.tag === "tr");
const textsOf = (row) => row.children.filter((cell) => cell.tag).map((cell) => cell.text.trim());
const unindented = (outline) => outline.replace(/^ +/gm, "");
const expectPart = (visitor, html) => expect(unindented(visitor.outline("Cal"))).toContain(unindented(outlineOf(html)));

test("renders six weeks as ASP.NET does", async () => {
  const dates = [
    ...days(25, 29).map((day) => ["February", day]),
    ...days(1, 31).map((day) => ["March", day]),
    ...days(1, 6).map((day) => ["April", day]),
  ];
  // 25 February 2024 is day 8821, counted from 1 January 2000.
  const cells = dates.map(
    ([month, day], index) => `<td align="center" style="width:14%;">${link(8821 + index, day, `${month} ${day}`)}</td>`,
  );
  const names = ["Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"];
  expect((await site.visit("/Plain.aspx")).outline("Cal")).toBe(
    outlineOf(`
      <table id="Cal" cellspacing="0" cellpadding="2" title="Calendar" style="border-width:1px;border-style:solid;border-collapse:collapse;">
        <tr><td colspan="7" style="background-color:Silver;"><table cellspacing="0" style="width:100%;border-collapse:collapse;"><tr>
          <td style="width:15%;">${link("V8797", "&lt;", "Go to the previous month")}</td>
          <td align="center" style="width:70%;">March 2024</td>
          <td align="right" style="width:15%;">${link("V8857", "&gt;", "Go to the next month")}</td>
        </tr></table></td></tr>
        <tr>${names.map((name) => `<th align="center" abbr="${name}" scope="col">${name.slice(0, 3)}</th>`).join("")}</tr>
        ${days(0, 5)
          .map((week) => `<tr>${cells.slice(week * 7, week * 7 + 7).join("")}</tr>`)
          .join("")}
      </table>`),
  );
});

test("selects a day, once, and keeps it while the month changes", async () => {
  const visitor = await site.visit("/Plain.aspx");
  expect((await visitor.link("12")).text("Log")).toBe("3/12/2024 x1");
  expect((await visitor.link("12")).text("Log")).toBe("");
  expect((await visitor.link(">")).text("Log")).toBe("3/15/2024 to 4/1/2024");
  expect((await visitor.link("<")).text("Log")).toBe("4/1/2024 to 3/1/2024");
  expectPart(
    visitor,
    `<td align="center" style="color:White;background-color:Silver;width:14%;">${link(8837, 12, "March 12", "White")}</td>`,
  );
});

test("selects weeks and months, before the year 2000 too", async () => {
  const visitor = await site.visit("/Weeks.aspx");
  // The month begins on a Sunday, so the first row is all July.
  expect(textsOf(rowsOf(visitor)[2])).toEqual([">", ...days(25, 31).map(String)]);
  expectPart(visitor, `<td align="center">${link("R-15269", "&gt;&gt;", "Select the whole month")}</td>`);
  expectPart(visitor, `<td align="center" style="width:12%;">${link("R-15293", "&gt;", "Select week 2")}</td>`);
  expect((await visitor.postBack("Cal", "R-15293")).text("Log")).toBe("8/1/1999 x7");
  expect((await visitor.link(">>")).text("Log")).toBe("8/1/1999 x31");
});

test("lays the styles over one another", async () => {
  const visitor = await site.visit("/Styled.aspx");
  const cell = (css, style, content) => `<td class="${css}" align="center" style="${style}width:12%;">${content}</td>`;
  expectPart(
    visitor,
    `<table id="Cal" class="cal" cellspacing="0" cellpadding="4" style="color:Navy;border-width:2px;border-style:solid;font-size:8pt;border-collapse:collapse;">
       <caption>When</caption>
       <tr><td colspan="8" style="background-color:Gray;height:25px;">
         <table class="cal" cellspacing="0" style="color:Navy;font-size:8pt;font-weight:bold;width:100%;border-collapse:collapse;"><tr>
           <td valign="bottom" style="color:White;width:15%;">${link("V8797", "Feb", "", "White")}</td>
           <td align="left" style="width:70%;">March</td>
           <td align="right" valign="bottom" style="color:White;width:15%;">${link("V8857", "Apr", "", "White")}</td>
       </tr></table></td></tr>
       <tr>${["", ..."SMTWTFS"].map((name) => `<td class="names" align="center">${name}</td>`).join("")}</tr>
       <tr>${cell("pick", "", link("R882107", "&gt;", "", "Navy"))}
         ${cell("end", "color:Gray;background-color:Yellow;", link(8821, 25, "", "Gray"))}
         ${cell("day", "color:Gray;", link(8822, 26, "", "Gray"))}`,
  );
  expectPart(visitor, cell("end", "background-color:Pink;", link(8827, 2, "", "Navy")));
  expectPart(visitor, cell("end", "color:White;background-color:Silver;font-weight:bold;", link(8828, 3, "", "White")));
});

test("follows the culture", async () => {
  const visitor = await site.visit("/German.aspx");
  const [title, names, week] = rowsOf(visitor);
  expect(title.text).toContain("März 2024");
  expect(textsOf(names)).toEqual(["Mo", "Di", "Mi", "Do", "Fr", "Sa", "So"]);
  expect(week.all("a")[0].attributes.title).toBe("26. Februar");
});

test.each(["Off", "Bare"])("%s.aspx has no links, and takes no date", async (name) => {
  const visitor = await site.visit(`/${name}.aspx`);
  expect(visitor.element("Cal").all("a")).toEqual([]);
  expect(rowsOf(visitor)).toHaveLength(name === "Off" ? 8 : 6);
  expect((await visitor.postBack("Cal", "8837")).status).toBeGreaterThanOrEqual(400);
});

test.each(["Days", "AsyncDays"])("DayRender changes the cells of %s.aspx", async (name) => {
  const visitor = await site.visit(`/${name}.aspx`);
  expect(textsOf(rowsOf(visitor)[2])).toEqual(["", "", "", "", "", "1", "2"]);
  expectPart(
    visitor,
    `<td align="center" style="color:Green;width:14%;">${link(8833, 8, "March 8", "Green")}<br />
       <a href="javascript:__doPostBack('Cal','8833')">Party</a></td><td align="center" style="width:14%;">9</td>`,
  );
  expect((await visitor.link("Party")).text("Log")).toBe("3/8/2024 x1");
});

test("keeps what code selects or clears", async () => {
  const visitor = await site.visit("/Code.aspx");
  expect((await visitor.click("Go")).text("Log")).toBe("2024-03-01T00:00:00 [1,3,9]");
  await visitor.get("/Code.aspx?clear=1");
  expect((await visitor.click("Go")).text("Log")).toBe("0001-01-01T00:00:00 []");
});

test("ends with the year 9999", async () => {
  const visitor = await site.visit("/Last.aspx");
  expect(textsOf(rowsOf(visitor).at(-1))).toEqual([">", ...days(26, 31).map(String), ""]);
  expect((await visitor.link(">", 5)).text("Log")).toBe("12/26/9999 x6");
});

test("is not put out by summer time", async () => {
  const visitor = await site.visit("/Skipped.aspx");
  expect(textsOf(rowsOf(visitor)[3])).toEqual([">", ...days(4, 10).map(String)]);
  expect((await visitor.link(">", 3)).text("Log")).toBe("11/4/2018 x7");
});

test("binds in both directions", async () => {
  const visitor = await site.visit("/Bound.aspx");
  await visitor.link("17");
  expect((await visitor.click("Save")).text("Log")).toBe("2021-06-17T00:00:00");
});

test(
  "works in a browser",
  inChromium(async (page) => {
    await page.goto(`${site.url}/Plain.aspx`);
    await page.getByTitle("Go to the next month").click();
    await page.getByTitle("April 18").click();
    await page.getByText("4/18/2024 x1").waitFor();
  }),
);
