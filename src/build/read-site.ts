import { ModuleCache } from "../schema/reader.js";
import { FileHashes } from "../site/file-hashes.js";
import type { Knowledge } from "../site/knowledge.js";
import { scanFolder } from "../site/scan.js";
import { SiteFiles } from "../site/site-files.js";
import { Dependencies } from "./dependencies.js";
import { Lookups } from "./lookups.js";
import { startFrom } from "./start.js";

/** A site as it is now, with no cache, for looking at single files. */
export function readSite(folder: string): Knowledge {
  const lookups = new Lookups(new SiteFiles(folder, scanFolder(folder), new FileHashes()));
  startFrom({ facts: new Map(), units: {} }, lookups);
  return new Dependencies(lookups, new Map(), new ModuleCache(), false).recording();
}
