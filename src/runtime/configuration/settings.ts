// What Web.config says, as plain data. Sections and attributes keep Web.config's names and units.

/** The values that each setting with a fixed choice can have. */
export const choices = {
  customErrors: { mode: ["RemoteOnly", "On", "Off"], redirectMode: ["ResponseRedirect", "ResponseRewrite"] },
  sessionState: { mode: ["InProc", "Off", "Redis"], cookieSameSite: ["Lax", "Strict", "None", "Unspecified"] },
  authentication: { mode: ["None", "Forms"] },
  forms: { cookieSameSite: ["Lax", "Strict", "None", "Unspecified"] },
  httpCookies: { sameSite: ["Lax", "Strict", "None", "Unspecified"] },
  trace: { traceMode: ["SortByTime", "SortByCategory"] },
  pages: {
    enableSessionState: ["True", "False", "ReadOnly"],
    clientIDMode: ["Predictable", "AutoID", "Static", "Inherit"],
    viewStateEncryptionMode: ["Auto", "Always", "Never"],
  },
} as const;

type Chosen<Section extends keyof typeof choices> = {
  readonly [Name in keyof (typeof choices)[Section]]: (typeof choices)[Section][Name] extends readonly (infer Value)[]
    ? Value
    : never;
};

/** `parts.configuration` of site.json. */
export interface ConfigurationData {
  readonly version: 1;
  /** Outer paths come before the paths inside them. */
  readonly scopes: readonly Scope[];
}

/** The sections that are different from here down. Each is whole: what it inherits is already in it. */
export interface Scope {
  /** A folder or a file, as `scopeKey` spells it; "" is the whole site. */
  readonly path: string;
  readonly sections: Partial<Settings>;
}

export interface Settings {
  readonly appSettings: readonly { readonly key: string; readonly value: string }[];
  readonly connectionStrings: readonly ConnectionStringEntry[];
  /** Retail has already turned off `compilation.debug` and `trace.enabled`, and custom errors on. It beats directives too. */
  readonly deployment: { readonly retail: boolean };
  readonly compilation: { readonly debug: boolean };
  readonly httpRuntime: HttpRuntimeSettings;
  readonly aspxc: HostSettings;
  readonly pages: PagesSettings;
  readonly globalization: GlobalizationSettings;
  readonly customErrors: CustomErrorsSettings;
  readonly trace: TraceSettings;
  readonly sessionState: SessionStateSettings;
  /** Each key is "" when the server is to make its own. */
  readonly machineKey: { readonly validationKey: string; readonly decryptionKey: string };
  readonly authentication: Chosen<"authentication">;
  readonly forms: FormsSettings;
  /** The first rule that matches decides. With none, the request is allowed. */
  readonly authorization: readonly AuthorizationRule[];
  /** The rules of `<system.webServer>`, to be read in the same way. A request has to pass both lists. */
  readonly serverAuthorization: readonly AuthorizationRule[];
  readonly httpCookies: HttpCookiesSettings;
  /** In the order they run. `className` is a key of the site description's `classes`. */
  readonly modules: readonly { readonly name: string; readonly className: string }[];
  /** The first that matches takes the request, ahead of pages and static files. */
  readonly handlers: readonly HandlerMapping[];
  readonly requestFiltering: RequestFilteringSettings;
  readonly defaultDocument: { readonly enabled: boolean; readonly files: readonly string[] };
  readonly staticContent: StaticContentSettings;
  readonly customHeaders: readonly { readonly name: string; readonly value: string }[];
  readonly outputCache: OutputCacheSettings;
  readonly siteMap: SiteMapSettings;
  /** Both addresses start with `~/`; `mappedUrl` may have a query. */
  readonly urlMappings: readonly { readonly url: string; readonly mappedUrl: string }[];
  /** The user agent that each value of `Page.ClientTarget` stands for. */
  readonly clientTarget: readonly { readonly alias: string; readonly userAgent: string }[];
}

export interface ConnectionStringEntry {
  readonly name: string;
  readonly connectionString: string;
  readonly providerName: string;
}

export interface HttpRuntimeSettings {
  /** In KB. */
  readonly maxRequestLength: number;
  /** In seconds. */
  readonly executionTimeout: number;
  readonly maxUrlLength: number;
  readonly maxQueryStringLength: number;
  /** Separated by commas. */
  readonly requestPathInvalidCharacters: string;
  /** 0 (off), 2, 4 or 4.5. */
  readonly requestValidationMode: number;
  readonly useFullyQualifiedRedirectUrl: boolean;
}

/** The `<aspxc>` section: what IIS or machine.config would decide. */
export interface HostSettings {
  /** Addresses and CIDR ranges, separated by commas, whose `X-Forwarded-*` headers are believed. */
  readonly trustedProxies: string;
  readonly maxFormKeys: number;
  /** In KB, after inflating. */
  readonly maxViewStateLength: number;
  readonly maxSessions: number;
  readonly maxCacheEntries: number;
}

/** The compiler puts most of these into each page as well, as defaults of its directive. */
export interface PagesSettings extends Chosen<"pages"> {
  readonly buffer: boolean;
  readonly enableViewState: boolean;
  readonly enableEventValidation: boolean;
  readonly validateRequest: boolean;
  readonly maintainScrollPositionOnPostBack: boolean;
  readonly renderAllHiddenFieldsAtTopOfForm: boolean;
  /** -1 leaves view state in one field. */
  readonly maxPageStateFieldLength: number;
  readonly theme: string;
  readonly styleSheetTheme: string;
}

