import { readdirSync, readFileSync } from "node:fs";

/** The resident megabytes of a process and all its descendants. It is 0 on a system without Linux's /proc. */
export function memoryOfTree(pid: number): number {
  try {
    const kilobytes = Number(/^VmRSS:\s*(\d+)/m.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1] ?? 0);
    return childrenOf(pid).reduce((sum, child) => sum + memoryOfTree(child), kilobytes / 1024);
  } catch {
    // It has ended.
    return 0;
  }
}

function childrenOf(pid: number): number[] {
  return readdirSync(`/proc/${pid}/task`).flatMap((thread) => {
    try {
      return readFileSync(`/proc/${pid}/task/${thread}/children`, "utf8").split(" ").filter(Boolean).map(Number);
    } catch {
      return [];
    }
  });
}

export function killTree(pid: number): void {
  try {
    const children = childrenOf(pid);
    process.kill(pid, "SIGKILL");
    children.forEach(killTree);
  } catch {
    // It has ended.
  }
}
