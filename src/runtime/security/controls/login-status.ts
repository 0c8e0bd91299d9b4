import { CompositeControl } from "../../controls/composite-control.js";
import { ImageButton } from "../../controls/image-button.js";
import { LinkButton } from "../../controls/link-button.js";
import type { HtmlTextWriter } from "../../rendering/html-text-writer.js";
import { stored } from "../../state/stored.js";
import { controlsOf } from "../../ui/control.js";
import { runOf } from "../../ui/control-node.js";
import { event, EventArgs, type EventHandler, raise } from "../../ui/events.js";
import { type Pending, type Steps, steps } from "../../ui/steps.js";
import { enumeration, type Url } from "../../ui/values.js";
import { FormsAuthentication } from "../forms-authentication.js";
import { LoginCancelEventArgs } from "./events.js";

export const LogoutAction = enumeration("Refresh", "Redirect", "RedirectToLoginPage");
export type LogoutAction = keyof typeof LogoutAction;

interface Buttons {
  readonly link: LinkButton;
  readonly image: ImageButton;
}

/**
 * A link to sign in, or to sign out.
 * @needsForm
 */
export class LoginStatus extends CompositeControl {
  @stored("") declare LoginImageUrl: Url;
  @stored("Login") declare LoginText: string;
  /** @notThemeable */
  @stored("Refresh") declare LogoutAction: LogoutAction;
  @stored("") declare LogoutImageUrl: Url;
  /** @notThemeable */
  @stored("") declare LogoutPageUrl: Url;
  @stored("Logout") declare LogoutText: string;

  @event declare readonly LoggingOut: EventHandler<LoginCancelEventArgs>;
  @event declare readonly LoggedOut: EventHandler<EventArgs>;

  #buttons!: { readonly signOut: Buttons; readonly signIn: Buttons };

  protected OnLoggingOut(e: LoginCancelEventArgs): Pending {
    return raise(this, "LoggingOut", e);
  }

  protected OnLoggedOut(e: EventArgs): Pending {
    return raise(this, "LoggedOut", e);
  }

  protected override CreateChildControls(): void {
    this.#buttons = {
      signOut: this.#addButtons(() => steps(this.#signOut())),
      signIn: this.#addButtons(() => FormsAuthentication.RedirectToLoginPage()),
    };
  }

  protected override Render(writer: HtmlTextWriter): void {
    this.EnsureChildControls();
    const [{ link, image }, text, imageUrl] = this.Context.Request.IsAuthenticated
      ? [this.#buttons.signOut, this.LogoutText, this.LogoutImageUrl]
      : [this.#buttons.signIn, this.LoginText, this.LoginImageUrl];
    link.Text = image.AlternateText = text;
    image.ImageUrl = imageUrl;
    const button = imageUrl ? image : link;
    button.CopyBaseAttributes(this);
    button.ApplyStyle(this.ControlStyle);
    if (this.ID) writer.AddAttribute("id", this.ClientID);
    button.RenderControl(writer);
  }

  #addButtons(onCommand: () => Pending): Buttons {
    const buttons = { link: new LinkButton(), image: new ImageButton() };
    for (const button of [buttons.link, buttons.image]) {
      button.EnableViewState = button.EnableTheming = button.CausesValidation = false;
      button.Command.Add(onCommand);
      controlsOf(this).Add(button);
    }
    return buttons;
  }

  *#signOut(): Steps {
    const e = new LoginCancelEventArgs();
    yield this.OnLoggingOut(e);
    if (e.Cancel) return;
    FormsAuthentication.SignOut();
    yield this.OnLoggedOut(EventArgs.Empty);
    this.Context.Response.Redirect(this.#urlAfterSigningOut(), false);
  }

  #urlAfterSigningOut(): string {
    const { RawUrl } = this.Context.Request;
    // The query of a form that uses GET is the click itself, which would sign out again without end.
    const isPostedInQuery = runOf(this).form?.Method.toLowerCase() === "get";
    if (this.LogoutAction === "Refresh") return isPostedInQuery ? RawUrl.split("?")[0] : RawUrl;
    const hasOwnPage = this.LogoutAction === "Redirect" && this.LogoutPageUrl !== "";
    return hasOwnPage ? this.ResolveUrl(this.LogoutPageUrl) : FormsAuthentication.LoginUrl;
  }
}
