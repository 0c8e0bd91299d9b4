import { type Edit, applyEdits } from "../markup/edits.js";
import type { Source } from "../../site/source.js";
import type { Unit } from "../translate/unit.js";

/** What one file of the site is translated to. */
export interface Draft {
  readonly unit: Unit;
  /** Changes to markup files: its own, and those that it includes. */
  readonly edits?: readonly Edit[];
  /** The text of a new module. */
  readonly module?: () => Promise<string>;
}

/** The text of each file that is not a plain copy. */
export async function finishDrafts(
  drafts: readonly Draft[],
  otherEdits: readonly Edit[],
): Promise<Map<string, string>> {
  const texts = new Map<string, string>();
  const editsBySource = new Map<Source, Edit[]>();
  for (const edit of [...drafts.flatMap(({ edits }) => edits ?? []), ...otherEdits]) {
    const { source } = edit.span;
    if (!editsBySource.has(source)) editsBySource.set(source, []);
    editsBySource.get(source)!.push(edit);
  }
  for (const [{ path, text }, edits] of editsBySource) texts.set(path, await applyEdits(text, edits));
  for (const { unit, module } of drafts) if (module) texts.set(unit.path, await module());
  return texts;
}
