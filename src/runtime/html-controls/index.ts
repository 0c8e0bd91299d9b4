export { HtmlAnchor, HtmlButton } from "./html-anchor.js";
export { HtmlInputButton, HtmlInputImage, HtmlInputReset, HtmlInputSubmit } from "./html-button-inputs.js";
export { HtmlInputCheckBox, HtmlInputRadioButton } from "./html-checked-inputs.js";
export { HtmlContainerControl, HtmlGenericControl } from "./html-container-control.js";
export { HtmlControl } from "./html-control.js";
export { HtmlForm } from "./html-form.js";
export { HtmlHead, HtmlMeta, HtmlTitle, type IStyleSheet } from "./html-head.js";
export { HtmlInputControl } from "./html-input-control.js";
export { HtmlInputFile } from "./html-input-file.js";
export { HtmlSelect } from "./html-select.js";
export {
  HtmlTable,
  HtmlTableCell,
  HtmlTableCellCollection,
  HtmlTableRow,
  HtmlTableRowCollection,
} from "./html-table.js";
export * from "./html-text-inputs.js";
export * from "./html-url-tags.js";
