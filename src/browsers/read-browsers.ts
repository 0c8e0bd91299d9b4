import { checkElement } from "../config/check-element.js";
import { each, type ElementRule, lacking, passedOver, text } from "../config/rules.js";
import type { Setting } from "../config/setting.js";
import { missingSettingAttribute, repeatedSetting, wrongRootElement } from "../diagnostics/catalogue/config.js";
import * as problems from "../diagnostics/catalogue/resources.js";
import type { Report } from "../diagnostics/diagnostic.js";
import { didYouMean } from "../diagnostics/suggest.js";
import {
  type BrowserData,
  type BrowserDefinition,
  type BrowserTest,
  builtInBrowsers,
} from "../runtime/browsers/definitions.js";
import { translateWithGroups } from "../runtime/validation/dotnet-pattern.js";
import { fact } from "../site/knowledge.js";
import { extensionOf } from "../site/paths.js";
import type { SiteReader } from "../site/site-reader.js";
import { parseXml } from "../site/xml.js";

const test: ElementRule = { attributes: each("name match nonMatch", text), repeats: true };
const tests: ElementRule = {
  children: { userAgent: test, ...each("header capability", { ...test, required: ["name"] }) },
};
const adapters = { ...lacking("Extend the control, and map its tag with <tagMapping>."), subject: "A control adapter" };
const definition: ElementRule = {
  repeats: true,
  attributes: each("id parentID refID", text),
  children: {
    identification: tests,
    capture: tests,
    capabilities: {
      children: { capability: { attributes: each("name value", text), required: ["name", "value"], repeats: true } },
    },
    controlAdapters: { open: true, children: { adapter: adapters } },
    sampleHeaders: passedOver,
  },
};
const browserFile: ElementRule = {
  children: { ...each("browser gateway", definition), defaultBrowser: lacking('Use <browser refID="Default">.') },
};

export function browserFiles(site: SiteReader): string[] {
  return site.list("App_Browsers").filter((path) => extensionOf(path) === ".browser");
}

/** The built-in IDs and the site's own, in lower case. */
export const browserIDs = fact("browsers", ({ site }): string[] => [
  ...builtInBrowsers,
  ...readBrowsers(site, () => {}).definitions.flatMap(({ id }) => id ?? []),
]);

export function readBrowsers(site: SiteReader, report: Report): BrowserData {
  const entries = browserFiles(site).flatMap((path) => entriesOf(site, path, report));
  const ids = new Set<string>(builtInBrowsers);
  for (const entry of entries) {
    const id = entry.text("id");
    if (id === undefined) continue;
    if (ids.has(id.toLowerCase())) report(repeatedSetting(`The browser '${id}'`), entry.spanOf("id"));
    ids.add(id.toLowerCase());
  }
  return { version: 1, definitions: entries.flatMap((entry) => definitionOf(entry, ids, report) ?? []) };
}

function entriesOf(site: SiteReader, path: string, report: Report): Setting[] {
  const source = site.read(path);
  const root = source && parseXml(source, report);
  if (root?.name === "browsers") return checkElement(root, "browsers", browserFile, { report, atRoot: true }).children;
  if (root) report(wrongRootElement(root.name, "browsers"), root.nameSpan);
  return [];
}

function definitionOf(entry: Setting, ids: ReadonlySet<string>, report: Report): BrowserDefinition | undefined {
  const id = entry.text("id")?.toLowerCase();
  const link = id === undefined ? "refID" : "parentID";
  const parent = entry.text(link);
  if (parent === undefined) {
    report(missingSettingAttribute(entry.name, "either 'refID', or both 'id' and 'parentID'"), entry.span);
    return undefined;
  }
  if (!ids.has(parent.toLowerCase()))
    report(problems.unknownBrowser(parent, didYouMean(parent, ids)), entry.spanOf(link));
  const testsIn = (name: string): BrowserTest[] =>
    entry.child(name)?.children.flatMap((child) => testOf(child, report) ?? []) ?? [];
  const capabilities = entry.child("capabilities")?.children ?? [];
  return {
    id,
    parent: parent.toLowerCase(),
    kind: entry.name === "gateway" ? "gateway" : "browser",
    identification: testsIn("identification"),
    capture: testsIn("capture"),
    capabilities: capabilities.map(({ values }) => [String(values.name).toLowerCase(), String(values.value)]),
  };
}

function testOf(element: Setting, report: Report): BrowserTest | undefined {
  const attribute = "match" in element.values ? "match" : "nonMatch";
  const written = element.text(attribute);
  if (written === undefined) {
    report(missingSettingAttribute(element.name, "'match' or 'nonMatch'"), element.span);
    return undefined;
  }
  const subject = element.name as BrowserTest["subject"];
  const name = element.text("name")?.toLowerCase() ?? "";
  try {
    const { regExp, groupNames } = translateWithGroups(written);
    return { subject, name, negated: attribute === "nonMatch", pattern: regExp.source, groupNames };
  } catch (error) {
    report(problems.badBrowserPattern((error as SyntaxError).message.replace(/^.*: /s, "")), element.spanOf(attribute));
    return undefined;
  }
}
