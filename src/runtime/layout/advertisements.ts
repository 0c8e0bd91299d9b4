// The advertisements that an AdRotator chooses from.
import { MemberReader, MISSING } from "../data-binding/members.js";
import { DataSourceCache } from "../data-sources/data-source-cache.js";
import { elementsIn, readXml, type XmlNode } from "../data-sources/xml/xml.js";
import { text } from "../globalization/print.js";
import { OrderedDictionary } from "../ui/ordered-dictionary.js";

export type Advertisement = OrderedDictionary;

const UNTIL_CHANGED = {
  EnableCaching: true,
  CacheDuration: 0,
  CacheExpirationPolicy: "Absolute",
  CacheKeyDependency: "",
} as const;

/** `origin` names the file in errors. */
export function adsInFile(file: string, origin: string): Advertisement[] {
  const cache = new DataSourceCache(UNTIL_CHANGED, ["advertisements", file]);
  const cached = cache.get<Advertisement[]>(null);
  if (cached !== null) return cached;
  const ads = adsInDocument(readXml(file, origin), `'${origin}'`);
  cache.set(null, ads, [file]);
  return ads;
}

export function adsInDocument(document: XmlNode, origin: string): Advertisement[] {
  const [root] = elementsIn(document);
  if (root?.localName !== "Advertisements")
    throw new Error(`${origin} must have <Advertisements> as its top element, with an <Ad> for each advertisement.`);
  return elementsIn(root)
    .filter((element) => element.localName === "Ad")
    .map((ad) => new OrderedDictionary<unknown>(elementsIn(ad).map((field) => [field.localName!, field.textContent])))
    .filter((ad) => ad.Count > 0);
}

/** A data item's own properties, and those of `fields` that it has as getters. */
export function adFromItem(item: object, fields: readonly string[]): Advertisement {
  const ad = new OrderedDictionary<unknown>(Object.entries(item));
  for (const field of [...fields, "Keyword", "Impressions", "Width", "Height"]) {
    const value = new MemberReader(field).read(item);
    if (value !== MISSING) ad.Set(field, value);
  }
  return ad;
}

export function textIn(ad: Advertisement | null, field: string): string {
  return text(ad?.Get(field));
}

/** One of those with the keyword, if one is given, by chance in proportion to its `Impressions`. */
export function pickAd(ads: readonly Advertisement[], keyword: string): Advertisement | null {
  const wanted = keyword.trim().toLowerCase();
  const eligible = ads.filter((ad) => wanted === "" || textIn(ad, "Keyword").trim().toLowerCase() === wanted);
  let ticket = Math.random() * eligible.reduce((total, ad) => total + weightOf(ad), 0);
  return eligible.find((ad) => (ticket -= weightOf(ad)) < 0) ?? null;
}

function weightOf(ad: Advertisement): number {
  const impressions = textIn(ad, "Impressions");
  return /^\s*\+?\d+\s*$/.test(impressions) ? Number(impressions) : 1;
}
