import { AsyncLocalStorage } from "node:async_hooks";
import { keepCulturesIn } from "../globalization/current-cultures.js";
import type { RunningSite } from "../hosting/running-site.js";
import type { HttpContext } from "./http-context.js";

export const contextStorage: AsyncLocalStorage<HttpContext | undefined> = new AsyncLocalStorage();

keepCulturesIn(() => contextStorage.getStore()?.cultures);

/** For code that runs outside any request, such as the top of a module. Each output folder has its own runtime. */
let latestSite: RunningSite | null = null;

export function setLatestSite(site: RunningSite): void {
  latestSite = site;
}

export function currentSite(): RunningSite {
  const site = contextStorage.getStore()?.site ?? latestSite;
  if (!site) throw new Error("No site is running.");
  return site;
}

export function currentContext(): HttpContext {
  const context = contextStorage.getStore();
  if (!context) throw new Error("This works only during a request.");
  return context;
}

/** Runs `action`, and whatever it starts, as part of no request. */
export function outsideRequest<Result>(action: () => Result): Result {
  return contextStorage.run(undefined, action);
}
