import type { TableCell } from "../../controls/table-cell.js";
import { EventArgs } from "../../ui/events.js";

export class CalendarDay {
  readonly Date: Date;
  readonly IsWeekend: boolean;
  readonly IsToday: boolean;
  readonly IsSelected: boolean;
  readonly IsOtherMonth: boolean;
  readonly DayNumberText: string;
  /** Whether the day's number is a link. */
  IsSelectable = false;

  constructor(
    date: Date,
    isWeekend: boolean,
    isToday: boolean,
    isSelected: boolean,
    isOtherMonth: boolean,
    dayNumberText: string,
  ) {
    this.Date = date;
    this.IsWeekend = isWeekend;
    this.IsToday = isToday;
    this.IsSelected = isSelected;
    this.IsOtherMonth = isOtherMonth;
    this.DayNumberText = dayNumberText;
  }
}

export class DayRenderEventArgs extends EventArgs {
  readonly Cell: TableCell;
  readonly Day: CalendarDay;
  /** The `href` that selects the day. */
  readonly SelectUrl: string;

  constructor(cell: TableCell, day: CalendarDay, selectUrl = "") {
    super();
    this.Cell = cell;
    this.Day = day;
    this.SelectUrl = selectUrl;
  }
}

export class MonthChangedEventArgs extends EventArgs {
  readonly NewDate: Date;
  readonly PreviousDate: Date;

  constructor(newDate: Date, previousDate: Date) {
    super();
    this.NewDate = newDate;
    this.PreviousDate = previousDate;
  }
}
