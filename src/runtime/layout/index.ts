export { MultiView, ViewCollection } from "./multi-view.js";
export { View } from "./view.js";
