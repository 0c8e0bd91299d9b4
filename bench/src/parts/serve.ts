import type { Bench } from "../bench.js";
import { applyLoad, type Load } from "../measure/load.js";
import { fetchPage, filledIn, type Page, requireAgreement } from "../measure/page.js";
import { earlyAndLate, median, repeat } from "../measure/statistics.js";
import { amount } from "../report/findings.js";
import type { Server } from "../tools/server.js";

interface Visit {
  readonly first: Page;
  readonly postedBack: Page;
  readonly loads: readonly [get: Load, postback: Load];
}

/** One page under load, from one aspxc process and from Mono on every core. */
export async function serve(bench: Bench): Promise<void> {
  if (!bench.tools.has("wrk")) return;
  const [aspxc, mono] = [bench.aspxc(), bench.mono()];
  await aspxc.cleanBuild("--no-check");
  await (
    await aspxc.serve()
  ).use(async (server) => {
    const ours = await visit(server);
    if (mono) await (await mono.serve()).use(async (peer) => compare(bench, ours, await visit(peer)));
    else await compare(bench, ours);
  });
  await (await aspxc.serve()).use((server) => followMemory(bench, server));
}

async function visit(server: Server): Promise<Visit> {
  const url = server.urlOf(0);
  const first = await fetchPage(url);
  const form = filledIn(first);
  const postedBack = await fetchPage(url, form);
  if (!postedBack.content.join(" ").includes("Saved Ada, Large")) throw new Error(`${url} ignored the click.`);
  return { first, postedBack, loads: [{ url }, { url, form }] };
}

async function compare({ findings, settings, folder }: Bench, ours: Visit, theirs?: Visit): Promise<void> {
  if (theirs) {
    requireAgreement("Mono", ours.first, theirs.first);
    requireAgreement("Mono", ours.postedBack, theirs.postedBack);
  }
  for (const [kind, name] of ["GET", "postback"].entries()) {
    const rateOf = async ({ loads }: Visit): Promise<number> =>
      (await applyLoad(loads[kind], settings.seconds, folder)).rate;
    const round = async (): Promise<number[]> => [await rateOf(ours), theirs ? await rateOf(theirs) : NaN];
    // The first round warms both up.
    const rounds = (await repeat(settings.runs + 1, round)).slice(1);
    const [aspxc, Mono] = [0, 1].map((turn) => median(rounds.map((each) => each[turn])));
    findings.compare(`Serving one page, ${name}`, "requests/s", { aspxc, Mono });
    findings.timesAsFast(`Serving, ${name}, against Mono`, 5, aspxc / Mono);
  }
  const [aspxc, Mono] = [ours, theirs].map((each) => each?.first.form.get("__VIEWSTATE")?.length ?? NaN);
  findings.compare("View state of that page", "bytes", { aspxc, Mono });
  findings.atMost("View state, over Mono's", 0.5, aspxc / Mono, "×");
}

async function followMemory({ findings, settings, folder }: Bench, server: Server): Promise<void> {
  const { loads } = await visit(server);
  const samples: number[] = [];
  let requests = 0;
  while (requests < settings.requests || samples.length < 4) {
    requests += (await applyLoad(loads[samples.length % 2], 1, folder)).requests;
    samples.push(server.service.megabytes);
  }
  findings.flat(`Serving, memory over ${amount(settings.requests)} requests`, earlyAndLate(samples));
}
