import type { Member } from "../../model/declarations.js";
import { ancestry, selfType } from "../../model/hierarchy.js";
import { hasModifier, type Setting } from "../../model/site-types.js";
import { types } from "../../model/types.js";
import type { Node } from "../../syntax/node.js";
import { giveUp, noCounterpart } from "../../untranslatable.js";
import { readArguments } from "../expressions/arguments.js";
import { constructorArguments } from "../expressions/creation.js";
import type { Scope } from "../scope.js";
import { spell } from "../spelling.js";
import type { Unit } from "../unit.js";
import { functionBody, hasUnknownCallers, parameterList, scopeOf } from "./functions.js";

export function constructor(member: Member, setting: Setting, unit: Unit): string {
  const scope = scopeOf({ ...member, type: types.void }, setting, unit, "a constructor");
  if (member.static) return `static ${unit.asItLoads(() => functionBody(member.node!, scope))}`;
  refuseEarlyVirtualCall(member, scope);
  const all = member.owner.own("new");
  if (all.length > 1 && canBeJoined(all)) return oneOfSeveral(member, all, scope);
  if (member !== all[0] || initializerOf(member)?.has("this")) {
    giveUp(
      noCounterpart("a second constructor that its number of arguments does not tell apart, or that calls its base"),
    );
  }
  const parameters = parameterList(member.parameters, scope, hasUnknownCallers(member, unit));
  const { base } = member.owner.shape;
  const start =
    base && base.name !== "unknown"
      ? `super(${constructorArguments(base, initializerArguments(member, scope), scope)});`
      : "";
  return `constructor(${parameters}) ${startingWith(start, functionBody(member.node!, scope))}`;
}

/** C# gives a subclass's fields their first values before its base is constructed, and JavaScript afterwards. */
function refuseEarlyVirtualCall({ owner, node }: Member, { program }: Scope): void {
  const names = new Set(node!.find(({ type }) => type === "identifier").map(({ name }) => name));
  const used = owner.shape.members.filter(
    (each) => each.kind === "method" && names.has(each.name) && hasModifier(each, "virtual", "abstract"),
  );
  if (used.length === 0) return;
  const isAffected = program.types.some(
    (type) =>
      type !== owner &&
      used.some(({ name }) => type.own(name).length > 0) &&
      type.shape.members.some((each) => !each.static && (each.kind === "field" || each.kind === "property")) &&
      ancestry(selfType(type)).some(({ declaration }) => declaration === owner),
  );
  if (isAffected) giveUp(noCounterpart("a constructor that calls a method which a subclass overrides"));
}

function initializerOf({ node }: Member): Node | undefined {
  return node!.child("constructor_initializer");
}

function initializerArguments(member: Member, scope: Scope): ReturnType<typeof readArguments> {
  return readArguments(initializerOf(member)?.child("argument_list"), scope);
}

function startingWith(statement: string, body: string): string {
  return statement === "" ? body : `{\n${statement}${body.slice(1)}`;
}

function passedToBase(member: Member): string[] {
  const initializer = initializerOf(member);
  return initializer?.has("base") ? initializer.child("argument_list")!.children.map(({ text }) => text) : [];
}

/** As the constructors of an exception do. */
function forwardsToBase(member: Member): boolean {
  return (
    !initializerOf(member)?.has("this") &&
    passedToBase(member).join() === member.parameters.map(({ name }) => name).join()
  );
}

function canBeJoined(all: readonly Member[]): boolean {
  const isFixed = (each: Member): boolean => each.parameters.every((p) => !p.optional && !p.rest && !p.byReference);
  return (
    new Set(all.map((each) => each.parameters.length)).size === all.length &&
    all.every(isFixed) &&
    (all.every((each) => passedToBase(each).length === 0) || all.every(forwardsToBase))
  );
}

/** TypeScript has one constructor, so it picks a method by the number of its arguments. */
function oneOfSeveral(member: Member, all: readonly Member[], scope: Scope): string {
  const { unit } = scope;
  const nameFor = (count: number): string => `init${member.owner.name}${count}`;
  const parameters = parameterList(member.parameters, scope, hasUnknownCallers(member, unit));
  const args = initializerArguments(member, scope);
  const chained = initializerOf(member)?.has("this")
    ? `this.${nameFor(args.length)}(${constructorArguments(selfType(member.owner), args, scope)});`
    : "";
  const method = `private ${nameFor(member.parameters.length)}(${parameters}): void ${startingWith(chained, functionBody(member.node!, scope))}`;
  if (member !== all[0]) return method;

  const tuples = all.map(
    (each) => `[${each.parameters.map(({ name, type }) => `${name}: ${spell(type, unit)}`).join(", ")}]`,
  );
  const choices = all.map(
    ({ parameters: { length } }) => `if (args.length === ${length}) this.${nameFor(length)}(...args);`,
  );
  const forwards = all.some((each) => passedToBase(each).length > 0);
  const start = member.owner.shape.base ? `super(${forwards ? "...(args as [])" : ""});\n` : "";
  return `constructor(...args: ${tuples.join(" | ")}) {\n${start}${choices.join("\nelse ")}\n}\n\n${method}`;
}
