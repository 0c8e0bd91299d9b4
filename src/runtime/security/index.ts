export { FormsAuthentication } from "./forms-authentication.js";
export { FormsAuthenticationTicket, FormsIdentity } from "./forms-ticket.js";
export { GenericIdentity, GenericPrincipal, type IIdentity, type IPrincipal } from "./principal.js";
