import type { IHierarchyData, INavigateUIData } from "../../data-binding/hierarchy.js";
import { currentContext } from "../../http/current.js";
import type { HttpContext } from "../../http/http-context.js";
import { Collection } from "../../ui/collection.js";
import type { SiteMapProvider } from "./site-map-provider.js";

export class SiteMapNodeCollection extends Collection<SiteMapNode> {}

/** A page in the site map. Its relatives are those that the visitor may see. */
export class SiteMapNode implements IHierarchyData, INavigateUIData {
  readonly #provider: SiteMapProvider;
  readonly #key: string;
  #url: string;
  /** By lower-case name. A function gives the text in the visitor's language. */
  #attributes = new Map<string, string | (() => string)>();
  #roles: readonly string[] = [];
  #parent: SiteMapNode | null | undefined;
  #children: SiteMapNodeCollection | undefined;

  /** A node of Web.sitemap is shared by all visitors, so it cannot be changed. A `Clone` of it can. */
  ReadOnly = false;

  constructor(provider: SiteMapProvider, key: string, url = "", title = "", description = "") {
    this.#provider = provider;
    this.#key = key.toLowerCase();
    this.#url = url.trim();
    this.Title = title;
    this.Description = description;
  }

  get Provider(): SiteMapProvider {
    return this.#provider;
  }

  get Key(): string {
    return this.#key;
  }

  get Url(): string {
    return this.#url;
  }
  set Url(value: string) {
    this.#checkWritable();
    this.#url = value.trim();
  }

  get Title(): string {
    return this.Get("title") ?? "";
  }
  set Title(value: string) {
    this.Set("title", value);
  }

  get Description(): string {
    return this.Get("description") ?? "";
  }
  set Description(value: string) {
    this.Set("description", value);
  }

  /** Those who see the node even where they may not open its page. "*" is everyone. */
  get Roles(): readonly string[] {
    return this.#roles;
  }
  set Roles(value: readonly string[]) {
    this.#checkWritable();
    this.#roles = value;
  }

  get ParentNode(): SiteMapNode | null {
    return this.#parent === undefined ? this.#provider.GetParentNode(this) : this.#parent;
  }
  set ParentNode(value: SiteMapNode | null) {
    this.#checkWritable();
    this.#parent = value;
  }

  get ChildNodes(): SiteMapNodeCollection {
    return this.#children ?? this.#provider.GetChildNodes(this);
  }
  set ChildNodes(value: SiteMapNodeCollection) {
    this.#checkWritable();
    this.#children = value;
  }

  get HasChildNodes(): boolean {
    return this.ChildNodes.Count > 0;
  }

  get RootNode(): SiteMapNode | null {
    return this.#provider.RootProvider.RootNode;
  }

  get NextSibling(): SiteMapNode | null {
    return this.#sibling(1);
  }

  get PreviousSibling(): SiteMapNode | null {
    return this.#sibling(-1);
  }

  /** An attribute of the node's element, such as "target". */
  Get(name: string): string | null {
    const value = this.#attributes.get(name.toLowerCase()) ?? null;
    return typeof value === "function" ? value() : value;
  }

  Set(name: string, value: string | (() => string)): void {
    this.#checkWritable();
    this.#attributes.set(name.toLowerCase(), value);
  }

  /** All the nodes below this one, each before its children. */
  GetAllNodes(): SiteMapNodeCollection {
    return new SiteMapNodeCollection(this.ChildNodes.ToArray().flatMap((child) => [child, ...child.GetAllNodes()]));
  }

  IsDescendantOf(node: SiteMapNode): boolean {
    const parent = this.ParentNode;
    return parent !== null && (parent.Equals(node) || parent.IsDescendantOf(node));
  }

  IsAccessibleToUser(context: HttpContext = currentContext()): boolean {
    return this.#provider.IsAccessibleToUser(context, this);
  }

  /** True for a clone too. */
  Equals(other: unknown): boolean {
    return (
      other instanceof SiteMapNode && other.#key === this.#key && other.#url.toLowerCase() === this.#url.toLowerCase()
    );
  }

  /** A copy that can be changed, with copies of its ancestors if asked. */
  Clone(cloneParentNodes = false): SiteMapNode {
    const copy = new SiteMapNode(this.#provider, this.#key, this.#url);
    copy.#attributes = new Map(this.#attributes);
    copy.#roles = this.#roles;
    copy.#children = this.#children;
    copy.#parent = cloneParentNodes ? (this.ParentNode?.Clone(true) ?? null) : this.#parent;
    if (cloneParentNodes && copy.#parent) copy.#parent.#children = new SiteMapNodeCollection([copy]);
    return copy;
  }

  toString(): string {
    return this.Title;
  }

  // What Menu and TreeView read.

  get HasChildren(): boolean {
    return this.HasChildNodes;
  }

  get Path(): string {
    return this.#key;
  }

  get Item(): SiteMapNode {
    return this;
  }

  get Type(): string {
    return "SiteMapNode";
  }

  get Name(): string {
    return this.Title;
  }

  get Value(): string {
    return this.Title;
  }

  get NavigateUrl(): string {
    return this.#url;
  }

  GetChildren(): SiteMapNodeCollection {
    return this.ChildNodes;
  }

  GetParent(): SiteMapNode | null {
    return this.ParentNode;
  }

  #sibling(step: number): SiteMapNode | null {
    const siblings = this.ParentNode?.ChildNodes.ToArray() ?? [];
    const index = siblings.findIndex((sibling) => sibling.Equals(this));
    return index === -1 ? null : (siblings[index + step] ?? null);
  }

  #checkWritable(): void {
    if (this.ReadOnly)
      throw new Error(`The site map node '${this.Title}' is shared by all visitors. Change a Clone() of it.`);
  }
}
