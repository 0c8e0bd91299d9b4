// When the class after `extends` cannot be found, TypeScript misses every inherited member, in each subclass and at
// each use. The error at `extends` is the only one that the author can act on.
import { isClassDeclaration, isExpression, isPropertyAccessExpression } from "typescript/ast";
import type { Type } from "typescript/sync";
import type { Scene } from "./scene.js";

const overridesNothing = new Set([4112, 4113, 4117]);
const missingMember = new Set([2339, 2551]);
const misfit = new Set([2322, 2345, 2352, 2739, 2740, 2741]);

export function comesOfLostAncestor(scene: Scene): boolean {
  const { code } = scene.finding;
  if (overridesNothing.has(code)) return lacksAncestor(scene.typeOf(scene.around(isClassDeclaration)));
  if (missingMember.has(code)) return lacksAncestor(scene.typeOf(scene.around(isPropertyAccessExpression)?.expression));
  return misfit.has(code) && lacksAncestor(scene.typeOf(scene.around(isExpression)));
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
