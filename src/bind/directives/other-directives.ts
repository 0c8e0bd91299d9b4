import { notSupported } from "../../diagnostics/catalogue/controls.js";
import * as problems from "../../diagnostics/catalogue/directives.js";
import { didYouMean } from "../../diagnostics/suggest.js";
import type { Excerpt } from "../../markup/excerpt.js";
import type { Directive } from "../../markup/tokens.js";
import type { ValueType } from "../../schema/model.js";
import { markupKindOf, resolveReference, type MarkupKind } from "../../site/paths.js";
import type { Span } from "../../site/source.js";
import type { BindContext } from "../context.js";
import { resolveImport } from "../facts.js";
import type { Constant, Home, Importable } from "../model.js";
import type { FileKind } from "../outline.js";
import { surface } from "../surface.js";
import { findSharedClass } from "../type-names.js";
import { readConstant } from "../values.js";
import { AttributeSet, fileNamedBy } from "./attribute-set.js";
import { choice } from "./main-directive.js";

/** A module whose exports markup may name. */
export interface OpenedModule {
  readonly home: Home;
  /** What the schema reader reads its exports from. */
  readonly module: string;
}

export interface NamedType {
  /** Absent when the directive is wrong, which has been reported. */
  readonly class?: Importable;
  readonly span: Span;
}

export interface Declarations {
  readonly opened: OpenedModule[];
  /** Other markup files that this one needs. */
  readonly uses: { readonly path: string; readonly span: Span }[];
  readonly interfaces: Excerpt[];
  masterType?: NamedType;
  previousPageType?: NamedType;
  outputCache?: Record<string, Constant>;
}

interface Reading {
  readonly directive: Directive;
  readonly attributes: AttributeSet;
  readonly declared: Declarations;
  readonly context: BindContext;
}

interface DirectiveKind {
  readonly read: (reading: Reading) => void;
  readonly onlyIn?: readonly FileKind[];
  readonly once?: true;
}

const markupFiles: readonly FileKind[] = ["page", "control", "master"];

const kinds: Readonly<Record<string, DirectiveKind>> = {
  Import: { read: readImport },
  Implements: {
    read: ({ attributes, declared }) =>
      void declared.interfaces.push(...[attributes.require("Interface") ?? []].flat()),
  },
  Assembly: { read: readAssembly },
  Register: { read: readRegister, onlyIn: [...markupFiles, "skin"] },
  Reference: { read: readReference, onlyIn: markupFiles },
  OutputCache: { read: readOutputCache, onlyIn: ["page", "control"], once: true },
  MasterType: {
    read: (reading) => void (reading.declared.masterType = readTypeOf("master", reading)),
    onlyIn: ["page", "master"],
    once: true,
  },
  PreviousPageType: {
    read: (reading) => void (reading.declared.previousPageType = readTypeOf("page", reading)),
    onlyIn: ["page"],
    once: true,
  },
};

export function bindDirectives(context: BindContext): Declarations {
  const { outline, report } = context;
  const declared: Declarations = { opened: [], uses: [], interfaces: [] };
  const seen = new Set<string>();
  for (const directive of outline.directives) {
    const { nameSpan } = directive;
    const [name, kind] =
      Object.entries(kinds).find(([each]) => each.toLowerCase() === directive.name.toLowerCase()) ?? [];
    if (!name || !kind) {
      report(
        problems.unknownDirective(
          directive.name,
          didYouMean(directive.name, [...Object.keys(kinds), "Page", "Control", "Master"]),
        ),
        nameSpan,
      );
    } else if (kind.onlyIn && !kind.onlyIn.includes(outline.kind))
      report(problems.misplacedDirective(name, outline.kind), nameSpan);
    else if (kind.once && seen.has(name)) report(problems.repeatedDirective(name), nameSpan);
    else {
      seen.add(name);
      const attributes = new AttributeSet(directive, report);
      kind.read({ directive, attributes, declared, context });
      attributes.finish();
    }
  }
  for (const namespace of context.settings.namespaces)
    declared.opened.push(...[openModule(namespace, "Web.config", context) ?? []].flat());
  return declared;
}

function readImport({ attributes, declared, context }: Reading): void {
  const namespace = attributes.require("Namespace");
  if (!namespace || context.known.markupOnly) return;
  const opened = openModule(namespace.text, namespace.span.source.path, context);
  if (opened) declared.opened.push(opened);
  else if (!isDotNetNamespace(namespace.text)) context.report(problems.unknownImport(namespace.text), namespace.span);
}

function isDotNetNamespace(name: string): boolean {
  return /^[\p{L}_][\p{L}\d_]*(\s*[.=]\s*[\p{L}_][\p{L}\d_]*)*$/u.test(name) && !/\.[cm]?[jt]s$/.test(name);
}

function openModule(name: string, from: string, { known }: BindContext): OpenedModule | undefined {
  if (/^(System|Microsoft)(\.|$)/.test(name)) return undefined;
  const asPath = (): ReturnType<typeof resolveImport> => resolveImport(known, "", `./${resolveReference(from, name)}`);
  let resolved = /^(~|\.{0,2})[/\\]/.test(name) ? asPath() : resolveImport(known, from, name);
  if (resolved?.kind === "package" && !resolved.folder && !isDotNetNamespace(name)) resolved = asPath();
  if (resolved?.kind === "site") return { home: { kind: "module", path: resolved.path }, module: resolved.path };
  if (resolved?.kind === "runtime" || resolved?.kind === "builtin")
    return { home: { kind: "package", specifier: name }, module: name };
  return resolved?.types ? { home: { kind: "package", specifier: name }, module: resolved.types } : undefined;
}

