import { pathKey } from "../site/paths.js";
import type { SiteReader } from "../site/site-reader.js";

/** The folders of App_Themes, spelled as on disk. */
export function themeNames(site: SiteReader): string[] {
  const inFolders = site
    .list("App_Themes")
    .map((path) => path.split("/"))
    .filter((parts) => parts.length > 2);
  return [...new Set(inFolders.map((parts) => parts[1]))];
}

export function findTheme(site: SiteReader, name: string): string | undefined {
  return themeNames(site).find((theme) => pathKey(theme) === pathKey(name.trim()));
}
