import { Option } from "commander";
import type { BuildResult } from "../../build/summary.js";
import { controlTable } from "./control-table.js";
import type { Format, ReportContext } from "./format.js";
import { github } from "./github.js";
import { json } from "./json.js";
import { msbuild } from "./msbuild.js";
import { pretty } from "./pretty.js";
import { Progress } from "./progress.js";

const formats = { pretty, json, msbuild, github } satisfies Record<string, Format>;

export interface ReportFlags {
  readonly format: keyof typeof formats;
  readonly explain?: boolean;
}

export function formatOption(): Option {
  return new Option("--format <format>", "how to report").choices(Object.keys(formats)).default("pretty");
}

/** Prints the outcome of a build, check, port or watch cycle. */
export class Reporter {
  readonly progress: Progress;
  readonly #context: ReportContext;

  /** The diagnostics' paths are relative to `folder`. `verb` says what was done to the files: "compiled". */
  constructor(
    folder: string,
    private readonly flags: ReportFlags,
    verb: string,
  ) {
    this.#context = { folder, verb };
    this.progress = new Progress(flags.format === "pretty");
  }

  async report(result: BuildResult): Promise<void> {
    const format: Format = formats[this.flags.format];
    const lines = [
      ...(this.flags.explain ? [...result.reasons].map(([file, reason]) => format.reason(file, reason)) : []),
      ...(await format.diagnostics(result.diagnostics, this.#context)),
      ...(format.census ?? controlTable)(result),
      format.summary(result, this.#context),
    ];
    this.progress.clear();
    process.stdout.write(`${lines.join("\n")}\n`);
  }
}
