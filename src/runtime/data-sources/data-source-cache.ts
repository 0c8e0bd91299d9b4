import { CacheDependency } from "../caching/cache-dependency.js";
import { currentSite } from "../http/current.js";
import { enumeration } from "../ui/values.js";
import { fingerprintOf } from "./fingerprint.js";

export const DataSourceCacheExpiry = enumeration("Absolute", "Sliding");
export type DataSourceCacheExpiry = keyof typeof DataSourceCacheExpiry;

interface CacheSettings {
  readonly EnableCaching: boolean;
  readonly CacheDuration: number;
  readonly CacheExpirationPolicy: DataSourceCacheExpiry;
  readonly CacheKeyDependency: string;
}

/** @internal The results of one command or method, for any inputs, in the site's Cache. */
export class DataSourceCache {
  readonly #settings: CacheSettings;
  readonly #identity: unknown;

  /** Data sources with equal `identity` share their results. */
  constructor(settings: CacheSettings, identity: unknown) {
    this.#settings = settings;
    this.#identity = identity;
  }

  get<T>(inputs: unknown): T | null {
    return this.#settings.EnableCaching ? currentSite().cache.Get<T>(this.#keyOf(inputs)) : null;
  }

  set(inputs: unknown, result: object, files: string[] = []): void {
    const { EnableCaching, CacheDuration, CacheExpirationPolicy, CacheKeyDependency } = this.#settings;
    if (!EnableCaching) return;
    const { cache } = currentSite();
    cache.Add(this.#key, true);
    const dependency = new CacheDependency(files, CacheKeyDependency ? [this.#key, CacheKeyDependency] : [this.#key]);
    const milliseconds = CacheDuration * 1000;
    const slides = CacheExpirationPolicy === "Sliding";
    const expires = slides || milliseconds === 0 ? null : new Date(Date.now() + milliseconds);
    cache.Insert(this.#keyOf(inputs), result, dependency, expires, slides ? milliseconds : 0);
  }

  /** Every result depends on one key. */
  clear(): void {
    if (this.#settings.EnableCaching) currentSite().cache.Remove(this.#key);
  }

  get #key(): string {
    return `aspxc.data-source.${fingerprintOf(this.#identity)}`;
  }

  #keyOf(inputs: unknown): string {
    return `${this.#key}.${fingerprintOf(inputs)}`;
  }
}
