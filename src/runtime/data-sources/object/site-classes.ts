import { whenReady } from "../../data-binding/binding.js";
import type { Awaitable } from "../../data-binding/data-source.js";
import { currentSite } from "../../http/current.js";

export type SiteClass = new () => object;

/** The class of App_Code or Bin that a .NET type name such as "Shop.Data.Cars, Shop" means. */
export function findSiteClass(typeName: string): Awaitable<SiteClass | null> {
  const { compiled } = currentSite();
  const { classes, preload } = compiled.description;
  const wanted = typeName.split(",")[0].trim().split(/[.+]/).at(-1)!;
  const name = Object.hasOwn(classes, wanted)
    ? wanted
    : Object.keys(classes).find((each) => each.toLowerCase() === wanted.toLowerCase());
  if (name === undefined) return null;
  // Loading at once lets a page whose methods are not async bind without waiting.
  const exports = preload ? compiled.load(classes[name]) : compiled.loadNow(classes[name]);
  return whenReady(exports, (loaded) => (loaded[name] ?? loaded.default) as SiteClass);
}
