const quietMs = 400;
const redrawMs = 80;
const barWidth = 24;
const clearLine = "\r\x1b[K";

/** A bar on the terminal's last line, which appears only once a build has run for a while. */
export class Progress {
  readonly #enabled: boolean;
  #nextDraw: number | undefined;
  #visible = false;

  constructor(wanted: boolean) {
    this.#enabled = wanted && process.stderr.isTTY === true && process.env.TERM !== "dumb";
  }

  readonly show = (done: number, total: number): void => {
    if (!this.#enabled || total === 0) return;
    const now = performance.now();
    this.#nextDraw ??= now + quietMs;
    if (now < this.#nextDraw) return;
    this.#nextDraw = now + redrawMs;
    this.#visible = true;
    const bar = "█".repeat(Math.round((barWidth * done) / total)).padEnd(barWidth, "░");
    process.stderr.write(`${clearLine}${bar} ${done} of ${total}`);
  };

  readonly clear = (): void => {
    if (this.#visible) process.stderr.write(clearLine);
    this.#visible = false;
    this.#nextDraw = undefined;
  };
}