/** Every module is within reach already, so there is nothing to link. */
function readAssembly(reading: Reading): void {
  const [name, value] = takeOneOf(["Name", "Src"], reading) ?? [];
  if (name === "Src") fileNamedBy(value!, "code file", reading.context.known.site, reading.context.report);
}

function readRegister(reading: Reading): void {
  const { attributes, context, declared } = reading;
  const prefix = attributes.require("TagPrefix");
  const tagName = attributes.take("TagName");
  const assembly = attributes.take("Assembly");
  const [kind, value] = takeOneOf(tagName ? ["Src"] : ["Src", "Namespace"], reading) ?? [];
  const namespace = kind === "Namespace" ? undefined : attributes.take("Namespace");
  const conflicting = kind === "Src" ? (namespace ?? assembly) : undefined;
  if (conflicting)
    context.report(
      problems.conflictingAttributes("Register", "Src", namespace ? "Namespace" : "Assembly"),
      conflicting.span,
    );
  if (!prefix) return;
  if (kind === "Namespace") return context.tags.addNamespace(prefix.text, value!.text, assembly?.text);

  if (kind === "Src" && !tagName && attributes.rest().length === 0) {
    context.report(problems.missingAttribute("Register", "TagName"), reading.directive.nameSpan);
  }
  const path = value && markupFileNamedBy(value, "control", context);
  if (path) declared.uses.push({ path, span: value.span });
  if (tagName) context.tags.addUserControl(prefix.text, tagName.text, path);
  else context.tags.addBrokenPrefix(prefix.text);
}

function readReference(reading: Reading): void {
  const [name, value] = takeOneOf(["VirtualPath", "Page", "Control"], reading) ?? [];
  const path = value && markupFileNamedBy(value, name === "Page" ? "page" : undefined, reading.context);
  if (path) reading.declared.uses.push({ path, span: value.span });
}

function readTypeOf(kind: MarkupKind, reading: Reading): NamedType {
  const { known, report } = reading.context;
  const [name, value] = takeOneOf(["VirtualPath", "TypeName"], reading) ?? [];
  if (!value) return { span: reading.directive.span };
  if (name === "TypeName") {
    const found = known.markupOnly ? undefined : findSharedClass(value, known, report);
    return { class: found?.class, span: value.span };
  }
  const path = markupFileNamedBy(value, kind, reading.context);
  const target = path && known.ask(surface, path);
  return { class: target ? { home: { kind: "markup", path }, name: target.className } : undefined, span: value.span };
}

const text: ValueType = { kind: "string" };
const outputCacheAttributes: Readonly<Record<string, readonly [type: ValueType, onlyIn?: FileKind]>> = {
  Duration: [{ kind: "integer" }],
  VaryByParam: [text],
  VaryByCustom: [text],
  VaryByControl: [text],
  VaryByHeader: [text, "page"],
  VaryByContentEncoding: [text, "page"],
  CacheProfile: [text, "page"],
  Location: [choice("Any", "Client", "Downstream", "Server", "None", "ServerAndClient"), "page"],
  NoStore: [{ kind: "boolean" }, "page"],
  Shared: [{ kind: "boolean" }, "control"],
};

function readOutputCache({ directive, attributes, declared, context: { outline, report } }: Reading): void {
  const cache: Record<string, Constant> = (declared.outputCache = {});
  const given = new Set<string>();
  for (const [name, [type, onlyIn = outline.kind]] of Object.entries(outputCacheAttributes)) {
    const attribute = onlyIn === outline.kind ? attributes.takeAttribute(name) : undefined;
    const value = attribute && readConstant(attribute, type, report);
    if (attribute) given.add(name);
    if (value !== undefined) cache[name] = value;
  }
  for (const name of ["SqlDependency", "ProviderName"]) {
    const value = attributes.take(name);
    if (value)
      report(
        notSupported(`OutputCache's ${name}`, "The cache is in memory, and depends on time, files and cache keys."),
        value.span,
      );
  }
  if (
    !given.has("Duration") &&
    !given.has("CacheProfile") &&
    cache.Location !== "None" &&
    attributes.rest().length === 0
  ) {
    report(problems.missingAttribute("OutputCache", "Duration"), directive.nameSpan);
  }
}

function takeOneOf(
  names: readonly string[],
  { directive, attributes, context }: Reading,
): [string, Excerpt] | undefined {
  const [first, second] = names.flatMap((name) => {
    const value = attributes.take(name);
    return value ? [[name, value] as [string, Excerpt]] : [];
  });
  if (second) context.report(problems.conflictingAttributes(directive.name, first[0], second[0]), second[1].span);
  const misspelt = attributes.rest().some(({ name }) => didYouMean(name, names) !== "");
  if (!first && !misspelt && !directive.malformed)
    context.report(problems.missingAttribute(directive.name, names.join("' or '")), directive.nameSpan);
  return first;
}

const kindNames = {
  page: ["page", "an .aspx file"],
  control: ["user control", "an .ascx file"],
  master: ["master page", "a .master file"],
};

function markupFileNamedBy(
  reference: Excerpt,
  kind: MarkupKind | undefined,
  { known, report }: BindContext,
): string | undefined {
  const [what, expected] = kind ? kindNames[kind] : ["file", "an .aspx, .ascx or .master file"];
  const path = fileNamedBy(reference, what, known.site, report);
  if (path === undefined) return undefined;
  const actual = markupKindOf(path);
  if (actual && actual === (kind ?? actual)) return path;
  report(problems.wrongFileKind(reference.text, expected), reference.span);
  return undefined;
}
