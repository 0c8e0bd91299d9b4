import { ImageClickEventArgs, postedClick } from "../controls/image-button.js";
import type { NameValueCollection } from "../http/name-value-collection.js";
import { stored } from "../state/stored.js";
import type { IPostBackEventHandler } from "../ui/contracts.js";
import { nodeOf, runOf } from "../ui/control-node.js";
import { event, EventArgs, hasHandlers, raise, type EventHandler } from "../ui/events.js";
import type { Pending } from "../ui/steps.js";
import type { Integer, Url } from "../ui/values.js";
import { attribute, type ComputedAttributes } from "./html-control.js";
import { HtmlInputControl } from "./html-input-control.js";
import { raiseServerClick, serverClickScript } from "./server-click.js";

export class HtmlInputButton extends HtmlInputControl {
  @stored(true) declare CausesValidation: boolean;
  @stored("") declare ValidationGroup: string;

  @event declare readonly ServerClick: EventHandler<EventArgs>;

  constructor(type: string = "button") {
    super(type);
  }

  protected RaisePostBackEvent(eventArgument: string): Pending {
    return raiseServerClick(this, eventArgument, () => this.OnServerClick(EventArgs.Empty));
  }

  protected OnServerClick(e: EventArgs): Pending {
    return raise(this, "ServerClick", e);
  }

  /** @internal */
  protected override computeAttributes(): ComputedAttributes {
    const type = this.Type.toLowerCase();
    const postsBack = type === "submit" || (type !== "reset" && hasHandlers(this, "ServerClick"));
    return { ...(postsBack && { onclick: serverClickScript(this, type === "submit") }), ...super.computeAttributes() };
  }
}

export class HtmlInputSubmit extends HtmlInputButton {
  constructor(type: string = "submit") {
    super(type);
  }
}

export class HtmlInputReset extends HtmlInputButton {
  constructor(type: string = "reset") {
    super(type);
  }
}

export class HtmlInputImage extends HtmlInputControl {
  @attribute("") declare Src: Url;
  @attribute("") declare Alt: string;
  @attribute("") declare Align: string;
  @attribute(-1) declare Border: Integer;
  @stored(true) declare CausesValidation: boolean;
  @stored("") declare ValidationGroup: string;

  @event declare readonly ServerClick: EventHandler<ImageClickEventArgs>;

  #click: ImageClickEventArgs | null = null;

  constructor() {
    super("image");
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
    return raiseServerClick(this, eventArgument, () =>
      this.OnServerClick(this.#click ?? new ImageClickEventArgs(0, 0)),
    );
  }

  protected OnServerClick(e: ImageClickEventArgs): Pending {
    return raise(this, "ServerClick", e);
  }

  /** @internal */
  protected override holdsUrl(name: string): boolean {
    return name === "src";
  }

  /** @internal */
  protected override computeAttributes(): ComputedAttributes {
    return { ...super.computeAttributes(), onclick: serverClickScript(this, true) };
  }
}
