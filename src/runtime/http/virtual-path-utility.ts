import { posix } from "node:path";
import { currentSite } from "./current.js";
import {
  directoryOf,
  isAppRelative,
  relativeUrl,
  resolveUrl,
  toAppRelative,
  withTrailingSlash,
} from "./virtual-path.js";

/** Works on virtual paths: `~/Shop/Cart.aspx` from the top of the application, or `/app/Shop/Cart.aspx`. */
export class VirtualPathUtility {
  static ToAbsolute(virtualPath: string, applicationPath: string = currentSite().base): string {
    if (!isAppRelative(virtualPath) && !VirtualPathUtility.IsAbsolute(virtualPath)) {
      throw new Error(`The relative virtual path '${virtualPath}' is not allowed here.`);
    }
    return resolveUrl(applicationPath, "/", virtualPath);
  }

  static ToAppRelative(virtualPath: string, applicationPath: string = currentSite().base): string {
    return toAppRelative(applicationPath, VirtualPathUtility.ToAbsolute(virtualPath, applicationPath));
  }

  static Combine(basePath: string, relativePath: string): string {
    const { base } = currentSite();
    const combined = resolveUrl(base, directoryOf(VirtualPathUtility.ToAbsolute(basePath)), relativePath);
    const keepsTilde = isAppRelative(VirtualPathUtility.IsAbsolute(relativePath) ? relativePath : basePath);
    return keepsTilde || isAppRelative(relativePath) ? toAppRelative(base, combined) : combined;
  }

  static MakeRelative(fromPath: string, toPath: string): string {
    return relativeUrl(VirtualPathUtility.ToAbsolute(fromPath), VirtualPathUtility.ToAbsolute(toPath));
  }

  static IsAbsolute(virtualPath: string): boolean {
    return /^[/\\]/.test(virtualPath);
  }

  static IsAppRelative(virtualPath: string): boolean {
    return isAppRelative(virtualPath);
  }

  static GetDirectory(virtualPath: string): string {
    return directoryOf(VirtualPathUtility.RemoveTrailingSlash(virtualPath));
  }

  static GetFileName(virtualPath: string): string {
    return posix.basename(virtualPath);
  }

  static GetExtension(virtualPath: string): string {
    return posix.extname(virtualPath);
  }

  static AppendTrailingSlash(virtualPath: string): string {
    return virtualPath && withTrailingSlash(virtualPath);
  }

  static RemoveTrailingSlash(virtualPath: string): string {
    return virtualPath.replace(/(?<=.)\/$/, "");
  }
}
