import { Format } from "../../globalization/format.js";
import type { HttpContext } from "../../http/http-context.js";
import { StateManagedCollection } from "../../state/state-managed-collection.js";
import type { Control } from "../../ui/control.js";
import { OrderedDictionary } from "../../ui/ordered-dictionary.js";
import { Parameter } from "./parameter.js";
import * as kinds from "./request-parameters.js";
import type { DbType, TypeCode } from "./types.js";

const KNOWN_TYPES = [
  Parameter,
  kinds.ControlParameter,
  kinds.CookieParameter,
  kinds.FormParameter,
  kinds.ProfileParameter,
  kinds.QueryStringParameter,
  kinds.RouteParameter,
  kinds.SessionParameter,
];

export class ParameterCollection extends StateManagedCollection<Parameter> {
  /** The parameter of that name, in any case. */
  Get(name: string): Parameter | null {
    const wanted = name.toLowerCase();
    return this.ToArray().find((parameter) => parameter.Name.toLowerCase() === wanted) ?? null;
  }

  /** Adds a parameter, or a plain one with a name and a default value. */
  override Add(parameter: Parameter): void;
  override Add(name: string, value: string | null): void;
  override Add(name: string, type: TypeCode | DbType, value: string | null): void;
  override Add(parameter: Parameter | string, ...rest: (string | null)[]): void {
    const type = rest.length === 2 ? (rest[0] as TypeCode) : undefined;
    super.Add(typeof parameter === "string" ? new Parameter(parameter, type, rest.at(-1)) : parameter);
  }

  /** The values for this request. A name that is repeated gets a number. */
  GetValues(context: HttpContext, control: Control): OrderedDictionary {
    const values = new OrderedDictionary();
    for (const parameter of this) {
      let name = parameter.Name;
      for (let number = 1; values.Contains(name); number++) name = parameter.Name + number;
      values.Set(name, parameter.convert(parameter.evaluate(context, control)));
    }
    return values;
  }

  /** @internal A control's values, under the names that `nameFormat` makes, converted by the parameters of those names. */
  converted(values: OrderedDictionary, nameFormat = "{0}"): [string, unknown][] {
    return Array.from(values, ([field, value]) => {
      const name = Format(nameFormat, field);
      const parameter = this.Get(name);
      return [name, parameter === null ? value : parameter.convert(value)];
    });
  }

  protected override GetKnownTypes(): readonly (new () => Parameter)[] {
    return KNOWN_TYPES;
  }
}
