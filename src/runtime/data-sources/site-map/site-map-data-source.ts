import type { DataSourceView } from "../../data-binding/data-source.js";
import { HierarchicalDataSourceControl, type HierarchicalDataSourceView } from "../../data-binding/hierarchy.js";
import { SelectingView } from "../../data-binding/rows.js";
import { describe } from "../../ui/control-node.js";
import type { Integer, Url } from "../../ui/values.js";
import { reselecting } from "../reselecting.js";
import { siteMapProvider } from "./site-map.js";
import type { SiteMapNode } from "./site-map-node.js";
import type { SiteMapProvider } from "./site-map-provider.js";

/** Supplies the site map, or a part of it, as a tree or as a list of one level. */
export class SiteMapDataSource extends HierarchicalDataSourceControl {
  @reselecting(true, "kept") declare ShowStartingNode: boolean;
  @reselecting(false, "kept") declare StartFromCurrentNode: boolean;
  @reselecting("", "kept") declare StartingNodeUrl: Url;
  /** Moves the start up by so many levels if negative, and down towards the current node if positive. */
  @reselecting(0, "kept") declare StartingNodeOffset: Integer;
  /** The name of a provider in Web.config. */
  @reselecting("", "kept") declare SiteMapProvider: string;

  @reselecting(null) declare private chosenProvider: SiteMapProvider | null;

  /** @codeOnly */
  get Provider(): SiteMapProvider {
    return this.chosenProvider ?? siteMapProvider(this.SiteMapProvider);
  }
  set Provider(value: SiteMapProvider) {
    this.chosenProvider = value;
  }

  override GetView(viewName: string): DataSourceView {
    return new SelectingView(this, viewName, () => this.#nodesAt(/^DefaultView$/i.test(viewName) ? "" : viewName));
  }

  override GetHierarchicalView(viewPath: string): HierarchicalDataSourceView {
    return { Select: () => this.#nodesAt(viewPath) };
  }

  #nodesAt(path: string): SiteMapNode[] {
    const node = path === "" ? this.#moved(this.#startingNode()) : this.Provider.FindSiteMapNodeFromKey(path);
    if (node === null) return [];
    return path === "" && this.ShowStartingNode ? [node] : node.ChildNodes.ToArray();
  }

  #startingNode(): SiteMapNode | null {
    const { StartFromCurrentNode, StartingNodeUrl, Provider } = this;
    if (StartingNodeUrl === "") return StartFromCurrentNode ? Provider.CurrentNode : Provider.RootNode;
    if (StartFromCurrentNode)
      throw new Error(`${describe(this)} cannot have both StartFromCurrentNode and a StartingNodeUrl.`);
    const node = Provider.FindSiteMapNode(this.ResolveUrl(StartingNodeUrl));
    if (node === null)
      throw new Error(`${describe(this)} starts at '${StartingNodeUrl}', which is not in the site map.`);
    return node;
  }

  #moved(start: SiteMapNode | null): SiteMapNode | null {
    const offset = this.StartingNodeOffset;
    if (start === null || offset === 0) return start;
    const line = lineage(offset < 0 ? start : this.Provider.CurrentNode);
    const depth = line.findIndex((node) => node.Equals(start));
    if (offset < 0) return line[Math.max(depth + offset, 0)];
    return depth === -1 || depth === line.length - 1 ? null : line[Math.min(depth + offset, line.length - 1)];
  }
}

/** From the root down to `node`. */
function lineage(node: SiteMapNode | null): SiteMapNode[] {
  return node === null ? [] : [...lineage(node.ParentNode), node];
}
