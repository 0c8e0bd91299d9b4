import * as problems from "../diagnostics/catalogue/config.js";
import type { Problem, Report } from "../diagnostics/diagnostic.js";
import { didYouMean, nearest } from "../diagnostics/suggest.js";
import type { XmlAttribute, XmlElement } from "../site/xml.js";
import type { ElementRule, Lack } from "./rules.js";
import { Setting } from "./setting.js";
import { configuration } from "./vocabulary/index.js";

export interface CheckContext {
  readonly report: Report;
  /** The settings are for the whole application, not for a folder or location. */
  readonly atRoot: boolean;
  /** Inside a section that guards something. */
  readonly guarded?: boolean;
}

/** Attributes that any element may have, for other tools. */
const foreignAttribute = /^(xmlns|xdt:|xsi:|lock[A-Z])/;

/** Reports all that `rule` does not allow in the element, and gives the rest. */
export function checkElement(element: XmlElement, name: string, rule: ElementRule, outer: CheckContext): Setting {
  const context = rule.guards ? { ...outer, guarded: true } : outer;
  const setting = new Setting(name, element.nameSpan);
  for (const attribute of element.attributes) checkAttribute(attribute, setting, rule, context);
  const lacksReported = new Set<string>();

  for (const child of element.children) {
    const [childName, childRule] = lookUp(rule.children, child.name) ?? [];
    const report = (problem: Problem): void => context.report(problem, child.nameSpan);
    if (childName === undefined || childRule === undefined) {
      if (!rule.open) report(unknownElement(child.name, name, rule, context));
    } else if ("lacking" in childRule) {
      if (!lacksReported.has(childName))
        report(describeLack(name === "configuration" ? `<${childName}>` : `<${childName}> in <${name}>`, childRule));
      lacksReported.add(childName);
    } else if (childRule.rootOnly && !context.atRoot) {
      report(childRule.guards ? problems.rootOnlyGuard(childName) : problems.rootOnlySetting(childName));
    } else if (!childRule.repeats && setting.child(childName)) {
      report(problems.repeatedSetting(`<${childName}>`));
    } else {
      const checked = checkElement(child, childName, childRule, context);
      if (isComplete(checked, child, childRule, context)) setting.children.push(checked);
    }
  }
  return setting;
}

function checkAttribute(attribute: XmlAttribute, setting: Setting, rule: ElementRule, context: CheckContext): void {
  const [name, attributeRule] = lookUp(rule.attributes, attribute.name) ?? [];
  if (name === undefined || attributeRule === undefined) {
    if (rule.open || foreignAttribute.test(attribute.name)) return;
    const hint = didYouMean(attribute.name, Object.keys(rule.attributes ?? {}));
    const problem =
      hint || context.guarded
        ? problems.unknownSetting(setting.name, `attribute '${attribute.name}'`, hint)
        : problems.unsupportedSetting(`'${attribute.name}' of <${setting.name}>`, "");
    return context.report(problem, attribute.nameSpan);
  }
  const verdict = attributeRule(attribute.value);
  if (verdict === undefined) return;
  if ("value" in verdict) {
    setting.values[name] = verdict.value;
    setting.spans[name] = attribute.valueSpan;
  } else if ("expected" in verdict) {
    context.report(problems.badSettingValue(name, attribute.value, verdict.expected), attribute.valueSpan);
  } else {
    context.report(describeLack(`<${setting.name} ${name}="${attribute.value}">`, verdict), attribute.nameSpan);
  }
}

function isComplete(setting: Setting, element: XmlElement, rule: ElementRule, { report }: CheckContext): boolean {
  const missing = (rule.required ?? []).filter((name) => !(name in setting.values));
  // An attribute that is misspelled, or has a bad value, was reported as that.
  const written = element.attributes.map(({ name }) => name);
  for (const name of missing.filter((wanted) => nearest(wanted, written) === undefined)) {
    report(problems.missingSettingAttribute(setting.name, `the attribute '${name}'`), setting.span);
  }
  return missing.length === 0;
}

/** A near miss or a misplaced section is a mistake. Anything else may be a setting of some product that aspxc lacks. */
function unknownElement(name: string, parent: string, rule: ElementRule, { guarded }: CheckContext): Problem {
  const isSectionList = ["configuration", "location", "system.web", "system.webServer"].includes(parent);
  const home = isSectionList ? homeOf(name, "configuration", configuration) : undefined;
  const hint = home ? ` It belongs in <${home}>.` : didYouMean(name, Object.keys(rule.children ?? {}));
  if (hint || guarded) return problems.unknownSetting(parent, `element <${name}>`, hint);
  if (/authenticat|authoriz|security|identityModel/i.test(name)) return problems.unsupportedGuard(`<${name}>`, "");
  return problems.unsupportedSetting(`<${name}>`, "");
}

function homeOf(name: string, parentName: string, parent: ElementRule | Lack): string | undefined {
  if ("lacking" in parent) return undefined;
  if (lookUp(parent.children, name)) return parentName;
  return Object.entries(parent.children ?? {})
    .map(([childName, child]) => homeOf(name, childName, child))
    .find((home) => home !== undefined);
}

function describeLack(name: string, { lacking, guards, subject = name }: Lack): Problem {
  return guards ? problems.unsupportedGuard(subject, lacking) : problems.unsupportedSetting(subject, lacking);
}

function lookUp<Rule>(rules: Readonly<Record<string, Rule>> | undefined, name: string): [string, Rule] | undefined {
  const wanted = name.toLowerCase();
  return Object.entries(rules ?? {}).find(([candidate]) => candidate.toLowerCase() === wanted);
}
