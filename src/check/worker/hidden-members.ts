// In .NET a member called Title or Items hides the inherited one, and the framework goes on working. So it does
// here, but TypeScript objects: first to the member, then to each use of its class as a Page or a Control.
import { SymbolFlags, type Checker, type Program, type Symbol, type Type } from "typescript/sync";
import { pathKey } from "../../site/paths.js";
import type { Finding } from "../protocol.js";
import { runtimeTypesFolder } from "../settings.js";

/** "Not assignable to the same property in base type", and the codes for a field, accessor or method in place of another kind. */
const memberClashes = new Set([2416, 2423, 2424, 2425, 2426, 2610, 2611, 2612]);
const incorrectlyExtends = 2415;

const frameworkClass =
  "(?:Page|MasterPage|UserControl|TemplateControl|CompositeControl|WebControl|Control|HttpApplication)";
const comparedWithFramework = new RegExp(`(?:to (?:parameter of )?type|base class|constraint) '${frameworkClass}'`);
const memberDiffers = /^(?:Types of property|The types (?:of|returned by)|Property '\w+' is (?:private|protected))/;

export function comesOfHiding(finding: Finding, file: string, program: Program): boolean {
  const { checker } = program.getProject();
  if (memberClashes.has(finding.code)) {
    const member = checker.getSymbolAtPosition(file, finding.start);
    const owner = member?.getParent();
    return !!member && !!owner && !saysOverride(member) && canHide(owner, member.name, checker);
  }
  if (finding.code === incorrectlyExtends) {
    const owner = checker.getSymbolAtPosition(file, finding.start);
    const name = /'(\w+)'/.exec(finding.messages[1] ?? "")?.[1];
    return !!owner && !!name && canHide(owner, name, checker);
  }
  // These classes have private state, so only their own subclasses get as far as a comparison of members.
  return finding.messages.some(
    (message, at) => comparedWithFramework.test(message) && memberDiffers.test(finding.messages[at + 1] ?? ""),
  );
}

/** The framework calls its protected methods, so a member of that name replaces one, and must fit. */
function canHide(owner: Symbol, name: string, checker: Checker): boolean {
  const bases = checker.getDeclaredTypeOfSymbol(owner).getBaseTypes() ?? [];
  return bases.some((base: Type) => {
    const inherited = checker.getPropertyOfType(base, name);
    if (!inherited?.declarations.some(({ path }) => isInRuntime(path))) return false;
    return !(inherited.flags & SymbolFlags.Method && hasModifier(inherited, "protected"));
  });
}

function isInRuntime(file: string): boolean {
  return pathKey(file).startsWith(pathKey(runtimeTypesFolder.replaceAll("\\", "/")));
}

function saysOverride(member: Symbol): boolean {
  return hasModifier(member, "override");
}

function hasModifier(member: Symbol, modifier: "override" | "protected"): boolean {
  return member.declarations.some((handle) => {
    const declaration = handle.resolve() as { modifiers?: readonly { getText(): string }[] } | undefined;
    return declaration?.modifiers?.some((node) => node.getText() === modifier);
  });
}
