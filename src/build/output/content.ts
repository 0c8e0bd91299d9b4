import { nameOf } from "../../site/paths.js";

const compiledFolder =
  /^(App_Code|Bin|App_GlobalResources|App_Browsers|App_WebReferences)(\/|$)|(^|\/)App_LocalResources(\/|$)/i;

const sourceExtension =
  /\.(aspx|ascx|master|asax|ashx|asmx|svc|skin|browser|resx|[cm]?ts|tsx|cs|vb|cshtml|vbhtml|csproj|vbproj|sln|slnx|user|suo|pubxml|publishsettings|pdb|licx|refresh|exclude|webinfo|tsbuildinfo)$/i;

const projectFile =
  /^(web(\..*)?\.config|packages\.config|package(-lock)?\.json|[jt]sconfig.*\.json|yarn\.lock|pnpm-lock\.yaml|npm-shrinkwrap\.json)$/i;

export function isContentFolder(path: string): boolean {
  return !compiledFolder.test(path);
}

/** Whether a file is copied to the output as it is. The runtime decides which of those it serves. */
export function isContent(path: string): boolean {
  if (/^App_Data\//i.test(path)) return true;
  return isContentFolder(path) && !sourceExtension.test(path) && !projectFile.test(nameOf(path));
}
