import {
  duration,
  each,
  type ElementRule,
  flag,
  ignored,
  ignoring,
  integer,
  lacking,
  lackingGuard,
  listOf,
  oneOf,
  passedOver,
  text,
  unless,
} from "../rules.js";

const atProxy = "Set this in the proxy in front of the site.";

function allowList(key: string): ElementRule {
  return {
    attributes: { allowUnlisted: flag, applyToWebDAV: ignored },
    children: listOf(key, { attributes: { allowed: flag } }),
  };
}

const requestFiltering: ElementRule = {
  attributes: {
    allowHighBitCharacters: unless(["true"], lackingGuard(atProxy)),
    allowDoubleEscaping: unless(["false"], lacking()),
    ...ignoring("removeServerHeader unescapeQueryString"),
  },
  children: {
    requestLimits: {
      attributes: each("maxAllowedContentLength maxUrl maxQueryString", integer()),
      children: { headerLimits: lackingGuard(atProxy) },
    },
    hiddenSegments: { attributes: ignoring("applyToWebDAV"), children: listOf("segment", {}) },
    fileExtensions: allowList("fileExtension"),
    verbs: allowList("verb"),
    ...each("denyUrlSequences denyQueryStringSequences", { children: listOf("sequence", {}) }),
    ...each("alwaysAllowedUrls alwaysAllowedQueryStrings", lacking()),
    filteringRules: lackingGuard(atProxy),
  },
};

const signIn = lackingGuard("Use forms authentication, or sign visitors in at a proxy.");
const accessRule = each("users roles verbs", text);

const security: ElementRule = {
  guards: true,
  children: {
    requestFiltering,
    authorization: {
      attributes: ignoring("bypassLoginPages"),
      children: {
        add: {
          attributes: { ...accessRule, accessType: oneOf(["Allow", "Deny"]) },
          required: ["accessType"],
          repeats: true,
        },
        remove: { attributes: accessRule, repeats: true },
        clear: {},
      },
    },
    authentication: {
      children: {
        anonymousAuthentication: { open: true, attributes: { enabled: unless(["true"], signIn) } },
        ...each(
          `windowsAuthentication basicAuthentication digestAuthentication clientCertificateMappingAuthentication
          iisClientCertificateMappingAuthentication`,
          { open: true, attributes: { enabled: unless(["false"], signIn) } },
        ),
      },
    },
    access: { attributes: { sslFlags: unless(["none"], lackingGuard(atProxy)) } },
    ...each("ipSecurity dynamicIpSecurity", lackingGuard(atProxy)),
    ...each("applicationDependencies isapiCgiRestriction", passedOver),
  },
};

const rewriteRule: ElementRule = {
  open: true,
  repeats: true,
  attributes: each("name enabled", text),
  children: {
    action: { open: true, attributes: each("type url", text) },
    conditions: { open: true, children: { add: { open: true, repeats: true, attributes: { input: text } } } },
  },
};

export const webServer: ElementRule = {
  repeats: true,
  children: {
    security,
    modules: {
      rootOnly: true,
      attributes: ignoring("runAllManagedModulesForAllRequests runManagedModulesForWebDavRequests"),
      children: listOf("name", { attributes: { type: text, preCondition: ignored } }),
    },
    handlers: {
      attributes: { accessPolicy: text },
      children: listOf("name", {
        attributes: {
          ...each("path verb type modules", text),
          ...ignoring("preCondition resourceType requireAccess scriptProcessor allowPathInfo responseBufferLimit"),
        },
        required: ["path"],
      }),
    },
    defaultDocument: { attributes: { enabled: flag }, children: { files: { children: listOf("value", {}) } } },
    staticContent: {
      attributes: {
        enableDocFooter: unless(["false"], lacking()),
        ...ignoring("defaultDocFooter isDocFooterFileName"),
      },
      children: {
        ...listOf("fileExtension", { attributes: { mimeType: text }, required: ["mimeType"] }, "mimeMap"),
        clear: lackingGuard("List the extensions to serve in <requestFiltering>."),
        clientCache: {
          attributes: {
            cacheControlMode: oneOf(["NoControl", "DisableCache", "UseMaxAge", "UseExpires"]),
            cacheControlMaxAge: duration(1),
            ...each("cacheControlCustom httpExpires", text),
            setEtag: ignored,
          },
        },
      },
    },
    httpProtocol: {
      attributes: ignoring("allowKeepAlive"),
      children: {
        customHeaders: { children: listOf("name", { attributes: { value: text } }) },
        redirectHeaders: lacking(),
      },
    },
    rewrite: {
      open: true,
      children: { rules: { open: true, children: { rule: rewriteRule } }, outboundRules: lacking(atProxy) },
    },
    httpErrors: { open: true, children: { error: lacking("<customErrors> covers static files too.") } },
    httpRedirect: {
      open: true,
      attributes: { enabled: unless(["false"], lacking("Redirect in Application_BeginRequest.")) },
    },
    directoryBrowse: { open: true, attributes: { enabled: unless(["false"], lacking("Folders are never listed.")) } },
    ...each("cors applicationInitialization", lacking()),
    ...each(
      `validation urlCompression httpCompression caching tracing httpLogging httpTracing serverRuntime asp cgi fastCgi
      isapiFilters webSocket webdav aspNetCore serverSideInclude odbcLogging`,
      passedOver,
    ),
  },
};
