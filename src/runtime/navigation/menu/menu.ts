import { checkOffered, verifyInForm } from "../../controls/posting.js";
import type { IHierarchyData } from "../../data-binding/hierarchy.js";
import { Format } from "../../globalization/format.js";
import { writeElement, type Attributes } from "../../rendering/elements.js";
import type { HtmlTextWriter } from "../../rendering/html-text-writer.js";
import { Style } from "../../rendering/style.js";
import type { Orientation } from "../../rendering/style-enums.js";
import { part, stored } from "../../state/stored.js";
import type { ITemplate } from "../../ui/contracts.js";
import { controlsOf } from "../../ui/control.js";
import type { ControlCollection } from "../../ui/control-collection.js";
import { runOf } from "../../ui/control-node.js";
import { CommandEventArgs, event, raise, type EventArgs, type EventHandler } from "../../ui/events.js";
import { inOrder, steps, type Pending, type Steps } from "../../ui/steps.js";
import { enumeration, type Integer, type Unit, type Url } from "../../ui/values.js";
import { flatten } from "../shared/item.js";
import { bindingFor } from "../shared/item-binding.js";
import { atLeast, NavigationControl } from "../shared/navigation-control.js";
import { SKIP_NAVIGATION, withSkipLink } from "../skip-link.js";
import { findByValues, valuesIn } from "../shared/value-path.js";
import { isShownAt, kindAt } from "./levels.js";
import { ListRenderer } from "./list-renderer.js";
import { MenuEventArgs, MenuItemCollection, type MenuItem } from "./menu-item.js";
import { MenuItemBindingCollection, menuItemFor } from "./menu-item-binding.js";
import { MenuItemStyle, MenuItemStyleCollection, SubMenuStyle, SubMenuStyleCollection } from "./menu-styles.js";
import type { MenuRenderer } from "./renderer.js";
import { TableRenderer } from "./table-renderer.js";
import { MenuItemTemplateContainer } from "./template-container.js";

export const MenuRenderingMode = enumeration("Default", "Table", "List");
export type MenuRenderingMode = keyof typeof MenuRenderingMode;

/** Items in levels. The first levels are static, and always shown; the dynamic ones below them pop out. */
export class Menu extends NavigationControl<MenuItem> {
  /** The `CommandName` with which a button in a template raises `MenuItemClick`. */
  static readonly MenuItemClickCommandName: string = "Click";

  override readonly IsNamingContainer = true;

  /** The default is List. */
  RenderingMode: MenuRenderingMode = "Default";
  /** False leaves all the styling of a List to the site's own style sheet. */
  IncludeStyleBlock: boolean = true;

  /** How many milliseconds a pop-out outlasts the pointer. -1 keeps it until a click elsewhere. */
  @stored(500) declare DisappearAfter: Integer;
  @stored(false) declare ItemWrap: boolean;
  @stored("Vertical") declare Orientation: Orientation;
  @stored("") declare ScrollDownImageUrl: Url;
  @stored("Scroll down") declare ScrollDownText: string;
  @stored("") declare ScrollUpImageUrl: Url;
  @stored("Scroll up") declare ScrollUpText: string;
  @stored(SKIP_NAVIGATION) declare SkipLinkText: string;

  @stored("") declare StaticBottomSeparatorImageUrl: Url;
  @stored(true) declare StaticEnableDefaultPopOutImage: boolean;
  @stored("") declare StaticItemFormatString: string;
  @stored("Expand {0}") declare StaticPopOutImageTextFormatString: string;
  @stored("") declare StaticPopOutImageUrl: Url;
  @stored("") declare StaticSubMenuIndent: Unit;
  @stored("") declare StaticTopSeparatorImageUrl: Url;

  @stored("") declare DynamicBottomSeparatorImageUrl: Url;
  @stored(true) declare DynamicEnableDefaultPopOutImage: boolean;
  @stored(0) declare DynamicHorizontalOffset: Integer;
  @stored("") declare DynamicItemFormatString: string;
  @stored("Expand {0}") declare DynamicPopOutImageTextFormatString: string;
  @stored("") declare DynamicPopOutImageUrl: Url;
  @stored("") declare DynamicTopSeparatorImageUrl: Url;
  @stored(0) declare DynamicVerticalOffset: Integer;

