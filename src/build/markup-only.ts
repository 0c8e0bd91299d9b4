import { isGuardCode, missingSetting } from "../diagnostics/catalogue/config.js";
import * as controls from "../diagnostics/catalogue/controls.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";

const unsupported = new Set(
  [controls.unsupportedControl, controls.unsupportedProperty, controls.notSupported, missingSetting].map(
    ({ code }) => code,
  ),
);

/** An unported site is right by ASP.NET's rules: what aspxc lacks is a warning, and each cause of doubt is told once. */
export function forMarkupOnly(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const told = new Set<string>();
  return diagnostics
    .filter(({ code, message }) => code !== controls.notChecked.code || (!told.has(message) && told.add(message)))
    .map((each) => (unsupported.has(each.code) || isGuardCode(each.code) ? { ...each, severity: "warning" } : each));
}
