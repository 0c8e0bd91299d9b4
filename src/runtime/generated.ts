export { bound, convert } from "./globalization/convert.js";
export * from "./support/building.js";
export * from "./support/printing.js";
export * from "./support/templates.js";
export type { FileInfo } from "./ui/file-info.js";
export { addContent, fillPlaceholder } from "./ui/masters.js";
