export { SiteMapNodeItem, SiteMapNodeItemEventArgs, SiteMapNodeItemType } from "./site-map-node-item.js";
export { PathDirection, SiteMapPath } from "./site-map-path.js";
