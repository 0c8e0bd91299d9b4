import { isWebReference } from "../../web-references/client-module.js";
import { readServices } from "../../web-references/read-services.js";
import type { UnitKind } from "./unit.js";

/** Reports the mistakes in a WSDL. Its client is a made-up module, which is compiled when something imports it. */
export const webReferenceUnit: UnitKind = {
  accepts: isWebReference,
  roots: ({ site, markupOnly }) => (markupOnly ? [] : site.list("App_WebReferences").filter(isWebReference)),
  isSiteWide: true,
  analyze(path, { site }, report) {
    readServices(site, path, report);
    return { summary: { sources: [path] } };
  },
};
