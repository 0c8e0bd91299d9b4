import { fileEncodingOf } from "../../config/file-encoding.js";
import { FileHashes } from "../../site/file-hashes.js";
import { scanFolder } from "../../site/scan.js";
import { SiteFiles } from "../../site/site-files.js";

/** What Visual Studio and the .NET build need, and a site does not. */
const projectFile = new RegExp(
  [
    /^(bin|packages|Properties|My Project)\//,
    /\.designer\.(cs|vb)$/,
    /\.(csproj|vbproj|publishproj|sln|suo|user|pubxml|vspscc|vssscc|webinfo|refresh|exclude)$/,
    /(^|\/)(packages\.config|web\.\w+\.config|AssemblyInfo\.(cs|vb))$/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "i",
);

export function openSourceSite(folder: string): SiteFiles {
  const { files, folders } = scanFolder(folder);
  const site = new SiteFiles(
    folder,
    { files: files.filter((path) => !projectFile.test(path)), folders },
    new FileHashes(),
  );
  site.fileEncoding = fileEncodingOf(site.read("Web.config")?.text ?? "");
  return site;
}
