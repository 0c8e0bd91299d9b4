// Habits from C# that TypeScript lets through, and that then fail, or do nothing, when a visitor comes.
import { isElementAccessExpression, isPropertyAccessExpression } from "typescript/ast";
import { TypeFlags, type Program } from "typescript/sync";
import type { Finding } from "../protocol.js";
import { hasGet } from "./inquiry.js";
import { Scene } from "./scene.js";

const dotNetMethod = /(?<=\.)(?:ToString|ToUpper|ToLower|Trim|Substring|To(?:Short|Long)(?:Date|Time)String)(?=\()/g;
const keyInBrackets = /\b[A-Z]\w*\[\s*["']/g;

/** The patterns only pick the places to look at, so that most files need no syntax tree. */
export function uncheckedHabits(text: string, file: string, program: Program): Finding[] {
  const scenesAt = (pattern: RegExp): Scene[] =>
    [...text.matchAll(pattern)].map(
      ({ 0: found, index }) =>
        new Scene({ code: 0, messages: [found], start: index, end: index + found.length }, file, program),
    );
  const { strict, noImplicitAny = strict } = program.getCompilerOptions();
  return [
    ...scenesAt(dotNetMethod).flatMap(callOnUntyped),
    ...(noImplicitAny ? [] : scenesAt(keyInBrackets).flatMap(indexer)),
  ];
}

/** `Eval("Price").ToString()` */
function callOnUntyped(scene: Scene): Finding[] {
  const access = scene.around(isPropertyAccessExpression);
  const type = access?.end === scene.finding.end ? scene.typeOf(access.expression) : undefined;
  const isUntyped = type && type.flags & TypeFlags.Any && !type.isErrorType();
  return isUntyped ? [{ ...scene.finding, fact: "calls a .NET method on an untyped value" }] : [];
}

/** `Session["x"]`, which sets a property that no later request sees. */
function indexer(scene: Scene): Finding[] {
  const access = scene.around(isElementAccessExpression);
  if (!access || access.argumentExpression.getStart() !== scene.finding.end - 1 || !hasGet(access, scene)) return [];
  return [{ ...scene.finding, start: access.getStart(), end: access.end, fact: "indexes a keyed collection" }];
}
