// For an output folder's app.js and server.js, and for the development server.
import { type Application, createApplication } from "./hosting/application.js";
import { readOutputFolder } from "./hosting/output-folder.js";

export { type Application, type ApplicationOptions, createApplication } from "./hosting/application.js";
export { NodeExchange } from "./hosting/adapters/node.js";
export { TrustedProxies } from "./hosting/visitor.js";
export { htmlEncode } from "./http/html-encoding.js";
export { statusOf } from "./http/http-exception.js";
export {
  detailedErrorPage,
  htmlPage,
  plainErrorPage,
  type ErrorReport,
  type Problem,
} from "./hosting/errors/error-page.js";
export { reportOf } from "./hosting/errors/stack.js";
export { listen, urlOf } from "./hosting/server/listen.js";
export { runServer } from "./hosting/server/run-server.js";

/** The site that `aspxc build` wrote to `folder`. */
export function openSite(folder: URL | string): Application {
  return createApplication(readOutputFolder(folder));
}
