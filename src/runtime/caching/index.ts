export { Cache, CacheItemPriority, type CacheItemRemovedCallback } from "./cache.js";
export { AggregateCacheDependency, CacheDependency } from "./cache-dependency.js";
export { CacheItemRemovedReason } from "./expiring-store.js";
export { HttpCacheability, HttpCachePolicy, HttpCacheRevalidation } from "./http-cache-policy.js";
