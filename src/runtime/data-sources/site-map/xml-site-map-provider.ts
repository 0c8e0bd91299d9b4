import { posix } from "node:path";
import { CacheDependency } from "../../caching/cache-dependency.js";
import { currentContext } from "../../http/current.js";
import type { HttpContext } from "../../http/http-context.js";
import { resolveUrl } from "../../http/virtual-path.js";
import { findGlobalResource } from "../../resources/lookup.js";
import { elementsIn, readXml, type XmlNode } from "../xml/xml.js";
import { SiteMapNode } from "./site-map-node.js";
import { StaticSiteMapProvider, type SiteMapProvider } from "./site-map-provider.js";

const RESOURCE = /^\$resources:\s*([^,]+?)\s*,\s*([^,]+?)\s*(?:,(.*))?$/is;

/** A .sitemap file that is being read. */
interface MapFile {
  readonly path: string;
  readonly localizes: boolean;
  /** The files that include this one. */
  readonly within: readonly string[];
}

/** Reads a .sitemap file and those that it includes, and reads them again when one changes. */
export class XmlSiteMapProvider extends StaticSiteMapProvider {
  readonly #path: string;
  readonly #findProvider: (name: string) => SiteMapProvider;
  #root: SiteMapNode | null = null;
  #files: CacheDependency[] = [];
  #included: SiteMapProvider[] = [];
  #checkedFor: WeakRef<HttpContext> | null = null;
  #unnamedNodes = 0;

  constructor(path: string, findProvider: (name: string) => SiteMapProvider) {
    super();
    this.#path = path;
    this.#findProvider = findProvider;
  }

  override BuildSiteMap(): SiteMapNode {
    const context = currentContext();
    if (this.#checkedFor?.deref() !== context) {
      this.#checkedFor = new WeakRef(context);
      if (this.#files.some((file) => file.HasChanged)) this.#root = null;
    }
    if (this.#root !== null) return this.#root;
    this.Clear();
    [this.#files, this.#included, this.#unnamedNodes] = [[], [], 0];
    return (this.#root = this.#readFile(this.#path, null, []));
  }

  override FindSiteMapNode(rawUrl: string): SiteMapNode | null {
    const own = super.FindSiteMapNode(rawUrl);
    return this.#included.reduce((node, provider) => node ?? provider.FindSiteMapNode(rawUrl), own);
  }

  override FindSiteMapNodeFromKey(key: string): SiteMapNode | null {
    const own = super.FindSiteMapNodeFromKey(key);
    return this.#included.reduce((node, provider) => node ?? provider.FindSiteMapNodeFromKey(key), own);
  }

  #readFile(path: string, parent: SiteMapNode | null, within: readonly string[]): SiteMapNode {
    if (within.includes(path.toLowerCase())) throw new Error(`The site map '${path}' includes itself.`);
    const file = currentContext().site.physicalPath(path);
    this.#files.push(new CacheDependency(file));
    const [top] = elementsIn(readXml(file, path));
    const [root, ...others] = elementsIn(top);
    if (top.localName !== "siteMap" || root === undefined || others.length > 0) {
      throw new Error(`'${path}' must have a <siteMap> with exactly one <siteMapNode> directly in it.`);
    }
    const localizes = attributesOf(top).get("enableLocalization")?.toLowerCase() === "true";
    return this.#readNode(root, parent, { path, localizes, within });
  }

  #readNode(element: XmlNode, parent: SiteMapNode | null, file: MapFile): SiteMapNode {
    if (element.localName !== "siteMapNode")
      throw new Error(`'${file.path}' has a <${element.nodeName}> among its nodes.`);
    const attributes = attributesOf(element);
    const { site } = currentContext();
    const includedFile = attributes.get("siteMapFile");
    if (includedFile) {
      const path = site.resolve(includedFile, site.virtualPath(posix.dirname(file.path)));
      return this.#readFile(path, parent, [...file.within, file.path.toLowerCase()]);
    }
    const providerName = attributes.get("provider");
    if (providerName) return this.#include(this.#findProvider(providerName), parent);

    const written = attributes.get("url")?.trim() ?? "";
    const url = written && resolveUrl(site.base, site.base, written);
    const node = new SiteMapNode(this, url || `${this.Name}#${++this.#unnamedNodes}`, url);
    node.Roles = attributes.get("roles")?.match(/[^,;\s](?:[^,;]*[^,;\s])?/g) ?? [];
    const resourceKey = file.localizes ? attributes.get("resourceKey") : undefined;
    for (const name of new Set(["title", "description", ...attributes.keys()])) {
      node.Set(name, localized(attributes.get(name) ?? "", file, resourceKey && `${resourceKey}.${name}`));
    }
    node.ReadOnly = true;
    this.AddNode(node, parent);
    for (const child of elementsIn(element)) this.#readNode(child, node, file);
    return node;
  }

  #include(provider: SiteMapProvider, parent: SiteMapNode | null): SiteMapNode {
    for (let outer: SiteMapProvider | null = this as SiteMapProvider; outer !== null; outer = outer.ParentProvider) {
      if (outer === provider) throw new Error(`The site map provider '${provider.Name}' includes itself.`);
    }
    provider.ParentProvider = this;
    const root = provider["GetRootNodeCore"]();
    if (root === null) throw new Error(`The site map provider '${provider.Name}' has no root node.`);
    this.#included.push(provider);
    this.AddNode(root, parent);
    return root;
  }
}

function attributesOf(element: XmlNode): Map<string, string> {
  return new Map(Array.from(element.attributes ?? [], ({ name, value }) => [name, value]));
}

/** `implicitKey` is looked for in the resources that are named after the file, such as Web.sitemap.resx. */
function localized(value: string, file: MapFile, implicitKey: string | undefined): string | (() => string) {
  const explicit = file.localizes ? RESOURCE.exec(value.trim()) : null;
  if (explicit === null) {
    return implicitKey ? () => String(findGlobalResource(posix.basename(file.path), implicitKey) ?? value) : value;
  }
  const [, className, key, fallback] = explicit;
  return () => {
    const found = findGlobalResource(className, key) ?? fallback?.trim();
    if (found === undefined)
      throw new Error(`'${file.path}' uses the resource ${className}.${key}, which does not exist.`);
    return String(found);
  };
}
