import { CancelEventArgs, EventArgs } from "../../ui/events.js";

export class AuthenticateEventArgs extends EventArgs {
  /** Set this if the name and the password are right. */
  Authenticated: boolean;

  constructor(authenticated = false) {
    super();
    this.Authenticated = authenticated;
  }
}

export class LoginCancelEventArgs extends CancelEventArgs {}
