import type { HttpContext } from "./http-context.js";
import { NameValueCollection } from "./name-value-collection.js";

export function serverVariablesOf({ Request: request, User: user, exchange, site }: HttpContext): NameValueCollection {
  const headers = request.Headers.pairs();
  // A header spelled with underscores must not pass for the one with hyphens that a proxy vouches for.
  const headerVariables = headers
    .filter(([name]) => !name.includes("_"))
    .map(([name, value]) => [`HTTP_${name.toUpperCase().replaceAll("-", "_")}`, value]);
  const values = {
    ALL_HTTP: headerVariables.map(([name, value]) => `${name}:${value}\r\n`).join(""),
    ALL_RAW: headers.map(([name, value]) => `${name}: ${value}\r\n`).join(""),
    APPL_PHYSICAL_PATH: request.PhysicalApplicationPath,
    AUTH_TYPE: user.Identity.AuthenticationType,
    AUTH_USER: user.Identity.Name,
    LOGON_USER: "",
    REMOTE_USER: user.Identity.Name,
    CONTENT_LENGTH: request.ContentLength,
    CONTENT_TYPE: request.ContentType,
    GATEWAY_INTERFACE: "CGI/1.1",
    HTTPS: request.IsSecureConnection ? "on" : "off",
    LOCAL_ADDR: exchange.localAddress,
    PATH_INFO: request.Path,
    PATH_TRANSLATED: site.physicalPath(request.sitePath),
    QUERY_STRING: request.query,
    REMOTE_ADDR: request.UserHostAddress,
    REMOTE_HOST: request.UserHostName,
    REQUEST_METHOD: request.HttpMethod,
    SCRIPT_NAME: request.FilePath,
    SERVER_NAME: request.Url.Host,
    SERVER_PORT: request.Url.Port,
    SERVER_PORT_SECURE: request.IsSecureConnection ? 1 : 0,
    SERVER_PROTOCOL: exchange.protocol,
    SERVER_SOFTWARE: "aspxc",
    URL: request.FilePath,
  };
  const variables = new NameValueCollection();
  for (const [name, value] of [...Object.entries(values), ...headerVariables]) variables.Add(name, String(value));
  return variables;
}
