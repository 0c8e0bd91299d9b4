import { posix } from "node:path";
import * as problems from "../diagnostics/catalogue/types.js";
import { inReportOrder, place, placeOnFile, type Diagnostic, type Problem } from "../diagnostics/diagnostic.js";
import { Source } from "../site/source.js";
import type { CheckJob, MarkupModule } from "./checker.js";
import { traceBack, type Trace } from "./origins.js";
import type { Surroundings } from "./wording/missing-names.js";
import { PlainWords } from "./wording/plain-words.js";
import { asTypeScriptSays, reword } from "./wording/reword.js";
import type { Answer, Finding } from "./protocol.js";

/** Complaints about manner, such as an unused name, which only the user's own code can deserve. */
const matterOfStyle = new Set([
  1484, 4111, 4114, 4115, 4116, 6133, 6138, 6192, 6196, 6198, 6199, 6205, 7027, 7028, 7029, 7030,
]);

/** The interface that adds the control fields to a class repeats each complaint about that class's members. */
const interfaceClash = 2430;

/** Markup may use a control from a package that is JavaScript alone. */
const packageHasNoTypes = 7016;

/** A user control or master that could not be compiled has no module, and has said why. */
const missingModule = 2307;

const harmlessWhenGenerated = new Set([...matterOfStyle, interfaceClash, packageHasNoTypes, missingModule]);

/** Turns what TypeScript found into diagnostics in the user's files and the user's words. */
export class Translator {
  readonly #words: PlainWords;

  constructor(
    private readonly job: CheckJob,
    private readonly siteFolder: string,
  ) {
    this.#words = new PlainWords(job.markup, siteFolder);
  }

  /** Each file carries the errors of the settings too, so that it is never taken for checked while they are broken. */
  diagnosticsOf(path: string, answer: Answer): Diagnostic[] {
    const findings = answer.findings.get(path) ?? [];
    const markup = this.job.markup.get(path);
    const own = markup
      ? [...findings.flatMap((it) => this.#inMarkup(it, path, markup)), ...this.#aboutSwitches(path, answer)]
      : findings.map((it) => this.#explain(it, { ...it, file: path }));
    return inReportOrder([...own, ...answer.settingFindings.map((it) => this.#inSettings(it, it.file))]);
  }

  #inMarkup(finding: Finding, path: string, { code }: MarkupModule): Diagnostic[] {
    const trace = traceBack(code, finding.start, finding.end);
    if (!trace?.verbatim && harmlessWhenGenerated.has(finding.code)) return [];
    if (trace) return [this.#explain(finding, trace, true)];
    const { line, column } = new Source(path, code.text).positionAt(finding.start);
    return [placeOnFile(problems.errorInGeneratedCode(this.#problemOf(finding).message, line, column), path)];
  }

  #explain(finding: Finding, { file, start, end, role }: Omit<Trace, "verbatim">, isInMarkup = false): Diagnostic {
    const at = this.job.site.read(file)?.span(start, end);
    if (!at) return placeOnFile(this.#problemOf(finding), file);
    const around: Surroundings = {
      markup: () => (isInMarkup ? at.source.text : this.#markupOf(file)),
      exporterOf: (name) => (isInMarkup ? undefined : this.job.exporterOf?.(name, file)),
    };
    return place(reword(this.#plain(finding), at, { role, isInMarkup, around }), at);
  }

  #markupOf(codeFile: string): string | undefined {
    for (const [path, module] of this.job.markup)
      if (module.codeFile === codeFile) return this.job.site.read(path)?.text;
    return undefined;
  }

  #aboutSwitches(path: string, { switchErrors, ignoredSwitches }: Answer): Diagnostic[] {
    const found = [...switchErrors.map(problems.badCompilerOption), ...ignoredSwitches.map(problems.ignoredOption)];
    if (found.length === 0) return [];
    const attribute = /\bCompilerOptions\b/i.exec(this.job.site.read(path)?.text ?? "");
    const start = attribute?.index ?? 0;
    return found.map((problem) => this.#at(path, { start, end: start + (attribute?.[0].length ?? 0) }, problem));
  }

  #inSettings(finding: Finding, file: string | undefined): Diagnostic {
    const path = file ? posix.relative(this.siteFolder, file) : "tsconfig.json";
    return this.#at(path, finding, this.#problemOf(finding));
  }

  #problemOf(finding: Finding): Problem {
    return asTypeScriptSays(this.#plain(finding));
  }

  #plain(finding: Finding): Finding {
    return { ...finding, messages: finding.messages.map((message) => this.#words.of(message)) };
  }

  #at(path: string, { start, end }: { start: number; end: number }, problem: Problem): Diagnostic {
    const source = this.job.site.read(path);
    return source ? place(problem, source.span(start, end)) : placeOnFile(problem, path);
  }
}
