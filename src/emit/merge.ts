import { createRequire } from "node:module";
import type * as TsMorph from "ts-morph";
import type { Source } from "../site/source.js";
import type { DeclaredMember } from "./declared-members.js";
import type { MappedCode, Origin } from "./mapped-code.js";

/** The members that markup adds to the class of a code-behind. Plain data. */
export interface Merge {
  readonly codeBehind: Pick<Source, "path" | "text">;
  readonly className: string;
  readonly members: readonly Pick<DeclaredMember, "name" | "type" | "readonly" | "hides">[];
}

let loaded: { readonly morph: typeof TsMorph; readonly project: TsMorph.Project } | undefined;

/** ts-morph takes half a second to load, which a build that merges nothing need not pay. */
export function loadTsMorph(): NonNullable<typeof loaded> {
  if (loaded) return loaded;
  const morph = createRequire(import.meta.url)("ts-morph") as typeof TsMorph;
  return (loaded = { morph, project: new morph.Project({ useInMemoryFileSystem: true, skipLoadingLibFiles: true }) });
}

/** The code-behind with the control fields declared at the top of its class: what `partial class` did. */
export function mergeMembers(merge: Merge): MappedCode {
  const { path, text } = merge.codeBehind;
  const { merged, at } = merge.members.length === 0 ? { merged: text, at: 0 } : insertMembers(merge);
  const kept = (start: number, end: number, shift: number): Origin => ({
    generatedStart: start + shift,
    generatedEnd: end + shift,
    file: path,
    start,
    end,
    verbatim: true,
  });
  return { text: merged, origins: [kept(0, at, 0), kept(at, text.length, merged.length - text.length)] };
}

/** One change, as text: ts-morph parses the file again after each, and printing structures takes half as long again. */
function insertMembers({ codeBehind: { text }, className, members }: Merge): { merged: string; at: number } {
  const { morph, project } = loadTsMorph();
  const file = project.createSourceFile("code-behind.ts", text, { overwrite: true });
  try {
    const declaration = file.compilerNode.statements
      .filter(morph.ts.isClassDeclaration)
      .find(({ name }) => name?.text === className);
    if (!declaration) return { merged: text, at: 0 };
    const opening = declaration.members.pos;
    const restOfLine = /^[ \t]*(\/\/.*)?(?=\r?\n)/.exec(text.slice(opening))?.[0];
    const { CarriageReturnLineFeed, LineFeed } = morph.NewLineKind;
    project.manipulationSettings.set({ newLineKind: text.includes("\r\n") ? CarriageReturnLineFeed : LineFeed });
    const indent = /^\t/m.test(text) ? "\t" : /^ {2}\S/m.test(text) ? "  " : "    ";
    const fields = members.flatMap(linesOf).map((line) => `\n${indent}${line}`);
    const at = opening + (restOfLine?.length ?? 0);
    file.insertText(at, fields.join("") + (restOfLine === undefined ? "\n" : ""));
    return { merged: file.getFullText(), at };
  } finally {
    project.removeSourceFile(file);
  }
}

function linesOf({ name, type, readonly, hides }: Merge["members"][number]): string[] {
  const field = `declare ${readonly ? "readonly " : ""}${name}: ${type};`;
  return hides ? [`/** In this class it hides the inherited member. It is stored as ${name}$. */`, field] : [field];
}
