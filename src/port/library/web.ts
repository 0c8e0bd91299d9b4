import type { TypeDeclaration } from "../model/declarations.js";
import { define, extend, type LibraryType } from "./define.js";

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

/** All that pages use a thread for is its culture, which `CultureInfo` has as well. */
const thread = define("Thread", {
  members: {
    "static CurrentThread: Thread": "@CultureInfo",
    "CurrentCulture: CultureInfo": "$this.CurrentCulture",
    "CurrentUICulture: CultureInfo": "$this.CurrentUICulture",
  },
});

export const webValues: readonly LibraryType[] = [color, colorTranslator, unit, fontUnit, thread];

export const additions: readonly TypeDeclaration[] = [
  extend("HtmlTextWriter", {
    "Write(string, object, ...object)": "$this.Write(@Format($0, $1, $rest))",
    "WriteLine(string, object, ...object)": "$this.WriteLine(@Format($0, $1, $rest))",
  }),
  extend("HttpWriter", { "Write(string, object, ...object)": "$this.Write(@Format($0, $1, $rest))" }),
];
