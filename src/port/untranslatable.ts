/** Thrown where C# has no translation with the same meaning. The nearest statement or member becomes a marker. */
export class Untranslatable extends Error {}

/** The report counts markers by `cause`, so it names what is missing and not where. */
export function giveUp(cause: string): never {
  throw new Untranslatable(cause);
}

export function noCounterpart(what: string): string {
  return `${what} has no counterpart`;
}
