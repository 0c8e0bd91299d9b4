import { join, relative, sep } from "node:path";
import type { Dependencies } from "../build/dependencies.js";
import { analyzeMarkup } from "../build/units/markup.js";
import { isError } from "../diagnostics/diagnostic.js";
import type { MappedCode } from "../emit/mapped-code.js";
import { packageFingerprint } from "../installation.js";
import { hashOfData } from "../site/hash.js";
import { markupKindOf } from "../site/paths.js";
import { Source } from "../site/source.js";
import { fillGap, gapNear, withoutFiller } from "./half-typed.js";
import { SiteViews } from "./site-views.js";
import { quietFields, spanMapOf, type Directive, type Segment } from "./span-map.js";

interface MapperError {
  readonly messageText: string;
  readonly code: number;
  readonly start: number;
  readonly length: number;
}

interface Compiled {
  readonly code: MappedCode;
  readonly diagnostics: readonly MapperError[];
}

export interface Transformed {
  readonly text: string;
  readonly extension: ".ts";
  readonly mappings: readonly Segment[];
  readonly diagnostics: readonly MapperError[];
  readonly diagnosticDirectives: { unusedExpectDirectiveDiagnostics: []; directives: Directive[] };
}

const emptyModule: MappedCode = { text: "export {};", origins: [] };

/** All that a page's module may depend on, beside the page itself. */
const sharedFile = /\.(ascx|master|asax|inc|config|resx|[cm]?[jt]s)$/i;

/** Compiles markup files one at a time, with the build's own stages, from text that need not have been saved. */
export class MappedSite {
  readonly #views: SiteViews;
  readonly #saved: Dependencies;

  constructor(private readonly folder: string) {
    this.#views = new SiteViews(folder);
    this.#saved = this.#views.look();
  }

  /** TypeScript opens the project again, and has each file transformed again, when one of these changes. */
  sharedInputs(): { configIdentity: string; watchedFiles: string[] } {
    const { files } = this.#saved.lookups;
    const shared = files.list("").filter((path) => sharedFile.test(path));
    return {
      configIdentity: hashOfData([packageFingerprint(), shared.map((path) => [path, files.hashOf(path)])]),
      watchedFiles: shared.map((path) => join(this.folder, path)),
    };
  }

  transform(file: string, content: string): Transformed {
    const path = relative(this.folder, file).replaceAll(sep, "/");
    const { code, diagnostics } = this.#compileAsTyped(path, content);
    return {
      text: importingMarkup(code.text),
      extension: ".ts",
      diagnosticDirectives: { unusedExpectDirectiveDiagnostics: [], directives: quietFields(code) },
      mappings: spanMapOf(code, path, content),
      diagnostics,
    };
  }

  #compileAsTyped(path: string, content: string): Compiled {
    const compiled = this.#compile(path, content);
    const gap = gapNear(compiled.diagnostics, content);
    if (gap === undefined) return compiled;
    const filled = this.#compile(path, fillGap(content, gap));
    return { code: withoutFiller(filled.code, path, gap), diagnostics: compiled.diagnostics };
  }

  #compile(path: string, content: string): Compiled {
    const isSaved = this.#saved.lookups.files.read(path)?.text === content;
    const known = (isSaved ? this.#saved : this.#views.look(new Source(path, content))).recording();
    const diagnostics: MapperError[] = [];
    if (!markupKindOf(path) || known.site.find(path) === undefined) return { code: emptyModule, diagnostics };
    const { checked } = analyzeMarkup(path, known, (problem, { source, start, end }) => {
      // The protocol has no warnings, and no place for an error in another file.
      if (!isError(problem) || source.path !== path) return;
      const code = Number(problem.code.slice("ASPX".length));
      diagnostics.push({ messageText: problem.message, code, start, length: end - start });
    });
    return { code: checked?.code ?? emptyModule, diagnostics };
  }
}

/** Here a markup file is a module by its own name. The spaces keep every offset as it was. */
function importingMarkup(text: string): string {
  return text.replace(/(?<=^import .*)\.markup\.js"/gm, (ending) => '"'.padEnd(ending.length));
}
