import { checkOffered, verifyInForm } from "../../controls/posting.js";
import type { TableCell } from "../../controls/table-cell.js";
import { WebControl } from "../../controls/web-control.js";
import { itemStyle } from "../../data-controls/shared/styles.js";
import type { HtmlTextWriter } from "../../rendering/html-text-writer.js";
import type { TableCaptionAlign } from "../../rendering/style-enums.js";
import type { TableItemStyle } from "../../rendering/table-styles.js";
import { part, stored } from "../../state/stored.js";
import { describe, nodeOf } from "../../ui/control-node.js";
import { event, EventArgs, eventOf, hasHandlers, isAsync, raise, type EventHandler } from "../../ui/events.js";
import { forEachInOrder, type Pending } from "../../ui/steps.js";
import { enumeration, type Integer } from "../../ui/values.js";
import { DayRenderEventArgs, MonthChangedEventArgs, type CalendarDay } from "./calendar-events.js";
import { CalendarWriter } from "./calendar-writer.js";
import { dateOf, dayOf, FIRST_DAY, isDay, rangeIn } from "./day-numbers.js";
import { Month } from "./month.js";
import { SelectedDatesCollection } from "./selected-dates.js";

export const CalendarSelectionMode = enumeration("None", "Day", "DayWeek", "DayWeekMonth");
export type CalendarSelectionMode = keyof typeof CalendarSelectionMode;

export const DayNameFormat = enumeration("Full", "Short", "FirstLetter", "FirstTwoLetters", "Shortest");
export type DayNameFormat = keyof typeof DayNameFormat;

export const FirstDayOfWeek = enumeration(
  "Sunday",
  "Monday",
  "Tuesday",
  "Wednesday",
  "Thursday",
  "Friday",
  "Saturday",
  "Default",
);
export type FirstDayOfWeek = keyof typeof FirstDayOfWeek;

export const NextPrevFormat = enumeration("CustomText", "ShortMonth", "FullMonth");
export type NextPrevFormat = keyof typeof NextPrevFormat;

export const TitleFormat = enumeration("Month", "MonthYear");
export type TitleFormat = keyof typeof TitleFormat;

/**
 * A month, in which the visitor can select a day, a week or all of it.
 * @needsForm
 */
export class Calendar extends WebControl {
  @stored("") declare Caption: string;
  @stored("NotSet") declare CaptionAlign: TableCaptionAlign;
  @stored(2) declare CellPadding: Integer;
  @stored(0) declare CellSpacing: Integer;
  @stored("Short") declare DayNameFormat: DayNameFormat;
  /** `Default` is the culture's. */
  @stored("Default") declare FirstDayOfWeek: FirstDayOfWeek;
  @stored("&gt;") declare NextMonthText: string;
  @stored("CustomText") declare NextPrevFormat: NextPrevFormat;
  @stored("&lt;") declare PrevMonthText: string;
  @stored("Day") declare SelectionMode: CalendarSelectionMode;
  @stored("&gt;&gt;") declare SelectMonthText: string;
  @stored("&gt;") declare SelectWeekText: string;
  @stored(true) declare ShowDayHeader: boolean;
  @stored(false) declare ShowGridLines: boolean;
  @stored(true) declare ShowNextPrevMonth: boolean;
  @stored(true) declare ShowTitle: boolean;
  @stored("MonthYear") declare TitleFormat: TitleFormat;
  @stored(true) declare UseAccessibleHeader: boolean;

  @itemStyle declare readonly DayHeaderStyle: TableItemStyle;
  @itemStyle declare readonly DayStyle: TableItemStyle;
  @itemStyle declare readonly NextPrevStyle: TableItemStyle;
  @itemStyle declare readonly OtherMonthDayStyle: TableItemStyle;
  @itemStyle declare readonly SelectedDayStyle: TableItemStyle;
  @itemStyle declare readonly SelectorStyle: TableItemStyle;
  @itemStyle declare readonly TitleStyle: TableItemStyle;
  @itemStyle declare readonly TodayDayStyle: TableItemStyle;
  @itemStyle declare readonly WeekendDayStyle: TableItemStyle;

  /** @codeOnly */
  @part(() => new SelectedDatesCollection()) declare readonly SelectedDates: SelectedDatesCollection;

  /** Raised for each day that is shown, after view state has been saved. */
  @event declare readonly DayRender: EventHandler<DayRenderEventArgs>;
  @event declare readonly SelectionChanged: EventHandler<EventArgs>;
  @event declare readonly VisibleMonthChanged: EventHandler<MonthChangedEventArgs>;

  /** Made ahead of rendering, which cannot wait, if a DayRender handler is async. */
  #month: Month | null = null;

