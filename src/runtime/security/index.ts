export { AuthenticateEventArgs, LoginCancelEventArgs } from "./controls/events.js";
export { LoginName } from "./controls/login-name.js";
export { LoginStatus, LogoutAction } from "./controls/login-status.js";
export { LoginView, RoleGroup, RoleGroupCollection } from "./controls/login-view.js";
export { Login, LoginFailureAction, LoginTextLayout } from "./controls/login.js";
export { FormsAuthentication } from "./forms-authentication.js";
export { FormsAuthenticationTicket, FormsIdentity } from "./forms-ticket.js";
export { GenericIdentity, GenericPrincipal, type IIdentity, type IPrincipal } from "./principal.js";
