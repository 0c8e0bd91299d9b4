import { HyperLink } from "../../controls/hyper-link.js";
import type { WebControl } from "../../controls/web-control.js";
import { HttpUtility } from "../../http/http-utility.js";
import type { ButtonType } from "../../rendering/style-enums.js";
import { Control } from "../../ui/control.js";
import { CommandEventArgs, type EventArgs } from "../../ui/events.js";
import type { Pending } from "../../ui/steps.js";
import { createButton, createSpace, type ButtonPlan } from "../shared/buttons.js";
import { watched, WatchedPart } from "../shared/watched.js";
import type { DataPager } from "./data-pager.js";

/** A group of buttons in a DataPager. */
export abstract class DataPagerField extends WatchedPart {
  @watched(true) declare Visible: boolean;

  protected get DataPager(): DataPager {
    return this.watcher as DataPager;
  }

  abstract CreateDataPagers(
    container: DataPagerFieldItem,
    startRowIndex: number,
    maximumRows: number,
    totalRowCount: number,
    fieldIndex: number,
  ): void;

  /** Carries out the command of one of the field's buttons. */
  abstract HandleEvent(e: CommandEventArgs): Pending;

  protected GetQueryStringNavigateUrl(pageNumber: number): string {
    return this.DataPager.urlOfPage(pageNumber);
  }
}

/** Holds the controls of one field. `Container` in them is the pager. */
export class DataPagerFieldItem extends Control {
  override readonly IsNamingContainer = true;
  readonly PagerField: DataPagerField;
  readonly Pager: DataPager;

  constructor(field: DataPagerField, pager: DataPager) {
    super();
    this.PagerField = field;
    this.Pager = pager;
  }

  /** @internal */
  override get isBindingContainer(): boolean {
    return false;
  }

  protected override OnBubbleEvent(source: unknown, args: EventArgs): boolean {
    if (!(args instanceof CommandEventArgs)) return false;
    void this.RaiseBubbleEvent(this, new DataPagerFieldCommandEventArgs(this, source, args));
    return true;
  }
}

export class DataPagerFieldCommandEventArgs extends CommandEventArgs {
  readonly Item: DataPagerFieldItem;
  readonly CommandSource: unknown;

  constructor(item: DataPagerFieldItem, commandSource: unknown, original: CommandEventArgs) {
    super(original);
    this.Item = item;
    this.CommandSource = commandSource;
  }
}

/** A field whose buttons each lead to a page, by a postback or by the query string. */
export abstract class ButtonPagerField extends DataPagerField {
  @watched("Link") declare ButtonType: ButtonType;
  @watched(true) declare RenderNonBreakingSpacesBetweenControls: boolean;

  /** @internal The index of the page that the button with this command leads to. */
  protected abstract pageFor(command: string): number;

  /** @internal */
  protected get currentPage(): number {
    return Math.floor(this.DataPager.StartRowIndex / this.DataPager.PageSize);
  }

  /** @internal */
  protected get pageCount(): number {
    return Math.ceil(this.DataPager.TotalRowCount / this.DataPager.PageSize);
  }

  override HandleEvent(e: CommandEventArgs): Pending {
    const pager = this.DataPager;
    return pager.SetPageProperties(Math.max(0, this.pageFor(e.CommandName)) * pager.PageSize, pager.PageSize, true);
  }

  /** @internal */
  protected createButton(plan: ButtonPlan): WebControl {
    const text = plan.type === "Image" ? HttpUtility.HtmlDecode(plan.text) : plan.text;
    if (this.DataPager.QueryStringField === "") return createButton({ ...plan, text });
    const NavigateUrl = this.GetQueryStringNavigateUrl(this.pageFor(plan.command) + 1);
    return Object.assign(new HyperLink(), { Text: plan.text, ImageUrl: plan.imageUrl ?? "", NavigateUrl });
  }

  /** @internal */
  protected addControl(container: Control, control: WebControl, cssClass: string): void {
    if (cssClass !== "") control.CssClass = cssClass;
    container.Controls.Add(control);
    this.addSpace(container);
  }

  /** @internal */
  protected addSpace(container: Control): void {
    if (this.RenderNonBreakingSpacesBetweenControls) container.Controls.Add(createSpace());
  }
}
