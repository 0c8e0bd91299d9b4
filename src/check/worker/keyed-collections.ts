import { getTokenAtPosition, isElementAccessExpression, type Node } from "typescript/ast";
import type { Program } from "typescript/sync";
import type { Finding } from "../protocol.js";

const badIndex = new Set([7015, 7052, 7053]);

/** Whether the error is about brackets after something that has `Get(key)`, as in `Session["x"]`. */
export function indexesKeyedCollection({ code, start, end }: Finding, file: string, program: Program): boolean {
  const sourceFile = badIndex.has(code) ? program.getSourceFile(file) : undefined;
  let node: Node | undefined = sourceFile && getTokenAtPosition(sourceFile, start);
  while (node && !(isElementAccessExpression(node) && node.end >= end)) node = node.parent;
  if (!node) return false;
  const { checker } = program.getProject();
  const type = checker.getTypeAtLocation(node.expression);
  return type !== undefined && checker.getPropertyOfType(checker.getNonNullableType(type), "Get") !== undefined;
}
