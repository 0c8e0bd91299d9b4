import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";

/** All that is in a folder, to compare with another: a hash for each file, and "folder" for each folder. */
export function treeOf(
  folder: string,
  describe = (file: string) => createHash("sha1").update(readFileSync(file)).digest("hex"),
) {
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" }).sort();
  return Object.fromEntries(
    paths.map((path) => [
      path.replaceAll("\\", "/"),
      statSync(join(folder, path)).isDirectory() ? "folder" : describe(join(folder, path)),
    ]),
  );
}
