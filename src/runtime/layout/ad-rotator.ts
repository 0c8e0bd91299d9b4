import { DataBoundControl } from "../data-binding/data-bound-control.js";
import { XmlDataSource } from "../data-sources/xml/xml-data-source.js";
import { directoryOf } from "../http/virtual-path.js";
import { HtmlTextWriter } from "../rendering/html-text-writer.js";
import type { HtmlTextWriterTag } from "../rendering/html-names.js";
import { stored } from "../state/stored.js";
import { describe, nodeOf, type ControlNode } from "../ui/control-node.js";
import { event, EventArgs, hasHandlers, raise, type EventHandler } from "../ui/events.js";
import { inOrder, type Pending } from "../ui/steps.js";
import { sourceFolderOf } from "../ui/urls.js";
import type { Url } from "../ui/values.js";
import { AdBanner, type AdCreatedEventArgs } from "./ad-banner.js";
import { adFromItem, adsInDocument, adsInFile, type Advertisement } from "./advertisements.js";

/** Shows one advertisement, chosen anew for each request from a file or a data source. */
export class AdRotator extends DataBoundControl {
  /** An XML file of the site. Relative addresses in it start from its own folder. */
  AdvertisementFile: Url = "";
  @stored("AlternateText") declare AlternateTextField: string;
  @stored("ImageUrl") declare ImageUrlField: string;
  @stored("NavigateUrl") declare NavigateUrlField: string;
  /** Only advertisements with this `Keyword` are shown. */
  @stored("") declare KeywordFilter: string;
  @stored("_top") declare Target: string;

  /** Its handler can change the advertisement, or supply one. */
  @event declare readonly AdCreated: EventHandler<AdCreatedEventArgs>;

  #ads: readonly Advertisement[] | null = null;
  #chosen: AdCreatedEventArgs | undefined;

  protected override get TagKey(): HtmlTextWriterTag {
    return "A";
  }

  protected OnAdCreated(e: AdCreatedEventArgs): Pending {
    return raise(this, "AdCreated", e);
  }

  protected override OnInit(e: EventArgs): Pending {
    // The advertisements are not kept in view state.
    this.RequiresDataBinding = true;
    return super.OnInit(e);
  }

  protected override PerformSelect(): Pending {
    if (this.AdvertisementFile === "") return super.PerformSelect();
    if (this.DataSource !== null || this.IsDataBindingAutomatic)
      throw new Error(`${describe(this)} has both an AdvertisementFile and a data source. Remove one of them.`);
    return inOrder(
      () => this.OnDataBinding(EventArgs.Empty),
      () => {
        const file = this.Context.site.mapPath(this.AdvertisementFile, sourceFolderOf(nodeOf(this)));
        this.#ads = adsInFile(file, this.AdvertisementFile);
      },
      () => this.OnDataBound(EventArgs.Empty),
    );
  }

  protected override PerformDataBinding(data: readonly unknown[] | null): void {
    if (data === null) return;
    const source = this.DataSource ?? this.DataSourceObject;
    this.#ads =
      source instanceof XmlDataSource
        ? adsInDocument(source.GetXmlDocument(), describe(source))
        : data.map((item) => this.#adFrom(item));
  }

  protected override OnPreRender(e: EventArgs): Pending {
    const isWatched = (): boolean =>
      hasHandlers(this, "AdCreated") || this.OnAdCreated !== AdRotator.prototype.OnAdCreated;
    return inOrder(
      () => super.OnPreRender(e),
      () => this.#ads === null && this.AdvertisementFile !== "" && this.PerformSelect(),
      () => isWatched() && this.OnAdCreated((this.#chosen = this.#banner().choose())),
    );
  }

  protected override Render(writer: HtmlTextWriter): void {
    const banner = this.#banner();
    if (this.#chosen === undefined && this.#goesToCachedPage(writer))
      this.Context.Response.WriteSubstitution(htmlOf.bind(null, banner));
    else banner.write(writer, this.#chosen);
  }

  #adFrom(item: unknown): Advertisement {
    if (typeof item === "object" && item !== null)
      return adFromItem(item, [this.ImageUrlField, this.NavigateUrlField, this.AlternateTextField]);
    throw new Error(`${describe(this)} needs data items with fields such as ImageUrl, but one is '${String(item)}'.`);
  }

  #banner(): AdBanner {
    const file = this.AdvertisementFile;
    const folder = file === "" ? sourceFolderOf(nodeOf(this)) : directoryOf(this.ResolveUrl(file));
    return new AdBanner(this, this.#ads ?? [], folder);
  }

  /** The copy of a cached user control has no places to fill. */
  #goesToCachedPage(writer: HtmlTextWriter): boolean {
    const { Response } = this.Context;
    if (Response.cachePolicy === null || writer !== Response.writer) return false;
    for (let node: ControlNode | null = nodeOf(this); node !== null; node = node.parent)
      if (node.extras?.fragment) return false;
    return true;
  }
}

function htmlOf(banner: AdBanner): string {
  const writer = new HtmlTextWriter();
  banner.write(writer);
  return writer.toString();
}
