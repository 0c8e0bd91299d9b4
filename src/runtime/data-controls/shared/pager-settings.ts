import { stored } from "../../state/stored.js";
import { enumeration, type Integer, type Url } from "../../ui/values.js";
import { watched, WatchedPart } from "./watched.js";

export const PagerButtons = enumeration("NextPrevious", "Numeric", "NextPreviousFirstLast", "NumericFirstLast");
export type PagerButtons = keyof typeof PagerButtons;

export const PagerPosition = enumeration("Bottom", "Top", "TopAndBottom");
export type PagerPosition = keyof typeof PagerPosition;

/** The pager of a GridView, DetailsView or FormView. Its texts are HTML. */
export class PagerSettings extends WatchedPart {
  @watched("Numeric") declare Mode: PagerButtons;
  @watched(10, 1) declare PageButtonCount: Integer;
  @watched("Bottom") declare Position: PagerPosition;
  @watched(true) declare Visible: boolean;

  @watched("&lt;&lt;") declare FirstPageText: string;
  @watched("&lt;") declare PreviousPageText: string;
  @watched("&gt;") declare NextPageText: string;
  @watched("&gt;&gt;") declare LastPageText: string;

  @watched("") declare FirstPageImageUrl: Url;
  @watched("") declare PreviousPageImageUrl: Url;
  @watched("") declare NextPageImageUrl: Url;
  @watched("") declare LastPageImageUrl: Url;

  /** @internal The page at which the numbers began last time, so that they stay in place while they can. */
  @stored(0) declare firstNumber: Integer;
}

export type PagerEdge = "Top" | "Bottom";

export function showsPagerAt(edge: PagerEdge, pager: Pick<PagerSettings, "Position" | "Visible">): boolean {
  return pager.Visible && pager.Position.includes(edge);
}
