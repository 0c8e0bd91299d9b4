// An entry of its own, runtime/xml.js, so that only a site that reads XML loads these.
// It is JavaScript because their declarations would bring the browser's globals into the runtime's type check.
import { Node } from "@xmldom/xmldom";

export { DOMParser, XMLSerializer } from "@xmldom/xmldom";
export { default as xpath } from "xpath";

// XPath sorts what it selects, and xmldom searches a parent's children for each comparison: seconds for 5,000 rows.
const searchingCompare = Node.prototype.compareDocumentPosition;
const positions = new WeakMap();

Node.prototype.compareDocumentPosition = function (other) {
  const [mine, theirs] = [lineage(this), lineage(other)];
  const fork = mine.findIndex((node, depth) => node !== theirs[depth]);
  if (fork < 1 || !mine[fork].parentNode || !theirs[fork]?.parentNode) return searchingCompare.call(this, other);
  const follows = positionOf(theirs[fork]) > positionOf(mine[fork]);
  return follows ? Node.DOCUMENT_POSITION_FOLLOWING : Node.DOCUMENT_POSITION_PRECEDING;
};

function lineage(node) {
  const parent = node.parentNode ?? node.ownerElement;
  return parent ? [...lineage(parent), node] : [node];
}

function positionOf(node) {
  const siblings = node.parentNode.childNodes;
  if (siblings[positions.get(node)] !== node) [...siblings].forEach((each, index) => positions.set(each, index));
  return positions.get(node);
}
