import { CannotRun } from "../diagnostics/diagnostic.js";

/** A stack helps only with a fault in aspxc itself, not with a full disk or a wrong folder. */
export function describeFailure(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  if (error instanceof CannotRun || "syscall" in error) return error.message;
  return `aspxc met a fault of its own. Please report it, with these lines.\n${error.stack}`;
}

/** `aspxc check | head` closes the pipe early, which is no reason to crash in the middle of a build. */
export function ignoreClosedPipe(): void {
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });
}
