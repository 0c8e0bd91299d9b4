import { join } from "node:path";
import { packageVersion, runtimeFolder } from "../../installation.js";
import type { SiteDescription } from "../../runtime/hosting/compiled-site.js";
import type { FileHashes } from "../../site/file-hashes.js";
import { hashOf } from "../../site/hash.js";
import type { Knowledge } from "../../site/knowledge.js";
import { compareText, isInFolder, markupKindOf } from "../../site/paths.js";
import { scanFolder } from "../../site/scan.js";
import type { Cache, UnitRecord } from "../cache.js";
import type { Lookups } from "../lookups.js";
import { controlPackages, readPackageJson } from "../packages.js";
import type { Selection } from "../selection.js";
import { configurationFiles } from "../units/configuration.js";
import { dependenciesOf } from "../units/unit.js";
import { isContent, isContentFolder } from "./content.js";
import { asJson, fixedFiles } from "./fixed-files.js";
import { CONTENT, MANIFEST, modulePathOf, RUNTIME } from "./layout.js";
import { MANIFEST_VERSION, type Manifest, type ManifestEntry } from "./manifest.js";

/** Where a file's bytes come from: a path in the site, a path in aspxc's runtime, or an artifact of the cache. */
export type PlannedFile = readonly [path: string, hash: string, from: "site" | "runtime" | "artifact", name: string];

/** All that the output folder is to hold. */
export interface OutputPlan {
  readonly files: readonly PlannedFile[];
  readonly folders: readonly string[];
  /** Holds the files that belong to no unit. */
  readonly artifact: string;
}

export interface Planning {
  readonly records: ReadonlyMap<string, UnitRecord>;
  readonly classes: Readonly<Record<string, string>>;
  readonly base: string;
  readonly selection: Selection;
  readonly known: Knowledge;
  readonly lookups: Lookups;
  readonly hashes: FileHashes;
  readonly cache: Cache;
}

export function planOutput(planning: Planning): OutputPlan {
  const { records, known, lookups, hashes, cache, selection } = planning;
  const files = new Map<string, PlannedFile>();
  const add = (...file: PlannedFile): void => void files.set(file[0], file);
  const copy = (path: string, to: string): void => add(to, lookups.answer(`file:${path}`)!, "site", path);

  for (const { outputs = [], artifact } of records.values()) {
    for (const [path, hash] of outputs) add(path, hash, "artifact", artifact);
  }
  for (const path of contentFiles(planning)) copy(path, CONTENT + path);
  for (const path of scanFolder(runtimeFolder).files)
    add(RUNTIME + path, hashes.of(join(runtimeFolder, path))!, "runtime", path);
  const imported = new Set([...records.values()].flatMap(({ summary }) => summary.packages ?? []));
  const carried = new Set([...imported].flatMap((folder) => known.ask(controlPackages, folder)));
  for (const path of [...carried].flatMap((folder) => known.site.list(folder)))
    copy(path, path.slice(path.indexOf("node_modules/")));

  // Even empty, since a site expects its upload folder to be there.
  const siteFolders = lookups.files.listing.folders.filter(
    (path) => isContentFolder(path) && !selection.isExcluded(path),
  );
  const folders = ["content", ...siteFolders.map((path) => CONTENT + path)];
  const own = {
    ...fixedFiles(readPackageJson(known, "package.json"), carried.size > 0),
    "site.json": JSON.stringify(describeSite(planning)),
  };
  const allHashes = [...files.values(), ...Object.entries(own).map(([path, text]) => [path, hashOf(text)] as const)];
  const manifest: Manifest = {
    version: MANIFEST_VERSION,
    generator: "aspxc",
    aspxc: packageVersion(),
    pages: manifestEntries(planning),
    files: Object.fromEntries(allHashes.sort((a, b) => compareText(a[0], b[0]))),
    folders,
  };
  const texts = { ...own, [MANIFEST]: asJson(manifest) };
  const artifact = cache.put({ files: texts });
  for (const [path, text] of Object.entries(texts)) add(path, hashOf(text), "artifact", artifact);
  return { files: [...files.values()], folders, artifact };
}

function contentFiles({ records, known, selection }: Planning): string[] {
  // An include that is plain HTML may be a page in its own right.
  const isPlainHtml = (path: string): boolean =>
    /\.html?$/i.test(path) && !/<%|runat/i.test(known.site.read(path)?.text ?? "");
  const sources = new Set([...records.values()].flatMap(({ summary }) => summary.sources));
  return known.site
    .list("")
    .filter(
      (path) =>
        isContent(path) &&
        !selection.isExcluded(path) &&
        (!sources.has(path) || isPlainHtml(path) || isInFolder(path, "App_Data")),
    );
}

export function describeSite({
  records,
  classes,
  base,
}: Pick<Planning, "records" | "classes" | "base">): SiteDescription {
  const units = [...records]
    .map(([path, { summary }]) => [path, summary] as const)
    .sort(([a], [b]) => compareText(a, b));
  const compiledClasses = Object.entries(classes).filter(([, module]) => records.has(module));
  return {
    version: 1,
    base,
    files: units.filter(([, { className }]) => className !== undefined).map(([path]) => path),
    classes: Object.fromEntries(compiledClasses),
    preload: units.some(([, { awaitsAtTopLevel }]) => awaitsAtTopLevel),
    parts: Object.assign({}, ...units.map(([, { parts }]) => parts)) as SiteDescription["parts"],
  };
}

function manifestEntries({ records, known, lookups }: Planning): Record<string, ManifestEntry> {
  const configuration = known.ask(configurationFiles);
  const entries = [...records].flatMap(([path, { summary }]): [string, ManifestEntry][] => {
    const kind = markupKindOf(path);
    if (!kind) return [];
    const { sources, className } = summary;
    const hash = hashOf(sources.map((file) => lookups.answer(`file:${file}`)).join());
    return [
      [
        path,
        {
          kind,
          module: modulePathOf(path),
          class: className!,
          hash,
          dependencies: dependenciesOf(path, summary, configuration),
        },
      ],
    ];
  });
  return Object.fromEntries(entries.sort(([a], [b]) => compareText(a, b)));
}
