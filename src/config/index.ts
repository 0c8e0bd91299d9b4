import * as problems from "../diagnostics/catalogue/config.js";
import { type Diagnostic, inReportOrder, place, type Report } from "../diagnostics/diagnostic.js";
import { defaultSettings } from "../runtime/configuration/defaults.js";
import { type ConfigurationData, type Scope, scopeKey, type Settings } from "../runtime/configuration/settings.js";
import { nearestScope } from "../runtime/configuration/site-configuration.js";
import { compareText, isInFolder, nameOf, pathKey } from "../site/paths.js";
import type { SiteReader } from "../site/site-reader.js";
import { type Block, readConfigFile } from "./config-file.js";
import { defaultMarkupSettings, type MarkupSettings } from "./markup-settings.js";
import { sectionReaders } from "./sections/index.js";
import type { Resolved, SectionContext } from "./sections/reader.js";

export { fileEncodingOf } from "./file-encoding.js";
export type { MarkupSettings } from "./markup-settings.js";

export interface ReadConfiguration {
  readonly configuration: ConfigurationData;
  readonly diagnostics: Diagnostic[];
  markupSettingsFor(path: string): MarkupSettings;
  /** As Web.config has them, before the environment overrides any. */
  settingsFor(path: string): Settings;
}

/** Reads and checks every Web.config. The types that they name are checked if `classes`, of App_Code and Bin, is given. */
export function readConfiguration(site: SiteReader, classes?: ReadonlySet<string>): ReadConfiguration {
  const diagnostics: Diagnostic[] = [];
  const report: Report = (problem, at) => diagnostics.push(place(problem, at));
  const files = site.list("").filter((path) => pathKey(nameOf(path)) === "web.config");
  const blocks = files.flatMap((file) => readConfigFile(site, file, report)).sort(outerFirst);
  checkLocks(blocks, report);
  checkWindowsAuthentication(blocks, report);

  const resolved = new Map<string, Resolved>([["", { ...defaultSettings, markup: defaultMarkupSettings }]]);
  const changes = new Map<string, Scope["sections"]>();
  for (const block of blocks) {
    const inherited = nearestScope(resolved, block.scope);
    const changed = changesOf(block, inherited, { site, file: block.file, report, classes });
    const { markup: _, ...sections } = changed;
    resolved.set(block.scope, { ...inherited, ...changed });
    if (Object.keys(sections).length > 0) changes.set(block.scope, { ...changes.get(block.scope), ...sections });
  }

  const settingsFor = (path: string): Resolved => nearestScope(resolved, scopeKey(path));
  return {
    configuration: { version: 1, scopes: Array.from(changes, ([path, sections]) => ({ path, sections })) },
    diagnostics: inReportOrder(diagnostics),
    markupSettingsFor: (path) => settingsFor(path).markup,
    settingsFor,
  };
}

/** For one path, a `<location>` in an outer file comes before the folder's own file. */
function outerFirst(a: Block, b: Block): number {
  return compareText(a.scope, b.scope) || a.file.length - b.file.length;
}

function changesOf(block: Block, inherited: Resolved, context: SectionContext): Partial<Resolved> {
  let changed: Partial<Resolved> = {};
  for (const [name, read] of Object.entries(sectionReaders)) {
    const section = block.sections.get(name);
    if (section) changed = { ...changed, ...read(section, { ...inherited, ...changed }, context) };
  }
  return changed;
}

function checkLocks(blocks: readonly Block[], report: Report): void {
  for (const lock of blocks.filter(({ locks }) => locks)) {
    const inner = blocks.filter(
      ({ file, scope }) => file.length > lock.file.length && isInFolder(`${scope}/`, lock.scope),
    );
    for (const [name, section] of inner.flatMap(({ sections }) => [...sections])) {
      if (lock.sections.has(name)) report(problems.lockedSection(section.name, lock.file), section.span);
    }
  }
}

/** Old project templates all ask for Windows authentication. It guards something only where a rule denies someone. */
function checkWindowsAuthentication(blocks: readonly Block[], report: Report): void {
  const all = (name: string) => blocks.flatMap(({ sections }) => sections.get(`system.web/${name}`) ?? []);
  const isRelied = all("authorization").some((section) => section.child("deny"));
  const describe = isRelied ? problems.unsupportedGuard : problems.unsupportedSetting;
  for (const section of all("authentication").filter((setting) => setting.text("mode") === "Windows")) {
    const instead = 'Use mode="Forms", or mode="None" and set Context.User in Application_AuthenticateRequest.';
    report(describe("Windows authentication", instead), section.spanOf("mode"));
  }
}
