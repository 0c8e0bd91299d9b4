import { fact } from "../site/knowledge.js";
import { folderOf, nameOf } from "../site/paths.js";
import { emitClient } from "./emit-client.js";
import { readServices } from "./read-services.js";

export function isWebReference(path: string): boolean {
  return /^App_WebReferences\/.*\.wsdl$/i.test(path);
}

/** `Forecasts.ts` is made up from `Forecasts.wsdl`, and is then compiled like any module that the site imports. */
export function isClientModule(path: string): boolean {
  return /^App_WebReferences\/.*\.ts$/i.test(path);
}

export const clientModule = fact("web reference", ({ site }, path): string | undefined => {
  const wsdl = site.find(path.replace(/\.ts$/i, ".wsdl"));
  if (wsdl === undefined) return undefined;
  const namespace = folderOf(wsdl).split("/").slice(1);
  const settingKeys = (service: string): string[] =>
    [...new Set([service, nameOf(wsdl).slice(0, -".wsdl".length)])].map((name) => [...namespace, name].join("."));
  return emitClient(
    readServices(site, wsdl, () => {}),
    settingKeys,
  );
});
