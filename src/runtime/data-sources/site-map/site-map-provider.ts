import { currentContext, currentSite } from "../../http/current.js";
import type { HttpContext } from "../../http/http-context.js";
import { urlDecode } from "../../http/url-encoding.js";
import { isAbsoluteUrl, resolveUrl, resolveVirtualPath, sitePathOf } from "../../http/virtual-path.js";
import { isAuthorized } from "../../security/authorization.js";
import { EventArgs } from "../../ui/events.js";
import { SiteMapNodeCollection, type SiteMapNode } from "./site-map-node.js";

export class SiteMapResolveEventArgs extends EventArgs {
  readonly Context: HttpContext;
  readonly Provider: SiteMapProvider;

  constructor(context: HttpContext, provider: SiteMapProvider) {
    super();
    this.Context = context;
    this.Provider = provider;
  }
}

type Resolver = (sender: unknown, e: SiteMapResolveEventArgs) => SiteMapNode | null;

/** An event whose handlers may choose the current node. The first that gives one wins. They stay for all requests. */
export class SiteMapResolveEvent {
  #handlers: readonly (readonly [Resolver, unknown])[] = [];
  #isResolving = false;

  Add(handler: Resolver, thisArg?: unknown): void {
    this.#handlers = [...this.#handlers, [handler, thisArg]];
  }

  Remove(handler: Resolver, thisArg?: unknown): void {
    this.#handlers = this.#handlers.filter(
      ([each, owner]) => each !== handler || (thisArg !== undefined && owner !== thisArg),
    );
  }

  /** @internal A handler that asks for the current node gets the one that the address gives. */
  resolve(e: SiteMapResolveEventArgs): SiteMapNode | null {
    if (this.#isResolving) return null;
    this.#isResolving = true;
    try {
      let node: SiteMapNode | null = null;
      for (const [handler, thisArg] of this.#handlers) node ??= handler.call(thisArg, e.Provider, e);
      return node;
    } finally {
      this.#isResolving = false;
    }
  }
}

/** Where a site map comes from. To write one, extend `StaticSiteMapProvider`. */
export abstract class SiteMapProvider {
  Name = "";
  /** Hides the nodes of pages that `<authorization>` denies to the visitor. */
  SecurityTrimmingEnabled = false;
  /** The provider whose map includes this one's. */
  ParentProvider: SiteMapProvider | null = null;
  readonly SiteMapResolve: SiteMapResolveEvent = new SiteMapResolveEvent();

  abstract FindSiteMapNode(rawUrl: string): SiteMapNode | null;
  abstract GetChildNodes(node: SiteMapNode): SiteMapNodeCollection;
  abstract GetParentNode(node: SiteMapNode): SiteMapNode | null;
  protected abstract GetRootNodeCore(): SiteMapNode | null;

  get RootNode(): SiteMapNode | null {
    return ifAccessible(this.GetRootNodeCore());
  }

  get RootProvider(): SiteMapProvider {
    return this.ParentProvider?.RootProvider ?? this;
  }

  /** The node of the address asked for, with its query or else without, or else of the page that serves it. */
  get CurrentNode(): SiteMapNode | null {
    const context = currentContext();
    const { RawUrl, FilePath, Url } = context.Request;
    const resolved = this.SiteMapResolve.resolve(new SiteMapResolveEventArgs(context, this));
    const page =
      (context.CurrentHandler as { AppRelativeVirtualPath?: string } | null)?.AppRelativeVirtualPath ?? FilePath;
    const addresses = [RawUrl, RawUrl.split("?")[0], page + Url.Query, page];
    return addresses.reduce((node, address) => node ?? this.FindSiteMapNode(address), ifAccessible(resolved));
  }

  FindSiteMapNodeFromKey(key: string): SiteMapNode | null {
    return this.FindSiteMapNode(key);
  }

  IsAccessibleToUser(context: HttpContext, node: SiteMapNode): boolean {
    if (!this.SecurityTrimmingEnabled) return true;
    if (node.Roles.some((role) => role === "*" || context.User.IsInRole(role))) return true;
    if (node.Url === "" || isAbsoluteUrl(node.Url)) return false;
    const { base, configuration } = context.site;
    const path = sitePathOf(base, resolveVirtualPath(base, base, decodedPath(node.Url)));
    return path !== null && isAuthorized(configuration.at(path), context.User);
  }
}

/** Holds the whole map in memory. Override `BuildSiteMap`, and in it call `AddNode` the first time it runs. */
export abstract class StaticSiteMapProvider extends SiteMapProvider {
  readonly #byKey = new Map<string, SiteMapNode>();
  readonly #byUrl = new Map<string, SiteMapNode>();
  readonly #parents = new Map<string, SiteMapNode>();
  readonly #children = new Map<string, SiteMapNode[]>();

  /** Gives the root. It is called before every look-up. */
  abstract BuildSiteMap(): SiteMapNode | null;

  override FindSiteMapNode(rawUrl: string): SiteMapNode | null {
    this.BuildSiteMap();
    return ifAccessible(this.#byUrl.get(urlKey(rawUrl)));
  }

  override FindSiteMapNodeFromKey(key: string): SiteMapNode | null {
    this.BuildSiteMap();
    return ifAccessible(this.#byKey.get(key.toLowerCase()));
  }

  override GetChildNodes(node: SiteMapNode): SiteMapNodeCollection {
    this.BuildSiteMap();
    return new SiteMapNodeCollection(this.#children.get(node.Key)?.filter((child) => child.IsAccessibleToUser()));
  }

  override GetParentNode(node: SiteMapNode): SiteMapNode | null {
    this.BuildSiteMap();
    return ifAccessible(this.#parents.get(node.Key) ?? this.ParentProvider?.GetParentNode(node));
  }

  protected override GetRootNodeCore(): SiteMapNode | null {
    return this.BuildSiteMap();
  }

  protected AddNode(node: SiteMapNode, parentNode: SiteMapNode | null = null): void {
    if (this.#byKey.has(node.Key) || (node.Url !== "" && this.#byUrl.has(urlKey(node.Url)))) {
      throw new Error(`The site map has more than one node for '${node.Url || node.Key}'.`);
    }
    this.#byKey.set(node.Key, node);
    if (node.Url !== "") this.#byUrl.set(urlKey(node.Url), node);
    if (parentNode === null) return;
    this.#parents.set(node.Key, parentNode);
    this.#children.set(parentNode.Key, [...(this.#children.get(parentNode.Key) ?? []), node]);
  }

  protected Clear(): void {
    for (const table of [this.#byKey, this.#byUrl, this.#parents, this.#children]) table.clear();
  }
}

function ifAccessible(node: SiteMapNode | null | undefined): SiteMapNode | null {
  return node?.IsAccessibleToUser() ? node : null;
}

function decodedPath(url: string): string {
  return urlDecode(url.split(/[?#]/)[0].replaceAll("+", "%2B"));
}

function urlKey(url: string): string {
  const { base } = currentSite();
  return urlDecode(resolveUrl(base, base, url.trim())).toLowerCase();
}
