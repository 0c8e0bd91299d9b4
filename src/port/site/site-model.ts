import { readConfiguration } from "../../config/index.js";
import { Excerpt } from "../../markup/excerpt.js";
import { extensionOf, isInFolder, markupKindOf, pathKey } from "../../site/paths.js";
import type { SiteReader } from "../../site/site-reader.js";
import { MarkupFile } from "../markup/markup-file.js";
import { PageClass } from "../markup/page-class.js";
import { MarkupCode } from "../markup/translate-markup.js";
import { globalSetting, Program } from "../model/program.js";
import type { SiteType } from "../model/site-types.js";
import type { Node } from "../syntax/node.js";
import type { Parse } from "../syntax/parser.js";
import { type Handler, readHandler } from "./handlers.js";
import { configuredLanguage } from "./settings-files.js";

/** A .cs or .vb file, or the code of a handler. */
export interface CodeFile {
  readonly code: Excerpt;
  /** Absent if it is not C#. */
  readonly root: Node | undefined;
  /** The path of its translation. */
  readonly module: string;
  readonly handler?: Handler;
}

/** A site's code and markup, parsed, with every type declared and given its place in the new site. */
export class SiteModel {
  readonly program = new Program();
  readonly markup: readonly MarkupCode[];
  /** By their paths in the old site. */
  readonly codeFiles = new Map<string, CodeFile>();
  readonly #takenPaths: Set<string>;
  readonly #defaultLanguage: string;

  constructor(
    site: SiteReader,
    private readonly parse: Parse,
  ) {
    const paths = site.list("");
    const withExtension = (extension: string): string[] => paths.filter((path) => extensionOf(path) === extension);
    this.#takenPaths = new Set(paths.map(pathKey));
    this.#defaultLanguage =
      configuredLanguage(site) ?? (withExtension(".vb").length > withExtension(".cs").length ? "VB" : "C#");

    const { markupSettingsFor } = readConfiguration(site);
    const files = paths
      .filter((path) => markupKindOf(path) || pathKey(path) === "global.asax")
      .map((path) => new MarkupFile(site.read(path)!, markupSettingsFor(path), site))
      .filter(({ language }) => !/^(typescript|ts)$/i.test(language ?? ""));
    const handlers = withExtension(".ashx").flatMap((path) => readHandler(site.read(path)!, site) ?? []);

    const codeBehind = new Set([...files, ...handlers].map(({ codeFile }) => codeFile));
    const partOfMarkup = new Set(
      files.flatMap(({ tokens }) => tokens.map((token) => ("code" in token ? token.code : token).span.source.path)),
    );
    for (const path of [...withExtension(".cs"), ...withExtension(".vb")].filter((each) => !partOfMarkup.has(each))) {
      const source = site.read(path)!;
      const module = this.#freePath(codeBehind.has(path) || isInFolder(path, "App_Code") ? path : `App_Code/${path}`);
      this.#addCode(Excerpt.of(source.span(0, source.text.length)), extensionOf(path) === ".cs", module);
    }
    for (const handler of handlers) {
      if (/^(typescript|ts)$/i.test(handler.language ?? "")) continue;
      this.#addCode(handler.code, this.#isCSharp(handler.language), handler.code.span.source.path, handler);
    }

    const pages = new Map<string, PageClass>();
    const classOf = (path: string | undefined): SiteType | undefined => pages.get(pathKey(path ?? ""))?.type;
    for (const file of files) {
      pages.set(pathKey(file.path), new PageClass(file, this.#isCSharp(file.language), this.program, parse, classOf));
    }
    this.markup = [...pages.values()].map((page) => new MarkupCode(page, parse));
    this.#placeTypes(codeBehind);
  }

  #isCSharp(language: string | undefined): boolean {
    return /^(c#|cs|csharp)$/i.test(language || this.#defaultLanguage);
  }

  #addCode(code: Excerpt, isCSharp: boolean, module: string, handler?: Handler): void {
    const root = isCSharp ? this.parse(code) : undefined;
    if (root) this.program.declareAll(root, globalSetting);
    this.codeFiles.set(code.span.source.path, { code, root, module, handler });
  }

  /** `path` with the extension .ts, and a number if the site has such a file already. */
  #freePath(path: string): string {
    const stem = path.replace(/\.\w+$/, "");
    let free = `${stem}.ts`;
    for (let count = 2; this.#takenPaths.has(pathKey(free)); count++) free = `${stem}${count}.ts`;
    this.#takenPaths.add(pathKey(free));
    return free;
  }

  /** A partial class goes with its code-behind part. A class in a script block goes to a module beside its page. */
  #placeTypes(codeBehind: ReadonlySet<string | undefined>): void {
    const besidePages = new Map<SiteType, string>();
    const names = new Set<string>();
    for (const type of this.program.types.filter(({ isMarkup }) => !isMarkup)) {
      const { outer } = type;
      if (outer?.isMarkup) {
        if (!besidePages.has(outer)) besidePages.set(outer, this.#freePath(`${outer.module}.types.ts`));
        type.module = besidePages.get(outer)!;
      } else if (outer) type.module = outer.module;
      else {
        const paths = type.parts.map(({ node }) => node.span.source.path);
        type.module = this.codeFiles.get(paths.find((path) => codeBehind.has(path)) ?? paths[0])!.module;
      }
      const prefix = outer && !outer.isMarkup ? outer.exportName : "";
      for (let count = 1; names.has(`${type.module}:${type.exportName}`); count++) {
        type.exportName = prefix && count === 1 ? prefix + type.name : `${type.name}${count + 1}`;
      }
      names.add(`${type.module}:${type.exportName}`);
    }
  }
}
