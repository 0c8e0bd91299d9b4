// ASPX4xxx: resources and expressions (40xx), themes (41xx), browser definitions (42xx) and web references (43xx).
import { error, warning } from "../define.js";

export const namelessResource = error("ASPX4001", {
  title: "A resource has no name",
  message: () => "<data> needs the attribute 'name'.",
  remedy: "Give the entry its key, or remove it.",
});

export const repeatedResource = warning("ASPX4002", {
  title: "A resource is given twice",
  message: (key: string) => `The resource '${key}' is given twice. The first one counts.`,
  remedy: "Remove one of them. Keys that differ only in case are the same key.",
});

export const binaryResource = warning("ASPX4003", {
  title: "A resource is not text",
  message: (key: string) => `The resource '${key}' is binary, which is not supported, and is left out.`,
  remedy: "Serve it as a static file, and keep its address in the resource.",
});

export const missingResourceFile = error("ASPX4004", {
  title: "The file that holds a resource is missing",
  message: (key: string, file: string) => `The resource '${key}' is in the file '${file}', which does not exist.`,
  remedy: "Correct the path, which is relative to the .resx file.",
});

export const badResourceValue = error("ASPX4005", {
  title: "A resource's value does not fit its type",
  message: (key: string, value: string, type: string) => `The resource '${key}' is '${value}', which is no ${type}.`,
  remedy: "Correct the value, or remove the `type` attribute to make it text.",
});

export const secondResourceFile = error("ASPX4006", {
  title: "Two .resx files are for the same class and language",
  message: (name: string, first: string) => `The resources of '${name}' in this language are in ${first} already.`,
  remedy: "Merge the files, or rename one. Folders inside App_GlobalResources are no part of a class's name.",
});

export const missingResx = error("ASPX4007", {
  title: "An expression names a .resx file that does not exist",
  message: (lack: string, hint: string) => `${lack}.${hint}`,
  remedy: "Correct the class, or add the neutral file: the one with no culture in its name.",
});

export const missingResource = error("ASPX4008", {
  title: "An expression names a resource that does not exist",
  message: (file: string, key: string, hint: string) => `${file} has no resource '${key}'.${hint}`,
  remedy: "Correct the key, or add it to the neutral file, which every language falls back to.",
});

export const badLocalization = error("ASPX4009", {
  title: "A tag's ways of being localized conflict",
  message: (reason: string) => `${reason}.`,
  remedy: "Remove one of the two.",
});

export const unknownTheme = error("ASPX4101", {
  title: "There is no such theme",
  message: (name: string, hint: string) => `App_Themes has no theme '${name}'.${hint}`,
  remedy: "Correct the name, or add a folder of that name, with at least one file, to App_Themes.",
});

export const notInSkin = error("ASPX4102", {
  title: "A skin file has something that skins cannot have",
  message: (what: string) => `A skin cannot have ${what}.`,
  remedy: "A skin file holds server tags, their properties and `<%-- comments --%>`. Move the rest to the pages.",
});

export const notThemeable = error("ASPX4103", {
  title: "A skin sets a property that cannot be themed",
  message: (tag: string, property: string) =>
    `A skin cannot set ${property} of <${tag}>.${property === "ID" ? " Did you mean 'SkinID'?" : ""}`,
  remedy: "Set it in the page. Themes are for how a control looks, not for what it does.",
});

export const notSkinnable = error("ASPX4104", {
  title: "A skin is for a control that cannot have one",
  message: (tag: string) => `<${tag}> cannot have a skin.`,
  remedy: "Style an HTML control with CSS.",
});

export const repeatedSkin = error("ASPX4105", {
  title: "A theme has two skins for the same controls",
  message: (tag: string, skinID: string, file: string) =>
    `${file} already has ${skinID ? `the skin '${skinID}'` : "a default skin"} for <${tag}>.`,
  remedy: "Merge the two, or give one a SkinID of its own.",
});

export const unknownBrowser = warning("ASPX4201", {
  title: "A browser definition builds on one that does not exist",
  message: (id: string, hint: string) => `No browser has the ID '${id}', so this definition never applies.${hint}`,
  remedy: "Name a built-in browser or one of App_Browsers. The configuration page lists the built-in IDs.",
});

export const badBrowserPattern = error("ASPX4202", {
  title: "A browser definition has a bad pattern",
  message: (reason: string) => `This regular expression is not valid. ${reason}.`,
  remedy: "Correct the pattern. Conditions and balancing groups are not supported.",
});

export const unknownDeviceFilter = warning("ASPX4203", {
  title: "An attribute's prefix is no browser",
  message: (prefix: string, hint: string) =>
    `'${prefix}:' is taken for a browser, and there is none, so the attribute is left out.${hint}`,
  remedy: 'To keep the attribute as it is written, add `<filter name="…" />` to `<ignoreDeviceFilters>` in `<pages>`.',
});

export const missingServiceImport = error("ASPX4301", {
  title: "A document that a WSDL imports is missing",
  message: (location: string) => `The imported document '${location}' is not beside this file.`,
  remedy: "Save the document in the same folder, as .xsd or .wsdl. A build downloads nothing.",
});

export const undefinedInService = error("ASPX4302", {
  title: "A WSDL refers to something that it does not define",
  message: (kind: string, name: string) => `The ${kind} '${name}' is not defined.`,
  remedy: "Save the WSDL again from the service, with the schemas that it imports.",
});

export const noSoapPort = error("ASPX4303", {
  title: "A service has no SOAP port",
  message: (service: string) => `The service '${service}' has no SOAP 1.1 or 1.2 port.`,
  remedy: "Remove the web reference, and call the service with `fetch`.",
});

export const unsupportedOperation = error("ASPX4304", {
  title: "An operation of a service cannot be called",
  message: (name: string, why: string) => `No method can be made for '${name}': ${why}.`,
  remedy: "Remove the operation from the copy of the WSDL. If the site needs it, call it with the `soap` package.",
});
