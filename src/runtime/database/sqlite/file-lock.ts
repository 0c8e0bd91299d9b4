import { mkdirSync, readdirSync, rmdirSync, statSync, utimesSync } from "node:fs";
import { hostname, uptime } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

const HOST = encodeURIComponent(hostname());
const HEARTBEAT = 5000;
/** A holder that cannot be asked whether it lives is taken for dead after so long without a heartbeat. */
const SILENCE = 20_000;

/**
 * Keeps processes from using one database at the same time. Node has no locks that end with their process, so the
 * lock is a folder beside the file, and a folder in that one names the holder: one that has crashed can be told.
 */
export class FileLock {
  readonly #folder: string;
  readonly #holder: string;
  #heartbeat: NodeJS.Timeout | null = null;

  constructor(file: string) {
    this.#folder = `${file}.lock`;
    this.#holder = join(this.#folder, `${process.pid}@${HOST}`);
  }

  /** False if another process still holds it at the deadline. */
  async acquire(deadline: number): Promise<boolean> {
    for (let pause = 1; !this.#tryToTake(); pause = Math.min(pause * 2, 20)) {
      if (Date.now() > deadline) return false;
      if (!this.#removeIfAbandoned()) await sleep(pause * Math.random());
    }
    return true;
  }

  release(): void {
    if (this.#heartbeat === null) return;
    clearInterval(this.#heartbeat);
    this.#heartbeat = null;
    if (succeeds(() => rmdirSync(this.#holder))) succeeds(() => rmdirSync(this.#folder));
  }

  #tryToTake(): boolean {
    try {
      mkdirSync(this.#folder);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // Windows answers EPERM while the folder is being removed.
      if (code === "EEXIST" || (code === "EPERM" && process.platform === "win32" && exists(this.#folder))) return false;
      // Nothing can be written in a read-only folder, so there is nothing to guard against.
      if (code === "EROFS" || code === "EACCES" || code === "EPERM") return true;
      throw error;
    }
    mkdirSync(this.#holder);
    const beat = (): boolean => succeeds(() => utimesSync(this.#folder, new Date(), new Date()));
    this.#heartbeat = setInterval(beat, HEARTBEAT).unref();
    return true;
  }

  #removeIfAbandoned(): boolean {
    try {
      const [holder] = readdirSync(this.#folder);
      if (!isAbandoned(holder, statSync(this.#folder).mtimeMs)) return false;
      // Only one of those who wait can remove the holder, so none removes a lock that has been taken since.
      if (holder !== undefined) rmdirSync(join(this.#folder, holder));
      rmdirSync(this.#folder);
      return true;
    } catch {
      return false;
    }
  }
}

function isAbandoned(holder: string | undefined, lastHeard: number): boolean {
  const age = Date.now() - lastHeard;
  const [pid, host] = holder?.split("@") ?? [];
  if (host !== HOST) return age > SILENCE;
  // A process's number is used again after a restart, of the machine or of a container.
  if (age > 1000 * (Number(pid) === process.pid ? process.uptime() : uptime())) return true;
  try {
    process.kill(Number(pid), 0);
    return false;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "ESRCH";
  }
}

function exists(path: string): boolean {
  return succeeds(() => statSync(path));
}

function succeeds(action: () => unknown): boolean {
  try {
    action();
    return true;
  } catch {
    return false;
  }
}
