import { defaultSettings } from "./defaults.js";
import { type Environment, withOverrides } from "./environment.js";
import { type ConfigurationData, scopeKey, type Settings } from "./settings.js";

/** The settings in force at each path of a site. */
export class SiteConfiguration {
  /** The application's own, which are the only ones for sessions, keys, sign-in and modules. */
  readonly root: Settings;
  readonly #byScope = new Map<string, Settings>();

  /** `part` is `parts.configuration` of the site's description; without it, all is as by default. */
  constructor(part?: unknown, environment: Environment = process.env) {
    const { version, scopes } = (part ?? { version: 1, scopes: [] }) as ConfigurationData;
    if (version !== 1) throw new Error("This site was built by another version of aspxc. Build it again.");
    const written = new Map([["", defaultSettings]]);
    for (const { path, sections } of scopes) written.set(path, { ...nearestScope(written, path), ...sections });
    for (const [path, settings] of written) this.#byScope.set(path, withRetail(withOverrides(settings, environment)));
    this.root = nearestScope(this.#byScope, "");
  }

  /** For a decoded path relative to the site, in any case. Paths with the same settings get the same object. */
  at(path: string): Settings {
    return this.#byScope.size === 1 ? this.root : nearestScope(this.#byScope, scopeKey(path));
  }
}

/** What `scopes`, which has an entry for "", holds for `key` or the closest folder around it. */
export function nearestScope<Value>(scopes: ReadonlyMap<string, Value>, key: string): Value {
  for (let path = key; ; path = path.slice(0, Math.max(0, path.lastIndexOf("/")))) {
    const found = scopes.get(path);
    if (found !== undefined || path === "") return found as Value;
  }
}

function withRetail(settings: Settings): Settings {
  if (!settings.deployment.retail) return settings;
  return {
    ...settings,
    compilation: { debug: false },
    customErrors: { ...settings.customErrors, mode: "On" },
    trace: { ...settings.trace, enabled: false },
  };
}

let settingsInForce = (): Settings => defaultSettings;

/** The host calls this as it opens a site. `currentPath` gives the path of the request being served, if any. */
export function useConfiguration(configuration: SiteConfiguration, currentPath: () => string | undefined): void {
  settingsInForce = () => configuration.at(currentPath() ?? "");
}

/** The settings for the request being served, or the application's outside one. */
export function currentSettings(): Settings {
  return settingsInForce();
}
