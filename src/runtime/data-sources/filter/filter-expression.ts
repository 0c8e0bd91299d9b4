import { DataBinder } from "../../data-binding/data-binder.js";
import { findProperty } from "../../data-binding/members.js";
import { CultureInfo } from "../../globalization/culture-info.js";
import { Format } from "../../globalization/format.js";
import { FUNCTIONS, OPERATORS, scalar } from "./operators.js";

type Term = (row: NonNullable<unknown>) => unknown;

const TOKENS =
  /'(?:[^']|'')*'|#[^#]*#|\[(?:\\.|[^\]\\])*\]|`[^`]*`|\{\d+\}|\d*\.?\d+(?:e[+-]?\d+)?|[\p{L}_][\p{L}\p{N}_]*|<>|[<>]=|\S/giu;
const CONSTANTS: Readonly<Record<string, boolean | null>> = { TRUE: true, FALSE: false, NULL: null };

/** Keeps the rows that pass a DataView's RowFilter. `{0}` stands for a value, which is never read as syntax. */
export function filterRows(rows: readonly unknown[], expression: string, values: readonly unknown[]): unknown[] {
  const test = new FilterParser(expression, values).parse();
  return rows.filter((row) => truthOf(test(row ?? {})) === true);
}

function truthOf(value: unknown): boolean | null {
  return value == null ? null : scalar(value, "boolean");
}

function negated(term: Term): Term {
  return (row) => {
    const truth = truthOf(term(row));
    return truth === null ? null : !truth;
  };
}

function applied(operator: string, left: Term, right: Term): Term {
  const read = operator === "AND" || operator === "OR" ? truthOf : (value: unknown) => value;
  return (row) => OPERATORS[operator](read(left(row)), read(right(row)));
}

/** Each method reads one level of precedence, from the loosest to the tightest. */
class FilterParser {
  readonly #expression: string;
  readonly #values: readonly unknown[];
  readonly #tokens: string[];

  constructor(expression: string, values: readonly unknown[]) {
    this.#expression = expression;
    this.#values = values;
    this.#tokens = expression.match(TOKENS) ?? [];
  }

  parse(): Term {
    const term = this.#or();
    return this.#tokens.length === 0 ? term : this.#fail(this.#tokens[0]);
  }

  #or(): Term {
    return this.#chain(["OR"], () => this.#chain(["AND"], () => this.#not()));
  }

  #not(): Term {
    return this.#accept("NOT") ? negated(this.#not()) : this.#comparison();
  }

  #comparison(): Term {
    const left = this.#chosenColumn() ?? this.#sum();
    if (this.#accept("IS")) {
      const wantsNull = !this.#accept("NOT");
      this.#expect("NULL");
      return (row) => (left(row) == null) === wantsNull;
    }
    if (this.#accept("NOT")) return negated(this.#test(left) ?? this.#fail(this.#tokens[0]));
    return this.#test(left) ?? left;
  }

  /** In "{0} LIKE '{1}%'" the first value names a column, if the rows have it. */
  #chosenColumn(): Term | null {
    if (!/^\{\d/.test(this.#tokens[0] ?? "") || !/^(=|LIKE)$/i.test(this.#tokens[1] ?? "")) return null;
    const value = this.#operand();
    return (row) => {
      const column = findProperty(row, String(value(row)));
      return column === undefined ? value(row) : DataBinder.GetPropertyValue(row, column);
    };
  }

  #test(left: Term): Term | null {
    if (this.#accept("IN")) {
      const tests = this.#list().map((item) => applied("=", left, item));
      return tests.reduce((any, test) => applied("OR", any, test));
    }
    const operator = this.#accept("=", "<>", "<", "<=", ">", ">=", "LIKE");
    return operator === null ? null : applied(operator, left, this.#sum());
  }

  #sum(): Term {
    return this.#chain(["+", "-"], () => this.#chain(["*", "/", "%"], () => this.#operand()));
  }

  #operand(): Term {
    if (this.#accept("-")) return applied("-", () => 0, this.#operand());
    if (this.#accept("(")) {
      const inner = this.#or();
      this.#expect(")");
      return inner;
    }
    const token = this.#tokens.shift() ?? this.#fail(undefined);
    const literal = this.#literal(token);
    if (literal !== undefined) return () => literal;
    if (!/^(?:[\p{L}_]|[[`].)/u.test(token)) return this.#fail(token);
    if (this.#tokens[0] === "(") {
      const compute = FUNCTIONS[token.toUpperCase()] ?? this.#fail(token);
      const inputs = this.#list();
      return (row) => compute(...inputs.map((input) => input(row)));
    }
    const column = /^[[`]/.test(token) ? this.#filled(token.replace(/\\(.)/g, "$1")) : token;
    return (row) => DataBinder.GetPropertyValue(row, column);
  }

  #literal(token: string): unknown {
    if (/^'./s.test(token)) return this.#filled(`'${token.slice(1, -1).replaceAll("''", "'")}'`);
    if (/^#./s.test(token)) return scalar(this.#filled(token), "date");
    if (/^\{\d/.test(token)) return this.#values[Number(token.slice(1, -1))] ?? this.#fail(token);
    return /^\.?\d/.test(token) ? Number(token) : CONSTANTS[token.toUpperCase()];
  }

  /** What is between a token's delimiters, with the values in their places. */
  #filled(token: string): string {
    const inner = token.slice(1, -1);
    return this.#values.length === 0 ? inner : Format(CultureInfo.InvariantCulture, inner, ...this.#values);
  }

  #list(): Term[] {
    this.#expect("(");
    const items = [this.#or()];
    while (this.#accept(",")) items.push(this.#or());
    this.#expect(")");
    return items;
  }

  #chain(operators: readonly string[], operand: () => Term): Term {
    let term = operand();
    for (let operator; (operator = this.#accept(...operators));) term = applied(operator, term, operand());
    return term;
  }

  #accept(...wanted: readonly string[]): string | null {
    return wanted.includes(this.#tokens[0]?.toUpperCase()) ? this.#tokens.shift()!.toUpperCase() : null;
  }

  #expect(wanted: string): void {
    if (!this.#accept(wanted)) this.#fail(this.#tokens[0]);
  }

  #fail(token: string | undefined): never {
    const problem = token === undefined ? "ends too soon" : `cannot be read at ${token}`;
    throw new Error(`The FilterExpression "${this.#expression}" ${problem}.`);
  }
}
