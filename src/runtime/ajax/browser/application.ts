import { Events, withAccessors } from "./events.js";

export const Application: Record<string, unknown> = { notifyScriptLoaded() {} };
const events = new Events(Application, "init", "load", "unload");

/** Runs after the page has loaded, and again after each update. */
export function raiseLoad(isPartialLoad: boolean): void {
  if (!isPartialLoad) {
    events.raise("init", {});
    Application.add_init = (handler: (sender: unknown, args: unknown) => void) => handler(Application, {});
  }
  const values = events.raise("load", { isPartialLoad, components: [] });
  try {
    globalThis.pageLoad?.(Application, withAccessors(values));
  } catch (error) {
    reportError(error);
  }
}

addEventListener("pagehide", () => {
  globalThis.pageUnload?.(Application, {});
  events.raise("unload", {});
});
