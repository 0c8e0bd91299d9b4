export * from "./configuration/index.js";
export * from "./controls/index.js";
export * from "./data-binding/index.js";
export * from "./globalization/index.js";
export * from "./rendering/index.js";
export * from "./state/index.js";
export * from "./ui/index.js";
