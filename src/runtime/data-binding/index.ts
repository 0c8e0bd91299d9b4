export { DataBinder } from "./data-binder.js";
