import type { NameValueCollection } from "../http/name-value-collection.js";
import type { HtmlTextWriter } from "../rendering/html-text-writer.js";
import { stored } from "../state/stored.js";
import type { IButtonControl, IPostBackEventHandler } from "../ui/contracts.js";
import { event, EventArgs, raise, type CommandEventArgs, type EventHandler } from "../ui/events.js";
import type { PostBackOptions } from "../ui/scripts/post-back-options.js";
import { inOrder, type Pending } from "../ui/steps.js";
import type { Url } from "../ui/values.js";
import { buttonOptions, clickScript, MERGED_ONCLICK, press } from "./button-behaviour.js";
import { nodeOf, runOf } from "../ui/control-node.js";
import { Image } from "./image.js";
import { addInheritedDisabled, offer, postBackScript, verifyInForm } from "./posting.js";

/** Where an image was clicked, in pixels from its top left corner. */
export class ImageClickEventArgs extends EventArgs {
  readonly X: number;
  readonly Y: number;
  readonly XRaw: number;
  readonly YRaw: number;

  constructor(x: number, y: number) {
    super();
    [this.X, this.Y, this.XRaw, this.YRaw] = [Math.trunc(x), Math.trunc(y), x, y];
  }
}

/** The click of the image input with this name, or null if it did not submit the form. */
export function postedClick(name: string, values: NameValueCollection): ImageClickEventArgs | null {
  const [x, y] = [values.Get(`${name}.x`), values.Get(`${name}.y`)];
  return x && y ? new ImageClickEventArgs(Number(x) || 0, Number(y) || 0) : null;
}

/** @needsForm */
export class ImageButton extends Image implements Omit<IButtonControl, "Text" | "Click"> {
  /** @notThemeable */
  @stored(true) declare CausesValidation: boolean;
  /** @notThemeable */
  @stored("") declare CommandArgument: string;
  /** @notThemeable */
  @stored("") declare CommandName: string;
  /** @notThemeable */
  @stored("") declare OnClientClick: string;
  /** @notThemeable */
  @stored("") declare PostBackUrl: Url;
  /** @notThemeable */
  @stored("") declare ValidationGroup: string;

  @event declare readonly Click: EventHandler<ImageClickEventArgs>;
  @event declare readonly Command: EventHandler<CommandEventArgs>;

  #click: ImageClickEventArgs | null = null;

  constructor() {
    super("Input");
  }

  override get SupportsDisabledAttribute(): boolean {
    return true;
  }

  protected GetPostBackOptions(): PostBackOptions {
    const options = buttonOptions(this);
    options.ClientSubmit = false;
    return options;
  }

  protected override OnPreRender(e: EventArgs): Pending {
    nodeOf(this).run?.requirePostData(this);
    return super.OnPreRender(e);
  }

  protected LoadPostData(_key: string, values: NameValueCollection): boolean {
    this.#click = postedClick(this.UniqueID, values);
    if (this.#click !== null) runOf(this).submitter = this as unknown as IPostBackEventHandler;
    return false;
  }

  protected RaisePostBackEvent(eventArgument: string): Pending {
    return press(
      this,
      eventArgument,
      () => this.OnClick(this.#click ?? new ImageClickEventArgs(0, 0)),
      (e) => this.OnCommand(e),
    );
  }

  protected OnClick(e: ImageClickEventArgs): Pending {
    return raise(this, "Click", e);
  }

  protected OnCommand(e: CommandEventArgs): Pending {
    return inOrder(
      () => raise(this, "Command", e),
      () => this.RaiseBubbleEvent(this, e),
    );
  }

  /** @internal */
  protected override get mergedAttributes(): readonly string[] {
    return MERGED_ONCLICK;
  }

  protected override AddAttributesToRender(writer: HtmlTextWriter): void {
    verifyInForm(this);
    const options = this.GetPostBackOptions();
    writer.AddAttribute("type", "image");
    if (options.TargetControl === this && this.UniqueID) writer.AddAttribute("name", this.UniqueID);
    addInheritedDisabled(this, writer);
    super.AddAttributesToRender(writer);
    offer(options.TargetControl, options.Argument);
    if (!this.IsEnabled) return;
    const onClick = clickScript(this, postBackScript(this, options)) + (options.ClientSubmit ? ";return false;" : "");
    if (onClick) writer.AddAttribute("onclick", onClick);
  }
}
