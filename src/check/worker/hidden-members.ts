// In .NET a member called Title or Items hides the inherited one, and the framework goes on working. So it does
// here, but TypeScript objects: first to the member, then to each use of its class as a Page or a Control.
import { isAsExpression, isExpression } from "typescript/ast";
import { SymbolFlags, type Symbol, type Type } from "typescript/sync";
import { pathKey } from "../../site/paths.js";
import { runtimeTypesFolder } from "../settings.js";
import type { Scene } from "./scene.js";

/** "Not assignable to the same property in base type", and the codes for a field, accessor or method in place of another kind. */
const memberClashes = new Set([2416, 2423, 2424, 2425, 2426, 2610, 2611, 2612]);
const incorrectlyExtends = 2415;
const doubtfulCast = 2352;

const frameworkClass = /^(?:(?:Master)?Page|(?:User|Template|Composite|Web)?Control|HttpApplication)$/;
const comparedWith = /(?:to (?:parameter of )?type|base class|constraint) '(\w+)'/;
const memberDiffers = /^(?:Types of property|The types (?:of|returned by)|Property '\w+' is (?:private|protected))/;

export function comesOfHiding(scene: Scene): boolean {
  const { code, messages } = scene.finding;
  if (memberClashes.has(code) || code === incorrectlyExtends) {
    const hidden = hiddenMember(scene);
    return hidden !== undefined && !isCalledByFramework(hidden);
  }
  if (code === doubtfulCast) {
    const cast = scene.around(isAsExpression);
    return derivesFrom(scene.typeOf(cast), scene.typeOf(cast?.expression)?.getSymbol()?.name);
  }
  return messages.some((message, at) => {
    const target = comparedWith.exec(message)?.[1];
    if (target === undefined || !memberDiffers.test(messages[at + 1] ?? "")) return false;
    // The framework's classes have private state, so only their subclasses get as far as a comparison of members.
    return frameworkClass.test(target) || derivesFrom(scene.typeOf(scene.around(isExpression)), target);
  });
}

export function replacesFrameworkMethod(scene: Scene): boolean {
  const hidden = memberClashes.has(scene.finding.code) && hiddenMember(scene);
  return !!hidden && isCalledByFramework(hidden);
}

function derivesFrom(type: Type | undefined, className: string | undefined): boolean {
  const declared = type?.isTypeReference() ? type.getTarget() : type;
  const bases = declared?.getBaseTypes() ?? [];
  return bases.some((base) => base.getSymbol()?.name === className || derivesFrom(base, className));
}

/** The framework's member that one of the user's clashes with, unless the user meant to override it. */
function hiddenMember({ finding: { code, start, messages }, file, checker }: Scene): Symbol | undefined {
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
