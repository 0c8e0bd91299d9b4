export { BaseDataBoundControl } from "./base-data-bound-control.js";
export { CompositeDataBoundControl } from "./composite-data-bound-control.js";
export { DataBinder } from "./data-binder.js";
export { DataBoundControl } from "./data-bound-control.js";
export {
  DataSourceControl,
  DataSourceSelectArguments,
  DataSourceView,
  type Awaitable,
  type IDataSource,
} from "./data-source.js";
export { HierarchicalDataBoundControl } from "./hierarchical-data-bound-control.js";
export {
  HierarchicalDataSourceControl,
  type HierarchicalDataSourceView,
  type IHierarchicalDataSource,
  type IHierarchyData,
  type INavigateUIData,
} from "./hierarchy.js";
export { Repeater, type RepeaterItemCollection } from "./repeater.js";
export { ListItemType, RepeaterCommandEventArgs, RepeaterItem, RepeaterItemEventArgs } from "./repeater-item.js";
