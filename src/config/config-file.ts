import * as problems from "../diagnostics/catalogue/config.js";
import type { Report } from "../diagnostics/diagnostic.js";
import { didYouMean } from "../diagnostics/suggest.js";
import { scopeKey } from "../runtime/configuration/settings.js";
import { folderOf, nameOf, resolveReference } from "../site/paths.js";
import type { SiteReader } from "../site/site-reader.js";
import { attributeOf, childrenNamed, parseXml, type XmlAttribute, type XmlElement } from "../site/xml.js";
import { checkElement } from "./check-element.js";
import { type ElementRule, flag, ignoring, lacking, text } from "./rules.js";
import type { Setting } from "./setting.js";
import { configuration } from "./vocabulary/index.js";

/** What one Web.config says for its own folder, or in one `<location>`. */
export interface Block {
  readonly file: string;
  /** The folder or file that it applies to, as a scope key. */
  readonly scope: string;
  /** Those of `<system.web>` and `<system.webServer>` are named like "system.web/pages". */
  readonly sections: ReadonlyMap<string, Setting>;
  /** Nothing further in may set the same sections. */
  readonly locks: boolean;
}

const groups = ["system.web", "system.webServer"];

/** The checked blocks of one Web.config. */
export function readConfigFile(site: SiteReader, file: string, report: Report): Block[] {
  const root = readRoot(site, file, "configuration", report);
  if (!root) return [];
  const rule = withDeclaredSections(root);
  const locations = root.children.filter(isLocation);
  const own = { ...root, attributes: [], children: root.children.filter((child) => !isLocation(child)) };

  return [own, ...locations].flatMap((element) =>
    scopesOf(element, file, report).map((scope) => {
      const context = { report, atRoot: scope === "" };
      const checked = checkElement(withSourcesRead(element, site, report), element.name, rule, context);
      return { file, scope, sections: sectionsOf(checked, report), locks: checked.values.allowOverride === false };
    }),
  );
}

function isLocation({ name }: XmlElement): boolean {
  return name.toLowerCase() === "location";
}

function readRoot(site: SiteReader, file: string, expected: string, report: Report): XmlElement | undefined {
  const source = site.read(file);
  const root = source && parseXml(source, report);
  if (!root || root.name.toLowerCase() === expected.toLowerCase()) return root;
  report(problems.wrongRootElement(root.name, expected), root.nameSpan);
  return undefined;
}

/** A section that the file declares is no misspelling. */
function withDeclaredSections(root: XmlElement): ElementRule {
  const declared = childrenNamed(root, "configSections").flatMap(({ children }) => children);
  const lack = lacking("Move what the site's code reads from it to <appSettings>.");
  const names = declared.map((section) => attributeOf(section, "name")?.value ?? "");
  const own = names.filter((name) => !/authenticat|authoriz|security|identityModel/i.test(name));
  return {
    attributes: { path: text, allowOverride: flag, ...ignoring("inheritInChildApplications overrideMode") },
    children: { ...Object.fromEntries(own.map((name) => [name, lack])), ...configuration.children },
  };
}

function scopesOf(element: XmlElement, file: string, report: Report): string[] {
  const path = element.attributes.find(({ name }) => name.toLowerCase() === "path");
  if (path && /[*?:"<>|]|(^|[\\/])\.\.([\\/]|$)/.test(path.value)) {
    const expected = "a file or folder below this Web.config, with no wildcard or query.";
    report(problems.badSettingValue("path", path.value, expected), path.valueSpan);
    return [];
  }
  return (path?.value ?? "").split(",").map((part) => scopeKey(`${folderOf(file)}/${part.trim()}`));
}

/** The element with each section that is kept in another file put in its place. */
function withSourcesRead(element: XmlElement, site: SiteReader, report: Report): XmlElement {
  const fileNamedBy = ({ value, valueSpan }: XmlAttribute): string => resolveReference(valueSpan.source.path, value);
  const encrypted = attributeOf(element, "configProtectionProvider");
  if (encrypted) {
    report(
      problems.unsupportedGuard("An encrypted section", "Give its values in environment variables."),
      encrypted.nameSpan,
    );
    return { ...element, attributes: [], children: [] };
  }

  let section = element;
  const source = attributeOf(element, "configSource");
  if (source) {
    if (element.attributes.length > 1 || element.children.length > 0) {
      report(problems.settingBesideConfigSource(element.name), element.nameSpan);
    }
    const file = fileNamedBy(source);
    if (site.find(file) === undefined) {
      const hint = didYouMean(nameOf(file), site.list(folderOf(file)).map(nameOf));
      report(problems.missingConfigSource(source.value, hint), source.valueSpan);
    }
    section = readRoot(site, file, element.name, report) ?? { ...element, attributes: [], children: [] };
  }

  // The file of <appSettings file> is optional: it holds what differs on one machine.
  const more = section.name === "appSettings" ? attributeOf(section, "file") : undefined;
  const added = more?.value ? readRoot(site, fileNamedBy(more), "appSettings", report)?.children : undefined;
  if (source || added) return { ...section, children: [...section.children, ...(added ?? [])] };
  return { ...section, children: section.children.map((child) => withSourcesRead(child, site, report)) };
}

function sectionsOf(block: Setting, report: Report): Map<string, Setting> {
  const sections = new Map<string, Setting>();
  for (const child of block.children) {
    if (!groups.includes(child.name)) sections.set(child.name, child);
    else {
      for (const section of child.children) {
        const name = `${child.name}/${section.name}`;
        if (sections.has(name)) report(problems.repeatedSetting(`<${section.name}>`), section.span);
        else sections.set(name, section);
      }
    }
  }
  return sections;
}
