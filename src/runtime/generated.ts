export { bound, convert } from "./globalization/convert.js";
export { html, text } from "./globalization/print.js";
