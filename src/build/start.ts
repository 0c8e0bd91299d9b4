import { fileEncodingOf } from "../config/index.js";
import { decode } from "../site/decode.js";
import type { CacheIndex } from "./cache.js";
import type { Lookups } from "./lookups.js";

export type Earlier = Pick<CacheIndex, "facts" | "units" | "fileEncoding">;

/** Sets the site's code page, and gives what of the cache still applies: with another code page, any text may differ. */
export function startFrom(index: Earlier, lookups: Lookups): Earlier {
  const bytes = lookups.files.readBytes("Web.config");
  lookups.answer("file:Web.config");
  const fileEncoding = (lookups.files.fileEncoding = bytes && fileEncodingOf(decode(bytes).text));
  return fileEncoding === index.fileEncoding ? index : { fileEncoding, facts: new Map(), units: {} };
}
