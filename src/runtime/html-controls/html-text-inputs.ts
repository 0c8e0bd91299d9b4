import { loadValue, offer } from "../controls/posting.js";
import type { NameValueCollection } from "../http/name-value-collection.js";
import { event, EventArgs, raise, type EventHandler } from "../ui/events.js";
import type { Pending } from "../ui/steps.js";
import type { Integer } from "../ui/values.js";
import { HtmlContainerControl } from "./html-container-control.js";
import { attribute, type ComputedAttributes } from "./html-control.js";
import { HtmlValueInput } from "./html-input-control.js";

export class HtmlInputText extends HtmlValueInput {
  static readonly ValidationProperty: string = "Value";

  @attribute(-1) declare MaxLength: Integer;
  @attribute(-1) declare Size: Integer;

  constructor(type: string = "text") {
    super(type);
  }

  /** A password goes into neither view state nor the page. */
  get #isPassword(): boolean {
    return this.Type.toLowerCase() === "password";
  }

  protected override SaveViewState(): unknown {
    if (this.#isPassword) this.Attributes.Remove("value");
    return super.SaveViewState();
  }

  /** @internal */
  protected override computeAttributes(): ComputedAttributes {
    return this.#isPassword ? { ...super.computeAttributes(), value: null } : super.computeAttributes();
  }
}

export class HtmlInputPassword extends HtmlInputText {
  constructor(type: string = "password") {
    super(type);
  }
}

export class HtmlInputHidden extends HtmlValueInput {
  constructor() {
    super("hidden");
  }
}

/** An input of a type that has no class of its own, such as email or date. */
export class HtmlInputGenericControl extends HtmlValueInput {
  static readonly ValidationProperty: string = "Value";

  constructor(type: string = "text") {
    super(type);
  }
}

export class HtmlTextArea extends HtmlContainerControl {
  static readonly ValidationProperty: string = "Value";

  @attribute(-1) declare Cols: Integer;
  @attribute(-1) declare Rows: Integer;

  @event declare readonly ServerChange: EventHandler<EventArgs>;

  constructor() {
    super("textarea");
  }

  /** The same as `UniqueID`. As in ASP.NET, a name that is given is not rendered. */
  get Name(): string {
    return this.UniqueID;
  }
  set Name(_value: string) {}

  get Value(): string {
    return this.InnerText;
  }
  set Value(value: string) {
    this.InnerText = value;
  }

  protected LoadPostData(key: string, values: NameValueCollection): boolean {
    return loadValue(this, values.Get(key));
  }

  protected RaisePostDataChangedEvent(): Pending {
    return this.OnServerChange(EventArgs.Empty);
  }

  protected OnServerChange(e: EventArgs): Pending {
    return raise(this, "ServerChange", e);
  }

  /** @internal */
  protected override computeAttributes(): ComputedAttributes {
    offer(this);
    return { name: this.UniqueID || null };
  }
}
