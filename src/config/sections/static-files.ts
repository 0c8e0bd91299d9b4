import * as problems from "../../diagnostics/catalogue/config.js";
import type { StaticContentSettings } from "../../runtime/configuration/settings.js";
import { edit, editNames, overlay, type Setting } from "../setting.js";
import type { SectionReader } from "./reader.js";

/** A folder's own default documents are tried before those that it inherits. */
export const readDefaultDocument: SectionReader = (section, { defaultDocument }) => {
  const own = editNames([], section.child("files"), "value");
  const files = new Set([...own, ...editNames(defaultDocument.files, section.child("files"), "value")]);
  return { defaultDocument: { ...overlay(defaultDocument, section), files: [...files] } };
};

export const readStaticContent: SectionReader = (section, { staticContent }) => {
  const types = new Map(staticContent.mimeMaps.map((entry) => [entry.fileExtension, entry.mimeType]));
  for (const entry of section.children) {
    const extension = entry.text("fileExtension")?.toLowerCase();
    if (extension !== undefined) types.set(extension.replace(/^\.?/, "."), entry.text("mimeType") ?? null);
  }
  const mimeMaps = Array.from(types, ([fileExtension, mimeType]) => ({ fileExtension, mimeType }));
  const clientCache = section.child("clientCache");
  return { staticContent: { ...staticContent, mimeMaps, ...(clientCache && cacheHeaders(clientCache)) } };
};

function cacheHeaders(clientCache: Setting): Omit<StaticContentSettings, "mimeMaps"> {
  const mode = clientCache.text("cacheControlMode");
  const directives = [
    clientCache.text("cacheControlCustom"),
    mode === "DisableCache" && "no-cache",
    mode === "UseMaxAge" && `max-age=${clientCache.text("cacheControlMaxAge") ?? 86_400}`,
  ];
  const expires = mode === "UseExpires" ? clientCache.text("httpExpires") : undefined;
  return { cacheControl: directives.filter(Boolean).join(","), expires: expires ?? "" };
}

export const readHttpProtocol: SectionReader = (section, inherited, { report }) => ({
  customHeaders: edit(inherited.customHeaders, section.child("customHeaders"), {
    key: "name",
    keyOf: ({ name }) => name,
    make: (added, name) => {
      const value = added.text("value") ?? "";
      if (!/^[\w!#$%&'*+.^`|~-]+$/.test(name)) {
        report(
          problems.badSettingValue("name", name, "a header's name, with no space or colon."),
          added.spanOf("name"),
        );
      } else if (/[^\t -~\u0080-\u00ff]/.test(value)) {
        report(problems.badSettingValue("value", value, "one line of Latin-1 text."), added.spanOf("value"));
      }
      return { name, value };
    },
  }),
});
