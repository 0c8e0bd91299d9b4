import * as problems from "../diagnostics/catalogue/config.js";
import { didYouMean } from "../diagnostics/suggest.js";
import type { SectionContext } from "./sections/reader.js";
import type { Setting } from "./setting.js";

/** "Shop.Web.Thumbnails, Shop" gives "Shop.Web.Thumbnails". */
export function fullNameOf(type: string): string {
  return type.split(",")[0].trim();
}

/** "Shop.Web.Thumbnails, Shop" gives "Thumbnails". */
export function classNameOf(type: string): string {
  return fullNameOf(type).split(/[.+]/).at(-1) ?? "";
}

const guardingName =
  /auth|secur|protect|permission|access|login|signin|block|banned|firewall|csrf|xss|https|ssl|throttl/i;

/**
 * The site's class that the entry names. One that is missing is an error, unless it is plainly a .NET
 * library's and going without it, which has the given `outcome`, leaves nothing open.
 */
export function siteClassOf(
  entry: Setting,
  role: string,
  outcome: string,
  { classes, report }: SectionContext,
  attribute: string = "type",
): string | undefined {
  const type = entry.text(attribute) ?? "";
  const className = classNameOf(type);
  if (!classes || classes.has(className)) return className;
  const hint = didYouMean(className, classes);
  const assembly = type.split(",")[1]?.trim() ?? "App_Code";
  const isLibrary = !/^(App_Code|__code)$/i.test(assembly) || /^(System|Microsoft)\./.test(type);
  const isHarmless = isLibrary && !hint && !(role === "module" && guardingName.test(fullNameOf(type)));
  report(
    isHarmless
      ? problems.dotNetClass(role, fullNameOf(type), outcome)
      : problems.missingClass(role, fullNameOf(type), hint),
    entry.spanOf(attribute),
  );
  return undefined;
}
