import { findAttribute } from "../../markup/tokens.js";
import { compareText, markupKindOf } from "../../site/paths.js";
import { isPlaceholder } from "../markup/statement-blocks.js";
import type { MarkupCode } from "../markup/translate-markup.js";
import { SiteType } from "../model/site-types.js";
import type { Node } from "../syntax/node.js";
import type { Marker } from "../translate/unit.js";
import type { Draft } from "./outputs.js";
import type { SiteModel } from "./site-model.js";

export interface PageProgress {
  readonly path: string;
  /** Itself and the files of the new site that it uses, at any remove. */
  readonly files: readonly string[];
  /** How many markers those have. */
  readonly markers: number;
}

/** How far the port got. */
export interface Progress {
  readonly statements: { readonly all: number; readonly translated: number };
  readonly pages: readonly PageProgress[];
  /** With the file of the new site that each is in. */
  readonly markers: readonly (Marker & { readonly output: string })[];
}

export function measureProgress(model: SiteModel, drafts: readonly Draft[]): Progress {
  const markers = drafts.flatMap(({ unit }) => unit.markers.map((marker) => ({ ...marker, output: unit.path })));
  return { statements: countStatements(model, markers), pages: pagesOf(model, drafts), markers };
}

const isStatement = (node: Node): boolean =>
  node.type.endsWith("_statement") && node.type !== "empty_statement" && !isPlaceholder(node);

/** An inline expression counts as a statement. One with a marker in its own part, such as its condition, is not translated. */
function countStatements({ codeFiles, markup }: SiteModel, markers: readonly Marker[]): Progress["statements"] {
  const inline = markup.flatMap(({ expressions }) => [...expressions.values()]).filter((node) => node !== undefined);
  const roots = [
    ...[...codeFiles.values()].map(({ root }) => root),
    ...markup.flatMap(({ page, blocks }) => [blocks.body, ...page.scripts.map(({ node }) => node)]),
  ];
  const all = new Set([...inline, ...roots.flatMap((root) => root?.find(isStatement) ?? [])]);
  const left = new Set(
    markers.flatMap(({ node }) =>
      node ? [node, ...node.find(isStatement), isStatement(node) ? node : node.enclosing(isStatement)] : [],
    ),
  );
  return { all: all.size, translated: [...all].filter((node) => !left.has(node)).length };
}

function pagesOf(model: SiteModel, drafts: readonly Draft[]): PageProgress[] {
  const units = new Map(drafts.map(({ unit }) => [unit.path, unit]));
  const uses = new Map(model.markup.map((each) => [each.page.file.path, filesUsedBy(each, model)]));
  return [...uses.keys()]
    .filter((path) => markupKindOf(path) === "page")
    .map((path) => {
      const files = new Set([path]);
      for (const file of files)
        for (const used of [...(uses.get(file) ?? []), ...(units.get(file)?.dependencies ?? [])]) files.add(used);
      const markers = [...files].reduce((count, file) => count + (units.get(file)?.markers.length ?? 0), 0);
      return { path, files: [...files].sort(compareText), markers };
    });
}

/** Its code-behind or base class, its master, and the classes that its tags name. */
function filesUsedBy({ page }: MarkupCode, { codeFiles, program }: SiteModel): string[] {
  const { file, controls, type } = page;
  const typeNames = file.tokens.flatMap((token) =>
    token.kind === "startTag"
      ? ["typename", "itemtype"].flatMap((name) => findAttribute(token, name)?.value.text ?? [])
      : [],
  );
  const types = [
    type.shape.base,
    ...controls.classes,
    ...typeNames.map((name) => program.findByName(name.split(",")[0], file.setting)),
  ];
  const modules = types.map((each) => (each?.declaration instanceof SiteType ? each.declaration.module : undefined));
  return [codeFiles.get(file.codeFile ?? "")?.module, file.fileAt(file.attribute("masterpagefile")), ...modules].filter(
    (path) => path !== undefined,
  );
}
