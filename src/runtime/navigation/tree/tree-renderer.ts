import { isEnabled, WebControl } from "../../controls/web-control.js";
import { Format } from "../../globalization/format.js";
import { cssLength } from "../../rendering/css-text.js";
import { addAttributes, writeElement, type Attributes } from "../../rendering/elements.js";
import type { HtmlTextWriter } from "../../rendering/html-text-writer.js";
import { flatten } from "../shared/item.js";
import { writeSpacerRow } from "../shared/spacer.js";
import { dataObject, nodeID, NodeLinks, textID, type Place } from "./node-links.js";
import type { Line } from "./settings.js";
import type { NodeLook, TreeLooks } from "./tree-looks.js";
import type { TreeNode } from "./tree-node.js";
import type { TreeView } from "./tree-view.js";

const NO_BORDER = "border-width:0;";

/** Writes nodes, each as a table of one row, and numbers them from `firstIndex` in the order of the document. */
export class TreeRenderer {
  readonly indexes: ReadonlyMap<TreeNode, number>;
  readonly #tree: TreeView;
  readonly #looks: TreeLooks;
  readonly #links: NodeLinks;
  readonly #writer: HtmlTextWriter;
  readonly #isEnabled: boolean;
  #accessKey: string;

  constructor(tree: TreeView, writer: HtmlTextWriter, nodes: Iterable<TreeNode>, firstIndex: number) {
    this.indexes = new Map(flatten(nodes).map((node, offset) => [node, firstIndex + offset]));
    this.#tree = tree;
    this.#looks = tree.looks;
    this.#links = new NodeLinks(tree);
    this.#writer = writer;
    this.#isEnabled = isEnabled(tree);
    this.#accessKey = firstIndex === 0 ? tree.AccessKey : "";
  }

  /** A letter for each node: expanded, collapsed, undecided, or with no children. */
  get expandState(): string {
    let letters = "";
    for (const node of this.indexes.keys()) {
      if (!node.hasChildNodes) letters += node.PopulateOnDemand ? "c" : "n";
      else letters += node.Expanded === null ? "u" : node.Expanded ? "e" : "c";
    }
    return letters;
  }

  writeNodes(nodes: readonly TreeNode[], flagsAbove: string): void {
    for (const [position, node] of nodes.entries()) {
      const isFirstOfAll = position === 0 && flagsAbove === "";
      const isLast = position === nodes.length - 1;
      const line = this.#tree.ShowLines ? lineFor(isFirstOfAll, isLast) : null;
      const place = { index: this.indexes.get(node)!, line, lastFlags: flagsAbove + (isLast ? "t" : "f") };
      this.#writeNode(node, place, isFirstOfAll);
      if (node.hasChildNodes) this.writeChildren(node, place.index, place.lastFlags, node.Expanded === true);
    }
  }

