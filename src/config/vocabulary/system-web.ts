import { choices } from "../../runtime/configuration/settings.js";
import {
  type AttributeRule,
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
  version,
} from "../rules.js";
import { fullNameOf } from "../type-names.js";
import { culture, encoding, fileEncoding } from "./locale-values.js";

const minutes = duration(60);
const cookieless = unless(
  ["false", "usecookies", "usedeviceprofile", "autodetect"],
  lacking("A cookie is always used."),
);

const secretKey: AttributeRule = (written) => {
  const key = written.split(",")[0].trim();
  if (key === "" || key.toLowerCase() === "autogenerate") return { value: "" };
  return /^[\da-f]{16,}$/i.test(key) ? { value: key } : { expected: "AutoGenerate, or 16 or more hexadecimal digits." };
};

const compilation: ElementRule = {
  attributes: {
    debug: flag,
    ...ignoring(`targetFramework defaultLanguage strict explicit
      batch batchTimeout maxBatchSize maxBatchGeneratedFileSize tempDirectory
      numRecompilesBeforeAppRestart optimizeCompilations urlLinePragmas assemblyPostProcessorType maxConcurrentCompilations
      enablePrefetchOptimization profileGuidedOptimizations disableObsoleteWarnings controlBuilderInterceptorType`),
  },
  children: {
    ...each("assemblies buildProviders folderLevelBuildProviders codeSubDirectories compilers", passedOver),
    expressionBuilders: { children: listOf("expressionPrefix", { attributes: { type: text } }) },
  },
};

const pages: ElementRule = {
  attributes: {
    ...each(
      `buffer enableViewState enableEventValidation validateRequest autoEventWireup maintainScrollPositionOnPostBack
      renderAllHiddenFieldsAtTopOfForm`,
      flag,
    ),
    ...each("theme styleSheetTheme masterPageFile pageBaseType userControlBaseType", text),
    enableSessionState: oneOf(choices.pages.enableSessionState),
    clientIDMode: oneOf(choices.pages.clientIDMode),
    viewStateEncryptionMode: oneOf(choices.pages.viewStateEncryptionMode),
    maxPageStateFieldLength: integer(-1),
    controlRenderingCompatibilityVersion: (written) =>
      Number.parseFloat(written) < 4 ? lacking("Controls render as in 4.0 and later.") : version(written),
    ...ignoring("enableViewStateMac compilationMode smartNavigation asyncTimeout pageParserFilterType"),
  },
  children: {
    controls: {
      children: {
        add: {
          attributes: each("tagPrefix tagName src namespace assembly", text),
          required: ["tagPrefix"],
          repeats: true,
        },
      },
    },
    namespaces: { attributes: ignoring("autoImportVBNamespace"), children: listOf("namespace", {}) },
    ignoreDeviceFilters: { children: listOf("name", {}, "filter") },
    tagMapping: {
      children: listOf("tagType", {
        attributes: { tagType: (written) => ({ value: fullNameOf(written) }), mappedTagType: text },
        required: ["mappedTagType"],
      }),
    },
  },
};

const httpRuntime: ElementRule = {
  attributes: {
    targetFramework: version,
    maxRequestLength: integer(),
    executionTimeout: duration(1),
    maxUrlLength: integer(),
    maxQueryStringLength: integer(),
    requestPathInvalidCharacters: text,
    requestValidationMode: version,
    useFullyQualifiedRedirectUrl: flag,
    enable: unless(["true"], lackingGuard("Stop the server to take the site offline.")),
    requestValidationType: unless(["system.web.util.requestvalidator"], lackingGuard("Check requests in a module.")),
    encoderType: unless(["system.web.util.httpencoder"], lacking("The standard encoder is used.")),
    ...ignoring(`enableVersionHeader requestLengthDiskThreshold minFreeThreads minLocalRequestFreeThreads appRequestQueueLimit
      enableKernelOutputCache enableHeaderChecking apartmentThreading requireRootedSaveAsPath sendCacheControlHeader
      shutdownTimeout delayNotificationTimeout waitChangeNotification maxWaitChangeNotification fcnMode asyncPreloadMode
      relaxedUrlToFileSystemMapping allowDynamicModuleRegistration defaultRegexMatchTimeout`),
  },
};

const sessionState: ElementRule = {
  rootOnly: true,
  attributes: {
    mode: oneOf(
      [...choices.sessionState.mode, "Custom"],
      each("StateServer SQLServer", lacking('Sessions stay in the process; mode="Redis" shares them.')),
    ),
    timeout: minutes,
    cookieSameSite: oneOf(choices.sessionState.cookieSameSite),
    cookieless,
    ...each("cookieName connectionString customProvider", text),
    sessionIDManagerType: unless([], lacking()),
    ...ignoring(`stateConnectionString stateNetworkTimeout sqlConnectionString sqlCommandTimeout sqlConnectionRetryInterval
      allowCustomSqlDatabase compressionEnabled regenerateExpiredSessionId partitionResolverType useHostingIdentity`),
  },
  children: {
    providers: {
      children: listOf("name", {
        attributes: each("type connectionString host port accessKey ssl databaseId", text),
        open: true,
      }),
    },
  },
};

const forms: ElementRule = {
  attributes: {
    ...each("name loginUrl defaultUrl path domain", text),
    ...each("requireSSL slidingExpiration", flag),
    timeout: minutes,
    cookieSameSite: oneOf(choices.forms.cookieSameSite),
    cookieless,
    enableCrossAppRedirects: unless(["false"], lacking("Return addresses stay on the site.")),
    // The ticket is always both encrypted and signed.
    ...ignoring("protection ticketCompatibilityMode"),
  },
  children: {
    credentials: {
      attributes: { passwordFormat: oneOf(["Clear", "MD5", "SHA1", "SHA256", "SHA384", "SHA512"]) },
      children: { user: { attributes: each("name password", text), required: ["name", "password"], repeats: true } },
    },
  },
};

