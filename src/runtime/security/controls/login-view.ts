import type { HtmlTextWriter } from "../../rendering/html-text-writer.js";
import { Collection } from "../../ui/collection.js";
import type { ITemplate } from "../../ui/contracts.js";
import { Control, controlsOf } from "../../ui/control.js";
import type { ControlCollection } from "../../ui/control-collection.js";
import { runOf } from "../../ui/control-node.js";
import { event, EventArgs, type EventHandler, raise } from "../../ui/events.js";
import { inOrder, type Pending, type Steps, steps } from "../../ui/steps.js";
import type { IPrincipal } from "../principal.js";

/** What a LoginView shows to visitors who have any of some roles. */
export class RoleGroup {
  Roles: string[] = [];
  ContentTemplate: ITemplate<LoginView> | null = null;

  ContainsUser(user: IPrincipal): boolean {
    return this.Roles.some((role) => user.IsInRole(role.trim()));
  }
}

export class RoleGroupCollection extends Collection<RoleGroup> {
  GetMatchingRoleGroup(user: IPrincipal): RoleGroup | null {
    return this.ToArray().find((group) => group.ContainsUser(user)) ?? null;
  }
}

const anonymousView = 0;
const signedInView = 1;
const firstRoleView = 2;

/**
 * Shows one template to anonymous visitors, and others to those who are signed in or have a role.
 * @children properties
 */
export class LoginView extends Control {
  override readonly IsNamingContainer = true;

  AnonymousTemplate: ITemplate<LoginView> | null = null;
  LoggedInTemplate: ITemplate<LoginView> | null = null;
  /** @notThemeable */
  readonly RoleGroups: RoleGroupCollection = new RoleGroupCollection();

  @event declare readonly ViewChanging: EventHandler<EventArgs>;
  @event declare readonly ViewChanged: EventHandler<EventArgs>;

  #view: number | null = null;

  override get Controls(): ControlCollection {
    this.EnsureChildControls();
    return super.Controls;
  }

  override DataBind(): Pending {
    return inOrder(
      () => this.OnDataBinding(EventArgs.Empty),
      () => this.EnsureChildControls(),
      () => this.DataBindChildren(),
    );
  }

  protected OnViewChanging(e: EventArgs): Pending {
    return raise(this, "ViewChanging", e);
  }

  protected OnViewChanged(e: EventArgs): Pending {
    return raise(this, "ViewChanged", e);
  }

  protected override OnInit(e: EventArgs): Pending {
    runOf(this).controlStates.register(this);
    return super.OnInit(e);
  }

  /** A postback first gets the view that it came from, so that its state fits. */
  protected override SaveControlState(): unknown {
    return this.#view;
  }

  protected override LoadControlState(view: unknown): void {
    if (typeof view !== "number" || view === this.#view) return;
    this.#view = view;
    this.ChildControlsCreated = false;
  }

  protected override CreateChildControls(): void {
    this.#view ??= this.#viewForVisitor();
    const templates = [this.AnonymousTemplate, this.LoggedInTemplate];
    const template = [...templates, ...this.RoleGroups.ToArray().map((group) => group.ContentTemplate)][this.#view];
    if (!template) return;
    const container = new Control();
    template.InstantiateIn(container);
    controlsOf(this).Add(container);
  }

  protected override OnPreRender(e: EventArgs): Pending {
    return inOrder(
      () => super.OnPreRender(e),
      () => steps(this.#followVisitor()),
    );
  }

  protected override Render(writer: HtmlTextWriter): void {
    this.EnsureChildControls();
    super.Render(writer);
  }

  *#followVisitor(): Steps {
    const view = this.#viewForVisitor();
    if (this.#view !== null && view !== this.#view) {
      yield this.OnViewChanging(EventArgs.Empty);
      this.#view = view;
      this.ChildControlsCreated = false;
      yield this.OnViewChanged(EventArgs.Empty);
    }
    this.EnsureChildControls();
  }

  #viewForVisitor(): number {
    const user = this.Context.User;
    if (!user.Identity.IsAuthenticated) return anonymousView;
    const group = this.RoleGroups.GetMatchingRoleGroup(user);
    return group ? firstRoleView + this.RoleGroups.IndexOf(group) : signedInView;
  }
}
