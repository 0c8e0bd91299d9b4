import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { Argument, Command, InvalidArgumentError, Option } from "commander";
import { Bench, type Settings } from "./bench.js";
import { build } from "./parts/build.js";
import { rebuild } from "./parts/rebuild.js";
import { scale } from "./parts/scale.js";
import { serve } from "./parts/serve.js";
import { watch } from "./parts/watch.js";
import { chartOf } from "./report/chart.js";
import { tablesOf } from "./report/tables.js";
import { optionalTools, type ToolName } from "./tools/installed.js";

const parts = { build, scale, rebuild, watch, serve };
type PartName = keyof typeof parts;

interface Flags extends Settings {
  readonly without?: readonly string[];
  readonly chart?: string;
}

const program = new Command("npm run bench --")
  .description("Measures aspxc beside Mono and Svelte. The targets are set for 1,000 pages.")
  .addArgument(new Argument("[parts...]", "what to measure; all of them if none is named").choices(Object.keys(parts)))
  .option("--pages <n>", "the size of the site; scale also builds a tenth and ten times that", count, 1000)
  .option("--runs <n>", "how often each measurement is made", count, 3)
  .option("--seconds <n>", "the length of one run under load", count, 5)
  .option("--cycles <n>", "how many saves watch gets", count, 500)
  .option("--requests <n>", "over how many requests memory is followed", count, 200_000)
  .addOption(new Option("--without <peers...>", "leave peers out").choices(["mono", "svelte"]))
  .option("--chart <file>", "write the comparisons with peers as SVG")
  .action(measure);
await program.parseAsync();

async function measure(chosen: PartName[], flags: Flags): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), "aspxc-bench-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit(130));

  console.log(`${availableParallelism()} cores of ${cpus()[0]?.model}, ${process.platform}, Node ${process.version}`);
  const bench = new Bench(flags, folder, findTools(flags.without ?? []));
  for (const name of chosen.length > 0 ? chosen : (Object.keys(parts) as PartName[])) {
    console.error(`Measuring ${name}…`);
    // What the other parts find is still worth having.
    await parts[name](bench).catch((error: Error) => {
      console.error(`${name} failed: ${error.message}`);
      process.exitCode = 1;
    });
  }
  console.log(`\n${tablesOf(bench.findings)}`);
  const withPeers = bench.findings.comparisons.filter(({ figures }) =>
    figures.some(([who]) => !who.startsWith("aspxc")),
  );
  if (flags.chart) writeFileSync(flags.chart, chartOf(withPeers.length > 0 ? withPeers : bench.findings.comparisons));
}

function findTools(leftOut: readonly string[]): Set<ToolName> {
  const found = new Set<ToolName>();
  for (const [name, tool] of Object.entries(optionalTools)) {
    if (leftOut.includes(name)) continue;
    const version = tool.version();
    if (version) found.add(name as ToolName);
    console.log(version ? `${name} ${version}` : `Skipping what needs ${name}. To install it: ${tool.installCommand}`);
  }
  return found;
}

function count(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError("It must be a whole number above 0.");
  return Number(text);
}
