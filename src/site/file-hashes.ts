import { createHash } from "node:crypto";
import { closeSync, openSync, readSync, statSync, type Stats } from "node:fs";

/** By absolute path: how the file looked from outside when it had that hash. */
export type HashMemo = Record<string, readonly [signature: string, hash: string]>;

/** Hashes files, and spares those that cannot have changed. */
export class FileHashes {
  /** Only what was asked for since this was made, so that entries of deleted files do not pile up. */
  readonly memo: HashMemo;
  hasLearnt = false;

  /** The disk is not asked about a file that `isUntouched` vouches for. With it, all of `earlier` is kept. */
  constructor(
    private readonly earlier: HashMemo = {},
    private readonly isUntouched?: (file: string) => boolean,
  ) {
    this.memo = isUntouched ? earlier : {};
  }

  /** Gives nothing when there is no such file. */
  of(file: string): string | undefined {
    const known = this.memo[file] ?? this.earlier[file];
    if (known && this.isUntouched?.(file)) return known[1];
    const stats = statFile(file);
    if (!stats) return undefined;
    if (known?.[0] === signatureOf(stats)) return (this.memo[file] = known)[1];
    delete this.memo[file];
    const hash = hashFile(file);
    if (isSettled(stats)) this.#learn(file, stats, hash);
    return hash;
  }

  /** For a file that this process has just written. */
  note(file: string, hash: string): void {
    const stats = statFile(file);
    if (stats) this.#learn(file, stats, hash);
  }

  #learn(file: string, stats: Stats, hash: string): void {
    this.memo[file] = [signatureOf(stats), hash];
    this.hasLearnt = true;
  }
}

export function statFile(file: string): Stats | undefined {
  try {
    const stats = statSync(file, { throwIfNoEntry: false });
    return stats?.isFile() ? stats : undefined;
  } catch {
    // A path through a file, or a link that leads in a circle.
    return undefined;
  }
}

/** No program can set the change time, so an edit shows here even if it keeps the size and the modification time. */
function signatureOf({ size, mtimeMs, ctimeMs, ino }: Stats): string {
  return `${size} ${mtimeMs} ${ctimeMs} ${ino}`;
}

/** A second edit within one tick of the file system's clock would leave the signature as it is. */
function isSettled({ ctimeMs }: Stats): boolean {
  return Date.now() - ctimeMs > (ctimeMs % 1000 === 0 ? 2500 : 50);
}

const buffer = Buffer.allocUnsafe(1 << 16);

/** The same as `hashOf`, without holding a video in memory. */
function hashFile(file: string): string {
  const hash = createHash("sha256");
  const descriptor = openSync(file, "r");
  try {
    for (let length; (length = readSync(descriptor, buffer)) > 0;) hash.update(buffer.subarray(0, length));
  } finally {
    closeSync(descriptor);
  }
  return hash.digest("hex").slice(0, 32);
}
