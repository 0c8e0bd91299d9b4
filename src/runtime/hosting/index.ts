export { HostingEnvironment, HttpRuntime } from "./hosting-environment.js";
export { HttpApplication, type IHttpModule } from "./http-application.js";
