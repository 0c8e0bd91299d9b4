// From a ScriptReference to the elements that load it.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { CultureInfo } from "../globalization/culture-info.js";
import type { RunningSite } from "../hosting/running-site.js";
import type { Control } from "../ui/control.js";
import { runOf } from "../ui/control-node.js";
import { includeElement } from "../ui/scripts/client-script-manager.js";
import { quoteScript, scriptElement } from "../ui/scripts/script-text.js";
import type { ScriptManager } from "./script-manager.js";
import { scriptMapping, type ScriptReference, type ScriptResourceDefinition } from "./script-reference.js";

const MICROSOFT_NAME = /^(?:MsAjaxBundle|WebFormsBundle|MicrosoftAjax\w*\.js)$/i;
const MICROSOFT_ASSEMBLY = /^System\.Web(?:\.Extensions)?\s*(?:,|$)/i;

/** The HTML that loads a script, or "" if there is nothing to load. A path starts from the file that declares `owner`. */
export function elementsFor(script: ScriptReference, owner: Control, manager: ScriptManager): string {
  if (MICROSOFT_NAME.test(script.Name) || MICROSOFT_ASSEMBLY.test(script.Assembly)) return "";
  const mode =
    script.ScriptMode === "Inherit" || (script.ScriptMode === "Auto" && script.Name) ? null : script.ScriptMode;
  const isDebug = mode === null ? manager.IsDebuggingEnabled : mode === "Debug";
  if (script.Path) return includeElement(owner.ResolveClientUrl(variantOf(script, isDebug && !script.Name, manager)));
  if (!script.Name) throw new Error("A ScriptReference needs a Name or a Path.");
  const definition = scriptMapping.GetDefinition(script.Name);
  if (definition !== null) return elementsForDefinition(definition, isDebug, manager);
  const file = findInScriptsFolder(runOf(manager).context.site, script.Name, isDebug);
  return file === null ? "" : includeElement(owner.ResolveClientUrl(`~/${file}`));
}

function variantOf({ Path, ResourceUICultures }: ScriptReference, isDebug: boolean, manager: ScriptManager): string {
  const { Name, Parent } = CultureInfo.CurrentUICulture;
  const offered = manager.EnableScriptLocalization ? ResourceUICultures.map((name) => name.toLowerCase()) : [];
  const culture = [Name, Parent.Name].find((name) => offered.includes(name.toLowerCase()));
  return Path.replace(/\.js$/i, `${isDebug ? ".debug" : ""}${culture ? `.${culture}` : ""}$&`);
}

function elementsForDefinition(definition: ScriptResourceDefinition, isDebug: boolean, manager: ScriptManager): string {
  const local = includeElement(manager.ResolveClientUrl((isDebug && definition.DebugPath) || definition.Path));
  const cdn = manager.EnableCdn && ((isDebug && definition.CdnDebugPath) || definition.CdnPath);
  if (!cdn) return local;
  const isSecure = definition.CdnSupportsSecureConnection && runOf(manager).context.Request.IsSecureConnection;
  const remote = includeElement(isSecure ? cdn.replace(/^http:/i, "https:") : cdn);
  if (!manager.EnableCdnFallback || !definition.LoadSuccessExpression) return remote;
  return remote + scriptElement(`(${definition.LoadSuccessExpression}) || document.write('${quoteScript(local)}');`);
}

const foundFiles = new Map<string, string | null>();

/** In ASP.NET, packages define "jquery" and "bootstrap" as the files that they put in the Scripts folder. */
function findInScriptsFolder(
  { compiled: { contentFolder }, log }: RunningSite,
  name: string,
  isDebug: boolean,
): string | null {
  const key = `${isDebug} ${name}`;
  if (foundFiles.has(key)) return foundFiles.get(key)!;
  const folder = readdirSync(contentFolder).find((entry) => entry.toLowerCase() === "scripts");
  const stem = (file: string): string => file.toLowerCase().replace(/(?:-[\d.]+)?(?:\.min)?\.js$/, "");
  const files = (folder ? readdirSync(join(contentFolder, folder)) : [])
    .filter((file) => stem(file) === stem(name))
    .sort((a, b) => b.localeCompare(a, "en", { numeric: true }));
  const file = files.find((each) => /\.min\.js$/i.test(each) !== isDebug) ?? files[0];
  if (file === undefined) {
    log(
      "warning",
      `The ScriptReference '${name}' is left out, because the Scripts folder has no such file. ` +
        "Give it a Path, or define it with ScriptManager.ScriptResourceMapping.",
    );
  }
  foundFiles.set(key, file === undefined ? null : `${folder}/${file}`);
  return foundFiles.get(key)!;
}
