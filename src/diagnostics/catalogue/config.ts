// ASPX3xxx: XML and Web.config. ASPX31xx are guards that cannot be honoured, and ASPX32xx concern the site's code.
import { error, warning } from "../define.js";

export const malformedXml = error("ASPX3001", {
  title: "The file is not well-formed XML",
  message: (reason: string) => `This is not well-formed XML. ${reason}`,
  remedy: "Correct the XML. Only the first such mistake in a file is reported.",
});

export const wrongRootElement = error("ASPX3002", {
  title: "The root element is not the one expected",
  message: (found: string, expected: string) => `The root element must be <${expected}>, not <${found}>.`,
  remedy: "Rename the element. A file named by `configSource` has the section itself as its root.",
});

export const unknownSetting = error("ASPX3003", {
  title: "Web.config has no such setting",
  message: (parent: string, what: string, hint: string) => `<${parent}> has no ${what}.${hint}`,
  remedy: "Correct the name, or move the element to the section that it belongs in.",
});

export const badSettingValue = error("ASPX3004", {
  title: "A setting has a value that it cannot take",
  message: (name: string, value: string, expected: string) => `'${name}' cannot be '${value}'. It must be ${expected}`,
  remedy: "Give one of the values that the message names.",
});

export const missingSettingAttribute = error("ASPX3005", {
  title: "An element lacks an attribute that it needs",
  message: (element: string, wanted: string) => `<${element}> needs ${wanted}.`,
  remedy: "Add the attribute.",
});

export const repeatedSetting = error("ASPX3006", {
  title: "A setting is given twice",
  message: (what: string) => `${what} is given twice.`,
  remedy: "Merge the two. To replace an inherited entry, put `<remove>` before its `<add>`.",
});

export const missingConfigSource = error("ASPX3007", {
  title: "The file that holds a section is missing",
  message: (path: string, hint: string) => `The file '${path}' does not exist.${hint}`,
  remedy: "Correct `configSource`, which is relative to the Web.config that has it.",
});

export const settingBesideConfigSource = error("ASPX3008", {
  title: "A section with configSource has settings of its own",
  message: (section: string) => `<${section}> has a 'configSource', so all its settings must be in that file.`,
  remedy: "Move the other attributes and elements to the file.",
});

export const lockedSection = error("ASPX3009", {
  title: "A locked section is set again",
  message: (section: string, file: string) =>
    `<${section}> cannot be set here: ${file} locks it with allowOverride="false".`,
  remedy: "Remove the section, or the lock.",
});

export const unsupportedSetting = warning("ASPX3010", {
  title: "A setting has no effect",
  message: (what: string, why: string) => `${what} is not supported and has no effect.${why && ` ${why}`}`,
  remedy: "Remove the setting, or do what the message suggests. The configuration page lists what is supported.",
});

export const rootOnlySetting = warning("ASPX3011", {
  title: "A setting of the whole application is given for a part of it",
  message: (section: string) =>
    `<${section}> applies to the whole application, so it has no effect on a folder or location.`,
  remedy: "Move it to the top Web.config. If the folder is an application of its own, build it by itself.",
});

export const missingSetting = error("ASPX3013", {
  title: "Markup names a setting that Web.config lacks",
  message: (section: string, key: string, hint: string) => `<${section}> in Web.config has no '${key}'.${hint}`,
  remedy: "Add the entry. If its value comes from the environment, add it with an empty value.",
});

export const publicTrace = warning("ASPX3014", {
  title: "Everyone can see the trace",
  message: (cause: string) => `${cause} shows the trace, with session state, cookies and headers, to every visitor.`,
  remedy:
    'Use `<trace enabled="true" pageOutput="true" />`, which is for local visitors only, or set `<deployment retail="true" />`.',
});

export const unsupportedGuard = error("ASPX3101", {
  title: "A setting that guards the site cannot be honoured",
  message: (what: string, why: string) => `${what} guards the site, and is not supported.${why && ` ${why}`}`,
  remedy:
    "Guard the site in another way, then remove the setting. It fails the build so that nothing is left open unnoticed.",
});

export const rootOnlyGuard = error("ASPX3102", {
  title: "A guard of the whole application is given for a part of it",
  message: (section: string) =>
    `<${section}> applies to the whole application, so it cannot guard a folder or location.`,
  remedy: "Move it to the top Web.config. If the folder is an application of its own, build it by itself.",
});

export const missingClass = error("ASPX3201", {
  title: "Web.config names a class that the site lacks",
  message: (role: string, type: string, hint: string) =>
    `The ${role} '${type}' is not exported from App_Code or Bin.${hint}`,
  remedy: "Export a class with the last part of that name, or remove the entry.",
});

export const dotNetClass = warning("ASPX3202", {
  title: "Web.config names a class of a .NET assembly",
  message: (role: string, type: string, outcome: string) =>
    `The ${role} '${type}' is in a .NET assembly, which cannot be loaded. ${outcome}`,
  remedy: "Export a class with the last part of that name from App_Code, or remove the entry.",
});

export const badTagMapping = error("ASPX3203", {
  title: "A tag is mapped to a class that cannot stand in for it",
  message: (from: string, to: string) => `<tagMapping> in Web.config maps ${from} to ${to}, which does not extend it.`,
  remedy: "Make the mapped class a subclass of the tag's own.",
});

/** Whether a code says only that the site could not be served safely, which is no fault in its markup. */
export function isGuardCode(code: string): boolean {
  return code.startsWith("ASPX31");
}
