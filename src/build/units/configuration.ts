import { configuration } from "../../bind/facts.js";
import { fact } from "../../site/knowledge.js";
import { nameOf, pathKey } from "../../site/paths.js";
import type { UnitKind } from "./unit.js";

/** No file has this name: the unit stands for all the site's Web.config files. */
const CONFIGURATION = ":configuration";

export const configurationFiles = fact("configuration files", ({ site }) =>
  site.list("").filter((path) => pathKey(nameOf(path)) === "web.config"),
);

export const configurationUnit: UnitKind = {
  accepts: (path) => path === CONFIGURATION,
  roots: () => [CONFIGURATION],
  isSiteWide: true,
  analyze(_path, known) {
    const read = known.ask(configuration);
    const sources = known.ask(configurationFiles);
    for (const path of sources) known.site.read(path);
    return { summary: { sources, parts: { configuration: read.configuration } }, diagnostics: read.diagnostics };
  },
};
