import { overlay } from "../setting.js";
import { readAuthentication, readAuthorization, readRewrite, readSecurity } from "./access.js";
import * as application from "./application.js";
import { readCompilation, readPages } from "./pages.js";
import { readHandlers, readModules } from "./pipeline.js";
import type { Resolved, SectionReader } from "./reader.js";
import { readSessionState } from "./session-state.js";
import { readDefaultDocument, readHttpProtocol, readStaticContent } from "./static-files.js";

/** For a section that is nothing but attributes. */
function plain(name: keyof Resolved): SectionReader {
  return (section, inherited) => ({ [name]: overlay(inherited[name], section) });
}

/** In the order that they are read, whatever their order in the file. */
export const sectionReaders: Readonly<Record<string, SectionReader>> = {
  appSettings: application.readAppSettings,
  connectionStrings: application.readConnectionStrings,
  aspxc: plain("aspxc"),
  "system.web/deployment": plain("deployment"),
  "system.web/compilation": readCompilation,
  "system.web/pages": readPages,
  "system.web/httpRuntime": application.readHttpRuntime,
  "system.web/globalization": plain("globalization"),
  "system.web/customErrors": application.readCustomErrors,
  "system.web/trace": application.readTrace,
  "system.web/sessionState": readSessionState,
  "system.web/machineKey": plain("machineKey"),
  "system.web/authentication": readAuthentication,
  "system.web/authorization": readAuthorization,
  "system.web/httpCookies": plain("httpCookies"),
  "system.web/httpModules": readModules,
  "system.web/httpHandlers": readHandlers,
  "system.web/caching": application.readCaching,
  "system.web/siteMap": application.readSiteMap,
  "system.web/urlMappings": application.readUrlMappings,
  "system.web/clientTarget": application.readClientTarget,
  "system.webServer/modules": readModules,
  "system.webServer/handlers": readHandlers,
  "system.webServer/security": readSecurity,
  "system.webServer/rewrite": readRewrite,
  "system.webServer/defaultDocument": readDefaultDocument,
  "system.webServer/staticContent": readStaticContent,
  "system.webServer/httpProtocol": readHttpProtocol,
};
