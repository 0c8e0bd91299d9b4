export { CompositeControl } from "./composite-control.js";
export { WebControl } from "./web-control.js";
