export { type BrowserVersion, HttpBrowserCapabilities } from "./http-browser-capabilities.js";
