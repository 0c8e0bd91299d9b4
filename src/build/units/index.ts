import { browsersUnit } from "./browsers.js";
import { configurationUnit } from "./configuration.js";
import { handlerUnit } from "./handler.js";
import { applicationUnit, markupUnit } from "./markup.js";
import { jsonUnit, moduleUnit } from "./module.js";
import { resourceIndexUnit, resxUnit } from "./resources.js";
import { skinUnit, themeIndexUnit } from "./themes.js";
import type { UnitKind } from "./unit.js";
import { webReferenceUnit } from "./web-references.js";

/** A path belongs to the first kind that accepts it. */
export const unitKinds: readonly UnitKind[] = [
  configurationUnit,
  resourceIndexUnit,
  resxUnit,
  themeIndexUnit,
  skinUnit,
  browsersUnit,
  webReferenceUnit,
  applicationUnit,
  markupUnit,
  handlerUnit,
  moduleUnit,
  jsonUnit,
];
