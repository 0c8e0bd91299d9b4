import { existingPart } from "../../state/stored.js";
import { linkCss, wholeCss } from "../shared/css.js";
import { merge, StyleClasses, type Look } from "../shared/style-classes.js";
import { imageInSet, lineImage } from "./image-sets.js";
import { imageName, LINE_TYPES, type Line, type Sign, type TreeSettings } from "./settings.js";
import type { TreeNode } from "./tree-node.js";
import { TreeNodeStyle } from "./tree-node-style.js";
import type { TreeView } from "./tree-view.js";

export interface NodeLook extends Look {
  readonly merged: TreeNodeStyle;
  /** The URL of the image for a node that has none of its own, or "". */
  readonly icon: string;
}

const CUSTOM_IMAGES = { "": "NoExpandImageUrl", plus: "ExpandImageUrl", minus: "CollapseImageUrl" } as const;
const SIGNS: readonly Sign[] = ["", "plus", "minus"];

/** The classes, styles and images of a tree. Making it puts the rules in the page's head. */
export class TreeLooks {
  readonly #tree: TreeView;
  readonly #classes: StyleClasses;
  readonly #looks = new Map<string, NodeLook>();
  readonly #images = new Map<string, string>();

  constructor(tree: TreeView) {
    this.#tree = tree;
    const classes = (this.#classes = new StyleClasses(tree));
    const hover = existingPart(tree, "HoverNodeStyle");
    if (hover !== null) classes.requireHead("HoverNodeStyle");
    classes.addBase();
    const kinds = (["", "Root", "Parent", "Leaf"] as const).map((kind) => existingPart(tree, `${kind}NodeStyle`));
    for (const style of [...kinds, ...tree.LevelStyles, existingPart(tree, "SelectedNodeStyle"), hover]) {
      if (style === null || style.IsEmpty) continue;
      if (Object.keys(linkCss(style)).length > 0) classes.addLink(style);
      classes.addBox(style, style === hover ? wholeCss(style) : undefined);
    }
  }

  get hovers(): boolean {
    return existingPart(this.#tree, "HoverNodeStyle") !== null;
  }

  /** What the script needs to change a node's looks. */
  get forScript(): Omit<TreeSettings, "treeViewID" | "clientID"> {
    const tree = this.#tree;
    const lines = tree.ShowLines ? (Object.keys(LINE_TYPES) as Line[]) : [null];
    const images = lines.flatMap((line) => SIGNS.map((sign) => [imageName(line ?? "", sign), this.image(line, sign)]));
    const [selected, hover] = [[existingPart(tree, "SelectedNodeStyle")], [existingPart(tree, "HoverNodeStyle")]];
    return {
      images: Object.fromEntries(images),
      expandToolTip: tree.ExpandImageToolTip,
      collapseToolTip: tree.CollapseImageToolTip,
      selectedClass: this.#classes.boxClass(selected),
      selectedHyperLinkClass: this.#classes.linkClass(selected),
      hoverClass: this.#classes.boxClass(hover),
      hoverHyperLinkClass: this.#classes.linkClass(hover),
    };
  }

  of(node: TreeNode): NodeLook {
    return remembered(this.#looks, `${node.Depth} ${node.nodeKind} ${node.Selected}`, () => this.#lookOf(node));
  }

  image(line: Line | "i" | null, sign: Sign): string {
    const tree = this.#tree;
    const name = imageName(line ?? "", sign);
    return remembered(this.#images, name, () => {
      const folder = tree.LineImagesFolder;
      const inFolder = folder && tree.ResolveClientUrl(`${folder.replace(/\/$/, "")}/${name}.gif`);
      if (line !== null) return inFolder || lineImage(line, sign).url(tree.Context);
      const chosen =
        tree.ImageSet === "Custom"
          ? tree.ResolveClientUrl(tree[CUSTOM_IMAGES[sign]])
          : imageInSet(tree.ImageSet, sign)?.url(tree.Context);
      return chosen || inFolder || imageInSet("Custom", sign)!.url(tree.Context);
    });
  }

  #lookOf({ Depth, Selected, nodeKind }: TreeNode): NodeLook {
    const tree = this.#tree;
    const all = existingPart(tree, "NodeStyle");
    const level: TreeNodeStyle | undefined = tree.LevelStyles[Depth];
    // A top node that awaits its children has a root's style, but a parent's image and check box.
    const byKind = existingPart(tree, `${Depth === 0 && nodeKind === "Parent" ? "Root" : nodeKind}NodeStyle`);
    const selected = Selected ? existingPart(tree, "SelectedNodeStyle") : null;
    const merged = merge(new TreeNodeStyle(), [all, byKind, level, selected]);
    const own = level?.ImageUrl || existingPart(tree, `${nodeKind}NodeStyle`)?.ImageUrl || all?.ImageUrl;
    const icon = own ? tree.ResolveClientUrl(own) : (imageInSet(tree.ImageSet, nodeKind)?.url(tree.Context) ?? "");
    return { ...this.#classes.look([all, level, byKind, selected], merged), merged, icon };
  }
}

function remembered<T>(known: Map<string, T>, key: string, make: () => T): T {
  if (!known.has(key)) known.set(key, make());
  return known.get(key)!;
}