  @part(() => new Style()) declare readonly StaticHoverStyle: Style;
  @part(() => new MenuItemStyle()) declare readonly StaticMenuItemStyle: MenuItemStyle;
  @part(() => new SubMenuStyle()) declare readonly StaticMenuStyle: SubMenuStyle;
  @part(() => new MenuItemStyle()) declare readonly StaticSelectedStyle: MenuItemStyle;
  @part(() => new Style()) declare readonly DynamicHoverStyle: Style;
  @part(() => new MenuItemStyle()) declare readonly DynamicMenuItemStyle: MenuItemStyle;
  @part(() => new SubMenuStyle()) declare readonly DynamicMenuStyle: SubMenuStyle;
  @part(() => new MenuItemStyle()) declare readonly DynamicSelectedStyle: MenuItemStyle;
  @part(() => new MenuItemStyleCollection()) declare readonly LevelMenuItemStyles: MenuItemStyleCollection;
  @part(() => new MenuItemStyleCollection()) declare readonly LevelSelectedStyles: MenuItemStyleCollection;
  @part(() => new SubMenuStyleCollection()) declare readonly LevelSubMenuStyles: SubMenuStyleCollection;

  @part((control: Menu) => Object.assign(new MenuItemCollection(), { control }))
  declare readonly Items: MenuItemCollection;
  readonly DataBindings: MenuItemBindingCollection = new MenuItemBindingCollection();

  StaticItemTemplate: ITemplate<MenuItemTemplateContainer> | null = null;
  DynamicItemTemplate: ITemplate<MenuItemTemplateContainer> | null = null;

  @event declare readonly MenuItemClick: EventHandler<MenuEventArgs>;
  @event declare readonly MenuItemDataBound: EventHandler<MenuEventArgs>;

  readonly #containers = new Map<MenuItem, MenuItemTemplateContainer>();
  #areContainersBound = false;
  #wasFilledFromData = false;
  #knownRenderer: MenuRenderer | null = null;

  get StaticDisplayLevels(): Integer {
    return this.ViewState.Get<number>("StaticDisplayLevels") ?? 1;
  }
  set StaticDisplayLevels(value: Integer) {
    this.#setLevels("StaticDisplayLevels", 1, value);
  }

  get MaximumDynamicDisplayLevels(): Integer {
    return this.ViewState.Get<number>("MaximumDynamicDisplayLevels") ?? 3;
  }
  set MaximumDynamicDisplayLevels(value: Integer) {
    this.#setLevels("MaximumDynamicDisplayLevels", 0, value);
  }

  get SelectedItem(): MenuItem | null {
    return this.selection;
  }

  override get Controls(): ControlCollection {
    this.EnsureChildControls();
    return super.Controls;
  }

  /** The item with this `ValuePath`. */
  FindItem(valuePath: string | null): MenuItem | null {
    return valuePath === null ? null : findByValues(this.Items.ToArray(), valuePath.split(this.PathSeparator));
  }

  // Events

  protected RaisePostBackEvent(eventArgument: string): Pending {
    checkOffered(this, eventArgument);
    if (!this.IsEnabled) return undefined;
    return inOrder(
      // With view state off, the items are not there yet.
      () => this.Items.Count > 0 || this.EnsureDataBound(),
      () => {
        const item = findByValues(this.Items.ToArray(), valuesIn(eventArgument));
        return item?.canBeSelected && isShownAt(this, item.Depth) && this.OnMenuItemClick(new MenuEventArgs(item));
      },
    );
  }

  protected override OnBubbleEvent(_source: unknown, e: EventArgs): boolean {
    if (!(e instanceof CommandEventArgs)) return false;
    const isClick = e instanceof MenuEventArgs && e.CommandName.toLowerCase() === "click";
    if (isClick && !this.IsEnabled) return true;
    void inOrder(
      () => isClick && this.OnMenuItemClick(e),
      () => this.RaiseBubbleEvent(this, e),
    );
    return true;
  }

  protected OnMenuItemClick(e: MenuEventArgs): Pending {
    if (e.Item.canBeSelected) e.Item.Selected = true;
    return raise(this, "MenuItemClick", e);
  }

  protected OnMenuItemDataBound(e: MenuEventArgs): Pending {
    return raise(this, "MenuItemDataBound", e);
  }

  // State

  protected override OnInit(e: EventArgs): Pending {
    runOf(this).controlStates.register(this);
    return super.OnInit(e);
  }

  protected override SaveControlState(): unknown {
    // View state holds the selection if it is on.
    return this.IsViewStateEnabled ? null : (this.selection?.pathValues ?? null);
  }

  protected override LoadControlState(savedState: unknown): void {
    const item = Array.isArray(savedState) ? findByValues(this.Items.ToArray(), savedState) : null;
    if (item?.canBeSelected) item.Selected = true;
  }

  protected override LoadViewState(savedState: unknown): void {
    super.LoadViewState(savedState);
    this.#wasFilledFromData ||= this.IsBoundUsingDataSourceID;
    this.ChildControlsCreated = false;
  }