export interface GlobalizationSettings {
  /** "", a culture's name, "auto" or "auto:en-US". */
  readonly culture: string;
  readonly uiCulture: string;
  readonly requestEncoding: string;
  readonly responseEncoding: string;
}

export interface CustomErrorsSettings extends Chosen<"customErrors"> {
  /** An address that was relative to its Web.config starts with `~/` here. */
  readonly defaultRedirect: string;
  readonly errors: readonly { readonly statusCode: number; readonly redirect: string }[];
}

export interface TraceSettings extends Chosen<"trace"> {
  readonly enabled: boolean;
  readonly pageOutput: boolean;
  readonly localOnly: boolean;
  readonly mostRecent: boolean;
  readonly requestLimit: number;
}

export interface SessionStateSettings extends Chosen<"sessionState"> {
  /** In minutes. */
  readonly timeout: number;
  readonly cookieName: string;
  /** For Redis: a `redis://` or `rediss://` address. */
  readonly connectionString: string;
}

export interface FormsSettings extends Chosen<"forms"> {
  readonly name: string;
  /** An address that was relative starts with `~/` here. */
  readonly loginUrl: string;
  readonly defaultUrl: string;
  /** In minutes. */
  readonly timeout: number;
  readonly path: string;
  readonly domain: string;
  readonly requireSSL: boolean;
  readonly slidingExpiration: boolean;
  readonly passwordFormat: string;
  /** For `FormsAuthentication.Authenticate`. A password is in `passwordFormat`: Clear, MD5, SHA1, SHA256, SHA384 or SHA512. */
  readonly credentials: readonly { readonly name: string; readonly password: string }[];
}

/** Matches when the verb is one of `verbs` (or there are none) and the visitor is one of `users` or in one of `roles`. */
export interface AuthorizationRule {
  readonly action: "allow" | "deny";
  /** In lower case. "*" is everyone and "?" whoever is not signed in. */
  readonly users: readonly string[];
  readonly roles: readonly string[];
  /** In upper case. */
  readonly verbs: readonly string[];
}

export interface HttpCookiesSettings extends Chosen<"httpCookies"> {
  readonly httpOnlyCookies: boolean;
  readonly requireSSL: boolean;
  readonly domain: string;
}

export interface HandlerMapping {
  readonly name: string;
  /** Matches the last segments of a request's path, in any case; `*` stands for any text. */
  readonly path: string;
  /** In upper case; none means all. */
  readonly verbs: readonly string[];
  readonly action:
    | { readonly kind: "refuse"; readonly status: number }
    | { readonly kind: "static" }
    | { readonly kind: "class"; readonly className: string };
}

export interface AllowList {
  readonly allowUnlisted: boolean;
  readonly entries: readonly { readonly name: string; readonly allowed: boolean }[];
}

/** A request that fails any of these gets 404, or 413 for its body. All texts are in lower case. */
export interface RequestFilteringSettings {
  /** In bytes. */
  readonly maxAllowedContentLength: number;
  readonly maxUrl: number;
  readonly maxQueryString: number;
  /** On top of the folders and files that are never served. */
  readonly hiddenSegments: readonly string[];
  /** Each with its dot; "." is a path with no extension. */
  readonly fileExtensions: AllowList;
  readonly verbs: AllowList;
  readonly denyUrlSequences: readonly string[];
  readonly denyQueryStringSequences: readonly string[];
}

export interface StaticContentSettings {
  /** Extensions are in lower case with their dot. A null type was removed: such files are not served. */
  readonly mimeMaps: readonly { readonly fileExtension: string; readonly mimeType: string | null }[];
  /** The headers that `<clientCache>` comes to, or "". */
  readonly cacheControl: string;
  readonly expires: string;
}

export interface OutputCacheSettings {
  readonly enableOutputCache: boolean;
  readonly enableFragmentCache: boolean;
  readonly profiles: readonly OutputCacheProfile[];
}

/** Spelled as in the OutputCache directive, whose own attributes win. */
export interface OutputCacheProfile {
  readonly name: string;
  readonly enabled: boolean;
  readonly Duration?: number;
  readonly Location?: string;
  readonly NoStore?: boolean;
  readonly VaryByParam?: string;
  readonly VaryByHeader?: string;
  readonly VaryByCustom?: string;
  readonly VaryByControl?: string;
  readonly VaryByContentEncoding?: string;
}

export interface SiteMapSettings {
  readonly enabled: boolean;
  readonly defaultProvider: string;
  readonly providers: readonly SiteMapProviderEntry[];
}

export interface SiteMapProviderEntry {
  readonly name: string;
  /** Relative to the site; "" for a provider of the site's own. */
  readonly siteMapFile: string;
  /** A class of App_Code, or "" for the XML provider. */
  readonly className: string;
  readonly securityTrimmingEnabled: boolean;
}

/** How a scope spells a path that is relative to the site: in lower case, with no slash at either end. */
export function scopeKey(path: string): string {
  const segments = path.normalize("NFC").toLowerCase().split(/[\\/]/);
  return segments.filter((segment) => segment !== "" && segment !== "." && segment !== "~").join("/");
}
