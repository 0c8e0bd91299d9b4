import { CultureInfo } from "../globalization/culture-info.js";
import { pathKey } from "../hosting/request-path.js";
import { currentSite } from "../http/current.js";
import type { ResourceEntries, ResourceFiles, ResourceIndex, ResourceValue } from "./resource-data.js";

export function findGlobalResource(className: string, key: string, culture?: CultureInfo | null): ResourceValue | null {
  return valueIn(filesOf("global", className) ?? {}, key, culture);
}

/** `path` is that of a page, master or user control, from the top of the site. */
export function findLocalResource(path: string, key: string, culture?: CultureInfo | null): ResourceValue | null {
  const files = filesOf("local", path);
  if (!files) throw new Error(`'${path}' has no resources: there is no .resx file for it in App_LocalResources.`);
  return valueIn(files, key, culture);
}

export function filesOf(kind: "global" | "local", name: string): ResourceFiles | undefined {
  const index = currentSite().compiled.description.parts.resources as ResourceIndex | undefined;
  const key = pathKey(name);
  return index && Object.hasOwn(index[kind], key) ? index[kind][key] : undefined;
}

/** Each key falls back by itself: from fr-CA to fr, and then to the neutral file. */
function valueIn(files: ResourceFiles, key: string, wanted?: CultureInfo | null): ResourceValue | null {
  const site = currentSite();
  for (const culture of fallbacksOf(wanted ?? CultureInfo.CurrentUICulture)) {
    const file = files[culture];
    // A translation may have been left out of the build.
    if (file === undefined || site.find(file) === null) continue;
    const value = (site.compiled.loadNow(file).__resources as ResourceEntries).get(key.toLowerCase());
    if (value !== undefined) return value;
  }
  return null;
}

const fallbacks = new WeakMap<CultureInfo, readonly string[]>();

function fallbacksOf(culture: CultureInfo): readonly string[] {
  let names = fallbacks.get(culture);
  if (names === undefined) {
    names = culture.Name === "" ? [""] : [culture.Name.toLowerCase(), ...fallbacksOf(culture.Parent)];
    fallbacks.set(culture, names);
  }
  return names;
}
