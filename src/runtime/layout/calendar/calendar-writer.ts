import { Table } from "../../controls/table.js";
import { CultureInfo } from "../../globalization/culture-info.js";
import { formatDate } from "../../globalization/format-date.js";
import { htmlAttributeEncode } from "../../http/html-encoding.js";
import { writeElement } from "../../rendering/elements.js";
import type { HtmlTextWriter } from "../../rendering/html-text-writer.js";
import { TableStyle, type TableItemStyle } from "../../rendering/table-styles.js";
import { runOf } from "../../ui/control-node.js";
import { cellStyle, writeStyled } from "../styled-elements.js";
import type { Calendar } from "./calendar.js";
import { dateOf, isDay, monthStart, rangeArgument } from "./day-numbers.js";
import type { DayCell, Month } from "./month.js";

interface Link {
  readonly text: string;
  readonly argument: string;
  readonly title: string;
}

/** Writes the table of a calendar. */
export class CalendarWriter {
  readonly #calendar: Calendar;
  readonly #month: Month;
  readonly #writer: HtmlTextWriter;
  readonly #isActive: boolean;
  readonly #formats = CultureInfo.CurrentCulture.DateTimeFormat;

  constructor(calendar: Calendar, month: Month, isActive: boolean, writer: HtmlTextWriter) {
    this.#calendar = calendar;
    this.#month = month;
    this.#isActive = isActive;
    this.#writer = writer;
  }

