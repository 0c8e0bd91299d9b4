// The fields of a data item that the text of an edit must be converted for.
import type { Evaluator } from "./evaluator.js";
import type { ScalarFields } from "./model.js";
import type { Type } from "./type.js";
import type { ValueTypes } from "./value-types.js";

/** "Address.Zip", but no deeper: items refer to each other, often in rings. */
const MAX_DEPTH = 2;

export function scalarFieldsOf(type: Type, evaluator: Evaluator, valueTypes: ValueTypes): ScalarFields | undefined {
  const found: [string, ScalarFields[string]][] = [];
  const visit = (owner: Type, path: readonly string[]): void => {
    for (const [name, field] of evaluator.fieldsOf(owner)) {
      const value = valueTypes.of(field);
      const isNumbered = value.kind === "enum" && Object.values(value.values).every((each) => typeof each === "number");
      const kind = isNumbered ? "number" : value.kind;
      if (kind === "number" || kind === "integer" || kind === "boolean" || kind === "date")
        found.push([[...path, name].join("."), field.isNullable ? `${kind}?` : kind]);
      else if (path.length + 1 < MAX_DEPTH) visit(field, [...path, name]);
    }
  };
  visit(type, []);
  return found.length > 0 ? Object.fromEntries(found) : undefined;
}
