import { CultureInfo } from "../globalization/culture-info.js";
import { fileOf } from "./file-info.js";
import type { PageRun } from "./page-run.js";

/** Sets a culture of the request from a name, "auto", or "auto:" and the name to fall back on. */
export function setCulture(run: PageRun, which: "CurrentCulture" | "CurrentUICulture", setting: string): void {
  if (setting === "") return;
  const languages = /^auto/i.test(setting) ? run.context.Request.UserLanguages : null;
  const culture = CultureInfo.fromSetting(setting, languages ?? []);
  if (culture) CultureInfo[which] = culture;
}

export function applyCultureSettings(run: PageRun): void {
  const { settings } = fileOf(run.page);
  const { globalization } = run.context.configuration;
  setCulture(run, "CurrentCulture", settings?.Culture ?? globalization.culture);
  setCulture(run, "CurrentUICulture", settings?.UICulture ?? globalization.uiCulture);
}
