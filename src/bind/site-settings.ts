// What markup may name in Web.config, App_Themes and App_Browsers.
import { browserIDs } from "../browsers/read-browsers.js";
import { culture } from "../config/vocabulary/locale-values.js";
import { badSettingValue, missingSetting, publicTrace } from "../diagnostics/catalogue/config.js";
import { unknownDeviceFilter, unknownTheme } from "../diagnostics/catalogue/resources.js";
import { didYouMean } from "../diagnostics/suggest.js";
import type { Excerpt } from "../markup/excerpt.js";
import { findAttribute } from "../markup/tokens.js";
import type { Settings } from "../runtime/configuration/settings.js";
import { fact, type Knowledge } from "../site/knowledge.js";
import type { Span } from "../site/source.js";
import { themeFiles, themeNames } from "../themes/theme-folders.js";
import type { BindContext } from "./context.js";
import { configuration } from "./facts.js";

const namesIn = {
  appSettings: ({ appSettings }: Settings) => appSettings.map(({ key }) => key),
  connectionStrings: ({ connectionStrings }: Settings) => connectionStrings.map(({ name }) => name),
  outputCacheProfiles: ({ outputCache }: Settings) => outputCache.profiles.map(({ name }) => name),
  clientTarget: ({ clientTarget }: Settings) => clientTarget.map(({ alias }) => alias),
};
type Section = keyof typeof namesIn;

/** Null if the entry exists, and otherwise a hint. The subject is the section, the file and the name, on three lines. */
const missingEntry = fact("setting", (known, subject): string | null => {
  const [section, path, wanted] = subject.split("\n");
  const read = known.ask(configuration);
  // A user control or a master runs with the settings of the page that it is on, which may be in any folder.
  const paths = /\.aspx$/i.test(path) ? [path] : ["", ...read.configuration.scopes.map((scope) => scope.path)];
  const names = paths.flatMap((each) => namesIn[section as Section](read.settingsFor(each)));
  return names.some((name) => name.toLowerCase() === wanted.toLowerCase()) ? null : didYouMean(wanted, names);
});

const isRetail = fact("retail", (known) => known.ask(configuration).settingsFor("").deployment.retail);

export function checkEntry(section: Section, name: Excerpt, { known, outline, report }: BindContext): void {
  const hint = known.ask(missingEntry, [section, outline.source.path, name.text].join("\n"));
  if (hint !== null) report(missingSetting(section, name.text, hint), name.span);
}

export function isDeviceFilter(filter: string, known: Knowledge): boolean {
  return known.ask(browserIDs).includes(filter.toLowerCase());
}

/** `ie:Text="…"` is for one browser. ASP.NET drops an attribute with any other prefix, and says nothing. */
export function checkDeviceFilter(filter: string, at: Span, { known, report }: BindContext): void {
  if (!isDeviceFilter(filter, known))
    report(unknownDeviceFilter(filter, didYouMean(filter, known.ask(browserIDs))), at);
}

/** Checks the names in a page's directives, and notes the themes that it needs. */
export function checkPageSettings(context: BindContext): void {
  const { known, outline, report, settings, needs } = context;
  const attributes = { attributes: outline.main?.attributes ?? [] };
  const given = (name: string, directive = attributes): Excerpt | undefined => {
    const value = findAttribute(directive, name.toLowerCase())?.value.trim();
    return value?.text && !value.text.startsWith("<%") ? value : undefined;
  };

  for (const attribute of ["Theme", "StyleSheetTheme"]) {
    const written = given(attribute);
    const name = written?.text ?? settings.directiveDefaults[attribute];
    const theme = name === undefined ? undefined : known.ask(themeFiles, name);
    if (written && !theme) report(unknownTheme(name, didYouMean(name, themeNames(known.site))), written.span);
    for (const path of theme?.skinFiles ?? []) needs.add(path);
  }
  for (const attribute of ["Culture", "UICulture"]) {
    const written = given(attribute);
    const verdict = written && culture(written.text);
    if (verdict && "expected" in verdict)
      report(badSettingValue(attribute, written.text, verdict.expected), written.span);
  }
  if (given("Trace")?.text.toLowerCase() === "true" && !known.ask(isRetail)) {
    report(publicTrace('Trace="true"'), findAttribute(attributes, "trace")!.nameSpan);
  }

  const target = given("ClientTarget");
  if (target) checkEntry("clientTarget", target, context);
  const outputCache = outline.directives.find(({ name }) => name.toLowerCase() === "outputcache");
  const profile = outputCache && given("CacheProfile", outputCache);
  if (profile) checkEntry("outputCacheProfiles", profile, context);
}
