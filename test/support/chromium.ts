import type { Browser, Page } from "playwright-core";
import { afterAll, expect, type TestContext } from "vitest";
import { findProgram, needs } from "./tools.js";

/** These keep the browser from calling home. */
const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

const PROGRAMS = ["chromium", "chromium-browser", "google-chrome", "chrome"];

let browser: Promise<Browser> | undefined;

afterAll(async () => (await browser)?.close());

/** A test body that gets a fresh tab. An uncaught error in the page's scripts fails the test. */
export function inChromium(body: (page: Page) => Promise<void>) {
  return async ({ skip, task }: TestContext): Promise<void> => {
    const executablePath = needs({ skip, task }, "Chromium", findProgram(process.env.ASPXC_CHROMIUM, ...PROGRAMS));
    browser ??= import("playwright-core").then(({ chromium }) => chromium.launch({ executablePath, args: FLAGS }));
    const page = await (await browser).newPage();
    const scriptErrors: string[] = [];
    page.on("pageerror", (error) => scriptErrors.push(error.stack ?? error.message));
    page.setDefaultTimeout(20_000);
    try {
      await body(page);
    } finally {
      expect.soft(scriptErrors).toEqual([]);
      await page.close();
    }
  };
}
