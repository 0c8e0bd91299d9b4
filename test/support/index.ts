export { inChromium } from "./chromium.js";
export { CLI, runCli, succeeded, type Run } from "./cli.js";
export { caseNames, expectCaseToPass, servers } from "./conformance.js";
export { outlineOf } from "./outline.js";
export { type Server, startServer } from "./server.js";
export { copySite, type Files, formPage, servedSite, Site, temporaryFolder, writeSite } from "./site.js";
export { findProgram, needs } from "./tools.js";
export { Visitor } from "./visitor.js";
export * from "./tree.js";
