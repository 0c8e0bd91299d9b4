// An unported site is judged by ASP.NET's rules, not by what aspxc can build.
import { namesDifferByCase, unsupportedFile } from "../diagnostics/catalogue/build.js";
import { isGuardCode, missingSetting } from "../diagnostics/catalogue/config.js";
import * as controls from "../diagnostics/catalogue/controls.js";
import type { Diagnostic, Problem } from "../diagnostics/diagnostic.js";

const noErrors = new Set(
  [
    controls.unsupportedControl,
    controls.unsupportedProperty,
    controls.notSupported,
    missingSetting,
    namesDifferByCase,
  ].map(({ code }) => code),
);

const toldOnce = new Set([controls.notChecked.code, unsupportedFile.code]);

/** What aspxc lacks is a warning. */
export function weighedAsUnported<Found extends Problem>(found: Found): Found {
  return noErrors.has(found.code) || isGuardCode(found.code) ? { ...found, severity: "warning" } : found;
}

/** Each cause of doubt is told once, where it first shows. */
export function oncePerCause(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const told = new Set<string>();
  return diagnostics.filter(({ code, message }) => !toldOnce.has(code) || (!told.has(message) && told.add(message)));
}
