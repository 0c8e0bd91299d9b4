export { BulletedList, BulletedListDisplayMode, BulletedListEventArgs, BulletStyle } from "./bulleted-list.js";
export { CheckBoxList } from "./check-box-list.js";
export { ListBox, ListSelectionMode } from "./list-box.js";
export { RadioButtonList } from "./radio-button-list.js";
export { type IRepeatInfoUser, RepeatDirection, RepeatInfo, RepeatLayout } from "./repeat-info.js";
