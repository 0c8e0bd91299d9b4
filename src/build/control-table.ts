import { supportLevels, type ControlUse } from "../bind/census.js";
import { compareText } from "../site/paths.js";

export interface ControlCount extends ControlUse {
  readonly uses: number;
  readonly files: number;
}

export function countsInFile(uses: readonly ControlUse[]): ControlCount[] {
  return addUp(uses.map((use) => ({ ...use, uses: 1, files: 0 }))).map((count) => ({ ...count, files: 1 }));
}

/** One row for each tag, in whatever letter case. What aspxc lacks comes last, where the reader is. */
export function addUp(counts: readonly ControlCount[]): ControlCount[] {
  const rows = new Map<string, ControlCount>();
  for (const count of counts) {
    const key = `${count.support} ${count.tag.toLowerCase()}`;
    const row = rows.get(key);
    rows.set(key, row ? { ...row, uses: row.uses + count.uses, files: row.files + count.files } : count);
  }
  const level = ({ support }: ControlCount): number => supportLevels.indexOf(support);
  return [...rows.values()].sort((a, b) => level(a) - level(b) || b.uses - a.uses || compareText(a.tag, b.tag));
}
