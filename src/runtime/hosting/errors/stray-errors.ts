import { contextStorage } from "../../http/current.js";
import { ResponseEnded } from "../../http/response-ended.js";
import type { RunningSite } from "../running-site.js";
import { logError } from "./error-log.js";

/** Says whether it has dealt with the error. */
type Catcher = (error: unknown) => boolean;

// Every site in a process has its own copy of the runtime, and they must share one listener.
const registry = Symbol.for("aspxc.strayErrorCatchers.1");

/**
 * Logs the errors that nobody awaits, such as one thrown in a timer that a page started, so that they do not end the
 * process. Those of the program that mounted the site stay its own. Gives a function that undoes this.
 */
export function catchStrayErrors(site: RunningSite, ownsProcess: boolean): () => void {
  const catcher: Catcher = (error) => {
    const context = contextStorage.getStore();
    if (!ownsProcess && context?.site !== site) return false;
    if (!(error instanceof ResponseEnded)) logError(site, error, context);
    return true;
  };
  const catchers = ((process as { [registry]?: Set<Catcher> })[registry] ??= listen());
  catchers.add(catcher);
  return () => void catchers.delete(catcher);
}

function listen(): Set<Catcher> {
  const catchers = new Set<Catcher>();
  const isCaught = (error: unknown): boolean => [...catchers].some((catcher) => catcher(error));
  process.on("unhandledRejection", (error) => {
    if (!isCaught(error) && process.listenerCount("unhandledRejection") === 1) throw error;
  });
  process.on("uncaughtException", (error) => {
    if (isCaught(error) || process.listenerCount("uncaughtException") > 1) return;
    console.error(error);
    process.exit(1);
  });
  return catchers;
}
