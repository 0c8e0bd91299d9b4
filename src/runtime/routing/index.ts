export { FriendlyUrlSettings, RedirectMode } from "./friendly-urls.js";
export {
  type IRouteConstraint,
  type IRouteHandler,
  PageRouteHandler,
  type RequestContext,
  Route,
  StopRoutingHandler,
} from "./route.js";
export { RouteCollection, RouteTable, type VirtualPathData } from "./route-collection.js";
export { RouteData, RouteValueDictionary } from "./route-data.js";
