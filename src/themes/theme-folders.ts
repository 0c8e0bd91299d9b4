import type { ThemeFiles } from "../runtime/themes/theme-data.js";
import { fact } from "../site/knowledge.js";
import { compareText, extensionOf, pathKey } from "../site/paths.js";
import type { SiteReader } from "../site/site-reader.js";

/** Only a file at the top of a theme's folder counts. */
export function isSkinFile(path: string): boolean {
  return /^App_Themes\/[^/]+\/[^/]+\.skin$/i.test(path);
}

/** The folders of App_Themes, spelled as on disk. */
export function themeNames(site: SiteReader): string[] {
  return [...new Set(site.list("App_Themes").flatMap((path) => /^[^/]+\/([^/]+)\//.exec(path)?.[1] ?? []))];
}

export function findTheme(site: SiteReader, name: string): string | undefined {
  return themeNames(site).find((theme) => pathKey(theme) === pathKey(name.trim()));
}

/** By the theme's name, in any case. */
export const themeFiles = fact("theme", ({ site }, wanted): ThemeFiles | undefined => {
  const name = findTheme(site, wanted);
  if (name === undefined) return undefined;
  const files = site.list(`App_Themes/${name}`).toSorted((a, b) => compareText(pathKey(a), pathKey(b)));
  return {
    name,
    skinFiles: files.filter(isSkinFile),
    styleSheets: files.filter((path) => extensionOf(path) === ".css"),
  };
});
