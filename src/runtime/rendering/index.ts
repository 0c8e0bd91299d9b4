export { AttributeCollection, CssStyleCollection } from "./attribute-collection.js";
export { FontInfo } from "./font-info.js";
export { HtmlTextWriterAttribute, HtmlTextWriterStyle, HtmlTextWriterTag } from "./html-names.js";
export { HtmlTextWriter } from "./html-text-writer.js";
export { Style } from "./style.js";
export * from "./style-enums.js";
export { TableItemStyle, TableStyle } from "./table-styles.js";
