import { findOutwards } from "../../data-binding/find-control.js";
import { isScalarKind, toScalar } from "../../globalization/convert.js";
import { CultureInfo } from "../../globalization/culture-info.js";
import { text } from "../../globalization/print.js";
import type { Control } from "../../ui/control.js";
import { runOf } from "../../ui/control-node.js";
import type { OrderedDictionary } from "../../ui/ordered-dictionary.js";
import type { DeclaredFields } from "../object/assign.js";
import { valuePropertyOf } from "../parameters/control-value.js";

export interface ModelParameter {
  readonly name: string;
  /** The kind of its declared type: "number", "date", "object" and so on. */
  readonly type: string;
  readonly fields?: DeclaredFields;
}

interface Found {
  readonly value: unknown;
  /** What was typed is in the page's culture, and what is in an address is in none. */
  readonly culture?: CultureInfo;
}

/** The value for a parameter: from the control's own values, an input control, the route or the query, by its name. */
export function findArgument(control: Control, name: string, own: OrderedDictionary): Found {
  if (own.Contains(name)) return { value: own.Get(name) };
  const input = findOutwards(control, name);
  const isInput =
    input !== null &&
    input !== control &&
    ("LoadPostData" in input || "SelectedValue" in input || "SelectedDate" in input);
  const property = isInput ? valuePropertyOf(input) : undefined;
  if (property !== undefined) return { value: Reflect.get(input!, property) };
  const { Request } = runOf(control).context;
  return {
    value: Request.RouteData.Values.Get(name) ?? Request.QueryString.Get(name),
    culture: CultureInfo.InvariantCulture,
  };
}

/** A value that does not fit the type is null, and an error in ModelState. */
export function convertArgument(control: Control, { name, type }: ModelParameter, { value, culture }: Found): unknown {
  if (value == null || value === "") return null;
  if (type === "string") return text(value);
  if (!isScalarKind(type)) return value;
  const converted = toScalar(value, type, culture);
  if (converted === null) runOf(control).model.refuse(name, value);
  return converted;
}
