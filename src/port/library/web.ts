import { type TemplateUse, type TypeDeclaration } from "../model/declarations.js";
import { canBeNull, isEnum } from "../model/types.js";
import { giveUp, noCounterpart } from "../untranslatable.js";
import { define, extend, type LibraryType, type Table } from "./define.js";

/** Its named colours are looked up apart: see translate/expressions/members.ts. */
const color = define("Color", {
  spelling: "string",
  zero: '""',
  members: {
    "static Empty: Color": '""',
    "static FromName(string): Color": "$0",
    "static FromArgb(int, int, int): Color": "@Colors.FromRgb($0, $1, $2)",
    "IsEmpty: bool": '$this === ""',
  },
});

const colorTranslator = define("ColorTranslator", {
  members: { "static FromHtml(string): Color": "$0", "static ToHtml(Color): string": "$0" },
});

const unit = define("Unit", {
  spelling: "string",
  zero: '""',
  members: {
    "new(int)": "`${$0}px`",
    "new(string)": "@Units.Parse($0)",
    "static Empty: Unit": '""',
    "static Parse(string): Unit": "@Units.Parse($0)",
    "static Pixel(int): Unit": ({ constants: [n] }) => (n === undefined ? "`${$0}px`" : `"${n}px"`),
    "static Point(int): Unit": ({ constants: [n] }) => (n === undefined ? "`${$0}pt`" : `"${n}pt"`),
    "static Percentage(double): Unit": ({ constants: [n] }) => (n === undefined ? "`${$0}%`" : `"${n}%"`),
    "IsEmpty: bool": '$this === ""',
    "Value: double": "parseFloat($this) || 0",
  },
});

const sizes = ["XXSmall", "XSmall", "Small", "Medium", "Large", "XLarge", "XXLarge", "Smaller", "Larger"];

const fontUnit = define("FontUnit", {
  spelling: "string",
  zero: '""',
  members: {
    "new(int)": "`${$0}pt`",
    "static Empty: FontUnit": '""',
    "static Point(int): FontUnit": "`${$0}pt`",
    ...Object.fromEntries(sizes.map((size) => [`static ${size}: FontUnit`, `"${size.replace(/^X+/, "$&-")}"`])),
  },
});

/** Pages use a thread to wait, and for its culture, which `CultureInfo` has as well. */
const thread = define("Thread", {
  members: {
    "static CurrentThread: Thread": "@CultureInfo",
    "static async Sleep(int)": "@sleep($0)",
    "CurrentCulture: CultureInfo": "$this.CurrentCulture",
    "CurrentUICulture: CultureInfo": "$this.CurrentUICulture",
  },
});

const webUtility = define("WebUtility", {
  members: {
    "static HtmlEncode(string): string": "@HttpUtility.HtmlEncode($0)",
    "static HtmlDecode(string): string": "@HttpUtility.HtmlDecode($0)",
    "static UrlDecode(string): string": "@HttpUtility.UrlDecode($0)",
  },
});

const textInfo = define("TextInfo", { members: { "ToTitleCase(string): string": "@Strings.ToTitleCase($0)" } });

export const webValues: readonly LibraryType[] = [color, colorTranslator, unit, fontUnit, thread, webUtility, textInfo];

function field({ typeArguments: [type] }: TemplateUse): string {
  if (isEnum(type)) giveUp(noCounterpart("reading a column as an enum"));
  return canBeNull(type) ? "$this.Field<$T>($0)" : "@notNull($this.Field<$T>($0))";
}

function compute({ constants: [expression] }: TemplateUse): string {
  const isAggregate = /^\s*(sum|min|max|count)\s*\([^()+*/-]*\)\s*$/i.test(String(expression));
  return isAggregate ? "$this.Compute($0, $1)" : giveUp(noCounterpart("computing this expression of a DataTable"));
}

/** An array of chars is text to a writer. */
const writing = (method: string): Table => ({
  [`${method}(char[])`]: `$this.${method}($0.join(""))`,
  [`${method}(string, object, ...object)`]: `$this.${method}(@Format($0, $1, $rest))`,
});

const lineWriting = { ...writing("Write"), ...writing("WriteLine") };

export const additions: readonly TypeDeclaration[] = [
  extend("HtmlTextWriter", lineWriting),
  extend("StringWriter", lineWriting),
  extend("StreamWriter", lineWriting),
  extend("HttpWriter", writing("Write")),
  extend("StringBuilder", { "Append(char[]): StringBuilder": '$this.Append($0.join(""))' }),
  extend("DataRow", { "Field<T>(string): T": field, "Field<T>(int): T": field }),
  extend("DataTable", { "Compute(string, string): object": compute }),
  extend("CultureInfo", { "TextInfo: TextInfo": "$this" }),
  extend("Page", {
    "GetPostBackEventReference(Control): string": '$this.ClientScript.GetPostBackEventReference($0, "")',
    "GetPostBackEventReference(Control, string): string": "$this.ClientScript.GetPostBackEventReference($0, $1)",
  }),
  extend("File", {
    "static OpenText(string): StreamReader": "new @StreamReader($0)",
    "static CreateText(string): StreamWriter": "new @StreamWriter($0)",
    "static AppendText(string): StreamWriter": "new @StreamWriter($0, true)",
  }),
  extend("Uri", {
    "new(string)": "new @Uri($0)",
    "new(Uri, string)": "new @Uri($1, $0)",
    "static EscapeDataString(string): string": "@Strings.EscapeData($0)",
    "static UnescapeDataString(string): string": "decodeURIComponent($0)",
  }),
];
