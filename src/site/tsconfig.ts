// The options of a site's tsconfig.json that bear on what runs. The type checker reads the rest, and reports mistakes.
import { posix } from "node:path";
import jsTokens from "js-tokens";
import { folderOf } from "./paths.js";
import type { SiteReader } from "./site-reader.js";

/** Its paths are relative to the site. */
export interface Tsconfig {
  readonly baseUrl?: string;
  readonly paths?: { readonly folder: string; readonly patterns: Readonly<Record<string, unknown>> };
  readonly experimentalDecorators?: boolean;
  readonly emitDecoratorMetadata?: boolean;
}

export function readTsconfig(site: SiteReader, path = "tsconfig.json", under: readonly string[] = []): Tsconfig {
  const source = under.includes(path) ? undefined : site.read(path);
  if (!source) return {};
  const folder = folderOf(path);
  const { extends: bases, compilerOptions } = fieldsOf(parseLeniently(source.text));
  const { baseUrl, paths, experimentalDecorators, emitDecoratorMetadata } = fieldsOf(compilerOptions);
  const inherited = [bases]
    .flat()
    .flatMap((base) => (typeof base === "string" && fileExtended(site, folder, base)) || [])
    .map((base) => readTsconfig(site, base, [...under, path]));
  return Object.assign(
    {},
    ...inherited,
    typeof baseUrl === "string" && { baseUrl: pathFrom(folder, baseUrl) },
    paths !== undefined && { paths: { folder, patterns: fieldsOf(paths) } },
    typeof experimentalDecorators === "boolean" && { experimentalDecorators },
    typeof emitDecoratorMetadata === "boolean" && { emitDecoratorMetadata },
  ) as Tsconfig;
}

/** Where `paths` and `baseUrl` say to look for a module that is not named by a relative path, in order. */
export function aliasTargets({ baseUrl, paths }: Tsconfig, specifier: string): string[] {
  const fromBase = baseUrl === undefined ? [] : [posix.join(baseUrl, specifier)];
  const [match] = Object.entries(paths?.patterns ?? {})
    .flatMap(([pattern, targets]) => {
      const [head, tail] = pattern.split("*");
      if (tail === undefined) return pattern === specifier ? { targets, star: "", rank: Number.MAX_SAFE_INTEGER } : [];
      const rest = specifier.slice(head.length);
      if (!specifier.startsWith(head) || !rest.endsWith(tail)) return [];
      return { targets, star: rest.slice(0, rest.length - tail.length), rank: head.length };
    })
    .sort((a, b) => b.rank - a.rank);
  if (!match) return fromBase;
  const targets = [match.targets].flat().filter((target) => typeof target === "string");
  const folder = baseUrl ?? paths!.folder;
  return [...targets.map((target) => pathFrom(folder, target.split("*").join(match.star))), ...fromBase];
}

function pathFrom(folder: string, written: string): string {
  const path = written.replaceAll("\\", "/");
  return path.startsWith("${configDir}") ? posix.join(path.replace("${configDir}", ".")) : posix.join(folder, path);
}

function fileExtended(site: SiteReader, folder: string, base: string): string | undefined {
  // The build writes those itself, and must not depend on them.
  if (base.includes(".aspxc/")) return undefined;
  const path = base.startsWith(".") ? pathFrom(folder, base) : `node_modules/${base}`;
  return site.find(path) ?? site.find(`${path}.json`) ?? site.find(`${path}/tsconfig.json`);
}

/** The file may have comments, and commas before closing brackets. */
function parseLeniently(text: string): unknown {
  const tokens = [...jsTokens(text)].filter(({ type }) => !/Comment|WhiteSpace|LineTerminator/.test(type));
  const kept = tokens.filter(({ value }, at) => value !== "," || !/^[\]}]$/.test(tokens[at + 1]?.value ?? ""));
  try {
    return JSON.parse(kept.map(({ value }) => value).join(""));
  } catch {
    return undefined;
  }
}

function fieldsOf(value: unknown): Readonly<Record<string, unknown>> {
  return typeof value === "object" ? { ...value } : {};
}
