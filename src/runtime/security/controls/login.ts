import { CompositeControl } from "../../controls/composite-control.js";
import type { HtmlTextWriter } from "../../rendering/html-text-writer.js";
import { Style } from "../../rendering/style.js";
import type { ButtonType, Orientation } from "../../rendering/style-enums.js";
import { TableItemStyle } from "../../rendering/table-styles.js";
import { part, stored } from "../../state/stored.js";
import type { ICheckBoxControl, ITemplate, ITextControl } from "../../ui/contracts.js";
import { Control, controlsOf } from "../../ui/control.js";
import { describe, runOf } from "../../ui/control-node.js";
import { CommandEventArgs, event, EventArgs, type EventHandler, hasHandlers, raise } from "../../ui/events.js";
import { type Pending, type Steps, steps } from "../../ui/steps.js";
import { enumeration, type Integer, type Url } from "../../ui/values.js";
import { FormsAuthentication } from "../forms-authentication.js";
import { isLoginPage, returnUrlOf } from "../forms-module.js";
import { AuthenticateEventArgs, LoginCancelEventArgs } from "./events.js";
import { addDefaultFields, renderLogin } from "./login-layout.js";

export const LoginFailureAction = enumeration("Refresh", "RedirectToLoginPage");
export type LoginFailureAction = keyof typeof LoginFailureAction;

export const LoginTextLayout = enumeration("TextOnLeft", "TextOnTop");
export type LoginTextLayout = keyof typeof LoginTextLayout;

const failureParameter = "loginfailure";
const inRed = <T extends Style>(style: T): T => Object.assign(style, { ForeColor: "Red" });

/**
 * A form for signing in. The site checks the name and the password in the Authenticate event.
 * @needsForm
 */
export class Login extends CompositeControl {
  static readonly LoginButtonCommandName: string = "Login";

  @stored(1) declare BorderPadding: Integer;
  @stored("") declare CreateUserIconUrl: Url;
  @stored("") declare CreateUserText: string;
  @stored("") declare CreateUserUrl: Url;
  /** @notThemeable */
  @stored("") declare DestinationPageUrl: Url;
  /** @notThemeable */
  @stored(true) declare DisplayRememberMe: boolean;
  /** @notThemeable */
  @stored("Refresh") declare FailureAction: LoginFailureAction;
  @stored("Your login attempt was not successful. Please try again.") declare FailureText: string;
  @stored("") declare HelpPageIconUrl: Url;
  @stored("") declare HelpPageText: string;
  @stored("") declare HelpPageUrl: Url;
  @stored("") declare InstructionText: string;
  @stored("") declare LoginButtonImageUrl: Url;
  @stored("Log In") declare LoginButtonText: string;
  @stored("Button") declare LoginButtonType: ButtonType;
  @stored("Vertical") declare Orientation: Orientation;
  @stored("Password:") declare PasswordLabelText: string;
  @stored("") declare PasswordRecoveryIconUrl: Url;
  @stored("") declare PasswordRecoveryText: string;
  @stored("") declare PasswordRecoveryUrl: Url;
  @stored("Password is required.") declare PasswordRequiredErrorMessage: string;
  /** @notThemeable */
  @stored(false) declare RememberMeSet: boolean;
  @stored("Remember me next time.") declare RememberMeText: string;
  @stored(true) declare RenderOuterTable: boolean;
  @stored("TextOnLeft") declare TextLayout: LoginTextLayout;
  @stored("Log In") declare TitleText: string;
  @stored("") declare UserName: string;
  @stored("User Name:") declare UserNameLabelText: string;
  @stored("User Name is required.") declare UserNameRequiredErrorMessage: string;
  /** @notThemeable */
  @stored(true) declare VisibleWhenLoggedIn: boolean;
  /** @unsupported There are no membership providers. Check the password in an OnAuthenticate handler. */
  declare MembershipProvider: never;

  @part(() => new TableItemStyle()) declare readonly CheckBoxStyle: TableItemStyle;
  @part(() => inRed(new TableItemStyle())) declare readonly FailureTextStyle: TableItemStyle;
  @part(() => new TableItemStyle()) declare readonly HyperLinkStyle: TableItemStyle;
  @part(() => new TableItemStyle()) declare readonly InstructionTextStyle: TableItemStyle;
  @part(() => new TableItemStyle()) declare readonly LabelStyle: TableItemStyle;
  @part(() => new Style()) declare readonly LoginButtonStyle: Style;
  @part(() => new Style()) declare readonly TextBoxStyle: Style;
  @part(() => new TableItemStyle()) declare readonly TitleTextStyle: TableItemStyle;
  @part(() => inRed(new Style())) declare readonly ValidatorTextStyle: Style;

