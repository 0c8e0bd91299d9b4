import type { Problem, Severity } from "./diagnostic.js";

/** What the reference page says about a code. */
export interface Explanation {
  readonly code: string;
  readonly severity: Severity;
  readonly title: string;
  readonly remedy: string;
}

/** An entry of the catalogue. Call it to get the problem to report. */
export type Entry<Details extends unknown[]> = Explanation & ((...details: Details) => Problem);

interface Wording<Details extends unknown[]> {
  readonly title: string;
  readonly message: (...details: Details) => string;
  readonly remedy: string;
}

function definerOf(severity: Severity) {
  return <Details extends unknown[]>(code: string, { title, message, remedy }: Wording<Details>): Entry<Details> => {
    const make = (...details: Details): Problem => ({ severity, code, message: message(...details) });
    return Object.assign(make, { code, severity, title, remedy });
  };
}

export const error = definerOf("error");
export const warning = definerOf("warning");
