import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import type { Diagnostic } from "../../src/diagnostics/diagnostic.js";

export const CLI = fileURLToPath(new URL("../../bin/aspxc.js", import.meta.url));

export interface ProcessOptions {
  cwd?: string;
  /** Added to this process's own. */
  env?: Record<string, string | undefined>;
}

export interface Run {
  code: number;
  stdout: string;
  stderr: string;
  /** These two are read from the output of `--format json`. */
  diagnostics: Diagnostic[];
  summary?: { compiled: string[]; unchanged: number; removed: string[]; errors: number; warnings: number; ms: number };
}

/** Runs the real executable to its end. */
export function runCli(args: string[], { cwd, env }: ProcessOptions = {}): Promise<Run> {
  const options = { cwd, env: { ...process.env, ...env }, maxBuffer: Infinity };
  return new Promise((resolve, reject) => {
    execFile(process.execPath, [CLI, ...args], options, (error, stdout, stderr) => {
      const code = error ? error.code : 0;
      if (typeof code === "number") resolve({ code, stdout, stderr, ...recordsIn(stdout) });
      else reject(error);
    });
  });
}

function recordsIn(output: string): Pick<Run, "diagnostics" | "summary"> {
  const records = output
    .split("\n")
    .filter((line) => line.startsWith('{"type":'))
    .map((line) => JSON.parse(line));
  return {
    diagnostics: records.filter((record) => record.type === "diagnostic"),
    summary: records.findLast((record) => record.type === "summary"),
  };
}

/** Throws, with all that the command said, unless it succeeded. */
export function succeeded(run: Run): Run {
  if (run.code === 0) return run;
  const problems = run.diagnostics.map((d) => `${d.file}:${d.line}:${d.column} ${d.code} ${d.message}`).join("\n");
  throw new Error(`aspxc exited with code ${run.code}\n${problems || run.stdout}\n${run.stderr}`);
}