const caching: ElementRule = {
  children: {
    cache: passedOver,
    outputCache: {
      attributes: {
        ...each("enableOutputCache enableFragmentCache", flag),
        defaultProvider: unless(["aspnetinternalprovider"], lacking("Output is cached in the process.")),
        ...ignoring("sendCacheControlHeader omitVaryStar enableKernelCacheForVaryByStar"),
      },
      children: { providers: passedOver },
    },
    outputCacheSettings: {
      children: {
        outputCacheProfiles: {
          children: listOf("name", {
            attributes: {
              ...each("enabled noStore", flag),
              ...each("varyByParam varyByHeader varyByCustom varyByControl varyByContentEncoding", text),
              duration: integer(),
              location: oneOf(["Any", "Client", "Downstream", "Server", "None", "ServerAndClient"]),
              sqlDependency: unless([], lacking()),
            },
          }),
        },
      },
    },
    sqlCacheDependency: lacking("Remove entries from the cache when the data changes."),
  },
};

/** Visual Studio writes these sections with no providers, which asks for nothing. */
function providerSection(subject: string, instead: string): ElementRule {
  return { open: true, children: { providers: { open: true, children: { add: { ...lacking(instead), subject } } } } };
}

export const systemWeb: ElementRule = {
  repeats: true,
  children: {
    compilation,
    pages,
    httpRuntime,
    sessionState,
    caching,
    deployment: { rootOnly: true, attributes: { retail: flag } },
    globalization: {
      attributes: {
        ...each("culture uiCulture", culture),
        ...each("requestEncoding responseEncoding", encoding),
        fileEncoding,
        resourceProviderFactoryType: unless([], lacking("Resources come from .resx files.")),
        ...ignoring("responseHeaderEncoding enableClientBasedCulture enableBestFitResponseEncoding"),
      },
    },
    customErrors: {
      attributes: {
        mode: oneOf(choices.customErrors.mode),
        redirectMode: oneOf(choices.customErrors.redirectMode),
        defaultRedirect: text,
        allowNestedErrors: ignored,
      },
      children: listOf(
        "statusCode",
        { attributes: { statusCode: integer(100, 999), redirect: text }, required: ["redirect"] },
        "error",
      ),
    },
    trace: {
      attributes: {
        ...each("enabled pageOutput localOnly mostRecent", flag),
        requestLimit: integer(),
        traceMode: oneOf(choices.trace.traceMode),
        writeToDiagnosticsTrace: ignored,
      },
    },
    machineKey: {
      rootOnly: true,
      guards: true,
      attributes: {
        ...each("validationKey decryptionKey", secretKey),
        ...ignoring("validation decryption compatibilityMode applicationName dataProtectorType"),
      },
    },
    authentication: {
      rootOnly: true,
      guards: true,
      attributes: {
        mode: oneOf([...choices.authentication.mode, "Windows"], each("Passport Federated", lackingGuard())),
      },
      children: { forms, passport: passedOver },
    },
    authorization: {
      guards: true,
      children: { ...each("allow deny", { attributes: each("users roles verbs", text), repeats: true }), clear: {} },
    },
    httpCookies: {
      guards: true,
      attributes: {
        ...each("httpOnlyCookies requireSSL", flag),
        sameSite: oneOf(choices.httpCookies.sameSite),
        domain: text,
      },
    },
    httpModules: { rootOnly: true, children: listOf("name", { attributes: { type: text }, required: ["type"] }) },
    httpHandlers: {
      children: listOf("path", { attributes: { verb: text, type: text, validate: ignored }, required: ["type"] }),
    },
    siteMap: {
      rootOnly: true,
      attributes: { enabled: flag, defaultProvider: text },
      children: {
        providers: {
          children: listOf("name", {
            attributes: { type: text, siteMapFile: text, securityTrimmingEnabled: flag },
            open: true,
          }),
        },
      },
    },
    urlMappings: {
      rootOnly: true,
      attributes: { enabled: flag },
      children: listOf("url", { attributes: { mappedUrl: text }, required: ["mappedUrl"] }),
    },
    clientTarget: { children: listOf("alias", { attributes: { userAgent: text }, required: ["userAgent"] }) },
    membership: providerSection("A membership provider", "Check passwords in the Login control's OnAuthenticate."),
    roleManager: providerSection("A role provider", "Give Context.User its roles in Application_AuthenticateRequest."),
    profile: { open: true, children: { properties: lacking("Keep profiles in a database of the site's own.") } },
    anonymousIdentification: { open: true, attributes: { enabled: unless(["false"], lacking()) } },
    identity: {
      open: true,
      attributes: { impersonate: unless(["false"], lacking("Code runs as the server's own user.")) },
    },
    trust: {
      open: true,
      attributes: { level: unless(["full"], lacking("Code has all the rights of the server's process.")) },
    },
    xhtmlConformance: {
      attributes: { mode: unless(["transitional", "strict"], lacking("Controls render as XHTML.")) },
    },
    browserCaps: lacking("Describe browsers in App_Browsers."),
    ...each("healthMonitoring webParts mobileControls deviceFilters", lacking()),
    ...each(
      "webServices webControls processModel hostingEnvironment securityPolicy fullTrustAssemblies partialTrustVisibleAssemblies sessionPageState protocols",
      passedOver,
    ),
  },
};
