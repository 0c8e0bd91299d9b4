import { join } from "node:path";
import type { API, CompilerOptions, Diagnostic, ParsedCommandLine } from "typescript/sync";
import { defaultSettings, isCheckingOption, ownTypeRoot } from "../settings.js";

interface Options {
  readonly options: CompilerOptions;
  readonly configErrors: readonly Diagnostic[];
  readonly switchErrors: readonly string[];
  readonly ignoredSwitches: readonly string[];
}

/** Lays a page's `CompilerOptions` over the site's tsconfig.json, and that over aspxc's defaults. */
export class OptionsReader {
  readonly defaults: CompilerOptions;

  constructor(
    private readonly api: API,
    private readonly siteFolder: string,
  ) {
    const typeRoots = [ownTypeRoot(), join(siteFolder, "node_modules", "@types")];
    this.defaults = this.#parse({ compilerOptions: { ...defaultSettings, typeRoots } }).options;
  }

  read(tsconfig: string | undefined, switches: string): Options {
    const site = tsconfig === undefined ? undefined : this.#parse({ extends: `./${tsconfig}` });
    const words = switches.split(/\s+/).filter(Boolean);
    // "/optionstrict+" and the like were for the compilers of C# and Visual Basic.
    const foreign = words.filter((word) => word.startsWith("/"));
    const page = this.api.parseCommandLine(words.filter((word) => !foreign.includes(word)));

    const options = { ...this.defaults, ...checkingPart(site?.options ?? {}), ...checkingPart(page.options) };
    options.types = [...new Set([...defaultSettings.types, ...(options.types ?? [])])];
    options.typeRoots = [...new Set([...(this.defaults.typeRoots ?? []), ...(options.typeRoots ?? [])])];
    return {
      options,
      configErrors: site?.errors.filter((error) => !concernsEditorOnly(error)) ?? [],
      switchErrors: page.errors.map(({ text }) => text),
      ignoredSwitches: [
        ...foreign,
        ...Object.keys(page.options)
          .filter((name) => !isCheckingOption(name))
          .map((name) => `--${name}`),
        ...words.filter((word) => page.fileNames.some((file) => file.endsWith(`/${word}`))),
      ],
    };
  }

  /** Naming a file keeps TypeScript from walking the site in search of some. */
  #parse(config: object): ParsedCommandLine {
    const withoutFiles = { ...config, files: ["none.ts"], include: [] };
    return this.api.parseJsonConfigFileContent(withoutFiles, { configDirectory: this.siteFolder });
  }
}

/** The editor's settings are missing in a fresh clone, and the build needs neither them nor a content mapper. */
function concernsEditorOnly({ text, fileName }: Diagnostic): boolean {
  return /\.aspxc\/|content mapper/i.test(text) || /\/\.aspxc\//.test(fileName ?? "");
}

function checkingPart(options: CompilerOptions): CompilerOptions {
  return Object.fromEntries(Object.entries(options).filter(([name]) => isCheckingOption(name)));
}
