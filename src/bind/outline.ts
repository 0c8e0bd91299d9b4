import * as problems from "../diagnostics/catalogue/directives.js";
import type { Report } from "../diagnostics/diagnostic.js";
import { Excerpt } from "../markup/excerpt.js";
import type { Directive, ServerScript, Token } from "../markup/tokens.js";
import type { Knowledge } from "../site/knowledge.js";
import { markupKindOf, nameOf, type MarkupKind } from "../site/paths.js";
import type { Source } from "../site/source.js";
import { parseMarkup } from "../markup/parse.js";
import { isSkinFile } from "../themes/theme-folders.js";
import { AttributeSet } from "./directives/attribute-set.js";
import { findBaseClass, type BaseClass } from "./directives/base-class.js";
import { findForeignCode, type ForeignCode } from "./directives/language.js";

export type FileKind = MarkupKind | "application" | "skin";

export const mainDirectiveNames: Readonly<Record<FileKind, string>> = {
  page: "Page",
  control: "Control",
  master: "Master",
  application: "Application",
  skin: "Skin",
};

/** What a markup file declares about its class, apart from its controls. */
export interface Outline {
  readonly source: Source;
  readonly kind: FileKind;
  readonly tokens: readonly Token[];
  readonly className: string;
  readonly base: BaseClass;
  readonly main?: Directive;
  /** The main directive's attributes that are still to be read. */
  readonly mainAttributes: AttributeSet;
  readonly directives: readonly Directive[];
  readonly scripts: readonly ServerScript[];
  readonly foreignCode?: ForeignCode;
}

export function readOutline(source: Source, known: Knowledge, report: Report): Outline {
  const kind = markupKindOf(source.path) ?? (isSkinFile(source.path) ? "skin" : "application");
  const tokens = parseMarkup(source, known.site);
  const all = tokens.filter((token) => token.kind === "directive");
  const [main, ...extra] = all.filter(isMainDirective);
  const expected = mainDirectiveNames[kind];
  for (const directive of extra) report(problems.repeatedDirective(directive.name || expected), directive.nameSpan);
  // ASP.NET lets a master keep the Control directive.
  const allowed = ["", expected.toLowerCase(), ...(kind === "master" ? ["control"] : [])];
  if (main && !allowed.includes(main.name.toLowerCase()))
    report(problems.wrongMainDirective(main.name, expected), main.nameSpan);

  const mainAttributes = new AttributeSet(main, report);
  const language = mainAttributes.take("Language");
  const base = findBaseClass(source, kind, mainAttributes, language, known, report);
  const className = mainAttributes.take("ClassName")?.text.split(".").at(-1) ?? nameOf(source.path).toLowerCase();
  return {
    source,
    kind,
    tokens,
    className: className
      .normalize("NFC")
      .replace(/\P{ID_Continue}/gu, "_")
      .replace(/^(?!\p{ID_Start})/u, "_"),
    base,
    main,
    mainAttributes,
    directives: all.filter((directive) => !isMainDirective(directive)),
    scripts: tokens.filter((token) => token.kind === "script"),
    foreignCode: base.foreignCode ?? findForeignCode(tokens, language ?? defaultLanguage(source, base, known)),
  };
}

/** To ASP.NET, a file that names no language is in Visual Basic. */
function defaultLanguage(source: Source, base: BaseClass, { markupOnly }: Knowledge): Excerpt | undefined {
  return markupOnly && base.codeFile === undefined ? Excerpt.standingFor("VB", source.span(0)) : undefined;
}

export function isMainDirective({ name }: Directive): boolean {
  return /^(page|control|master|application|)$/i.test(name);
}
