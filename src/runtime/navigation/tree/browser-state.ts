// What the visitor does to a tree between postbacks travels in hidden fields, by the numbers of the nodes.
import { defineScript } from "../../hosting/scripts.js";
import type { NameValueCollection } from "../../http/name-value-collection.js";
import { runOf } from "../../ui/control-node.js";
import { scriptValue } from "../../ui/scripts/script-text.js";
import { webFormsScript } from "../../ui/scripts/web-forms-script.js";
import type { Steps } from "../../ui/steps.js";
import source from "./browser/main.js?script";
import { dataObject, nodeID, textID } from "./node-links.js";
import type { TreeSettings } from "./settings.js";
import type { TreeNode } from "./tree-node.js";
import type { TreeRenderer } from "./tree-renderer.js";
import type { TreeView } from "./tree-view.js";

const script = defineScript("TreeView", source);

export class BrowserState {
  readonly checkChanged: TreeNode[] = [];
  isSelectionChanged = false;

  readonly #tree: TreeView;
  /**
   * Fetched nodes are numbered after the rest, until the tree is sent again as a new edition. A partial update that
   * leaves the tree alone saves the fetched nodes in view state, while the browser goes on with the old numbers.
   */
  #edition = 0;
  /** By number. */
  readonly #nodes: TreeNode[] = [];

  constructor(tree: TreeView) {
    this.#tree = tree;
  }

  send({ expandState, indexes }: TreeRenderer): void {
    const tree = this.#tree;
    const { scripts } = runOf(tree);
    const { ClientID: clientID, SelectedNode } = tree;
    const settings: TreeSettings = { treeViewID: tree.UniqueID, clientID, ...tree.looks.forScript };
    const edition = [...indexes.keys()].reduce((next, { fetchedIn }) => Math.max(next, (fetchedIn ?? -1) + 1), 0);
    scripts.use(webFormsScript);
    scripts.use(script);
    scripts.registerFor(tree, () => {
      scripts.RegisterHiddenField(`${clientID}_ExpandState`, expandState);
      scripts.RegisterHiddenField(
        `${clientID}_SelectedNode`,
        SelectedNode ? textID(tree, indexes.get(SelectedNode)!) : "",
      );
      scripts.RegisterHiddenField(`${clientID}_PopulateLog`, edition === 0 ? "" : `e${edition},`);
      // The pointer may be over a node before the end of the form has arrived.
      const data = dataObject(tree);
      scripts.RegisterClientScriptBlock(script, clientID, `window[${scriptValue(`${clientID}_Data`)}] = null;`, true);
      scripts.RegisterStartupScript(script, clientID, `${data} = TreeView_Start(${scriptValue(settings)});`, true);
    });
  }

  *load(posted: NameValueCollection): Steps {
    const tree = this.#tree;
    const field = (name: string): string => posted.Get(`${tree.ClientID}_${name}`) ?? "";
    const log = field("PopulateLog").split(",");
    const fetched = new Set(log.filter((entry) => /^\d+$/.test(entry)).map(Number));
    this.#edition = tree.usesScript ? Number(/^e(\d{1,9})$/.exec(log[0])?.[1] ?? 0) : -1;

    this.#number(tree.Nodes.ToArray(), posted, true);
    for (const index of tree.PopulateNodesFromClient ? fetched : []) {
      const node: TreeNode | undefined = this.#nodes[index];
      if (node?.awaitsChildren) {
        yield tree.populateNode(node);
        node.fetchedIn = this.#edition;
      }
      if (node?.fetchedIn === this.#edition) this.#number(node.childArray, posted, true);
    }

    const expandState = field("ExpandState");
    for (const [index, node] of this.#nodes.entries()) {
      const isExpanded = expandState[index] === "e";
      const isChange = (isExpanded || expandState[index] === "c") && isExpanded !== node.Expanded;
      if (isChange && (tree.ShowExpandCollapse || node.expandsOnClick)) yield node.setExpanded(isExpanded);
    }
    const selected: TreeNode | undefined = this.#nodes[Number(/\d+$/.exec(field("SelectedNode"))?.[0])];
    if (selected !== undefined) this.select(selected);
  }

  select(node: TreeNode): void {
    if (node.Selected || !node.selectsOnClick) return;
    node.Selected = true;
    this.isSelectionChanged = true;
  }

  /** Numbers the nodes as the browser has them, and reads their check boxes. */
  #number(nodes: readonly TreeNode[], posted: NameValueCollection, wereSent: boolean): void {
    const tree = this.#tree;
    for (const node of nodes) {
      const index = this.#nodes.push(node) - 1;
      const wasFetched = node.fetchedIn === this.#edition;
      if (wereSent && tree.showsCheckBox(node, wasFetched ? "Parent" : node.nodeKind)) {
        const isChecked = posted.has(`${nodeID(tree, index)}CheckBox`);
        if (isChecked !== node.Checked) this.checkChanged.push(Object.assign(node, { Checked: isChecked }));
      }
      if (!wasFetched) this.#number(node.childArray, posted, wereSent && (tree.usesScript || node.Expanded === true));
    }
  }
}
