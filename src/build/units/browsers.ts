import { browserFiles, readBrowsers } from "../../browsers/read-browsers.js";
import type { UnitKind } from "./unit.js";

/** No file has this name: the unit stands for all of App_Browsers, whose files build on one another. */
const BROWSERS = ":browsers";

export const browsersUnit: UnitKind = {
  accepts: (path) => path === BROWSERS,
  roots: () => [BROWSERS],
  isSiteWide: true,
  analyze: (_path, { site }, report) => ({
    summary: { sources: browserFiles(site), parts: { browsers: readBrowsers(site, report) } },
  }),
};
