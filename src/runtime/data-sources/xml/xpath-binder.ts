import type { Untyped } from "../../data-binding/data-binder.js";
import { Format } from "../../globalization/format.js";
import { text } from "../../globalization/print.js";
import { evaluateXPath, selectNodes, type XmlNode } from "./xml.js";
import { XmlItem } from "./xml-item.js";

/** Reads values from the items of an XmlDataSource, or from DOM nodes, by XPath 1.0. */
export class XPathBinder {
  private constructor() {}

  /** The text of the first node selected, null if there is none, or the value that the expression computes. */
  static Eval(container: unknown, xPath: string): Untyped;
  static Eval(container: unknown, xPath: string, format: string | null): string;
  static Eval(container: unknown, xPath: string, format?: string | null): unknown {
    const result = evaluateXPath(nodeOf(container), xPath);
    const value = Array.isArray(result) ? (result[0]?.textContent ?? null) : result;
    if (format === undefined) return value;
    return format && value !== null ? Format(format, value) : text(value);
  }

  /** The nodes selected, as a data source for an inner control. */
  static Select(container: unknown, xPath: string): unknown[] {
    return selectNodes(nodeOf(container), xPath).map((node) => new XmlItem(node));
  }
}

function nodeOf(container: unknown): XmlNode {
  if (container instanceof XmlItem) return XmlItem.nodeOf(container);
  if ("nodeType" in Object(container)) return container as XmlNode;
  throw new TypeError("XPath needs a data item that is XML, such as an XmlDataSource gives.");
}
