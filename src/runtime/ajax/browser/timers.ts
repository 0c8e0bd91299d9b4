import type { TimerSettings } from "../protocol.js";

/** A Timer, with the methods that sites call on what `$find` gives. */
class Timer {
  settings: TimerSettings;
  readonly element: HTMLElement | null;
  readonly #isBusy: () => boolean;
  #handle = 0;

  constructor(settings: TimerSettings, isBusy: () => boolean) {
    this.settings = settings;
    this.element = document.getElementById(settings.id);
    this.#isBusy = isBusy;
    if (settings.enabled) this._startTimer();
  }

  get_interval(): number {
    return this.settings.interval;
  }

  set_interval(interval: number): void {
    this.settings = { ...this.settings, interval };
    this.set_enabled(this.settings.enabled);
  }

  get_enabled(): boolean {
    return this.settings.enabled;
  }

  set_enabled(enabled: boolean): void {
    this.settings = { ...this.settings, enabled };
    if (enabled) this._startTimer();
    else this._stopTimer();
  }

  _startTimer(): void {
    this._stopTimer();
    // A tick would abort the postback that is under way, which may be the visitor's.
    this.#handle = setInterval(
      () => this.#isBusy() || __doPostBack(this.settings.uniqueID, ""),
      this.settings.interval,
    );
  }

  _stopTimer(): void {
    clearInterval(this.#handle);
  }
}

export const timers = new Map<string, Timer>();

/** A timer starts afresh if its panel was replaced or its settings have changed, and otherwise keeps its beat. */
export function setTimers(wanted: readonly TimerSettings[], isBusy: () => boolean): void {
  for (const [id, timer] of timers) {
    const settings = wanted.find((each) => each.id === id);
    if (timer.element?.isConnected && JSON.stringify(settings) === JSON.stringify(timer.settings)) continue;
    timer._stopTimer();
    timers.delete(id);
  }
  for (const settings of wanted) if (!timers.has(settings.id)) timers.set(settings.id, new Timer(settings, isBusy));
}
