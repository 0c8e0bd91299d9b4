import * as problems from "../../diagnostics/catalogue/config.js";
import type { Report } from "../../diagnostics/diagnostic.js";
import type { AllowList, AuthorizationRule, RequestFilteringSettings } from "../../runtime/configuration/settings.js";
import { edit, editNames, overlay, type Setting } from "../setting.js";
import { rootedUrl, type SectionReader } from "./reader.js";

export const readAuthentication: SectionReader = (section, inherited, { file }) => {
  const credentials = section.child("forms", "credentials");
  const forms = overlay(overlay(inherited.forms, section.child("forms")), credentials);
  return {
    authentication: { mode: section.text("mode") === "Forms" ? "Forms" : "None" },
    forms: {
      ...forms,
      loginUrl: rootedUrl(forms.loginUrl, file),
      defaultUrl: rootedUrl(forms.defaultUrl, file),
      credentials: credentials?.children.map((user) => overlay({ name: "", password: "" }, user)) ?? [],
    },
  };
};

/** A folder's own rules are tried before those that it inherits. */
export const readAuthorization: SectionReader = (section, inherited, { report }) => {
  const rules = section.children
    .filter(({ name }) => name !== "clear")
    .map((entry) => checkedRule(entry, entry.name === "allow" ? "allow" : "deny", report));
  return { authorization: [...rules, ...inherited.authorization] };
};

export const readSecurity: SectionReader = (section, inherited, { report }) => ({
  requestFiltering: requestFiltering(section.child("requestFiltering"), inherited.requestFiltering),
  serverAuthorization: serverAuthorization(section.child("authorization"), inherited.serverAuthorization, report),
});

function ruleOf(entry: Setting, action: AuthorizationRule["action"]): AuthorizationRule {
  return {
    action,
    users: entry.items("users").map((user) => user.toLowerCase()),
    roles: entry.items("roles"),
    verbs: entry
      .items("verbs")
      .map((verb) => verb.toUpperCase())
      .filter((verb) => verb !== "*"),
  };
}

function checkedRule(entry: Setting, action: AuthorizationRule["action"], report: Report): AuthorizationRule {
  const rule = ruleOf(entry, action);
  if (rule.users.length + rule.roles.length === 0) {
    report(problems.missingSettingAttribute(entry.name, "'users' or 'roles'"), entry.span);
  }
  const wildcard = rule.roles.find((role) => /[*?]/.test(role));
  if (wildcard) {
    report(
      problems.badSettingValue("roles", wildcard, "a list of names: '*' and '?' are for 'users'."),
      entry.spanOf("roles"),
    );
  }
  return rule;
}

const everyone = { users: ["*"], roles: [], verbs: [] };

/** IIS tries all its deny rules first, and refuses whoever no rule allows. The last rule given stands for that. */
function serverAuthorization(
  section: Setting | undefined,
  inherited: readonly AuthorizationRule[],
  report: Report,
): readonly AuthorizationRule[] {
  if (!section) return inherited;
  const subject = ({ users, roles, verbs }: AuthorizationRule): string =>
    JSON.stringify([users, roles, verbs]).toLowerCase();
  let rules: AuthorizationRule[] = inherited.length > 0 ? inherited.slice(0, -1) : [{ action: "allow", ...everyone }];
  for (const entry of section.children) {
    if (entry.name === "clear") rules = [];
    else if (entry.name === "remove") rules = rules.filter((rule) => subject(rule) !== subject(ruleOf(entry, "deny")));
    else rules.push(checkedRule(entry, entry.text("accessType") === "Allow" ? "allow" : "deny", report));
  }
  const those = (action: string): AuthorizationRule[] => rules.filter((rule) => rule.action === action);
  return [...those("deny"), ...those("allow"), { action: "deny", ...everyone }];
}

function requestFiltering(section: Setting | undefined, inherited: RequestFilteringSettings): RequestFilteringSettings {
  if (!section) return inherited;
  const names = (list: "hiddenSegments" | "denyUrlSequences" | "denyQueryStringSequences", key: string): string[] =>
    editNames(inherited[list], section.child(list), key).map((name) => name.toLowerCase());
  return {
    ...overlay(inherited, section.child("requestLimits")),
    hiddenSegments: names("hiddenSegments", "segment"),
    denyUrlSequences: names("denyUrlSequences", "sequence"),
    denyQueryStringSequences: names("denyQueryStringSequences", "sequence"),
    fileExtensions: allowList(section.child("fileExtensions"), inherited.fileExtensions, "fileExtension"),
    verbs: allowList(section.child("verbs"), inherited.verbs, "verb"),
  };
}

function allowList(list: Setting | undefined, inherited: AllowList, key: string): AllowList {
  const entries = edit(inherited.entries, list, {
    key,
    keyOf: ({ name }) => name,
    make: (added, name) => ({ name: name.toLowerCase(), allowed: added.values.allowed !== false }),
  });
  return { ...overlay(inherited, list), entries };
}

/** Rules are never run. One that turns requests away, or on to HTTPS, guards the site. */
export const readRewrite: SectionReader = (section, _, { report }) => {
  const rules =
    section.child("rules")?.children.filter((rule) => rule.text("enabled")?.toLowerCase() !== "false") ?? [];
  const instead = "Do it in Application_BeginRequest, or in the proxy in front of the site.";
  const guards = rules.filter(isGuardingRule);
  for (const rule of guards)
    report(problems.unsupportedGuard(`The rewrite rule '${rule.text("name") ?? ""}'`, instead), rule.span);
  if (guards.length < rules.length) report(problems.unsupportedSetting("<rewrite>", instead), section.span);
  return {};
};

function isGuardingRule(rule: Setting): boolean {
  const inputs = rule.child("conditions")?.children.map((condition) => condition.text("input")) ?? [];
  const action = rule.child("action")?.text("type") ?? "";
  return /^(AbortRequest|CustomResponse)$/i.test(action) || /HTTPS|SECURE|PROTO|REMOTE_ADDR/i.test(inputs.join());
}
