import { offer } from "../../controls/posting.js";
import type { Attributes } from "../../rendering/elements.js";
import { runOf } from "../../ui/control-node.js";
import { hasHandlers } from "../../ui/events.js";
import { quoteScript, scriptUrl, scriptValue } from "../../ui/scripts/script-text.js";
import { postedPath } from "../shared/value-path.js";
import { LINE_TYPES, type Line, type NodeDescription } from "./settings.js";
import type { TreeNode } from "./tree-node.js";
import type { TreeView } from "./tree-view.js";

/** Where a node stands in the HTML. */
export interface Place {
  readonly index: number;
  readonly line: Line | null;
  /** For the node and each above it, from the top: "t" if it is the last of its siblings, or else "f". */
  readonly lastFlags: string;
}

export function nodeID(tree: TreeView, index: number): string {
  return `${tree.ClientID}n${index}`;
}

export function textID(tree: TreeView, index: number): string {
  return `${tree.ClientID}${tree.ShowExpandCollapse ? "t" : "n"}${index}`;
}

/** The expression for the tree's data in the browser. */
export function dataObject({ ClientID }: TreeView): string {
  return /^[a-z_$][\w$]*$/i.test(ClientID) ? `${ClientID}_Data` : `window['${quoteScript(ClientID)}_Data']`;
}

export function populateOffer(node: NodeDescription): string {
  return `p${JSON.stringify(node)}`;
}

/** What a click does on each part of a node. */
export class NodeLinks {
  readonly #tree: TreeView;
  readonly #data: string;
  /** A handler of expanding or collapsing must hear of each click, so each is a postback. */
  readonly #togglesInBrowser: boolean;

  constructor(tree: TreeView) {
    this.#tree = tree;
    this.#data = dataObject(tree);
    const isWatched = hasHandlers(tree, "TreeNodeExpanded") || hasHandlers(tree, "TreeNodeCollapsed");
    this.#togglesInBrowser = tree.usesScript && !isWatched;
  }

  /** For the plus or minus. */
  sign(node: TreeNode, place: Place): Attributes {
    if (!this.#togglesInBrowser) return { href: scriptUrl(this.#postBack("t", node)) };
    return { id: nodeID(this.#tree, place.index), href: scriptUrl(this.#toggle(node, place)) };
  }

  /** For the text and the node's image. */
  text(node: TreeNode, place: Place): Attributes {
    const tree = this.#tree;
    const togglesHere = node.expandsOnClick && this.#togglesInBrowser;
    const select = (): string =>
      `TreeView_SelectNode(${this.#data}, this,'${quoteScript(textID(tree, place.index))}');`;
    if (node.NavigateUrl) {
      const link = tree.linkTo(node);
      // The page stays only if the link opens elsewhere.
      if (!link.target || !tree.usesScript) return link;
      const toggle = togglesHere && node.nodeKind !== "Leaf" ? this.#toggle(node, place) : "";
      return { ...link, onclick: (node.selectsOnClick ? select() : "") + toggle || undefined };
    }
    if (togglesHere && !node.selectsOnClick)
      return node.nodeKind === "Leaf" ? {} : { href: scriptUrl(this.#toggle(node, place)) };
    return { href: scriptUrl(this.#postBack("s", node)), onclick: tree.usesScript && select() };
  }

  #toggle(node: TreeNode, { index, line, lastFlags }: Place): string {
    const tree = this.#tree;
    const id = nodeID(tree, index);
    const start = `${this.#data},${index},${element(id)},'${line === null ? " " : LINE_TYPES[line]}'`;
    if (!node.awaitsChildren) return `TreeView_ToggleNode(${start},${element(`${id}Nodes`)})`;
    if (!tree.PopulateNodesFromClient) return this.#postBack("t", node);
    const { Text, DataBound, DataPath } = node;
    const description: NodeDescription = [index, Text, postedPath(node.pathValues), DataBound, DataPath, lastFlags];
    offer(tree, populateOffer(description));
    return `TreeView_PopulateNode(${start},${scriptValue(description)})`;
  }

  #postBack(action: "s" | "t", node: TreeNode): string {
    return runOf(this.#tree).scripts.GetPostBackEventReference(this.#tree, action + postedPath(node.pathValues), true);
  }
}

function element(id: string): string {
  return `document.getElementById('${quoteScript(id)}')`;
}
