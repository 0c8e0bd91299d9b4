import type { KeyValues } from "./data-key.js";
import type { DataBoundControlMode, SortDirection } from "./enums.js";

/** What a grid or view keeps even when view state is off. Each kind of control uses the members that concern it. */
export class KeptState {
  keyNames: readonly string[] = [];
  keys: readonly KeyValues[] = [];
  /** The number of items on all pages, or -1 if the control has had no data. */
  total = -1;
  pageIndex = 0;
  startRow = 0;
  maximumRows = -1;
  editIndex = -1;
  selectedIndex = -1;
  selectedKey: KeyValues | null = null;
  sortExpression = "";
  sortDirection: SortDirection = "Ascending";
  suffixNames: readonly string[] = [];
  suffixes: readonly KeyValues[] = [];
  mode: DataBoundControlMode | null = null;

  /** The members that are not as they began. */
  save(): Partial<KeptState> {
    const changed = Object.entries(this).filter(([name, value]) =>
      Array.isArray(value) ? value.length > 0 : value !== INITIAL[name as keyof KeptState],
    );
    return Object.fromEntries(changed);
  }

  load(saved: unknown): void {
    Object.assign(this, INITIAL, saved);
  }
}

const INITIAL = new KeptState();
