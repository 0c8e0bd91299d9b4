import { DataBinder } from "../../data-binding/data-binder.js";
import { findOutwards } from "../../data-binding/find-control.js";
import { isScalarKind, toScalar } from "../../globalization/convert.js";
import { CultureInfo } from "../../globalization/culture-info.js";
import { text } from "../../globalization/print.js";
import type { HttpContext } from "../../http/http-context.js";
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
  /** The tags of its documentation comment, each with the words after it. */
  readonly from?: Readonly<Record<string, string>>;
}

interface Found {
  readonly value: unknown;
  /** What was typed is in the page's culture, and what is in an address is in none. */
  readonly culture?: CultureInfo;
}

const invariant = (value: unknown): Found => ({ value, culture: CultureInfo.InvariantCulture });

const sources: Readonly<Record<string, (key: string, context: HttpContext, control: Control) => Found>> = {
  queryString: (key, { Request }) => invariant(Request.QueryString.Get(key)),
  routeData: (key, { Request }) => invariant(Request.RouteData.Values.Get(key)),
  cookie: (key, { Request }) => invariant(Request.Cookies.Get(key)?.Value),
  session: (key, { session }) => invariant(session?.Get(key)),
  form: (key, { Request }) => ({ value: Request.Form.Get(key) }),
  viewState: (key, _, control) => ({ value: runOf(control).root.bag?.Get(key) }),
  control(key, _, control) {
    const [id, written] = key.split(" ");
    const input = findOutwards(control, id);
    const property = input && (written ?? valuePropertyOf(input));
    return { value: property ? DataBinder.Eval(input, property) : null };
  },
};

/** The value for a parameter: from where its tag says, or from the control's own values, an input, the route or the query. */
export function findArgument(control: Control, { name, from = {} }: ModelParameter, own: OrderedDictionary): Found {
  const source = Object.keys(from).find((tag) => tag in sources);
  if (source) return sources[source](from[source] || name, runOf(control).context, control);
  if (own.Contains(name)) return { value: own.Get(name) };
  const input = findOutwards(control, name);
  const isInput =
    input !== null &&
    input !== control &&
    ("LoadPostData" in input || "SelectedValue" in input || "SelectedDate" in input);
  const property = isInput ? valuePropertyOf(input) : undefined;
  if (property !== undefined) return { value: Reflect.get(input!, property) };
  const { Request } = runOf(control).context;
  return invariant(Request.RouteData.Values.Get(name) ?? Request.QueryString.Get(name));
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
