import { join } from "node:path";
import { checkedPathOf } from "../check/checker.js";
import { defaultSettings, ownTypeRoot, runtimeModules, runtimeTypesFolder } from "../check/settings.js";
import { packageFolder, packageVersion } from "../installation.js";
import { RESOURCE_DECLARATIONS } from "../resources/declarations-path.js";

/** What a site's tsconfig.json extends. The second reads markup files themselves, through the content mapper. */
const settingsFile = "tsconfig.json";
const mapperSettingsFile = "tsconfig.markup.json";

const typesFolder = "types";
export const declarationsFolder = "markup";
export const madeUpFolder = "modules";

/**
 * The settings that make an editor see what the build's checker sees, by their paths in `.aspxc`.
 * They lead to this installation of aspxc, so the site need not have one in its node_modules.
 */
export function settingsFiles(site: string, markupFiles: readonly string[]): Map<string, string> {
  const shared = {
    compilerOptions: {
      ...defaultSettings,
      paths: Object.fromEntries(
        Object.entries(runtimeModules).map(([name, file]) => [name, [join(runtimeTypesFolder, file)]]),
      ),
      rootDirs: ["..", `./${madeUpFolder}`],
      typeRoots: [ownTypeRoot(), "../node_modules/@types", `./${typesFolder}`],
    },
    files: [`./${madeUpFolder}/${RESOURCE_DECLARATIONS}`],
    exclude: ["../**/node_modules", "../**/obj", "../dist"],
  };
  // As `files`, the declarations stay in a project whose own tsconfig.json has an `include`.
  const files = markupFiles.map((path) => `./${declarationsFolder}/${checkedPathOf(path)}`);
  // TypeScript matches extensions in their exact case, and Visual Studio writes "Site.Master".
  const extensions = [
    ...new Set([".aspx", ".ascx", ".master", ...markupFiles.map((path) => path.replace(/.*\./, "."))]),
  ];

  const settings = {
    [settingsFile]: {
      ...shared,
      // The declarations import as if they lay beside their markup.
      compilerOptions: {
        ...shared.compilerOptions,
        rootDirs: [...shared.compilerOptions.rootDirs, `./${declarationsFolder}`],
      },
      include: ["../**/*.ts", "../**/*.mts"],
      files: [...shared.files, ...files],
    },
    [mapperSettingsFile]: {
      ...shared,
      include: [".ts", ".mts", ...extensions].map((extension) => `../**/*${extension}`),
      contentMappers: [{ package: "./mapper", extensions, options: { site } }],
    },
    "mapper/package.json": {
      name: "aspxc",
      version: packageVersion(),
      typescript: {
        contentMapper: {
          exec: [process.execPath, join(packageFolder, "dist", "compiler", "content-mapper.js")],
          dynamicConfig: true,
        },
      },
    },
  };
  return new Map([
    ...Object.entries(settings).map(([path, value]) => [path, `${JSON.stringify(value, undefined, 2)}\n`] as const),
    ...runtimeStandIns(),
  ]);
}

/** A site's own `paths` replace ours. TypeScript then comes to these, as it tries `typeRoots` last. */
function runtimeStandIns(): (readonly [path: string, text: string])[] {
  return Object.entries(runtimeModules).map(([name, file]) => {
    const module = join(runtimeTypesFolder, file.replace(/d\.ts$/, "js"));
    return [`${typesFolder}/${name}.d.ts`, `export * from ${JSON.stringify(module)};\n`];
  });
}
