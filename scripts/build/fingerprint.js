import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";

/** Sites' caches are keyed by this, since two builds of aspxc can share a version number. */
export function writeFingerprint() {
  const hash = createHash("sha256").update(readFileSync("package.json"));
  for (const file of readdirSync("dist", { recursive: true }).sort()) {
    if (statSync(`dist/${file}`).isFile()) hash.update(readFileSync(`dist/${file}`));
  }
  writeFileSync("dist/fingerprint.txt", hash.digest("hex").slice(0, 32));
}
