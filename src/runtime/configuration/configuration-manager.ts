import type { ConnectionStringEntry, Settings } from "./settings.js";
import { currentSettings } from "./site-configuration.js";

/** The `<appSettings>` of Web.config. Keys are matched in any case. */
export class AppSettingsCollection implements Iterable<string> {
  readonly #entries = new Map<string, { readonly key: string; readonly value: string }>();

  /** @internal */
  constructor(entries: Settings["appSettings"]) {
    for (const { key, value } of entries) this.Set(key, value);
  }

  get Count(): number {
    return this.#entries.size;
  }

  get AllKeys(): string[] {
    return Array.from(this.#entries.values(), ({ key }) => key);
  }

  Get(key: string): string | null {
    return this.#entries.get(key.toLowerCase())?.value ?? null;
  }

  /** Changes the value in this process only. */
  Set(key: string, value: string): void {
    this.#entries.set(key.toLowerCase(), { key, value });
  }

  /** Removes the value in this process only. */
  Remove(key: string): void {
    this.#entries.delete(key.toLowerCase());
  }

  [Symbol.iterator](): Iterator<string> {
    return this.AllKeys.values();
  }
}

/** One entry of `<connectionStrings>`. */
export class ConnectionStringSettings {
  readonly Name: string;
  readonly ConnectionString: string;
  readonly ProviderName: string;

  constructor(name: string, connectionString: string, providerName: string = "") {
    this.Name = name;
    this.ConnectionString = connectionString;
    this.ProviderName = providerName;
  }

  toString(): string {
    return this.ConnectionString;
  }
}

/** The `<connectionStrings>` of Web.config. Names are matched in any case. */
export class ConnectionStringSettingsCollection implements Iterable<ConnectionStringSettings> {
  readonly [index: number]: ConnectionStringSettings;
  readonly #entries: ConnectionStringSettings[];

  /** @internal */
  constructor(entries: readonly ConnectionStringEntry[]) {
    this.#entries = entries.map((e) => new ConnectionStringSettings(e.name, e.connectionString, e.providerName));
    Object.assign(this, this.#entries);
  }

  get Count(): number {
    return this.#entries.length;
  }

  Get(name: string): ConnectionStringSettings | null {
    const wanted = name.toLowerCase();
    return this.#entries.find((entry) => entry.Name.toLowerCase() === wanted) ?? null;
  }

  [Symbol.iterator](): Iterator<ConnectionStringSettings> {
    return this.#entries.values();
  }
}

const appSettings = new WeakMap<object, AppSettingsCollection>();
const connectionStrings = new WeakMap<object, ConnectionStringSettingsCollection>();

/** Web.config as it applies to the current request, with what the environment overrides. */
export class ConfigurationManager {
  static get AppSettings(): AppSettingsCollection {
    return collectionOf(currentSettings().appSettings, appSettings, AppSettingsCollection);
  }

  static get ConnectionStrings(): ConnectionStringSettingsCollection {
    return collectionOf(currentSettings().connectionStrings, connectionStrings, ConnectionStringSettingsCollection);
  }
}

/** The same as `ConfigurationManager`. */
export class WebConfigurationManager extends ConfigurationManager {}

function collectionOf<Entries extends object, Collection>(
  entries: Entries,
  made: WeakMap<object, Collection>,
  Collection: new (entries: Entries) => Collection,
): Collection {
  let collection = made.get(entries);
  if (collection === undefined) made.set(entries, (collection = new Collection(entries)));
  return collection;
}