  @event declare readonly LoggingIn: EventHandler<LoginCancelEventArgs>;
  @event declare readonly Authenticate: EventHandler<AuthenticateEventArgs>;
  @event declare readonly LoggedIn: EventHandler<EventArgs>;
  @event declare readonly LoginError: EventHandler<EventArgs>;

  #template: ITemplate<Login> | null = null;

  /** It must hold text boxes with the IDs UserName and Password, and may hold RememberMe and FailureText. */
  get LayoutTemplate(): ITemplate<Login> | null {
    return this.#template;
  }
  set LayoutTemplate(template: ITemplate<Login> | null) {
    this.#template = template;
    this.ChildControlsCreated = false;
  }

  get Password(): string {
    return this.#field<ITextControl>("Password")?.Text ?? "";
  }

  protected OnLoggingIn(e: LoginCancelEventArgs): Pending {
    return raise(this, "LoggingIn", e);
  }

  protected OnAuthenticate(e: AuthenticateEventArgs): Pending {
    if (hasHandlers(this, "Authenticate")) return raise(this, "Authenticate", e);
    throw new Error(
      `${describe(this)} needs an OnAuthenticate handler that checks the password and sets e.Authenticated.`,
    );
  }

  protected OnLoggedIn(e: EventArgs): Pending {
    return raise(this, "LoggedIn", e);
  }

  protected OnLoginError(e: EventArgs): Pending {
    return raise(this, "LoginError", e);
  }

  protected override CreateChildControls(): void {
    const container = new Control();
    if (this.#template) this.#template.InstantiateIn(container);
    else addDefaultFields(this, container);
    controlsOf(this).Add(container);
    const missing = ["UserName", "Password"].find((id) => typeof this.#field<ITextControl>(id)?.Text !== "string");
    if (missing) throw new Error(`The LayoutTemplate of ${describe(this)} has no text box with the ID '${missing}'.`);
    this.#showValues();
    this.#field<{ TextChanged?: EventHandler }>("UserName")?.TextChanged?.Add((box: ITextControl) => {
      this.UserName = box.Text;
    });
    this.#field<{ CheckedChanged?: EventHandler }>("RememberMe")?.CheckedChanged?.Add((box: ICheckBoxControl) => {
      this.RememberMeSet = box.Checked;
    });
  }

  protected override OnBubbleEvent(_source: unknown, e: EventArgs): boolean | Promise<boolean> {
    const isOurs = e instanceof CommandEventArgs && e.CommandName.toLowerCase() === "login";
    return isOurs && steps(this.#attempt());
  }

  protected override OnPreRender(e: EventArgs): Pending {
    const context = this.Context;
    this.#showValues();
    this.Controls[0].Visible = this.VisibleWhenLoggedIn || !context.Request.IsAuthenticated || isLoginPage(context);
    if (!runOf(this).isPostBack && context.Request.QueryString.has(failureParameter)) this.#showFailure();
    return super.OnPreRender(e);
  }

  protected override Render(writer: HtmlTextWriter): void {
    if (this.Controls[0].Visible) renderLogin(this, writer);
  }

  *#attempt(): Steps<boolean> {
    if (!runOf(this).isValid) return true;
    const starting = new LoginCancelEventArgs();
    yield this.OnLoggingIn(starting);
    if (starting.Cancel) return true;
    const check = new AuthenticateEventArgs();
    yield this.OnAuthenticate(check);
    if (check.Authenticated) {
      FormsAuthentication.SetAuthCookie(
        this.UserName || this.#field<ITextControl>("UserName")!.Text,
        this.RememberMeSet,
      );
      yield this.OnLoggedIn(EventArgs.Empty);
      this.Context.Response.Redirect(this.#destination(), false);
    } else {
      yield this.OnLoginError(EventArgs.Empty);
      if (this.FailureAction === "RedirectToLoginPage")
        FormsAuthentication.RedirectToLoginPage(`${failureParameter}=1`);
      this.#showFailure();
    }
    return true;
  }

  #destination(): string {
    const context = this.Context;
    const own = this.DestinationPageUrl && this.ResolveUrl(this.DestinationPageUrl);
    if (!isLoginPage(context)) return own || context.Request.RawUrl;
    return returnUrlOf(context) ?? (own || FormsAuthentication.DefaultUrl);
  }

  #showValues(): void {
    const [name, remember] = [this.#field<ITextControl>("UserName"), this.#field<ICheckBoxControl>("RememberMe")];
    if (name && this.UserName) name.Text = this.UserName;
    if (remember) remember.Checked = this.RememberMeSet;
    if (remember && !this.#template) remember.Visible = this.DisplayRememberMe;
  }

  #showFailure(): void {
    const label = this.#field<ITextControl>("FailureText");
    if (label) label.Text = this.FailureText;
  }

  #field<Kind>(id: string): (Control & Kind) | null {
    return this.FindControl(id) as (Control & Kind) | null;
  }
}