  #setLevels(name: "StaticDisplayLevels" | "MaximumDynamicDisplayLevels", minimum: number, value: number): void {
    const isChanged = value !== this[name];
    this.ViewState.Set(name, atLeast(minimum, name, value));
    if (isChanged && this.#wasFilledFromData) void this.DataBind();
  }

  // Data and templates

  protected override PerformDataBinding(): Pending {
    return steps(this.#bind());
  }

  *#bind(): Steps {
    if (this.hasDataSource || this.#wasFilledFromData) {
      const [level, isCurrent] = yield* this.selectLevel("");
      this.#wasFilledFromData = this.hasDataSource;
      this.Items.Clear();
      yield* this.#addItems(this.Items, 0, level, isCurrent);
      this.ClearChildState();
    }
    this.#areContainersBound = false;
    yield this.#bindContainers();
  }

  *#addItems(
    items: MenuItemCollection,
    depth: number,
    level: Iterable<IHierarchyData>,
    isCurrent: (data: IHierarchyData) => boolean,
  ): Steps {
    const bindings = this.DataBindings.ToArray();
    for (const data of level) {
      const item = menuItemFor(data.Item, bindingFor(bindings, data.Type, depth));
      items.Add(Object.assign(item, { DataBound: true, DataPath: data.Path, DataItem: data.Item }));
      if (isCurrent(data) && item.canBeSelected) item.Selected = true;
      yield this.OnMenuItemDataBound(new MenuEventArgs(item));
      Object.assign(item, { DataItem: null });
      if (data.HasChildren && isShownAt(this, depth + 1))
        yield* this.#addItems(item.ChildItems, depth + 1, data.GetChildren(), isCurrent);
    }
  }

  protected override CreateChildControls(): void {
    this.#containers.clear();
    this.#areContainersBound = false;
    const controls = controlsOf(this);
    controls.Clear();
    for (const item of this.#templatedItems()) {
      const container = new MenuItemTemplateContainer(item.siblings!.IndexOf(item), item);
      this.#containers.set(item, container);
      this.#templateFor(item)!.InstantiateIn(container);
      controls.Add(container);
    }
  }

  /** The containers are made again if the items have changed, so that the next postback makes the same ones. */
  #bindContainers(): Pending {
    const [items, known] = [this.#templatedItems(), [...this.#containers.keys()]];
    if (items.length !== known.length || items.some((item, index) => item !== known[index]))
      this.ChildControlsCreated = false;
    this.EnsureChildControls();
    if (this.#areContainersBound) return undefined;
    this.#areContainersBound = true;
    return this.DataBindChildren();
  }

  #templatedItems(): MenuItem[] {
    if (this.StaticItemTemplate === null && this.DynamicItemTemplate === null) return [];
    return flatten(this.Items).filter((item) => this.#templateFor(item) !== null);
  }

  #templateFor(item: MenuItem): ITemplate | null {
    return this[`${kindAt(this, item.Depth)}ItemTemplate`];
  }

  // Rendering

  protected override OnPreRender(e: EventArgs): Pending {
    return inOrder(
      () => super.OnPreRender(e),
      () => this.#bindContainers(),
      // The head is written first, so the rules must be in it by then.
      () => this.Items.Count > 0 && this.#renderer,
    );
  }

  get #renderer(): MenuRenderer {
    return (this.#knownRenderer ??= this.RenderingMode === "Table" ? new TableRenderer(this) : new ListRenderer(this));
  }

  protected override get TagKey(): "Table" | "Div" {
    return this.RenderingMode === "Table" ? "Table" : "Div";
  }

  protected override Render(writer: HtmlTextWriter): void {
    verifyInForm(this);
    if (this.Items.Count > 0) withSkipLink(this, writer, () => super.Render(writer));
  }

  protected override AddAttributesToRender(writer: HtmlTextWriter): void {
    this.#renderer.addAttributes(writer);
  }

  protected override RenderContents(writer: HtmlTextWriter): void {
    this.#renderer.writeItems(writer);
  }

  override RenderEndTag(writer: HtmlTextWriter): void {
    super.RenderEndTag(writer);
    this.#renderer.writeAfter?.(writer);
  }

  /** @internal What stands in the item's link: its template, or its image and text. */
  writeItemContent(writer: HtmlTextWriter, item: MenuItem, image: Attributes): void {
    const container = this.#containers.get(item);
    if (container !== undefined) return container.RenderControl(writer);
    if (item.ImageUrl)
      writeElement(writer, "img", { src: this.ResolveClientUrl(item.ImageUrl), alt: item.ToolTip, ...image });
    const format = this[`${kindAt(this, item.Depth)}ItemFormatString`];
    writer.Write(format ? Format(format, item.Text) : item.Text);
  }
}
