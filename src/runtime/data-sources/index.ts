export { DataSourceCacheExpiry } from "./data-source-cache.js";
export { ModelErrorMessage } from "./model/model-error-message.js";
export { ModelStateDictionary, type ModelError, type ModelState } from "./model/model-state.js";
export { CallingDataMethodsEventArgs, SelectResult } from "./model/model-view.js";
export { ObjectDataSource, ParsingCulture } from "./object/object-data-source.js";
export * from "./object/object-event-args.js";
export {
  ConflictOptions,
  DataSourceFilteringEventArgs as ObjectDataSourceFilteringEventArgs,
  DataSourceFilteringEventArgs as SqlDataSourceFilteringEventArgs,
} from "./parameterized-data-source.js";
export { Parameter } from "./parameters/parameter.js";
export { ParameterCollection } from "./parameters/parameter-collection.js";
export * from "./parameters/request-parameters.js";
export { DbType, ParameterDirection, TypeCode } from "./parameters/types.js";
export { SiteMap, type SiteMapProviderCollection } from "./site-map/site-map.js";
export { SiteMapDataSource } from "./site-map/site-map-data-source.js";
export { SiteMapNode, SiteMapNodeCollection } from "./site-map/site-map-node.js";
export { SiteMapProvider, SiteMapResolveEventArgs, StaticSiteMapProvider } from "./site-map/site-map-provider.js";
export {
  SqlDataSourceCommandEventArgs,
  SqlDataSourceCommandType,
  SqlDataSourceSelectingEventArgs,
  SqlDataSourceStatusEventArgs,
  type SqlDataSourceCommand,
  type SqlDataSourceParameter,
} from "./sql/sql-command.js";
export { SqlDataSource, SqlDataSourceMode } from "./sql/sql-data-source.js";
export type { XmlNode } from "./xml/xml.js";
export { XmlDataSource } from "./xml/xml-data-source.js";
export { XPathBinder } from "./xml/xpath-binder.js";
