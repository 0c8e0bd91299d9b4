import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { MappedCode } from "../emit/mapped-code.js";
import type { SiteReader } from "../site/site-reader.js";

/**
 * A markup file as the checker sees it: a module that imports the code-behind class, adds the control fields to it
 * by augmentation, and declares the generated class. The code-behind is checked as the user wrote it, so the
 * checker need not wait for the merge, and it sees what the editor sees.
 */
export interface MarkupModule {
  readonly code: MappedCode;
  /** The name of the generated class, which no message may show. */
  readonly className: string;
  /** The `CompilerOptions` attribute of the file's directive. */
  readonly compilerOptions?: string;
  readonly codeFile?: string;
}

/** The module exists only for the checker, beside its markup file, so that relative imports mean the same. */
export function checkedPathOf(markupPath: string): string {
  return `${markupPath}.markup.ts`;
}

export interface CheckJob {
  readonly site: SiteReader;
  /** By the path of the markup file: those in `wanted`, and all that they lead to. */
  readonly markup: ReadonlyMap<string, MarkupModule>;
  /** Files that declare globals or augment modules, which count for every other file. */
  readonly ambient: readonly string[];
  /** The markup files and TypeScript files whose errors are asked for. */
  readonly wanted: readonly string[];
  /** The specifier by which the file `from` can import a name of the runtime or of App_Code. */
  exporterOf?(name: string, from: string): string | undefined;
}

export interface Checker {
  /** Gives an entry for each wanted file. It works in another process, and goes on while this thread is busy. */
  check(job: CheckJob): Promise<Map<string, Diagnostic[]>>;
  close(): Promise<void>;
}
