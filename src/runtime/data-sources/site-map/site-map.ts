import type { SiteMapProviderEntry } from "../../configuration/settings.js";
import type { RunningSite } from "../../hosting/running-site.js";
import { currentSite } from "../../http/current.js";
import type { SiteMapNode } from "./site-map-node.js";
import { SiteMapProvider, type SiteMapResolveEvent } from "./site-map-provider.js";
import { XmlSiteMapProvider } from "./xml-site-map-provider.js";

/** The providers of Web.config, each made on first use. */
export class SiteMapProviderCollection {
  readonly #site: RunningSite;
  readonly #made = new Map<SiteMapProviderEntry, SiteMapProvider>();

  /** @internal */
  constructor(site: RunningSite) {
    this.#site = site;
  }

  Get(name: string): SiteMapProvider | null {
    const entry = this.#site.configuration.root.siteMap.providers.find(
      (each) => each.name.toLowerCase() === name.toLowerCase(),
    );
    if (entry === undefined) return null;
    if (!this.#made.has(entry)) this.#made.set(entry, this.#create(entry));
    return this.#made.get(entry)!;
  }

  #create({ name, className, siteMapFile, securityTrimmingEnabled }: SiteMapProviderEntry): SiteMapProvider {
    const provider =
      className === "" ? new XmlSiteMapProvider(siteMapFile, siteMapProvider) : this.#createOwn(className);
    provider.Name = name;
    provider.SecurityTrimmingEnabled ||= securityTrimmingEnabled;
    return provider;
  }

  #createOwn(className: string): SiteMapProvider {
    const { compiled } = this.#site;
    const type = compiled.loadNow(compiled.description.classes[className])[className] as new () => unknown;
    const provider = new type();
    if (provider instanceof SiteMapProvider) return provider;
    throw new TypeError(`The site map provider ${className} must extend SiteMapProvider or StaticSiteMapProvider.`);
  }
}

const providersOf = new WeakMap<RunningSite, SiteMapProviderCollection>();

/** The site's map: Web.sitemap, unless Web.config names another. */
export class SiteMap {
  private constructor() {}

  static get Enabled(): boolean {
    return currentSite().configuration.root.siteMap.enabled;
  }

  static get Providers(): SiteMapProviderCollection {
    if (!SiteMap.Enabled) throw new Error("The site map is turned off by <siteMap enabled> in Web.config.");
    const site = currentSite();
    if (!providersOf.has(site)) providersOf.set(site, new SiteMapProviderCollection(site));
    return providersOf.get(site)!;
  }

  static get Provider(): SiteMapProvider {
    return siteMapProvider("");
  }

  static get RootNode(): SiteMapNode | null {
    return SiteMap.Provider.RootNode;
  }

  /** Null on a page that is not in the map. */
  static get CurrentNode(): SiteMapNode | null {
    return SiteMap.Provider.CurrentNode;
  }

  static get SiteMapResolve(): SiteMapResolveEvent {
    return SiteMap.Provider.SiteMapResolve;
  }
}

/** @internal What a control's `SiteMapProvider` property means. The empty name is the default provider's. */
export function siteMapProvider(name: string): SiteMapProvider {
  const wanted = name || currentSite().configuration.root.siteMap.defaultProvider;
  const provider = SiteMap.Providers.Get(wanted);
  if (provider === null) throw new Error(`Web.config has no site map provider named '${wanted}'.`);
  return provider;
}
