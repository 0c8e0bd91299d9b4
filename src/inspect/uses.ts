import { configurationFiles } from "../build/units/configuration.js";
import { unitKinds } from "../build/units/index.js";
import { dependenciesOf, isWholeSiteUnit, type UnitSummary } from "../build/units/unit.js";
import type { Colors } from "../cli/reporters/colors.js";
import type { Knowledge } from "../site/knowledge.js";
import { compareText } from "../site/paths.js";

/** What a unit uses and what uses it, directly or through others. */
export function describeUses(path: string, known: Knowledge, colors: Colors): string[] {
  const summaries = new Map<string, UnitSummary>();
  const wanted = new Set([path, ...unitKinds.flatMap((kind) => kind.roots(known))]);
  for (const unit of wanted) {
    const { summary } = unitKinds.find((kind) => kind.accepts(unit))!.analyze(unit, known, () => {});
    summaries.set(unit, summary);
    for (const other of [...(summary.imports ?? []), ...(summary.needs ?? [])]) wanted.add(other);
  }

  const uses = new Map<string, string[]>();
  const usedBy = new Map<string, string[]>();
  for (const [unit, summary] of summaries) {
    if (isWholeSiteUnit(unit)) continue;
    uses.set(unit, [...dependenciesOf(unit, summary, known.ask(configurationFiles)), ...(summary.packages ?? [])]);
    for (const other of uses.get(unit)!) usedBy.set(other, [...(usedBy.get(other) ?? []), unit]);
  }

  const section = (heading: string, edges: ReadonlyMap<string, readonly string[]>): string[] => {
    const through = new Map([[path, path]]);
    for (const from of through.keys())
      for (const to of edges.get(from) ?? []) if (!through.has(to)) through.set(to, from);
    const lines = [...through]
      .slice(1)
      .sort(([a], [b]) => compareText(a, b))
      .map(([file, from]) => `  ${file}${from === path ? "" : colors.dim(` (through ${from})`)}`);
    return [colors.bold(heading), ...(lines.length > 0 ? lines : [colors.dim("  nothing")])];
  };
  return [...section(`${path} uses`, uses), "", ...section(`${path} is used by`, usedBy)];
}
