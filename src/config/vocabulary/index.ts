import { each, type ElementRule, ignored, integer, lacking, listOf, passedOver, text, unless } from "../rules.js";
import { systemWeb } from "./system-web.js";
import { webServer } from "./web-server.js";

const configBuilders = unless([], lacking("Environment variables override any setting."));

/** What `<configuration>` and `<location>` may hold. */
export const configuration: ElementRule = {
  children: {
    appSettings: {
      attributes: { file: ignored, configBuilders },
      children: listOf("key", { attributes: { value: text } }),
    },
    connectionStrings: {
      attributes: { configBuilders },
      children: listOf("name", {
        attributes: each("connectionString providerName", text),
        required: ["connectionString"],
      }),
    },
    "system.web": systemWeb,
    "system.webServer": webServer,
    aspxc: {
      rootOnly: true,
      attributes: {
        trustedProxies: text,
        ...each("maxFormKeys maxViewStateLength maxSessions maxCacheEntries", integer(1)),
      },
    },
    "system.net": {
      open: true,
      children: { mailSettings: lacking("Send mail with a package, and keep its settings in <appSettings>.") },
    },
    "system.serviceModel": { open: true, children: { services: lacking("WCF services are not served.") } },
    ...each(
      `configSections configBuilders configProtectedData runtime startup system.codedom system.data system.diagnostics
      system.transactions system.web.extensions system.web.webPages.razor system.xml.serialization system.runtime.caching
      entityFramework uri mscorlib assemblyBinding`,
      passedOver,
    ),
  },
};
