// Which .resx files a site has, and what is in them, as facts: a page depends on its keys and never on their values.
import { isCultureName } from "../config/vocabulary/locale-values.js";
import type { ResourceFiles, ResourceIndex } from "../runtime/resources/resource-data.js";
import { fact } from "../site/knowledge.js";
import { nameOf, pathKey } from "../site/paths.js";
import { readResx } from "./resx.js";

export type ResourceKind = "global" | "local";

export interface ResourceFile {
  readonly kind: ResourceKind;
  /** The class, or the path of the file whose resources they are. */
  readonly name: string;
  /** In lower case; "" for the neutral file. */
  readonly culture: string;
}

/** Nothing for a file that is not a .resx file in one of the two folders. */
export function resourceFileAt(path: string): ResourceFile | undefined {
  if (!/\.resx$/i.test(path)) return undefined;
  const stem = nameOf(path).slice(0, -".resx".length);
  const dot = stem.lastIndexOf(".");
  const isTranslation = dot > 0 && isCultureName(stem.slice(dot + 1));
  const name = isTranslation ? stem.slice(0, dot) : stem;
  const culture = isTranslation
    ? stem
        .slice(dot + 1)
        .toLowerCase()
        .replace("zh-chs", "zh-hans")
        .replace("zh-cht", "zh-hant")
    : "";
  if (/^App_GlobalResources\//i.test(path)) return { kind: "global", name, culture };
  const folder = /^(.*\/|)App_LocalResources\/[^/]+$/i.exec(path)?.[1];
  return folder === undefined ? undefined : { kind: "local", name: folder + name, culture };
}

/** A class or key as a member of `Resources`. */
export function memberNameOf(name: string): string {
  return name.replace(/\P{ID_Continue}/gu, "_").replace(/^(?![\p{ID_Start}_])/u, "_");
}

export const resourceIndex = fact("resource files", ({ site }): ResourceIndex => {
  const sets = { global: new Map<string, ResourceFiles>(), local: new Map<string, ResourceFiles>() };
  for (const path of site.list("")) {
    const file = resourceFileAt(path);
    if (!file) continue;
    for (const name of file.kind === "global" ? [file.name, memberNameOf(file.name)] : [file.name]) {
      sets[file.kind].set(pathKey(name), { [file.culture]: path, ...sets[file.kind].get(pathKey(name)) });
    }
  }
  return { version: 1, global: Object.fromEntries(sets.global), local: Object.fromEntries(sets.local) };
});

/** The subject is the kind and the name: "global Site", "local Shop/Cart.aspx". */
export const resourceFiles = fact("resources of", (known, subject): ResourceFiles => {
  const [, kind, name] = /^(\w+) (.*)$/s.exec(subject)!;
  const sets = known.ask(resourceIndex)[kind as ResourceKind];
  return (Object.hasOwn(sets, pathKey(name)) && sets[pathKey(name)]) || {};
});

/** The type of each entry of a .resx file, by its key as it is written. */
export const resourceTypes = fact("resource keys", ({ site }, path): [key: string, type: string][] =>
  Array.from(readResx(site, path, () => {}).values(), ({ key, value }) => [key, typeof value]),
);

/** The subject is the file, a line break, and the key in lower case. */
export const hasResource = fact("resource", (known, subject): boolean => {
  const [path, wanted] = subject.split("\n");
  return known.ask(resourceTypes, path).some(([key]) => key.toLowerCase() === wanted);
});
