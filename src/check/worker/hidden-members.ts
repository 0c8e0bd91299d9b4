// In .NET a member called Title or Items hides the inherited one, and the framework goes on working. So it does
// here, but TypeScript objects: first to the member, then to each use of its class as a Page or a Control.
import { SymbolFlags, type Checker, type Program, type Symbol } from "typescript/sync";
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
  if (memberClashes.has(finding.code) || finding.code === incorrectlyExtends) {
    const hidden = hiddenMember(finding, file, program.getProject().checker);
    return hidden !== undefined && !isCalledByFramework(hidden);
  }
  // These classes have private state, so only their own subclasses get as far as a comparison of members.
  return finding.messages.some(
    (message, at) => comparedWithFramework.test(message) && memberDiffers.test(finding.messages[at + 1] ?? ""),
  );
}

export function replacesFrameworkMethod(finding: Finding, file: string, program: Program): boolean {
  const hidden = memberClashes.has(finding.code) && hiddenMember(finding, file, program.getProject().checker);
  return !!hidden && isCalledByFramework(hidden);
}

/** The framework's member that one of the user's clashes with, unless the user meant to override it. */
function hiddenMember({ code, start, messages }: Finding, file: string, checker: Checker): Symbol | undefined {
  const marked = checker.getSymbolAtPosition(file, start);
  if (!marked || hasModifier(marked, "override")) return undefined;
  // A clash of visibility is marked at the class, and any other at the member.
  const [owner, name] =
    code === incorrectlyExtends ? [marked, /'(\w+)'/.exec(messages[1] ?? "")?.[1]] : [marked.getParent(), marked.name];
  if (!owner || !name) return undefined;
  return (checker.getDeclaredTypeOfSymbol(owner).getBaseTypes() ?? [])
    .map((base) => checker.getPropertyOfType(base, name))
    .find((inherited) => inherited?.declarations.some(({ path }) => isInRuntime(path)));
}

/** Protected methods are there to be overridden, so a member of that name replaces one, and must fit. */
function isCalledByFramework(member: Symbol): boolean {
  return (member.flags & SymbolFlags.Method) !== 0 && hasModifier(member, "protected");
}

function isInRuntime(file: string): boolean {
  return pathKey(file).startsWith(pathKey(runtimeTypesFolder.replaceAll("\\", "/")));
}

function hasModifier(member: Symbol, modifier: "override" | "protected"): boolean {
  return member.declarations.some((handle) => {
    const declaration = handle.resolve() as { modifiers?: readonly { getText(): string }[] } | undefined;
    return declaration?.modifiers?.some((node) => node.getText() === modifier);
  });
}
