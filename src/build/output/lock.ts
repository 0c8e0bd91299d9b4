import { mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { dirname } from "node:path";
import { setTimeout } from "node:timers/promises";

/** A lock from another machine cannot be asked whether it lives, and writing an output takes seconds. */
const LONGEST_HOLD_MS = 60_000;

/** Waits for any other build that is writing the same folder. The lock of a build that died is taken over. */
export async function takeLock(file: string): Promise<void> {
  for (;;) {
    try {
      mkdirSync(dirname(file), { recursive: true });
      return writeFileSync(file, `${process.pid} ${hostname()}`, { flag: "wx" });
    } catch (error) {
      const { code, syscall } = error as NodeJS.ErrnoException;
      // The folder vanishes when the build that holds the lock ends.
      if (syscall !== "open" || (code !== "EEXIST" && code !== "ENOENT")) throw error;
    }
    if (isAbandoned(file)) rmSync(file, { force: true });
    else await setTimeout(25);
  }
}

function isAbandoned(file: string): boolean {
  try {
    const age = Date.now() - statSync(file).mtimeMs;
    const [pid, host] = readFileSync(file, "utf8").split(" ");
    // It is empty for an instant when it is made, and for good if the disk was full.
    if (pid === "") return age > 1000;
    return age > LONGEST_HOLD_MS || (host === hostname() && !isRunning(Number(pid)));
  } catch {
    return false;
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}
