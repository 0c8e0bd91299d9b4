export { CultureInfo, CultureNotFoundException } from "./culture-info.js";
export { DateTimeFormatInfo } from "./date-time-format-info.js";
export { Format, type IFormattable } from "./format.js";
export { FormatException } from "./format-exception.js";
export { HtmlString, type IHtmlString } from "./html-string.js";
export { NumberFormatInfo } from "./number-format-info.js";
