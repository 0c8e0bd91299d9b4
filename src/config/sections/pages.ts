import * as problems from "../../diagnostics/catalogue/config.js";
import { unknownTheme } from "../../diagnostics/catalogue/resources.js";
import { didYouMean } from "../../diagnostics/suggest.js";
import { resolveReference } from "../../site/paths.js";
import { findTheme, themeNames } from "../../themes/theme-folders.js";
import type { RegisteredControls } from "../markup-settings.js";
import { edit, editNames, overlay, type Setting } from "../setting.js";
import { siteClassOf } from "../type-names.js";
import { rootedUrl, type SectionContext, type SectionReader } from "./reader.js";

const directiveSpellings: Readonly<Record<string, string | undefined>> = {
  autoEventWireup: "AutoEventWireup",
  buffer: "Buffer",
  clientIDMode: "ClientIDMode",
  enableEventValidation: "EnableEventValidation",
  enableSessionState: "EnableSessionState",
  enableViewState: "EnableViewState",
  maintainScrollPositionOnPostBack: "MaintainScrollPositionOnPostback",
  masterPageFile: "MasterPageFile",
  styleSheetTheme: "StyleSheetTheme",
  theme: "Theme",
  validateRequest: "ValidateRequest",
  viewStateEncryptionMode: "ViewStateEncryptionMode",
};

export const readPages: SectionReader = (section, { pages, markup }, context) => {
  const registered = section.child("controls")?.children.flatMap((entry) => registration(entry, context) ?? []);
  const tagMappings = edit<[string, string]>(Object.entries(markup.tagMappings), section.child("tagMapping"), {
    key: "tagType",
    keyOf: ([type]) => type,
    make: (added, type) =>
      siteClassOf(added, "control", "The tag is not mapped.", context, "mappedTagType") === undefined
        ? undefined
        : [type, added.text("mappedTagType") ?? ""],
  });
  return {
    pages: overlay(pages, section),
    markup: {
      ...markup,
      directiveDefaults: directiveDefaults(section, markup.directiveDefaults, context),
      pageBaseType: section.text("pageBaseType") ?? markup.pageBaseType,
      userControlBaseType: section.text("userControlBaseType") ?? markup.userControlBaseType,
      controls: [...markup.controls, ...(registered ?? [])],
      namespaces: editNames(markup.namespaces, section.child("namespaces"), "namespace"),
      ignoreDeviceFilters: editNames(markup.ignoreDeviceFilters, section.child("ignoreDeviceFilters"), "name"),
      tagMappings: Object.fromEntries(tagMappings),
    },
  };
};

export const readCompilation: SectionReader = (section, { compilation, markup }) => ({
  compilation: overlay(compilation, section),
  markup: {
    ...markup,
    expressionPrefixes: editNames(markup.expressionPrefixes, section.child("expressionBuilders"), "expressionPrefix"),
  },
});

function directiveDefaults(
  section: Setting,
  inherited: Readonly<Record<string, string>>,
  { site, file, report }: SectionContext,
): Record<string, string> {
  const defaults = { ...inherited };
  for (const [name, given] of Object.entries(section.values)) {
    const attribute = directiveSpellings[name];
    const value = String(given);
    if (attribute === undefined) continue;
    if (value === "") delete defaults[attribute];
    else if (attribute.endsWith("Theme") && findTheme(site, value) === undefined) {
      report(unknownTheme(value, didYouMean(value, themeNames(site))), section.spanOf(name));
    } else defaults[attribute] = attribute === "MasterPageFile" ? rootedUrl(value, file) : value;
  }
  return defaults;
}

function registration(entry: Setting, { site, file, report }: SectionContext): RegisteredControls | undefined {
  const common = { tagPrefix: entry.text("tagPrefix") ?? "", declaredIn: file };
  const [tagName, written, namespace] = ["tagName", "src", "namespace"].map((name) => entry.text(name));
  if (namespace !== undefined) return { ...common, namespace, assembly: entry.text("assembly") };
  if (!tagName || !written) {
    report(problems.missingSettingAttribute("add", "either 'namespace', or both 'tagName' and 'src'"), entry.span);
    return undefined;
  }
  const path = resolveReference(file, written);
  return { ...common, tagName, src: site.find(path) ?? path };
}
