import { DbException } from "./driver.js";

/** One statement, whose placeholders are numbered from 1, and the values for them. */
export interface Statement {
  readonly text: string;
  readonly values: readonly unknown[];
}

/** What differs between SQLite's SQL and PostgreSQL's, as far as finding statements and parameters goes. */
export interface Dialect {
  readonly tokens: RegExp;
  /** Whether the `;` after these words, in upper case, is inside a body and so ends nothing. */
  continues(words: readonly string[]): boolean;
  readonly placeholder: "?" | "$";
}

const NAME = String.raw`[\p{L}_][\p{L}\p{N}_$]*`;
const COMMENTS_AND_QUOTES = String.raw`--.*?(?:\n|$)|/\*.*?(?:\*/|$)|'[^']*'|"[^"]*"`;

export const SQLITE: Dialect = {
  tokens: new RegExp(
    String.raw`${COMMENTS_AND_QUOTES}|\[[^\]]*\]|\x60[^\x60]*\x60|(?<name>[@:$]${NAME})|(?<position>\?\d*)|${NAME}|.`,
    "gsu",
  ),
  continues: (words) =>
    words[0] === "CREATE" && words.slice(1, 3).includes("TRIGGER") && words.slice(-2).join("") !== ";END",
  placeholder: "?",
};

export const POSTGRESQL: Dialect = {
  tokens: new RegExp(
    String.raw`${COMMENTS_AND_QUOTES}|[Ee]'(?:\\.|''|[^'\\])*'|(?<tag>\$(?:[\p{L}_]\w*)?\$).*?\k<tag>|::|@@|` +
      String.raw`(?<name>@${NAME})|(?<maybeName>:${NAME})|${NAME}|.`,
    "gsu",
  ),
  continues: (words) => words[0] === "CREATE" && words.includes("ATOMIC") && words.slice(-2).join("") !== ";END",
  placeholder: "$",
};

const NULL_TEST = /\s+is\s+(not\s+)?null\b/iy;

/** Splits SQL into statements, and turns each `@name` into a placeholder. Values never enter the text. */
export function statementsOf(sql: string, inputs: ReadonlyMap<string, unknown>, dialect: Dialect): Statement[] {
  const names = [...inputs.keys()].map((name) => name.toLowerCase());
  const given = [...inputs.values()];
  const statements: Statement[] = [];
  let text = "";
  let words: string[] = [];
  let used: number[] = [];
  let nextPosition = 0;
  const finish = (): void => {
    if (words.length > 0) statements.push({ text, values: used.map((index) => given[index]) });
    [text, words, used] = ["", [], []];
  };
  for (const { 0: token, index: start, groups } of sql.matchAll(dialect.tokens)) {
    if (token === ";" && !dialect.continues(words)) {
      finish();
      continue;
    }
    const isBlank = /^(\s|--|\/\*)/.test(token);
    if (!isBlank) words.push(token.toUpperCase());
    const { name, maybeName, position } = groups ?? {};
    let index = (name ?? maybeName) ? names.indexOf(token.slice(1).toLowerCase()) : -1;
    if (position) index = position === "?" ? nextPosition++ : Number(position.slice(1)) - 1;
    if (index < 0 || index >= given.length) {
      if (name ?? position)
        throw new DbException(`The SQL uses the parameter ${token}, but no value was given for it.`);
      if (!isBlank || words.length > 0) text += token;
      continue;
    }
    // PostgreSQL learns a parameter's type from its first use, and "@x IS NULL OR …" tells it nothing.
    NULL_TEST.lastIndex = start + token.length;
    if (dialect === POSTGRESQL && NULL_TEST.test(sql)) {
      text += given[index] === null ? "NULL" : "TRUE";
      continue;
    }
    if (!used.includes(index)) used.push(index);
    text += ` ${dialect.placeholder}${used.indexOf(index) + 1}`;
  }
  finish();
  return statements;
}
