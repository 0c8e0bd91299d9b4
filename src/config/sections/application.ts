import * as problems from "../../diagnostics/catalogue/config.js";
import { didYouMean } from "../../diagnostics/suggest.js";
import type { OutputCacheProfile, SiteMapProviderEntry } from "../../runtime/configuration/settings.js";
import { resolveReference } from "../../site/paths.js";
import { edit, overlay, type Setting } from "../setting.js";
import { classNameOf, siteClassOf } from "../type-names.js";
import { rootedUrl, type SectionContext, type SectionReader } from "./reader.js";

export const readAppSettings: SectionReader = (section, inherited) => {
  const appSettings = edit(inherited.appSettings, section, {
    key: "key",
    keyOf: ({ key }) => key,
    make: (added, key) => ({ key, value: added.text("value") ?? "" }),
  });
  const maxFormKeys = Number(appSettings.find(({ key }) => key === "aspnet:MaxHttpCollectionKeys")?.value);
  return maxFormKeys > 0 ? { appSettings, aspxc: { ...inherited.aspxc, maxFormKeys } } : { appSettings };
};

export const readConnectionStrings: SectionReader = (section, inherited) => ({
  connectionStrings: edit(inherited.connectionStrings, section, {
    key: "name",
    keyOf: ({ name }) => name,
    make: (added, name) => overlay({ name, connectionString: "", providerName: "" }, added),
  }),
});

export const readHttpRuntime: SectionReader = (section, { httpRuntime }) => {
  const implied = Number(section.values.targetFramework) >= 4.5 ? { requestValidationMode: 4.5 } : {};
  return { httpRuntime: overlay({ ...httpRuntime, ...implied }, section) };
};

export const readCustomErrors: SectionReader = (section, { customErrors }, { file }) => ({
  customErrors: {
    ...overlay(customErrors, section),
    defaultRedirect: rootedUrl(section.text("defaultRedirect") ?? customErrors.defaultRedirect, file),
    errors: edit(customErrors.errors, section, {
      key: "statusCode",
      keyOf: ({ statusCode }) => statusCode,
      make: (added, code) => ({ statusCode: Number(code), redirect: rootedUrl(added.text("redirect") ?? "", file) }),
    }),
  },
});

export const readTrace: SectionReader = (section, inherited, { report }) => {
  const trace = overlay(inherited.trace, section);
  if (trace.enabled && !trace.localOnly && !inherited.deployment.retail) {
    report(problems.publicTrace('<trace localOnly="false">'), section.spanOf("localOnly"));
  }
  return { trace };
};

export const readCaching: SectionReader = (section, { outputCache }) => ({
  outputCache: {
    ...overlay(outputCache, section.child("outputCache")),
    profiles: edit(outputCache.profiles, section.child("outputCacheSettings", "outputCacheProfiles"), {
      key: "name",
      keyOf: ({ name }) => name,
      make: cacheProfile,
    }),
  },
});

function cacheProfile(added: Setting, name: string): OutputCacheProfile {
  const { name: _, enabled, ...rest } = added.values;
  const attributes = Object.entries(rest).map(([key, value]) => [key[0].toUpperCase() + key.slice(1), value]);
  return { name, enabled: enabled !== false, ...Object.fromEntries(attributes) };
}

export const readSiteMap: SectionReader = (section, inherited, context) => {
  const named = new Set(["AspNetXmlSiteMapProvider"]);
  const providers = edit(inherited.siteMap.providers, section.child("providers"), {
    key: "name",
    keyOf: ({ name }) => name,
    make: (added, name) => (named.add(name), siteMapProvider(added, name, context)),
  });
  const wanted = section.text("defaultProvider");
  if (wanted && ![...named].some((name) => name.toLowerCase() === wanted.toLowerCase())) {
    const expected = `the name of a provider.${didYouMean(wanted, named)}`;
    context.report(problems.badSettingValue("defaultProvider", wanted, expected), section.spanOf("defaultProvider"));
  }
  return { siteMap: { ...overlay(inherited.siteMap, section), providers } };
};

function siteMapProvider(added: Setting, name: string, context: SectionContext): SiteMapProviderEntry | undefined {
  const isXml = classNameOf(added.text("type") ?? "XmlSiteMapProvider") === "XmlSiteMapProvider";
  const className = isXml ? "" : siteClassOf(added, "site map provider", "It is left out.", context);
  if (className === undefined) return undefined;
  const file = added.text("siteMapFile") ?? (isXml ? "Web.sitemap" : undefined);
  const path = file === undefined ? "" : resolveReference(context.file, file);
  const siteMapFile = (path && context.site.find(path)) || path;
  return { name, siteMapFile, className, securityTrimmingEnabled: added.values.securityTrimmingEnabled === true };
}

export const readUrlMappings: SectionReader = (section, inherited, { file }) => {
  const urlMappings = edit(inherited.urlMappings, section, {
    key: "url",
    keyOf: ({ url }) => url,
    make: (added, url) => ({ url: rootedUrl(url, file), mappedUrl: rootedUrl(added.text("mappedUrl") ?? "", file) }),
  });
  return { urlMappings: section.values.enabled === false ? [] : urlMappings };
};

export const readClientTarget: SectionReader = (section, inherited) => ({
  clientTarget: edit(inherited.clientTarget, section, {
    key: "alias",
    keyOf: ({ alias }) => alias,
    make: (added, alias) => overlay({ alias, userAgent: "" }, added),
  }),
});
