// When a name cannot be found, TypeScript goes on to miss what would have come from it: the inherited members in each
// subclass and at each use, or the types of a callback's parameters. Only the first error is one to act on.
import {
  isArrowFunction,
  isCallExpression,
  isClassDeclaration,
  isExpression,
  isPropertyAccessExpression,
} from "typescript/ast";
import type { Type } from "typescript/sync";
import type { Scene } from "./scene.js";

const overridesNothing = new Set([4112, 4113, 4117]);
const missingMember = new Set([2339, 2551]);
const untypedParameter = new Set([7006, 7031]);
const misfit = new Set([2322, 2345, 2352, 2739, 2740, 2741]);

export function comesOfLostName(scene: Scene): boolean {
  const { code } = scene.finding;
  if (overridesNothing.has(code)) return lacksAncestor(scene.typeOf(scene.around(isClassDeclaration)));
  if (untypedParameter.has(code)) return isForLostFunction(scene);
  if (missingMember.has(code)) return lacksAncestor(scene.typeOf(scene.around(isPropertyAccessExpression)?.expression));
  return misfit.has(code) && lacksAncestor(scene.typeOf(scene.around(isExpression)));
}

/** A callback's parameters get their types from the function that it is passed to. */
function isForLostFunction(scene: Scene): boolean {
  const call = scene.around(isArrowFunction)?.parent;
  return !!call && isCallExpression(call) && scene.checker.getTypeAtLocation(call.expression)?.isErrorType() === true;
}

function lacksAncestor(type: Type | undefined): boolean {
  const declared = type?.isTypeReference() ? type.getTarget() : type;
  const bases = declared?.getBaseTypes();
  if (!bases) return false;
  if (bases.length > 0) return bases.some(lacksAncestor);
  return (declared?.getSymbol()?.declarations ?? []).some((handle) => {
    const node = handle.resolve();
    return node && isClassDeclaration(node) && node.heritageClauses?.some((it) => it.getText().startsWith("extends"));
  });
}
