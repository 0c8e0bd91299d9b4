export type Unit = "s" | "ms" | "MB" | "requests/s" | "bytes";

/** Figures of one unit that are worth comparing: a panel of the chart. */
export interface Comparison {
  readonly title: string;
  readonly unit: Unit;
  readonly figures: readonly Figure[];
}

export type Figure = readonly [label: string, value: number];

export interface Verdict {
  readonly subject: string;
  readonly target: string;
  readonly measured: string;
  readonly holds: boolean;
}

export function amount(value: number, unit = ""): string {
  const digits = value >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: value >= 1 ? 3 : 2 };
  return `${value.toLocaleString("en-US", digits)} ${unit}`.trim();
}

/** Memory counts as flat when it grows by no more than this. */
const FLAT = 0.05;

/** What was not measured, such as a peer that is not installed, comes as NaN and is left out. */
export class Findings {
  readonly comparisons: Comparison[] = [];
  readonly verdicts: Verdict[] = [];

  compare(title: string, unit: Unit, values: Readonly<Record<string, number>>): void {
    const figures = Object.entries(values).flatMap(([label, value]): Figure[] => (value ? [[label, value]] : []));
    if (figures.length > 0) this.comparisons.push({ title, unit, figures });
  }

  atMost(subject: string, limit: number, value: number, unit: Unit | "×"): void {
    if (value > 0) this.#judge(subject, `at most ${amount(limit, unit)}`, amount(value, unit), value <= limit);
  }

  timesAsFast(subject: string, least: number, ratio: number): void {
    if (ratio > 0) this.#judge(subject, `at least ${least} ×`, amount(ratio, "×"), ratio >= least);
  }

  flat(subject: string, [early, late]: readonly [number, number]): void {
    if (early > 0)
      this.#judge(subject, "flat", `${amount(early)} to ${amount(late, "MB")}`, late <= early * (1 + FLAT));
  }

  #judge(subject: string, target: string, measured: string, holds: boolean): void {
    this.verdicts.push({ subject, target, measured, holds });
  }
}
