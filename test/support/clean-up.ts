import { afterAll, onTestFinished } from "vitest";

const atEndOfFile: (() => unknown)[] = [];

afterAll(async () => {
  for (const cleanUp of atEndOfFile.splice(0).reverse()) await cleanUp();
});

/** Runs `cleanUp` when the current test ends or, outside a test, when the file does. */
export function whenDone(cleanUp: () => void | Promise<void>): void {
  try {
    onTestFinished(cleanUp);
  } catch {
    atEndOfFile.push(cleanUp);
  }
}
