/** What a stretch of generated code is for, so that a type error in it can be put in the author's words. */
export type Role =
  /** `OnClick="Save_Click"`, or `Page_Load` wired by its name. */
  | { readonly kind: "handler"; readonly event: string; readonly method: string }
  /** An attribute, bound or not, that is assigned to a property. `tag` is as written: "asp:Label". */
  | { readonly kind: "property"; readonly tag: string; readonly property: string }
  /** The making of the page's own object. */
  | { readonly kind: "construction" }
  /** The field that holds a control. */
  | { readonly kind: "field"; readonly tag: string; readonly id: string }
  /** The value of `<%= %>`, `<%: %>` or `<%# %>` on its way to the response. */
  | { readonly kind: "output" };

/** Where one stretch of generated code came from. Stretches may nest, and the innermost one says most. */
export interface Origin {
  readonly generatedStart: number;
  readonly generatedEnd: number;
  readonly file: string;
  readonly start: number;
  readonly end: number;
  /** The text is the user's own, the same at both ends, so each character maps to its twin. */
  readonly verbatim: boolean;
  readonly role?: Role;
}

export interface MappedCode {
  readonly text: string;
  /** Sorted by `generatedStart`, an outer stretch before those inside it. */
  readonly origins: readonly Origin[];
}

/** `cuts` are sorted and apart, and an origin is either inside one, around it or clear of it. */
export function without({ text, origins }: MappedCode, cuts: readonly (readonly [number, number])[]): MappedCode {
  const kept = cuts.map(([start], index) => text.slice(cuts[index - 1]?.[1] ?? 0, start));
  kept.push(text.slice(cuts.at(-1)?.[1] ?? 0));
  const removedBy = [0];
  for (const [start, end] of cuts) removedBy.push(removedBy.at(-1)! + end - start);

  const remaining: Origin[] = [];
  let passed = 0;
  for (const origin of origins) {
    while (passed < cuts.length && cuts[passed][1] <= origin.generatedStart) passed++;
    if (passed < cuts.length && cuts[passed][0] <= origin.generatedStart && origin.generatedEnd <= cuts[passed][1])
      continue;
    let inside = passed;
    while (inside < cuts.length && cuts[inside][1] <= origin.generatedEnd) inside++;
    remaining.push({
      ...origin,
      generatedStart: origin.generatedStart - removedBy[passed],
      generatedEnd: origin.generatedEnd - removedBy[inside],
    });
  }
  return { text: kept.join(""), origins: remaining };
}
