import type { HtmlTextWriter } from "../../rendering/html-text-writer.js";
import { existingPart, part, stored } from "../../state/stored.js";
import { nodeOf, Stage } from "../../ui/control-node.js";
import { EventArgs } from "../../ui/events.js";
import { forEachInOrder, inOrder, type Pending } from "../../ui/steps.js";
import { NavigationItem } from "../shared/item.js";
import { NavigationItemCollection } from "../shared/item-collection.js";
import type { NodeKind, TreeNodeSelectAction } from "./enums.js";
import type { TreeView } from "./tree-view.js";

/** @defaultProperty ChildNodes */
export class TreeNode extends NavigationItem<TreeNode> {
  @stored(false) declare Checked: boolean;
  @stored("") declare ImageToolTip: string;
  /** What a click on the text does. */
  @stored("Select") declare SelectAction: TreeNodeSelectAction;
  /** Null leaves it to the tree's `ShowCheckBoxes`. */
  @stored(null) declare ShowCheckBox: boolean | null;

  @part((node: TreeNode) => new TreeNodeCollection(node)) declare readonly ChildNodes: TreeNodeCollection;

  /** @internal The edition of the tree's HTML in which the browser fetched the node's children. */
  @stored(null, "!fetched") declare fetchedIn: number | null;

  /** @internal A node that comes from view state gets its children before it is added to its tree. */
  restoredFor: TreeView | null = null;

  /** Null leaves it to the tree's `ExpandDepth`. */
  get Expanded(): boolean | null {
    return this.ViewState.Get<boolean>("Expanded");
  }
  set Expanded(value: boolean | null) {
    void this.setExpanded(value);
  }

  /** The children are asked for when the node is first expanded, after which this is false. */
  get PopulateOnDemand(): boolean {
    return this.ViewState.Get<boolean>("PopulateOnDemand") ?? false;
  }
  set PopulateOnDemand(value: boolean) {
    this.ViewState.Set("PopulateOnDemand", value);
    if (value && this.Expanded) this.Expanded = null;
  }

  Select(): void {
    this.Selected = true;
  }

  /** Await it before reading children that an async handler supplies. */
  Expand(): Pending {
    return this.setExpanded(true);
  }

  Collapse(): Pending {
    return this.setExpanded(false);
  }

  ToggleExpandState(): Pending {
    return this.setExpanded(!this.Expanded);
  }

  ExpandAll(): Pending {
    return inOrder(
      () => this.Expand(),
      () => forEachInOrder(this.childArray, (child) => child.ExpandAll()),
    );
  }

  CollapseAll(): Pending {
    return inOrder(
      () => this.Collapse(),
      () => forEachInOrder(this.childArray, (child) => child.CollapseAll()),
    );
  }

  protected RenderPreText(_writer: HtmlTextWriter): void {}

  protected RenderPostText(_writer: HtmlTextWriter): void {}

  /** @internal */
  override get childArray(): TreeNode[] {
    return existingPart(this, "ChildNodes")?.ToArray() ?? [];
  }

  /** @internal */
  get hasChildNodes(): boolean {
    return (existingPart(this, "ChildNodes")?.Count ?? 0) > 0;
  }

  /** @internal */
  get awaitsChildren(): boolean {
    return this.PopulateOnDemand && !this.hasChildNodes;
  }

  /** @internal */
  get nodeKind(): NodeKind {
    if (this.hasChildNodes) return this.Depth === 0 ? "Root" : "Parent";
    return this.PopulateOnDemand ? "Parent" : "Leaf";
  }

  /** @internal */
  get selectsOnClick(): boolean {
    return this.SelectAction === "Select" || this.SelectAction === "SelectExpand";
  }

  /** @internal */
  get expandsOnClick(): boolean {
    return this.SelectAction === "Expand" || this.SelectAction === "SelectExpand";
  }

  /** @internal */
  setExpanded(value: boolean | null): Pending {
    const before = this.Expanded;
    if (value === before) return undefined;
    this.ViewState.Set("Expanded", value);
    const tree = this.#tree;
    if (tree === null) return undefined;
    const e = new TreeNodeEventArgs(this);
    if (!value) return value === false && before && this.hasChildNodes ? tree["OnTreeNodeCollapsed"](e) : undefined;
    return inOrder(
      () => this.awaitsChildren && tree.populateNode(this),
      () => tree["OnTreeNodeExpanded"](e),
    );
  }

  /** @internal */
  override onAttached(): void {
    super.onAttached();
    if (this.Expanded && this.awaitsChildren) void this.#tree?.populateNode(this);
  }

  /** Null while the markup is building the tree, which has no handlers or data source yet. */
  get #tree(): TreeView | null {
    const tree = this.ownerControl as TreeView | null;
    return tree !== null && nodeOf(tree).stage > Stage.Constructed ? tree : null;
  }
}

export class TreeNodeCollection extends NavigationItemCollection<TreeNode> {
  protected override GetKnownTypes(): readonly (new () => TreeNode)[] {
    return [TreeNode];
  }

  /** A tree that overrides `CreateNode` gets its own class of node back on a postback. */
  protected override CreateItem(): TreeNode {
    const tree = (this.control ?? this.parent?.restoredFor ?? this.parent?.ownerControl ?? null) as TreeView | null;
    return Object.assign(tree?.["CreateNode"]() ?? new TreeNode(), { restoredFor: tree });
  }
}

export class TreeNodeEventArgs extends EventArgs {
  readonly Node: TreeNode;

  constructor(node: TreeNode) {
    super();
    this.Node = node;
  }
}
