import { describe } from "../ui/control-node.js";
import { EventArgs } from "../ui/events.js";
import { inOrder, type Pending } from "../ui/steps.js";
import { BaseDataBoundControl, BINDING } from "./base-data-bound-control.js";
import { Binding, whenReady } from "./binding.js";
import { DataSourceControl } from "./data-source.js";
import {
  isHierarchicalDataSource,
  type HierarchicalDataSourceView,
  type IHierarchicalDataSource,
  type IHierarchyData,
} from "./hierarchy.js";
import { rowsOf, type Rows } from "./rows.js";

/** The base of the controls that show a tree. Override `PerformDataBinding`, and read the tree from `GetData`. */
export abstract class HierarchicalDataBoundControl extends BaseDataBoundControl {
  /** @internal */
  override readonly [BINDING]: Binding = new Binding(this);
  #watched: DataSourceControl | null = null;

  protected GetDataSource(): IHierarchicalDataSource | null {
    const named = this[BINDING].findSource(isHierarchicalDataSource, "an XmlDataSource or a SiteMapDataSource");
    if (this.#watched !== named) {
      this.#watched?.DataSourceChanged.Remove(this.OnDataSourceChanged, this);
      this.#watched = named instanceof DataSourceControl ? named : null;
      this.#watched?.DataSourceChanged.Add(this.OnDataSourceChanged, this);
    }
    return named ?? (isHierarchicalDataSource(this.DataSource) ? this.DataSource : null);
  }

  /** The nodes below the one with this `Path`, or the roots. */
  protected GetData(viewPath: string): HierarchicalDataSourceView {
    const source = this.GetDataSource();
    if (source === null) {
      return { Select: () => whenReady(rowsOf(this.DataSource), (rows) => nodesAt(this.#asNodes(rows), viewPath)) };
    }
    const view = source.GetHierarchicalView(viewPath);
    if (view === null) throw new Error(`${describe(this)} asks for the path '${viewPath}', which its source lacks.`);
    return view;
  }

  #asNodes(rows: Rows): readonly IHierarchyData[] | null {
    if (rows === null || rows.every((row) => "GetChildren" in Object(row))) return rows as IHierarchyData[] | null;
    throw new TypeError(`${describe(this)} needs a hierarchical data source, or items that implement IHierarchyData.`);
  }

  protected PerformDataBinding(): Pending {}

  protected override PerformSelect(): Pending {
    return inOrder(
      () => this.OnDataBinding(EventArgs.Empty),
      () => this.PerformDataBinding(),
      () => {
        this.RequiresDataBinding = false;
        this.MarkAsDataBound();
        return this.OnDataBound(EventArgs.Empty);
      },
    );
  }

  protected OnDataSourceChanged(_sender: unknown, _e: EventArgs): void {
    this.RequiresDataBinding = true;
  }

  protected override OnLoad(e: EventArgs): Pending {
    this[BINDING].initialize();
    this.GetDataSource();
    return super.OnLoad(e);
  }
}

function nodesAt(nodes: Iterable<IHierarchyData> | null, path: string): Iterable<IHierarchyData> | null {
  if (path === "" || nodes === null) return nodes;
  for (const node of nodes) {
    const found = node.Path === path ? node.GetChildren() : nodesAt(node.GetChildren(), path);
    if (found !== null) return found;
  }
  return null;
}
