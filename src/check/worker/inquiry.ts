import {
  isClassDeclaration,
  isElementAccessExpression,
  isPropertyAccessExpression,
  type ElementAccessExpression,
  type Node,
} from "typescript/ast";
import { didYouMean } from "../../diagnostics/suggest.js";
import type { Finding } from "../protocol.js";
import { replacesFrameworkMethod } from "./hidden-members.js";
import type { Scene } from "./scene.js";

const badIndex = new Set([7015, 7052, 7053]);
const unknownName = 2304;
const unknownMember = 2339;

/** Adds to an error what only the types can tell. */
export function inquireInto(scene: Scene): Finding {
  const { finding } = scene;
  if (indexesKeyedCollection(scene)) return { ...finding, fact: "indexes a keyed collection" };
  if (replacesFrameworkMethod(scene)) return { ...finding, fact: "replaces a framework method" };
  const [message, ...reasons] = finding.messages;
  return { ...finding, messages: [message + suggestion(scene), ...reasons] };
}

function indexesKeyedCollection(scene: Scene): boolean {
  const access = badIndex.has(scene.finding.code) ? scene.around(isElementAccessExpression) : undefined;
  return access !== undefined && hasGet(access, scene);
}

/** Whether the brackets follow something that has `Get(key)`, as in `Session["x"]`. */
export function hasGet({ expression }: ElementAccessExpression, scene: Scene): boolean {
  const type = scene.typeOf(expression);
  return type !== undefined && scene.checker.getPropertyOfType(type, "Get") !== undefined;
}

/** TypeScript suggests nothing for two swapped letters in a short name, nor a member where `this.` is left out. */
function suggestion(scene: Scene): string {
  const name = /'(\w+)'/.exec(scene.finding.messages[0])?.[1];
  const owner = scene.typeOf(ownerOfMissingName(scene));
  if (!name || !owner) return "";
  const members = scene.checker.getPropertiesOfType(owner).map((member) => member.name);
  if (/^([lL]ength|size)$/.test(name) && members.includes("Count")) return " Did you mean 'Count'?";
  return didYouMean(
    name,
    members.filter((member) => /^(?!__)\w+$/.test(member) && member !== name),
  );
}

function ownerOfMissingName(scene: Scene): Node | undefined {
  if (scene.finding.code === unknownMember) return scene.around(isPropertyAccessExpression)?.expression;
  return scene.finding.code === unknownName ? scene.around(isClassDeclaration) : undefined;
}
