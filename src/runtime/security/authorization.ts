import type { AuthorizationRule, Settings } from "../configuration/settings.js";
import type { IPrincipal } from "./principal.js";

/** Whether the `<authorization>` rules in `settings` let `user` in. */
export function isAuthorized(settings: Settings, user: IPrincipal, verb = "GET"): boolean {
  return passes(settings.authorization, user, verb) && passes(settings.serverAuthorization, user, verb);
}

function passes(rules: readonly AuthorizationRule[], user: IPrincipal, verb: string): boolean {
  return rules.length === 0 || rules.find((rule) => applies(rule, user, verb))?.action !== "deny";
}

function applies({ users, roles, verbs }: AuthorizationRule, user: IPrincipal, verb: string): boolean {
  // HEAD runs a page just as GET does.
  if (verbs.length > 0 && !verbs.includes(verb) && !(verb === "HEAD" && verbs.includes("GET"))) return false;
  const { IsAuthenticated, Name } = user.Identity;
  const matchesUser = (name: string): boolean =>
    name === "*" || (name === "?" ? !IsAuthenticated : name === Name.toLowerCase());
  return users.some(matchesUser) || roles.some((role) => user.IsInRole(role));
}
