import * as problems from "../../diagnostics/catalogue/directives.js";
import { duplicateAttribute, missingFile, outsideSite } from "../../diagnostics/catalogue/markup.js";
import type { Report } from "../../diagnostics/diagnostic.js";
import { didYouMean, nearest } from "../../diagnostics/suggest.js";
import type { Excerpt } from "../../markup/excerpt.js";
import type { Attribute, Directive } from "../../markup/tokens.js";
import { folderOf, nameOf, resolveReference } from "../../site/paths.js";
import type { SiteReader } from "../../site/site-reader.js";

/** The first of each name, by its name in lower case. */
export function distinctAttributes(attributes: readonly Attribute[], report: Report): Map<string, Attribute> {
  const distinct = new Map<string, Attribute>();
  for (const attribute of attributes) {
    const key = attribute.name.toLowerCase();
    if (!distinct.has(key)) distinct.set(key, attribute);
    // ASP.NET takes runat out before it looks for duplicates, and real pages repeat it.
    else if (key !== "runat") report(duplicateAttribute(attribute.name), attribute.nameSpan);
  }
  return distinct;
}

/** A directive's attributes, taken one by one, so that what is left over can be reported. */
export class AttributeSet {
  readonly #left: Map<string, Attribute>;
  readonly #asked: string[] = [];
  readonly #report: Report;

  constructor(
    private readonly directive: Directive | undefined,
    report: Report,
  ) {
    this.#report = directive?.malformed ? () => {} : report;
    this.#left = distinctAttributes(directive?.attributes ?? [], this.#report);
  }

  /** An empty value counts as absent. */
  take(name: string): Excerpt | undefined {
    const value = this.takeAttribute(name)?.value.trim();
    return value?.text ? value : undefined;
  }

  takeAttribute(name: string): Attribute | undefined {
    this.#asked.push(name);
    const attribute = this.#left.get(name.toLowerCase());
    this.#left.delete(name.toLowerCase());
    return attribute;
  }

  require(name: string): Excerpt | undefined {
    const value = this.take(name);
    // A misspelling of it is one mistake, which `finish` reports.
    if (!value && this.directive && nearest(name, this.#left.keys()) === undefined) {
      this.#report(problems.missingAttribute(this.directive.name, name), this.directive.nameSpan);
    }
    return value;
  }

  get asked(): readonly string[] {
    return this.#asked;
  }

  rest(): Attribute[] {
    return this.directive?.malformed ? [] : [...this.#left.values()];
  }

  /** Reports what nobody took, and tells whether there was none. */
  finish(): boolean {
    for (const { name, nameSpan } of this.rest()) {
      this.#report(problems.unknownAttribute(this.directive!.name, name, didYouMean(name, this.#asked)), nameSpan);
    }
    return this.#left.size === 0;
  }
}

/** The file that an attribute names, as it is spelled on disk. */
export function fileNamedBy(reference: Excerpt, what: string, site: SiteReader, report: Report): string | undefined {
  const path = resolveReference(reference.span.source.path, reference.text);
  const found = path.startsWith("../") ? undefined : site.find(path);
  if (found) return found;
  if (path.startsWith("../")) report(outsideSite(reference.text), reference.span);
  else {
    const folder = folderOf(path);
    const neighbours = site.list(folder).filter((file) => folderOf(file).length === folder.length);
    report(missingFile(what, reference.text, didYouMean(nameOf(path), neighbours.map(nameOf))), reference.span);
  }
  return undefined;
}
