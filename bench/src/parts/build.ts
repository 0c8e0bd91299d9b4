import type { Bench } from "../bench.js";
import { fetchPage, type Page, requireAgreement } from "../measure/page.js";
import { type Cost, medianCost } from "../measure/processes.js";
import { repeat } from "../measure/statistics.js";
import { amount } from "../report/findings.js";
import type { Server } from "../tools/server.js";

/** A clean build by each tool. They take turns, so that a slow spell of the machine falls on all of them. */
export async function build(bench: Bench): Promise<void> {
  const { findings, settings } = bench;
  const [aspxc, mono, svelte] = [bench.aspxc(), bench.mono(), bench.svelte()];
  const rounds = await repeat(settings.runs, async () => ({
    checked: await aspxc.cleanBuild(),
    unchecked: await aspxc.cleanBuild("--no-check"),
    mono: await mono?.cleanBuild(),
    svelte: await svelte?.compile(),
    defaultCheck: await svelte?.check("default"),
    nativeCheck: await svelte?.check("native"),
  }));
  type Turn = keyof (typeof rounds)[number];
  const costOf = (turn: Turn): Cost => medianCost(rounds.flatMap((round) => round[turn] ?? []));
  const timeOf = (...turns: Turn[]): number => turns.reduce((sum, turn) => sum + costOf(turn).seconds, 0);

  const page = settings.pages - 1;
  const visit = (server: Server): Promise<Page> => server.use(() => fetchPage(server.urlOf(page)));
  const ours = await visit(await aspxc.serve());
  if (mono) requireAgreement("Mono", ours, await visit(await mono.serve()));
  if (svelte) requireAgreement("Svelte", ours, await svelte.render(page));

  const [checked, unchecked] = [timeOf("checked"), timeOf("unchecked")];
  const [withDefault, withNative] = [timeOf("svelte", "defaultCheck"), timeOf("svelte", "nativeCheck")];
  findings.compare(`Clean build of ${amount(settings.pages)} pages, types checked`, "s", {
    aspxc: checked,
    Mono: timeOf("mono"),
    "Svelte, native check": withNative,
    "Svelte, default check": withDefault,
  });
  findings.compare("Peak memory of that build", "MB", {
    aspxc: costOf("checked").megabytes,
    Mono: costOf("mono").megabytes,
    "Svelte, native check": costOf("nativeCheck").megabytes,
    "Svelte, default check": costOf("defaultCheck").megabytes,
  });
  findings.compare("Clean build, types not checked", "s", { aspxc: unchecked, Svelte: timeOf("svelte") });
  findings.timesAsFast("Clean build, against Mono", 5, timeOf("mono") / checked);
  findings.timesAsFast("Clean build, against Svelte with its default check", 10, withDefault / checked);
  findings.timesAsFast("Clean build, against Svelte with its native check", 10, withNative / checked);
  findings.atMost("Clean build, memory", 700, costOf("checked").megabytes, "MB");
  findings.timesAsFast("`--no-check`, against Svelte's compile", 1, timeOf("svelte") / unchecked);
}
