import type { Source } from "./source.js";

/**
 * The compiler's only way to a site's files, so that a build knows all that each result depends on.
 * Paths are relative to the site, with `/`. One that starts with `../` or passes through node_modules is read
 * from disk as it is spelled.
 */
export interface SiteReader {
  /** The file's path as it is spelled on disk, whatever the case of `path`. */
  find(path: string): string | undefined;
  /** The decoded text of the file that `find` gives. */
  read(path: string): Source | undefined;
  readBytes(path: string): Uint8Array | undefined;
  /** All files below `folder` ("" for the whole site), at any depth, sorted. */
  list(folder: string): readonly string[];
}
