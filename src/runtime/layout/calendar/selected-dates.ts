import { ReadOnlyCollection } from "../../ui/collection.js";
import { dateOf, dayOf } from "./day-numbers.js";

/** The selected days, in order. A time of day makes no difference. */
export class SelectedDatesCollection extends ReadOnlyCollection<Date> {
  #isTracking = false;
  #hasChanged = false;

  Add(date: Date): void {
    const day = dayOf(date);
    let index = this.Count;
    while (index > 0 && dayOf(this[index - 1]) >= day) index--;
    if (index < this.Count && dayOf(this[index]) === day) return;
    this.insertItem(index, dateOf(day));
    this.#hasChanged ||= this.#isTracking;
  }

  Remove(date: Date): void {
    const index = this.IndexOf(date);
    if (index === -1) return;
    this.removeItem(index);
    this.#hasChanged ||= this.#isTracking;
  }

  Clear(): void {
    while (this.Count > 0) this.removeItem(this.Count - 1);
    this.#hasChanged ||= this.#isTracking;
  }

  /** Selects these two days and those between, in place of any others. */
  SelectRange(fromDate: Date, toDate: Date): void {
    const [first, last] = [dayOf(fromDate), dayOf(toDate)];
    this.Clear();
    for (let day = first; day <= last; day++) this.Add(dateOf(day));
  }

  override IndexOf(date: Date): number {
    return this.days.indexOf(dayOf(date));
  }

  /** @internal */
  get days(): number[] {
    return this.ToArray().map(dayOf);
  }

  TrackViewState(): void {
    this.#isTracking = true;
  }

  SaveViewState(): unknown {
    return this.#hasChanged ? this.days : null;
  }

  LoadViewState(state: unknown): void {
    this.Clear();
    for (const day of state as number[]) this.Add(dateOf(day));
  }
}
