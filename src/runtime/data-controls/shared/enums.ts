import { enumeration } from "../../ui/values.js";

export const SortDirection = enumeration("Ascending", "Descending");
export type SortDirection = keyof typeof SortDirection;

export const DataBoundControlMode = enumeration("ReadOnly", "Edit", "Insert");
export type DataBoundControlMode = keyof typeof DataBoundControlMode;

export const DataControlCellType = enumeration("Header", "Footer", "DataCell");
export type DataControlCellType = keyof typeof DataControlCellType;

export const DataControlRowType = enumeration("Header", "Footer", "DataRow", "Separator", "Pager", "EmptyDataRow");
export type DataControlRowType = keyof typeof DataControlRowType;

export const DataControlRowState = enumeration("Normal", "Alternate", "Selected", "Edit", "Insert");
type RowFlag = keyof typeof DataControlRowState;
/** One name, or several as .NET prints them: "Alternate, Edit". Test for one with `RowState.includes("Edit")`. */
export type DataControlRowState = RowFlag | `${RowFlag}, ${string}`;

export function rowStateOf(isAlternate: boolean, isSelected: boolean, mode: DataBoundControlMode): DataControlRowState {
  if (!isSelected && mode === "ReadOnly") return isAlternate ? "Alternate" : "Normal";
  const flags = [isAlternate && "Alternate", isSelected && "Selected", mode !== "ReadOnly" && mode];
  return flags.filter(Boolean).join(", ") as DataControlRowState;
}
