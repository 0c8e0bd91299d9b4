import { extensionOf } from "./request-path.js";

const privateExtensions = new Set(
  `aspx ashx asmx svc asax ascx master skin browser sitemap config ts tsx mts cts tsbuildinfo cs csproj vb vbproj sln suo
   user resx resources licx webinfo exclude refresh rules cshtml vbhtml compiled pubxml publishproj edmx dbml inc asa asp
   mdb accdb ldb mdf ldf sdf db sqlite sqlite3 dll pdb pfx key env bak`
    .split(/\s+/)
    .map((extension) => `.${extension}`),
);

const privateSegment = /^(?:\.(?!well-known$)|app_(?!themes$)|(?:bin|obj|node_modules)$)/;
const privateFile =
  /^(?:package(?:-lock)?|tsconfig(?:\..*)?|jsconfig)\.json$|\.(?:aspx|ascx|master|ashx|asax|config)\./;

// Windows opens "a.config" for "a.config.", "a.config " and "a.config::$DATA", and App_Data for "APP_DA~1".
const windowsAlias = /[. ]$|[:<>"*?]|^[^.]{1,6}~\d+(?:\.[^.]{1,3})?$|^(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$)/;

/** Whether a path is in a folder that nothing is served from, pages included. */
export function hasPrivateSegment(sitePath: string): boolean {
  return segmentsOf(sitePath).some((segment) => privateSegment.test(segment) || windowsAlias.test(segment));
}

/** Whether a file's bytes must never be sent: sources, configuration, data, and any other spelling of their names. */
export function isPrivatePath(sitePath: string): boolean {
  const name = segmentsOf(sitePath).at(-1) ?? "";
  return hasPrivateSegment(sitePath) || privateExtensions.has(extensionOf(name)) || privateFile.test(name);
}

/** Folded further than any file system folds: macOS ignores some invisible characters, and NTFS takes "ı" for "I". */
function segmentsOf(sitePath: string): string[] {
  const plain = /[^ -~]/.test(sitePath)
    ? sitePath
        .normalize("NFKC")
        .replace(/\p{Cf}/gu, "")
        .toUpperCase()
    : sitePath;
  return plain.toLowerCase().split(/[\\/]/);
}
