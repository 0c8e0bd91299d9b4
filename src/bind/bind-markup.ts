import * as problems from "../diagnostics/catalogue/controls.js";
import { twoLanguages } from "../diagnostics/catalogue/directives.js";
import { isError, type Report } from "../diagnostics/diagnostic.js";
import { didYouMean } from "../diagnostics/suggest.js";
import { findAttribute } from "../markup/tokens.js";
import type { Knowledge } from "../site/knowledge.js";
import type { ClassInfo } from "./class-info.js";
import type { BindContext } from "./context.js";
import { foreignLanguage, isTypeScript } from "./directives/language.js";
import { bindMainDirective, type MainDirective } from "./directives/main-directive.js";
import { bindDirectives, type Declarations } from "./directives/other-directives.js";
import { markupSettings } from "./facts.js";
import { ContentFrame } from "./frames/content-frame.js";
import { ContentPageFrame, isContentTag } from "./frames/content-page-frame.js";
import type { Surroundings } from "./frames/frame.js";
import { automaticHandlers } from "./handlers.js";
import { runtimeHome, type Element, type Field, type PlaceholderContent } from "./model.js";
import { mainDirectiveNames, type Outline } from "./outline.js";
import { checkPageSettings } from "./site-settings.js";
import { checkRepeatedSkins, checkSkins } from "./skins.js";
import { ownClassOf, surface } from "./surface.js";
import { TagRegistry } from "./tag-registry.js";
import { buildTree } from "./tree.js";

export interface BoundMarkup {
  readonly outline: Outline;
  readonly ownClass: ClassInfo;
  readonly directive: MainDirective;
  readonly declarations: Declarations;
  /** The page, user control or master itself. */
  readonly root: Element;
  readonly contents: readonly PlaceholderContent[];
  /** All but the root, in order. Those inside a tag of unknown class are here alone, and not in the tree. */
  readonly elements: readonly Element[];
  readonly tags: TagRegistry;
  readonly fields: readonly Field[];
  readonly needs: ReadonlySet<string>;
  /** False when part of the file could not be read, so that its controls are not all known. */
  readonly isWhole: boolean;
  readonly hasErrors: boolean;
}

/** Gives every tag, attribute and directive of a file its meaning, and reports those that have none. */
export function bindMarkup(outline: Outline, known: Knowledge, tell: Report): BoundMarkup {
  let hasErrors = false;
  const report: Report = (problem, at) => {
    hasErrors ||= isError(problem);
    tell(problem, at);
  };
  const { source, kind, tokens } = outline;
  const settings = known.ask(markupSettings, source.path);
  const ownClass = ownClassOf(outline, known);
  const needs = new Set<string>();
  const context: BindContext = {
    known,
    report,
    settings,
    outline,
    ownClass,
    needs,
    elements: [],
    tags: new TagRegistry(known, settings),
  };
  const scope = { container: { home: runtimeHome, name: "Control" } };
  const span = outline.main?.nameSpan ?? source.span(0);
  const root: Element = {
    tag: mainDirectiveNames[kind],
    span,
    attributes: outline.main?.attributes ?? [],
    type: ownClass,
    scope,
    settings: [],
    content: [],
  };

  const hasContentTags = kind !== "control" && tokens.some((token) => token.kind === "startTag" && isContentTag(token));
  const directive = bindMainDirective(root, hasContentTags, context);
  const declarations = bindDirectives(context);
  checkScriptLanguages(context);
  if (kind === "page") checkPageSettings(context);
  if (directive.autoEventWireup && kind !== "application") root.settings.push(...automaticHandlers(context));

  const fields: Field[] = [];
  const around: Surroundings = { context, scope, ids: new Map(), fields };
  const contentPage =
    hasContentTags || directive.master || kind === "application" ? new ContentPageFrame(around) : undefined;
  const isWhole = buildTree(tokens, contentPage ?? new ContentFrame(root.content, around), report);
  const contents = contentPage?.contents ?? [];
  if (directive.master?.path !== undefined) checkPlaceholders(contents, directive.master.path, context);
  if (kind === "skin") for (const check of [checkSkins, checkRepeatedSkins]) check(root, context);
  const { elements, tags } = context;
  return {
    outline,
    ownClass,
    directive,
    declarations,
    root,
    contents,
    elements,
    tags,
    fields,
    needs,
    isWhole,
    hasErrors,
  };
}

function checkPlaceholders(
  contents: readonly PlaceholderContent[],
  master: string,
  { known, report }: BindContext,
): void {
  const placeholders = known.ask(surface, master)?.placeholders ?? [];
  for (const { text, span } of contents.map(({ placeholder }) => placeholder)) {
    if (placeholders.some((id) => id.toLowerCase() === text.toLowerCase())) continue;
    const hint =
      didYouMean(text, placeholders) || (placeholders.length > 0 ? ` It has ${placeholders.join(", ")}.` : "");
    report(problems.unknownPlaceholder(master, text, hint), span);
  }
}

function checkScriptLanguages({ outline, report }: BindContext): void {
  const named = [outline.main, ...outline.scripts].flatMap(
    (each) => (each && findAttribute(each, "language")?.value.trim()) ?? [],
  );
  const [first, ...others] = named.map((each) =>
    isTypeScript(each) ? { language: "TypeScript", span: each.span } : foreignLanguage(each),
  );
  for (const other of others)
    if (other.language !== first.language) report(twoLanguages(first.language, other.language), other.span);
}
