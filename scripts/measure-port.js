// Ports each C# site in the folders given, checks the result, and prints the figures that docs/porting.md quotes.
//   node scripts/measure-port.js OUT FOLDER…     OUT keeps the ported sites, and what `aspxc check` said of each.
import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join, relative } from "node:path";

const [out, ...folders] = process.argv.slice(2);

/** A site is the outermost folder that has a Web.config and pages. */
function sitesIn(folder) {
  const entries = readdirSync(folder, { withFileTypes: true }).filter(({ name }) => !name.startsWith("."));
  if (entries.some(({ name }) => /^web\.config$/i.test(name))) {
    return readdirSync(folder, { recursive: true }).some((path) => /\.aspx$/i.test(path)) ? [folder] : [];
  }
  return entries.filter((entry) => entry.isDirectory()).flatMap(({ name }) => sitesIn(join(folder, name)));
}

function aspxc(...args) {
  const run = spawnSync(process.execPath, ["bin/aspxc.js", ...args, "--format", "json"], { maxBuffer: Infinity });
  if (run.status !== 0 && run.status !== 1) throw new Error(`aspxc ${args.join(" ")}\n${run.stderr}`);
  return String(run.stdout);
}

function measure(site, ported) {
  rmSync(ported, { recursive: true, force: true });
  aspxc("port", site, ported);
  const { statements, pages } = JSON.parse(readFileSync(join(ported, ".port/report.json"), "utf8"));
  const checked = aspxc("check", ported);
  writeFileSync(`${ported}.jsonl`, checked);
  const lines = checked.trim().split("\n");
  const failing = new Set(lines.map(JSON.parse).flatMap(({ severity, file }) => (severity === "error" ? file : [])));
  const building = pages.filter(({ files }) => !files.some((file) => failing.has(file)));
  return [statements.translated, statements.all, building.length, pages.length, failing.size === 0 ? 1 : 0, 1];
}

const share = (part, whole) => `${Math.floor((100 * part) / whole)}% of ${whole.toLocaleString("en")}`;

mkdirSync(out, { recursive: true });
console.log("| Sites in | Statements translated | Pages that build | Whole sites that build |\n|---|---|---|---|");
for (const folder of folders) {
  const [translated, statements, building, pages, clean, sites] = sitesIn(folder)
    .map((site) => measure(site, join(out, relative(join(folder, ".."), site).replace(/[\\/]/g, "-"))))
    .reduce((sums, counts) => sums.map((sum, index) => sum + counts[index]));
  console.log(
    `| ${basename(folder)} | ${share(translated, statements)} | ${share(building, pages)} | ${clean} of ${sites} |`,
  );
}
