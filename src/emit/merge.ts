import { createRequire } from "node:module";
import type * as TsMorph from "ts-morph";
import type { Source } from "../site/source.js";
import type { DeclaredMember } from "./declared-members.js";
import type { MappedCode, Origin } from "./mapped-code.js";

let loaded: { readonly morph: typeof TsMorph; readonly project: TsMorph.Project } | undefined;

/** ts-morph takes half a second to load, which a build that merges nothing need not pay. */
export function loadTsMorph(): NonNullable<typeof loaded> {
  if (loaded) return loaded;
  const morph = createRequire(import.meta.url)("ts-morph") as typeof TsMorph;
  return (loaded = { morph, project: new morph.Project({ useInMemoryFileSystem: true, skipLoadingLibFiles: true }) });
}

/** The code-behind with the control fields declared at the top of its class: what `partial class` did. */
export function mergeMembers(
  { path, text }: Source,
  className: string,
  members: readonly DeclaredMember[],
): MappedCode {
  const merged = members.length === 0 ? text : insertMembers(text, className, members);

  // ts-morph touches nothing but the white space where it inserts, so the rest is a common start and a common end.
  let head = 0;
  while (head < text.length && text[head] === merged[head]) head++;
  let tail = 0;
  while (tail < text.length - head && text.at(-1 - tail) === merged.at(-1 - tail)) tail++;
  const kept = (start: number, generatedStart: number, length: number): Origin => ({
    generatedStart,
    generatedEnd: generatedStart + length,
    file: path,
    start,
    end: start + length,
    verbatim: true,
  });
  return { text: merged, origins: [kept(0, 0, head), kept(text.length - tail, merged.length - tail, tail)] };
}

function insertMembers(text: string, className: string, members: readonly DeclaredMember[]): string {
  const { morph, project } = loadTsMorph();
  const { IndentationText, NewLineKind } = morph;
  project.manipulationSettings.set({
    indentationText: /^\t/m.test(text)
      ? IndentationText.Tab
      : /^ {2}\S/m.test(text)
        ? IndentationText.TwoSpaces
        : IndentationText.FourSpaces,
    newLineKind: text.includes("\r\n") ? NewLineKind.CarriageReturnLineFeed : NewLineKind.LineFeed,
  });
  const file = project.createSourceFile("code-behind.ts", text, { overwrite: true });
  try {
    // One call for all, since ts-morph parses the file again after each.
    file.getClass(className)?.insertMembers(0, members.map(structureOf));
    return file.getFullText();
  } finally {
    project.removeSourceFile(file);
  }
}

function structureOf({ name, type, readonly, hides }: DeclaredMember): TsMorph.PropertyDeclarationStructure {
  const docs = hides ? [`In this class it hides the inherited member. It is stored as ${name}$.`] : undefined;
  return {
    kind: loadTsMorph().morph.StructureKind.Property,
    name,
    type,
    hasDeclareKeyword: true,
    isReadonly: readonly,
    docs,
  };
}
