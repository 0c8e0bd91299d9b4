import type { ControlCollection } from "../ui/control-collection.js";
import { EventArgs } from "../ui/events.js";
import { inOrder, type Pending } from "../ui/steps.js";
import { WebControl } from "./web-control.js";

/** A control that is made of others, which it creates in `CreateChildControls`. */
export abstract class CompositeControl extends WebControl {
  override readonly IsNamingContainer = true;

  override get Controls(): ControlCollection {
    this.EnsureChildControls();
    return super.Controls;
  }

  override get SupportsDisabledAttribute(): boolean {
    return false;
  }

  override DataBind(): Pending {
    return inOrder(
      () => this.OnDataBinding(EventArgs.Empty),
      () => this.EnsureChildControls(),
      () => this.DataBindChildren(),
    );
  }

  protected RecreateChildControls(): void {
    this.ChildControlsCreated = false;
    this.EnsureChildControls();
  }
}
