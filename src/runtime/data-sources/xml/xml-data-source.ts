import { renameSync, writeFileSync } from "node:fs";
import type { DataSourceView } from "../../data-binding/data-source.js";
import { HierarchicalDataSourceControl, type HierarchicalDataSourceView } from "../../data-binding/hierarchy.js";
import { SelectingView } from "../../data-binding/rows.js";
import { isAbsoluteUrl } from "../../http/virtual-path.js";
import { describe, nodeOf } from "../../ui/control-node.js";
import { sourceFolderOf } from "../../ui/urls.js";
import type { Integer, Url } from "../../ui/values.js";
import { DataSourceCache, type DataSourceCacheExpiry } from "../data-source-cache.js";
import { reselecting } from "../reselecting.js";
import { isElement, parseXml, readXml, selectNodes, serializeXml, type XmlNode } from "./xml.js";
import { elementAt, XmlBranch, XmlItem } from "./xml-item.js";

/** Supplies the elements of an XML file or text, as a list or as a tree. */
export class XmlDataSource extends HierarchicalDataSourceControl {
  #document: { readonly origin: string; readonly root: XmlNode } | null = null;

  /** A file of the site. It wins over `Data`. */
  @reselecting("") declare DataFile: Url;
  /** @innerText */
  @reselecting("") declare Data: string;
  /** Without it, a list has the children of the top element, and a tree starts at that element. */
  @reselecting("") declare XPath: string;

  /** A cached file is read again as soon as it changes. */
  EnableCaching: boolean = true;
  /** In seconds. 0 sets no limit. */
  CacheDuration: Integer = 0;
  CacheExpirationPolicy: DataSourceCacheExpiry = "Absolute";
  CacheKeyDependency: string = "";
  /** Data sources that differ in this do not share a cached document. */
  CacheKeyContext: string = "";

  /** @unsupported There is no XSLT. Transform the file beforehand, or select with XPath. */
  declare Transform: never;
  /** @unsupported There is no XSLT. Transform the file beforehand, or select with XPath. */
  declare TransformFile: never;
  /** @unsupported There is no XSLT. */
  declare TransformArgumentList: never;
  /** @unsupported There is no XSLT. */
  declare OnTransforming: never;

  override GetView(viewName: string): DataSourceView {
    return new SelectingView(this, viewName, () => this.#select("/*/*").map((node) => new XmlItem(node)));
  }

  override GetHierarchicalView(viewPath: string): HierarchicalDataSourceView {
    const roots = (): XmlBranch[] => this.#select("/*").map((node) => new XmlBranch(node));
    const children = (): XmlBranch[] => {
      const parent = elementAt(this.GetXmlDocument(), viewPath);
      return parent === undefined ? [] : new XmlBranch(parent).GetChildren();
    };
    return { Select: viewPath === "" ? roots : children };
  }

  /** The document, in the W3C DOM. */
  GetXmlDocument(): XmlNode {
    const origin = this.DataFile === "" ? this.Data : this.#file;
    if (this.#document?.origin !== origin) this.#document = { origin, root: this.#load(origin) };
    return this.#document.root;
  }

  /** Writes the document back to `DataFile`, in UTF-8. */
  Save(): void {
    if (this.DataFile === "") throw new Error(`${describe(this)} has no DataFile to save to.`);
    const xml = serializeXml(this.GetXmlDocument()).replace(/^(<\?xml[^>]*encoding\s*=\s*["'])[\w-]+/, "$1utf-8");
    // A reader never sees half a file.
    const draft = `${this.#file}.${process.pid}.tmp`;
    writeFileSync(draft, xml);
    renameSync(draft, this.#file);
  }

  get #file(): string {
    if (isAbsoluteUrl(this.DataFile)) {
      throw new Error(
        `${describe(this)} can read only a file of the site. Fetch '${this.DataFile}' in code, and set Data.`,
      );
    }
    return this.Context.site.mapPath(this.DataFile, sourceFolderOf(nodeOf(this)));
  }

  #load(origin: string): XmlNode {
    if (origin.trim() === "") throw new Error(`${describe(this)} needs a DataFile or Data.`);
    const cache = new DataSourceCache(this, [origin, this.CacheKeyContext]);
    let document = cache.get<XmlNode>(null);
    if (document === null) {
      document = this.DataFile === "" ? parseXml(origin, `The Data of '${this.ID}'`) : readXml(origin, this.DataFile);
      cache.set(null, document, this.DataFile === "" ? [] : [origin]);
    }
    return document;
  }

  #select(otherwise: string): XmlNode[] {
    if (this.DataFile === "" && this.Data.trim() === "") return [];
    return selectNodes(this.GetXmlDocument(), this.XPath || otherwise).filter(isElement);
  }
}
