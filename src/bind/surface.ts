// What one markup file shows to the others. Its users are compiled again only when this changes.
import { splitScript } from "../emit/script-block.js";
import { scan } from "../markup/scanner.js";
import { findAttribute } from "../markup/tokens.js";
import type { ClassRef } from "../schema/model.js";
import { fact, type Knowledge } from "../site/knowledge.js";
import { folderOf, markupKindOf, pathKey, relativeSpecifier, resolveReference } from "../site/paths.js";
import { ClassInfo } from "./class-info.js";
import { frameworkClasses } from "./directives/base-class.js";
import { isMainDirective, readOutline, type FileKind, type Outline } from "./outline.js";

export interface Surface {
  readonly kind: FileKind;
  readonly className: string;
  /** Absent when it cannot be read: its code is C#, or has an error that is reported with it. */
  readonly ref?: ClassRef;
  /** The IDs of its ContentPlaceHolder tags, sorted. */
  readonly placeholders: readonly string[];
}

const SCRIPT_MODULE = ".scripts.ts";
const SCRIPT_CLASS = "__Scripts";

function outlineOf(known: Knowledge, path: string): Outline | undefined {
  const source = known.site.read(path);
  return source && readOutline(source, known, () => {});
}

export const surface = fact("surface", (known, path): Surface | undefined => {
  const outline = outlineOf(known, path);
  if (!outline) return undefined;
  return {
    kind: outline.kind,
    className: outline.className,
    ref: classRefOf(outline),
    placeholders: placeholdersOf(outline),
  };
});

export function placeholdersOf({ tokens }: Outline): string[] {
  const tags = tokens
    .filter((token) => token.kind === "startTag")
    .filter((tag) => tag.runsAtServer && /:ContentPlaceHolder$/i.test(tag.name));
  return tags.flatMap((tag) => findAttribute(tag, "id")?.value.text.trim() ?? []).sort();
}

function classRefOf({ source, base, scripts, foreignCode }: Outline): ClassRef | undefined {
  if (!base.ref || scripts.length === 0) return base.ref;
  return foreignCode ? undefined : { module: source.path + SCRIPT_MODULE, name: SCRIPT_CLASS };
}

/** A file's class with the members of its server scripts, seen from inside. */
export function ownClassOf(outline: Outline, known: Knowledge): ClassInfo {
  const ref = classRefOf(outline);
  return (
    (ref && ClassInfo.of(known, ref, "whole")) ?? ClassInfo.unknownSubclassOf(known, frameworkClasses[outline.kind])
  );
}

export function isScriptModule(path: string): boolean {
  return path.endsWith(SCRIPT_MODULE) && /\.(aspx|ascx|master|asax)$/i.test(path.slice(0, -SCRIPT_MODULE.length));
}

/** The server scripts of a markup file as a module of their own, which exists only for the schema reader. */
export const scriptModule = fact("scripts", (known, path): string | undefined => {
  const outline = outlineOf(known, path.slice(0, -SCRIPT_MODULE.length));
  if (!outline) return undefined;
  const { home, name } = outline.base.class;
  const from = home.kind === "module" ? relativeSpecifier(path, home.path) : "aspxc/runtime";
  const parts = outline.scripts.map((script) => splitScript(script.code));
  return [
    `import { ${name} as __Base } from ${JSON.stringify(from)};`,
    ...parts.flatMap(({ imports }) => imports.map(({ text }) => text)),
    `export class ${SCRIPT_CLASS} extends __Base {`,
    ...parts.flatMap(({ members }) => members.map(({ text }) => text)),
    "}",
  ].join("\n");
});

const namedCodeFile = fact("code file of", (known, path): string | undefined => {
  const source = known.site.read(path);
  const main = source && scan(source).find((token) => token.kind === "directive" && isMainDirective(token));
  const reference =
    main?.kind === "directive" &&
    ["codefile", "src", "codebehind"].map((name) => findAttribute(main, name)).find(Boolean);
  return reference ? pathKey(resolveReference(path, reference.value.text)) : undefined;
});

/** The markup file in whose module a code file lives, so that all who import it get the same class. */
export const ownerOf = fact("owner of", (known, codeFile): string | undefined => {
  const names = (path: string): boolean =>
    (markupKindOf(path) !== undefined || pathKey(path) === "global.asax") &&
    known.ask(namedCodeFile, path) === pathKey(codeFile);
  const namesake = known.site.find(codeFile.replace(/\.\w+$/, ""));
  if (namesake && names(namesake)) return namesake;
  const folder = folderOf(codeFile);
  return known.site.list(folder).find((path) => folderOf(path) === folder && names(path));
});
