// An entry of its own, runtime/xml.js, so that only a site that reads XML loads these.
// It is JavaScript because their declarations would bring the browser's globals into the runtime's type check.
export { DOMParser, XMLSerializer } from "@xmldom/xmldom";
export { default as xpath } from "xpath";
