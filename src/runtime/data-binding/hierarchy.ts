import { DataSourceControl, type Awaitable, type DataSourceView } from "./data-source.js";

/** A node of a tree, as Menu and TreeView read it. */
export interface IHierarchyData {
  readonly HasChildren: boolean;
  /** What `GetHierarchicalView` takes to give this node's children. */
  readonly Path: string;
  /** What bindings read their fields from. */
  readonly Item: unknown;
  /** What a binding's `DataMember` is compared with: an element's name, or "SiteMapNode". */
  readonly Type: string;
  GetChildren(): Iterable<IHierarchyData>;
  GetParent(): IHierarchyData | null;
}

/** An item that a navigation control can show with no binding. */
export interface INavigateUIData {
  readonly Name: string;
  readonly Value: string;
  readonly NavigateUrl: string;
  readonly Description: string;
}

/** One level of a tree. */
export interface HierarchicalDataSourceView {
  Select(): Awaitable<Iterable<IHierarchyData> | null>;
}

export interface IHierarchicalDataSource {
  /** The nodes below the one with this `Path`. The empty path means the roots. */
  GetHierarchicalView(viewPath: string): HierarchicalDataSourceView | null;
}

/** The base of controls that supply a tree. Override `GetView` to offer lists too. */
export abstract class HierarchicalDataSourceControl extends DataSourceControl implements IHierarchicalDataSource {
  abstract GetHierarchicalView(viewPath: string): HierarchicalDataSourceView | null;

  override GetView(_viewName: string): DataSourceView | null {
    return null;
  }
}

/** @internal */
export function isHierarchicalDataSource(value: unknown): value is IHierarchicalDataSource {
  return typeof (value as Partial<IHierarchicalDataSource> | null | undefined)?.GetHierarchicalView === "function";
}

/** @internal */
export function isNavigateUIData(item: unknown): item is INavigateUIData {
  return typeof item === "object" && item !== null && "NavigateUrl" in item && "Name" in item && "Value" in item;
}
