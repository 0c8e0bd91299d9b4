import type { ThemeIndex } from "../../runtime/themes/theme-data.js";
import { isSkinFile, themeFiles, themeNames } from "../../themes/theme-folders.js";
import { analyzeMarkup } from "./markup.js";
import type { UnitKind } from "./unit.js";

/** No file has this name: the unit stands for the list of themes and their files. */
const THEMES = ":themes";

export const themeIndexUnit: UnitKind = {
  accepts: (path) => path === THEMES,
  roots: () => [THEMES],
  isSiteWide: true,
  analyze(_path, known) {
    const themes: ThemeIndex = {
      version: 1,
      themes: themeNames(known.site).map((name) => known.ask(themeFiles, name)!),
    };
    return { summary: { sources: [], parts: { themes } } };
  },
};

/** Code can choose any theme, so all are needed. */
export const skinUnit: UnitKind = {
  accepts: isSkinFile,
  roots: ({ site }) => site.list("App_Themes").filter(isSkinFile),
  isSiteWide: true,
  analyze: analyzeMarkup,
};