  write(): void {
    const calendar = this.#calendar;
    const { Caption, CaptionAlign, CellPadding, CellSpacing } = calendar;
    const table = new Table();
    table.CopyBaseAttributes(calendar);
    table.ApplyStyle(calendar.ControlStyle);
    Object.assign(table, { ID: calendar.ID && calendar.ClientID, Caption, CaptionAlign, CellPadding, CellSpacing });
    table.BorderWidth ||= "1px";
    table.GridLines = calendar.ShowGridLines ? "Both" : "None";
    if (calendar.UseAccessibleHeader && table.GetAttribute("title") === null) table.ToolTip ||= "Calendar";

    table.RenderBeginTag(this.#writer);
    if (calendar.ShowTitle) this.#row(() => this.#title());
    if (calendar.ShowDayHeader) this.#row(() => this.#dayNames());
    for (const [index, week] of this.#month.weeks.entries()) this.#row(() => this.#week(week, index + 1));
    table.RenderEndTag(this.#writer);
  }

  /** The title is a table in a cell. The cell takes the box of `TitleStyle`, and the table its class and text. */
  #title(): void {
    const calendar = this.#calendar;
    const style = calendar.TitleStyle;
    const { BorderColor, BorderStyle, BorderWidth, Height, VerticalAlign } = style;
    const box = {
      BackColor: style.BackColor || "Silver",
      BorderColor,
      BorderStyle,
      BorderWidth,
      Height,
      VerticalAlign,
    };
    const lettering = Object.assign(new TableStyle(), {
      CssClass: style.CssClass || calendar.CssClass,
      ForeColor: style.ForeColor || calendar.ForeColor,
      Width: "100%",
      CellSpacing: 0,
    });
    lettering.Font.CopyFrom(style.Font);
    lettering.Font.MergeWith(calendar.Font);
    const table = (): void => writeStyled(this.#writer, "table", lettering, () => this.#row(() => this.#titleCells()));
    writeStyled(this.#writer, "td", cellStyle(box), table, { colspan: this.#month.hasWeekSelectors ? "8" : "7" });
  }

  #titleCells(): void {
    const { ShowNextPrevMonth, TitleFormat, TitleStyle } = this.#calendar;
    const { YearMonthPattern } = this.#formats;
    const withYear = YearMonthPattern.includes(",") ? "MMMM yyyy" : YearMonthPattern;
    const text = formatDate(dateOf(this.#month.first), TitleFormat === "Month" ? "MMMM" : withYear, this.#formats);
    const HorizontalAlign = TitleStyle.HorizontalAlign === "NotSet" ? "Center" : TitleStyle.HorizontalAlign;
    if (ShowNextPrevMonth) this.#monthLink(-1);
    writeStyled(this.#writer, "td", cellStyle({ HorizontalAlign, Wrap: TitleStyle.Wrap, Width: "70%" }), text);
    if (ShowNextPrevMonth) this.#monthLink(1);
  }

  #monthLink(direction: -1 | 1): void {
    const { NextPrevFormat: format, NextPrevStyle, NextMonthText, PrevMonthText } = this.#calendar;
    const first = monthStart(this.#month.first, direction);
    if (!isDay(first)) return writeElement(this.#writer, "td");
    const style = cellStyle({ Width: "15%" }, NextPrevStyle);
    if (direction === 1) style.HorizontalAlign = "Right";
    const names = format === "FullMonth" ? this.#formats.MonthNames : this.#formats.AbbreviatedMonthNames;
    const [custom, which] = direction === 1 ? [NextMonthText, "next"] : [PrevMonthText, "previous"];
    const text = format === "CustomText" ? custom : names[dateOf(first).getMonth()];
    this.#linkCell(style, { text, argument: `V${first}`, title: `Go to the ${which} month` });
  }

  #dayNames(): void {
    const calendar = this.#calendar;
    const { first, firstWeekday, hasWeekSelectors } = this.#month;
    const style = cellStyle({ HorizontalAlign: "Center" }, calendar.DayHeaderStyle);
    if (calendar.SelectionMode === "DayWeekMonth") {
      this.#linkCell(cellStyle({ HorizontalAlign: "Center" }, calendar.SelectorStyle), {
        text: calendar.SelectMonthText,
        argument: rangeArgument(first, monthStart(first, 1) - 1),
        title: "Select the whole month",
      });
    } else if (hasWeekSelectors) writeStyled(this.#writer, "td", style, "");

    for (let column = 0; column < 7; column++) {
      const weekday = (firstWeekday + column) % 7;
      const full = this.#formats.DayNames[weekday];
      const name = {
        Full: full,
        Short: this.#formats.AbbreviatedDayNames[weekday],
        Shortest: this.#formats.ShortestDayNames[weekday],
        FirstLetter: full.slice(0, 1),
        FirstTwoLetters: full.slice(0, 2),
      }[calendar.DayNameFormat];
      if (calendar.UseAccessibleHeader) writeStyled(this.#writer, "th", style, name, { abbr: full, scope: "col" });
      else writeStyled(this.#writer, "td", style, name);
    }
  }

  #week(week: readonly (DayCell | null)[], position: number): void {
    if (this.#month.hasWeekSelectors) {
      const numbers = week.flatMap((day) => day?.number ?? []);
      this.#linkCell(cellStyle({ Width: "12%", HorizontalAlign: "Center" }, this.#calendar.SelectorStyle), {
        text: this.#calendar.SelectWeekText,
        argument: rangeArgument(numbers[0], numbers.at(-1)!),
        title: `Select week ${position}`,
      });
    }
    for (const day of week) {
      if (day === null) writeElement(this.#writer, "td");
      else this.#day(day);
    }
  }

  #day({ number, day, cell, label }: DayCell): void {
    const title = formatDate(dateOf(number), "m", this.#formats);
    const link = { text: day.DayNumberText, argument: String(number), title };
    label.Text = day.IsSelectable ? this.#anchor(link, cell.ForeColor) : link.text;
    cell.RenderControl(this.#writer);
  }

  #row(cells: () => void): void {
    this.#writer.Write("<tr>");
    cells();
    this.#writer.Write("</tr>");
  }

  #linkCell(style: TableItemStyle, link: Link): void {
    writeStyled(this.#writer, "td", style, this.#anchor(link, style.ForeColor));
  }

  /** A link does not inherit its color, so it is given one. */
  #anchor({ text, argument, title }: Link, color: string): string {
    if (!this.#isActive) return text;
    const calendar = this.#calendar;
    const href = runOf(calendar).scripts.GetPostBackClientHyperlink(calendar, argument, true);
    const style = `color:${htmlAttributeEncode(color || calendar.ForeColor || "Black")}`;
    const titled = calendar.UseAccessibleHeader ? ` title="${htmlAttributeEncode(title)}"` : "";
    // As in ASP.NET, the script keeps its apostrophes: sites search the HTML for it.
    const script = htmlAttributeEncode(href).replaceAll("&#39;", "'");
    return `<a href="${script}" style="${style}"${titled}>${text}</a>`;
  }
}
