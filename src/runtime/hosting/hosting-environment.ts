import { sep } from "node:path";
import type { Cache } from "../caching/cache.js";
import { currentSite } from "../http/current.js";

/** The site as a whole, for code that runs outside a request too. */
export class HostingEnvironment {
  static get ApplicationVirtualPath(): string {
    return currentSite().base;
  }

  static get ApplicationPhysicalPath(): string {
    return currentSite().physicalPath("") + sep;
  }

  static get Cache(): Cache {
    return currentSite().cache;
  }

  /** Where a virtual path is on disk. */
  static MapPath(virtualPath: string): string {
    return currentSite().mapPath(virtualPath);
  }
}

/** The same under its older names. */
export class HttpRuntime {
  static get AppDomainAppVirtualPath(): string {
    return HostingEnvironment.ApplicationVirtualPath;
  }

  static get AppDomainAppPath(): string {
    return HostingEnvironment.ApplicationPhysicalPath;
  }

  static get Cache(): Cache {
    return HostingEnvironment.Cache;
  }
}