  writeChildren(node: TreeNode, index: number, lastFlags: string, isShown: boolean): void {
    const write = (): void => {
      const padding = cssLength(this.#looks.of(node).merged.ChildNodesPadding);
      const pad = (): void => writeElement(this.#writer, "table", { height: padding }, "<tr><td></td></tr>");
      if (padding) pad();
      this.writeNodes(node.childArray, lastFlags);
      if (padding && lastFlags.endsWith("f")) pad();
    };
    const attributes = { id: `${nodeID(this.#tree, index)}Nodes`, style: `display:${isShown ? "block" : "none"};` };
    if (this.#tree.usesScript) writeElement(this.#writer, "div", attributes, write);
    else if (isShown) write();
  }

  #writeNode(node: TreeNode, place: Place, isFirstOfAll: boolean): void {
    const writer = this.#writer;
    const look = this.#looks.of(node);
    const isLink = this.#isEnabled && node.SelectAction !== "None";
    const link = isLink ? this.#links.text(node, place) : null;
    writeElement(writer, "table", { cellpadding: "0", cellspacing: "0", style: NO_BORDER }, () => {
      if (!isFirstOfAll) writeSpacerRow(writer, look.merged.NodeSpacing);
      writeElement(writer, "tr", {}, () => {
        for (const flag of place.lastFlags.slice(0, -1)) this.#writeIndent(flag === "f");
        this.#writeSign(node, place);
        this.#writeIcon(node, place, look, link);
        this.#writeText(node, place, look, link);
      });
      writeSpacerRow(writer, look.merged.NodeSpacing);
    });
  }

  #writeIndent(hasMoreBelow: boolean): void {
    const writer = this.#writer;
    writer.Write(`<td><div style="width:${Number(this.#tree.NodeIndent)}px;height:1px">`);
    if (hasMoreBelow && this.#tree.ShowLines) writeElement(writer, "img", { src: this.#looks.image("i", ""), alt: "" });
    writer.Write("</div></td>");
  }

  #writeSign(node: TreeNode, place: Place): void {
    const tree = this.#tree;
    if (!tree.ShowExpandCollapse && !tree.ShowLines) return;
    if (!tree.ShowExpandCollapse || node.nodeKind === "Leaf")
      return this.#writeImageCell({ src: this.#looks.image(place.line, ""), alt: "" }, null);
    const isOpen = node.Expanded === true && node.hasChildNodes;
    const alt = Format(isOpen ? tree.CollapseImageToolTip : tree.ExpandImageToolTip, node.Text);
    const image = { src: this.#looks.image(place.line, isOpen ? "minus" : "plus"), alt, title: alt, style: NO_BORDER };
    this.#writeImageCell(image, this.#isEnabled ? this.#links.sign(node, place) : null);
  }

  #writeIcon(node: TreeNode, { index }: Place, look: NodeLook, link: Attributes | null): void {
    const src = this.#tree.ResolveClientUrl(node.ImageUrl) || look.icon;
    if (src === "") return;
    const id = `${textID(this.#tree, index)}i`;
    const image = { src, alt: node.ImageToolTip, title: node.ImageToolTip, style: NO_BORDER };
    if (link === null) this.#writeImageCell({ id, ...image }, null);
    else this.#writeImageCell(image, { ...link, title: node.ToolTip || undefined, id, tabindex: "-1" });
  }

  #writeImageCell(image: Attributes, link: Attributes | null): void {
    const writer = this.#writer;
    const writeImage = (): void => writeElement(writer, "img", image);
    writeElement(writer, "td", {}, link === null ? writeImage : () => writeElement(writer, "a", link, writeImage));
  }

  #writeText(node: TreeNode, { index }: Place, look: NodeLook, link: Attributes | null): void {
    const [tree, writer] = [this.#tree, this.#writer];
    const title = node.ToolTip || undefined;
    if (!tree.NodeWrap) writer.AddStyleAttribute("white-space", "nowrap");
    addAttributes(writer, look.box);
    if (this.#looks.hovers && tree.usesScript && node.SelectAction !== "None") {
      writer.AddAttribute("onmouseover", `TreeView_HoverNode(${dataObject(tree)}, this)`);
      writer.AddAttribute("onmouseout", "TreeView_UnhoverNode(this)");
    }
    writeElement(writer, "td", {}, () => {
      if (tree.showsCheckBox(node, node.nodeKind)) this.#writeCheckBox(node, index, title);
      node["RenderPreText"](writer);
      const accesskey = (link && this.#accessKey) || undefined;
      if (accesskey) this.#accessKey = "";
      const attributes = { ...look.link, ...link, title, id: textID(tree, index), accesskey };
      writeElement(writer, link === null ? "span" : "a", attributes, node.Text);
      node["RenderPostText"](writer);
    });
  }

  #writeCheckBox(node: TreeNode, index: number, title: string | undefined): void {
    const id = `${nodeID(this.#tree, index)}CheckBox`;
    writeElement(this.#writer, "input", {
      type: "checkbox",
      name: id,
      id,
      checked: node.Checked && "checked",
      disabled: !this.#isEnabled && "disabled",
      class: (!this.#tree.Enabled && WebControl.DisabledCssClass) || undefined,
      title,
    });
  }
}

function lineFor(isFirstOfAll: boolean, isLast: boolean): Line {
  if (isFirstOfAll) return isLast ? "dash" : "r";
  return isLast ? "l" : "t";
}
