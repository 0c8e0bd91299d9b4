export { GenericIdentity, GenericPrincipal, type IIdentity, type IPrincipal } from "./principal.js";
