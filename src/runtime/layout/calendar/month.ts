import { TableCell } from "../../controls/table-cell.js";
import { CultureInfo } from "../../globalization/culture-info.js";
import { DAYS_OF_WEEK } from "../../globalization/date-time-format-info.js";
import { existingPart } from "../../state/stored.js";
import { LiteralControl } from "../../ui/literal-control.js";
import { cellStyle } from "../styled-elements.js";
import type { Calendar } from "./calendar.js";
import { CalendarDay } from "./calendar-events.js";
import { dateOf, dayOf, FIRST_DAY, isDay, monthStart, weekdayOf } from "./day-numbers.js";

const WEEKS_SHOWN = 6;

export interface DayCell {
  readonly number: number;
  readonly day: CalendarDay;
  readonly cell: TableCell;
  /** The cell's first control, which becomes the link once the DayRender handlers have had their say. */
  readonly label: LiteralControl;
}

/** The days that a calendar shows. */
export class Month {
  readonly first: number;
  /** Sunday is 0. */
  readonly firstWeekday: number;
  readonly hasWeekSelectors: boolean;
  /** Null is a day before the year 1 or after 9999. */
  readonly weeks: (DayCell | null)[][] = [];

  readonly #calendar: Calendar;
  readonly #today: number;
  readonly #selected: ReadonlySet<number>;

  constructor(calendar: Calendar, isActive: boolean) {
    const { FirstDayOfWeek: weekday, SelectionMode: mode } = calendar;
    const visible = dayOf(calendar.VisibleDate);
    this.#calendar = calendar;
    this.#today = dayOf(calendar.TodaysDate);
    this.#selected = new Set(calendar.SelectedDates.days);
    this.first = monthStart(visible === FIRST_DAY ? this.#today : visible);
    this.hasWeekSelectors = calendar["HasWeekSelectors"](mode);
    this.firstWeekday = DAYS_OF_WEEK.indexOf(
      weekday === "Default" ? CultureInfo.CurrentCulture.DateTimeFormat.FirstDayOfWeek : weekday,
    );

    // Some of the month before always shows, even if that takes a whole row.
    const start = this.first - ((weekdayOf(this.first) - this.firstWeekday + 7) % 7 || 7);
    for (let week = isDay(start + 6) ? start : start + 7; this.weeks.length < WEEKS_SHOWN; week += 7) {
      if (!isDay(week) && !isDay(week + 6)) break;
      this.weeks.push(Array.from({ length: 7 }, (_, index) => this.#cellFor(week + index, isActive)));
    }
  }

  get days(): DayCell[] {
    return this.weeks.flat().filter((day) => day !== null);
  }

  #cellFor(number: number, isActive: boolean): DayCell | null {
    if (!isDay(number)) return null;
    const calendar = this.#calendar;
    const date = dateOf(number);
    const day = new CalendarDay(
      date,
      weekdayOf(number) % 6 === 0,
      number === this.#today,
      this.#selected.has(number),
      monthStart(number) !== this.first,
      String(date.getDate()),
    );
    day.IsSelectable = isActive && calendar.SelectionMode !== "None";
    const cell = new TableCell();
    cell.ApplyStyle(
      cellStyle(
        { Width: this.hasWeekSelectors ? "12%" : "14%", HorizontalAlign: "Center" },
        existingPart(calendar, "DayStyle"),
        day.IsWeekend && existingPart(calendar, "WeekendDayStyle"),
        day.IsOtherMonth && existingPart(calendar, "OtherMonthDayStyle"),
        day.IsToday && existingPart(calendar, "TodayDayStyle"),
        day.IsSelected && cellStyle({ ForeColor: "White", BackColor: "Silver" }, calendar.SelectedDayStyle),
      ),
    );
    const label = new LiteralControl(day.DayNumberText);
    cell.Controls.Add(label);
    return { number, day, cell, label };
  }
}
