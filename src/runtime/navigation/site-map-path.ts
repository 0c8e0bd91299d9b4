import { CompositeControl } from "../controls/composite-control.js";
import { HyperLink } from "../controls/hyper-link.js";
import { siteMapProvider } from "../data-sources/site-map/site-map.js";
import type { SiteMapNode } from "../data-sources/site-map/site-map-node.js";
import type { SiteMapProvider } from "../data-sources/site-map/site-map-provider.js";
import { htmlEncode } from "../http/html-encoding.js";
import type { HtmlTextWriter } from "../rendering/html-text-writer.js";
import { Style } from "../rendering/style.js";
import { existingPart, part, stored } from "../state/stored.js";
import type { ITemplate } from "../ui/contracts.js";
import { controlsOf } from "../ui/control.js";
import { event, EventArgs, raise, type EventHandler } from "../ui/events.js";
import { LiteralControl } from "../ui/literal-control.js";
import { inOrder, steps, type Pending, type Steps } from "../ui/steps.js";
import { enumeration, type Integer } from "../ui/values.js";
import { SiteMapNodeItem, SiteMapNodeItemEventArgs, type SiteMapNodeItemType } from "./site-map-node-item.js";
import { SKIP_NAVIGATION, withSkipLink } from "./skip-link.js";

export const PathDirection = enumeration("RootToCurrent", "CurrentToRoot");
export type PathDirection = keyof typeof PathDirection;

/** The links from the root of the site map to the current page. */
export class SiteMapPath extends CompositeControl {
  /** -1 shows them all. */
  @stored(-1) declare ParentLevelsDisplayed: Integer;
  @stored("RootToCurrent") declare PathDirection: PathDirection;
  @stored(" > ") declare PathSeparator: string;
  @stored(false) declare RenderCurrentNodeAsLink: boolean;
  @stored(true) declare ShowToolTips: boolean;
  /** The name of a provider in Web.config. */
  @stored("") declare SiteMapProvider: string;
  @stored(SKIP_NAVIGATION) declare SkipLinkText: string;

  @part(() => new Style()) declare readonly CurrentNodeStyle: Style;
  @part(() => new Style()) declare readonly NodeStyle: Style;
  @part(() => new Style()) declare readonly PathSeparatorStyle: Style;
  @part(() => new Style()) declare readonly RootNodeStyle: Style;

  CurrentNodeTemplate: ITemplate<SiteMapNodeItem> | null = null;
  NodeTemplate: ITemplate<SiteMapNodeItem> | null = null;
  PathSeparatorTemplate: ITemplate<SiteMapNodeItem> | null = null;
  RootNodeTemplate: ITemplate<SiteMapNodeItem> | null = null;

  @event declare readonly ItemCreated: EventHandler<SiteMapNodeItemEventArgs>;
  @event declare readonly ItemDataBound: EventHandler<SiteMapNodeItemEventArgs>;

  #provider: SiteMapProvider | null = null;

  /** @codeOnly */
  get Provider(): SiteMapProvider {
    return this.#provider ?? siteMapProvider(this.SiteMapProvider);
  }
  set Provider(value: SiteMapProvider) {
    this.#provider = value;
  }

  override DataBind(): Pending {
    return inOrder(
      () => this.OnDataBinding(EventArgs.Empty),
      () => this.RecreateChildControls(),
    );
  }

  protected override CreateChildControls(): Pending {
    controlsOf(this).Clear();
    this.ClearChildState();
    return this.CreateControlHierarchy();
  }

  protected CreateControlHierarchy(): Pending {
    return steps(this.#createItems());
  }

  /** Fills an item from its template, or with a link or text. */
  protected InitializeItem(item: SiteMapNodeItem): void {
    const { ItemType: type, SiteMapNode: node } = item;
    const template = this.#templateFor(type);
    let styled: SiteMapNodeItem | HyperLink = item;
    if (template !== null) template.InstantiateIn(item);
    else if (node === null || (type === "Current" && !this.RenderCurrentNodeAsLink))
      item.Controls.Add(new LiteralControl(htmlEncode(node?.Title ?? this.PathSeparator)));
    else item.Controls.Add((styled = this.#linkTo(node)));

    styled.ApplyStyle(existingPart(this, type === "PathSeparator" ? "PathSeparatorStyle" : "NodeStyle"));
    if (type === "Root" || type === "Current") styled.ApplyStyle(existingPart(this, `${type}NodeStyle`));
  }

  protected OnItemCreated(e: SiteMapNodeItemEventArgs): Pending {
    return raise(this, "ItemCreated", e);
  }

  protected OnItemDataBound(e: SiteMapNodeItemEventArgs): Pending {
    return raise(this, "ItemDataBound", e);
  }

  protected override RenderContents(writer: HtmlTextWriter): void {
    withSkipLink(this, writer, () => super.RenderContents(writer));
  }

  *#createItems(): Steps {
    const current = this.Provider.CurrentNode;
    if (current === null) return;
    const parents: SiteMapNode[] = [];
    for (let node = current.ParentNode; node && parents.length !== this.ParentLevelsDisplayed; node = node.ParentNode)
      parents.unshift(node);

    for (const [index, node] of parents.entries()) {
      yield* this.#createItem(index, node.ParentNode === null ? "Root" : "Parent", node);
      yield* this.#createItem(index + 1, "PathSeparator", null);
    }
    yield* this.#createItem(parents.length, "Current", current);
  }

  *#createItem(index: number, type: SiteMapNodeItemType, node: SiteMapNode | null): Steps {
    const item = new SiteMapNodeItem(index, type);
    const e = new SiteMapNodeItemEventArgs(item);
    item.SiteMapNode = node;
    item.EnableViewState = false;
    this.InitializeItem(item);
    yield this.OnItemCreated(e);
    controlsOf(this).AddAt(this.PathDirection === "CurrentToRoot" ? 0 : -1, item);
    yield item.DataBind();
    yield this.OnItemDataBound(e);
  }

  #templateFor(type: SiteMapNodeItemType): ITemplate | null {
    if (type === "PathSeparator") return this.PathSeparatorTemplate;
    return (type === "Parent" ? null : this[`${type}NodeTemplate`]) ?? this.NodeTemplate;
  }

  #linkTo(node: SiteMapNode): HyperLink {
    const link = new HyperLink();
    link.EnableTheming = false;
    link.Enabled = this.Enabled;
    link.NavigateUrl = node.Url;
    link.Text = htmlEncode(node.Title);
    if (this.ShowToolTips) link.ToolTip = node.Description;
    return link;
  }
}