  constructor() {
    super("Table");
  }

  /** The first of `SelectedDates`, or 1 January of the year 1 if there are none. That date, or null, clears them. */
  get SelectedDate(): Date {
    return dateOf(dayOf(this.SelectedDates[0]));
  }
  set SelectedDate(value: Date | null) {
    if (dayOf(value) === FIRST_DAY) this.SelectedDates.Clear();
    else this.SelectedDates.SelectRange(value!, value!);
  }

  get TodaysDate(): Date {
    return dateOf(this.ViewState.Get<number>("TodaysDate") ?? dayOf(new Date()));
  }
  set TodaysDate(value: Date) {
    this.ViewState.Set("TodaysDate", dayOf(value));
  }

  /** A day of the month to show. Until it is set it is 1 January of the year 1, and today's month is shown. */
  get VisibleDate(): Date {
    return dateOf(this.ViewState.Get<number>("VisibleDate") ?? FIRST_DAY);
  }
  set VisibleDate(value: Date | null) {
    this.ViewState.Set("VisibleDate", dayOf(value));
  }

  override get SupportsDisabledAttribute(): boolean {
    return false;
  }

  protected HasWeekSelectors(selectionMode: CalendarSelectionMode): boolean {
    return selectionMode === "DayWeek" || selectionMode === "DayWeekMonth";
  }

  protected OnDayRender(cell: TableCell, day: CalendarDay): Pending {
    if (!hasHandlers(this, "DayRender")) return undefined;
    const url = nodeOf(this).run?.scripts.GetPostBackClientHyperlink(this, String(dayOf(day.Date)), true);
    return raise(this, "DayRender", new DayRenderEventArgs(cell, day, url));
  }

  protected OnSelectionChanged(): Pending {
    return raise(this, "SelectionChanged", EventArgs.Empty);
  }

  protected OnVisibleMonthChanged(newDate: Date, previousDate: Date): Pending {
    return raise(this, "VisibleMonthChanged", new MonthChangedEventArgs(newDate, previousDate));
  }

  protected RaisePostBackEvent(eventArgument: string): Pending {
    checkOffered(this, eventArgument);
    const [, command, digits] = /^([VR]?)(-?\d+)$/.exec(eventArgument) ?? [];
    const [first, last] = command === "R" ? rangeIn(Number(digits)) : [Number(digits), Number(digits)];
    if (!isDay(first) || !isDay(last)) throw new Error(`${describe(this)} was posted an argument that is no date.`);
    return command === "V" ? this.#showMonth(first) : this.#select(first, last);
  }

  protected override OnPreRender(e: EventArgs): Pending {
    const { run } = nodeOf(this);
    if (run !== null) {
      // Sites call it from scripts of their own, even where the calendar shows no link.
      run.scripts.needsPostBackFunction = true;
      eventOf(run.page, "SaveStateComplete").Add(this.#prepareIfAsync, this);
    }
    return super.OnPreRender(e);
  }

  protected override Render(writer: HtmlTextWriter): void {
    verifyInForm(this);
    const month = this.#month ?? new Month(this, this.#isActive);
    if (this.#month === null && this.#raiseDayRender(month) !== undefined) {
      throw new Error(
        `${describe(this)} is being rendered, and cannot wait for its DayRender handler. ` +
          "Declare the handler itself async, or fetch what it needs in Page_Load.",
      );
    }
    new CalendarWriter(this, month, this.#isActive, writer).write();
  }

  get #isActive(): boolean {
    return nodeOf(this).run !== null && this.IsEnabled;
  }

  #prepareIfAsync(): Pending {
    const mustWait = isAsync(this.OnDayRender) || eventOf(this, "DayRender").hasAsyncHandler;
    if (!mustWait || !this.Visible) return undefined;
    return this.#raiseDayRender((this.#month = new Month(this, this.#isActive)));
  }

  #raiseDayRender(month: Month): Pending {
    return forEachInOrder(month.days, ({ cell, day }) => this.OnDayRender(cell, day));
  }

  #showMonth(first: number): Pending {
    const previous = dayOf(this.VisibleDate) === FIRST_DAY ? this.TodaysDate : this.VisibleDate;
    this.VisibleDate = dateOf(Math.max(first, FIRST_DAY + 1));
    return this.OnVisibleMonthChanged(this.VisibleDate, previous);
  }

  #select(first: number, last: number): Pending {
    const { days } = this.SelectedDates;
    if (days.length === last - first + 1 && days[0] === first && days.at(-1) === last) return undefined;
    this.SelectedDates.SelectRange(dateOf(first), dateOf(last));
    return this.OnSelectionChanged();
  }
}
