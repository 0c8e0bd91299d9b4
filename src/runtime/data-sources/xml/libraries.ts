// An entry of its own, runtime/xml.js, so that only a site that reads XML loads these.
export { DOMParser, XMLSerializer } from "@xmldom/xmldom";
export { default as xpath } from "xpath";
