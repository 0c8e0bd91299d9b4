import { frameworkClasses } from "../../bind/directives/base-class.js";
import { isMainDirective } from "../../bind/outline.js";
import { lastSegment } from "../../bind/type-names.js";
import type { MarkupSettings } from "../../config/index.js";
import type { Excerpt } from "../../markup/excerpt.js";
import { parseMarkup } from "../../markup/parse.js";
import { type Directive, findAttribute, type ServerScript, type Token } from "../../markup/tokens.js";
import { markupKindOf, resolveReference } from "../../site/paths.js";
import type { SiteReader } from "../../site/site-reader.js";
import type { Source } from "../../site/source.js";
import type { Setting } from "../model/site-types.js";

export const codeFileAttributes: readonly string[] = ["codefile", "codebehind", "src"];

/** A page, user control, master or Global.asax, as far as its own text tells. */
export class MarkupFile {
  readonly path: string;
  readonly tokens: readonly Token[];
  readonly main: Directive | undefined;
  readonly scripts: readonly ServerScript[];

  constructor(
    readonly source: Source,
    readonly settings: MarkupSettings,
    private readonly site: SiteReader,
  ) {
    this.path = source.path;
    this.tokens = parseMarkup(source, site);
    this.main = this.tokens.filter((token) => token.kind === "directive").find(isMainDirective);
    this.scripts = this.tokens.filter((token) => token.kind === "script");
  }

  attribute(lowerCaseName: string): Excerpt | undefined {
    return this.main && findAttribute(this.main, lowerCaseName)?.value;
  }

  directives(lowerCaseName: string): Directive[] {
    return this.tokens
      .filter((token) => token.kind === "directive")
      .filter(({ name }) => name.toLowerCase() === lowerCaseName);
  }

  /** The site's file that an attribute names. */
  fileAt(reference: Excerpt | undefined): string | undefined {
    return reference && this.site.find(resolveReference(reference.span.source.path, reference.text));
  }

  get codeFile(): string | undefined {
    const named = codeFileAttributes.map((name) => this.fileAt(this.attribute(name))).find(Boolean);
    // A project finds the class by its name, so the directive need not say where it is.
    return (
      named ?? (this.attribute("inherits") && (this.site.find(`${this.path}.cs`) ?? this.site.find(`${this.path}.vb`)))
    );
  }

  get frameworkClass(): string {
    return frameworkClasses[markupKindOf(this.path) ?? "application"];
  }

  /** The class that it inherits, with its namespace. */
  get baseName(): string | undefined {
    const { pageBaseType, userControlBaseType } = this.settings;
    const configured = { Page: pageBaseType, UserControl: userControlBaseType }[this.frameworkClass];
    return (this.attribute("inherits")?.text ?? configured)?.split(",")[0].trim();
  }

  get className(): string | undefined {
    return this.baseName && lastSegment(this.baseName);
  }

  /** As it is written. Undefined if nothing says. */
  get language(): string | undefined {
    const ofScript = this.scripts.map((script) => findAttribute(script, "language")?.value).find(Boolean);
    const ofFile = /\.(cs|vb)$/i.exec(this.codeFile ?? "")?.[1];
    return (this.attribute("language") ?? ofScript)?.text.trim() ?? ofFile;
  }

  get setting(): Setting {
    const imported = this.directives("import").map((each) => findAttribute(each, "namespace")?.value.text.trim() ?? "");
    const ofBase = this.baseName?.replace(/\.?[^.]*$/, "") ?? "";
    return { namespace: "", usings: [...this.settings.namespaces, ...imported, ofBase], aliases: new Map() };
  }
}
