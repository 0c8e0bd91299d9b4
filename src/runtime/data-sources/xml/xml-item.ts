import type { IHierarchyData } from "../../data-binding/hierarchy.js";
import { elementsIn, isElement, type XmlNode } from "./xml.js";

/** An element as a data item. Its attributes are its own properties, so they are what `Eval` and columns read. */
export class XmlItem {
  readonly #node: XmlNode;

  constructor(node: XmlNode) {
    this.#node = node;
    for (const { name, value } of node.attributes ?? []) {
      Object.defineProperty(this, name, { value, enumerable: true });
    }
  }

  static nodeOf(item: XmlItem): XmlNode {
    return item.#node;
  }

  // The fields that the bindings of Menu and TreeView can name.

  get "#InnerText"(): string {
    return this.#node.textContent ?? "";
  }

  get "#Name"(): string {
    return this.#node.nodeName;
  }

  get "#Value"(): string {
    return this.#node.nodeValue ?? "";
  }

  toString(): string {
    return this.#node.nodeName;
  }
}

/** An element as a node of a tree. */
export class XmlBranch implements IHierarchyData {
  readonly #node: XmlNode;
  readonly Item: XmlItem;

  constructor(node: XmlNode) {
    this.#node = node;
    this.Item = new XmlItem(node);
  }

  get HasChildren(): boolean {
    return [...this.#node.childNodes].some(isElement);
  }

  get Path(): string {
    let path = "";
    for (let node = this.#node; node.parentNode !== null; node = node.parentNode) {
      path = `/*[position()=${elementsIn(node.parentNode).indexOf(node) + 1}]${path}`;
    }
    return path;
  }

  get Type(): string {
    return this.#node.nodeName;
  }

  GetChildren(): XmlBranch[] {
    return elementsIn(this.#node).map((child) => new XmlBranch(child));
  }

  GetParent(): XmlBranch | null {
    return isElement(this.#node.parentNode) ? new XmlBranch(this.#node.parentNode) : null;
  }
}

/** The element with a `Path`. The path may have come back from a browser, so it is not run as XPath. */
export function elementAt(document: XmlNode, path: string): XmlNode | undefined {
  if (!/^(\/\*\[position\(\)=\d+\])+$/.test(path)) return undefined;
  let node: XmlNode | undefined = document;
  for (const [position] of path.matchAll(/\d+/g)) node = node && elementsIn(node)[Number(position) - 1];
  return node;
}
