import { configurationUnit } from "./configuration.js";
import { handlerUnit } from "./handler.js";
import { applicationUnit, markupUnit } from "./markup.js";
import { jsonUnit, moduleUnit } from "./module.js";
import type { UnitKind } from "./unit.js";

/** A path belongs to the first kind that accepts it. */
export const unitKinds: readonly UnitKind[] = [
  configurationUnit,
  applicationUnit,
  markupUnit,
  handlerUnit,
  moduleUnit,
  jsonUnit,
];
