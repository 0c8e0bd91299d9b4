import { readOnlyProperty, unsupportedProperty } from "../diagnostics/catalogue/controls.js";
import type { Problem } from "../diagnostics/diagnostic.js";
import { RUNTIME } from "../schema/model.js";
import type { ClassInfo } from "./class-info.js";

const noTransactions = "Use Database's transactions in code.";

/**
 * What ASP.NET's base classes have and ours do not take, with the reason, or null where ASP.NET refuses it too.
 * A control marks such a property `@unsupported`, but here that would take the name from every user's class.
 */
const lacking: readonly (readonly [owner: string, name: string, why: string | null])[] = [
  ["Control", "AppRelativeTemplateSourceDirectory", null],
  ["Control", "RenderingCompatibility", null],
  ["Control", "Site", null],
  ["TemplateControl", "AppRelativeVirtualPath", "It is always the path of the file."],
  ["TemplateControl", "OnAbortTransaction", noTransactions],
  ["TemplateControl", "OnCommitTransaction", noTransactions],
  ["Page", "LCID", 'Name the culture: Culture="en-GB".'],
  ["Page", "SkipFormActionValidation", ""],
  ["Page", "TraceModeValue", "Use TraceMode."],
  ["PagerSettings", "OnPropertyChanged", ""],
];

const byLowerCase = new Map(lacking.map((entry) => [entry[1].toLowerCase(), entry]));

export function lackingProperty(type: ClassInfo, tag: string, attribute: string): Problem | undefined {
  const entry = byLowerCase.get(attribute.toLowerCase());
  if (!entry) return undefined;
  const [owner, name, why] = entry;
  // The site's own class may have a property of that name.
  const isOwn = (type.property(name)?.owner.module ?? RUNTIME) !== RUNTIME || (type.isOpen && why === null);
  if (isOwn || !type.isA(owner)) return undefined;
  return why === null ? readOnlyProperty(tag, name) : unsupportedProperty(tag, name, why);
}
