import { getTokenAtPosition, type Node } from "typescript/ast";
import type { Checker, Program, Type } from "typescript/sync";
import type { Finding } from "../protocol.js";

/** The code at an error. Its syntax tree is fetched only when asked for, as most errors need none. */
export class Scene {
  constructor(
    readonly finding: Finding,
    readonly file: string,
    private readonly program: Program,
  ) {}

  get checker(): Checker {
    return this.program.getProject().checker;
  }

  /** The innermost node of a kind that holds all that the error marks. */
  around<Kind extends Node>(isKind: (node: Node) => node is Kind): Kind | undefined {
    const sourceFile = this.program.getSourceFile(this.file);
    let node: Node | undefined = sourceFile && getTokenAtPosition(sourceFile, this.finding.start);
    for (; node; node = node.parent) if (node.end >= this.finding.end && isKind(node)) return node;
    return undefined;
  }

  /** The type that has the members: without `null`, and the class in place of `this`. */
  typeOf(node: Node | undefined): Type | undefined {
    const type = node && this.checker.getTypeAtLocation(node);
    return type && this.checker.getApparentType(this.checker.getNonNullableType(type));
  }
}
