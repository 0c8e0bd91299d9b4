import { join, posix } from "node:path";
import { createFileSystemLayer } from "typescript/fs";
import { API, type CompilerOptions, type Program, type Snapshot } from "typescript/sync";
import { pathKey } from "../../site/paths.js";
import type { Answer, Batch, Finding } from "../protocol.js";
import { runtimeModules, runtimeTypesFolder } from "../settings.js";
import { byFile, findingOf, isError } from "./findings.js";
import { comesOfHiding } from "./hidden-members.js";
import { inquireInto } from "./inquiry.js";
import { comesOfLostName } from "./lost-names.js";
import { OptionsReader } from "./options-reader.js";
import { Scene } from "./scene.js";
import { uncheckedHabits } from "./unchecked-habits.js";

const runtimeImports = Object.entries(runtimeModules).map(([moduleName, file]) => ({
  moduleName,
  result: { resolvedFileName: join(runtimeTypesFolder, file) },
}));

/**
 * Each batch gets a new program, which reads the disk afresh, so nothing can go stale. That is cheap, since
 * TypeScript keeps the trees of unchanged files for as long as the program before it lives.
 */
export class Session {
  readonly #api: API;
  readonly #options: OptionsReader;
  #latest: Snapshot | undefined;

  constructor(private readonly siteFolder: string) {
    this.#api = new API({ cwd: siteFolder });
    this.#options = new OptionsReader(this.#api, siteFolder);
  }

  warmUp(): void {
    const texts = new Map([["warm-up.ts", 'import "aspxc/generated"; import "aspxc/runtime";']]);
    this.#createProgram({ texts, imports: [] }, this.#options.defaults);
  }

  check(batch: Batch): Answer {
    const { options, configErrors, switchErrors, ignoredSwitches } = this.#options.read(batch.tsconfig, batch.switches);
    const program = this.#createProgram(batch, options);
    const findings = this.#findingsIn(batch, program);
    const settingFindings = [...configErrors, ...program.getProgramDiagnostics(), ...program.getGlobalDiagnostics()]
      .filter(isError)
      .map((diagnostic) => ({ ...findingOf(diagnostic), file: diagnostic.fileName }));
    this.#api.clearSourceFileCache();
    return { findings, settingFindings, switchErrors, ignoredSwitches };
  }

  #createProgram({ texts, imports }: Pick<Batch, "texts" | "imports">, compilerOptions: CompilerOptions): Program {
    const siteImports = new Map(
      imports.map(({ folder, specifier, target }) => [
        `${folder}\0${specifier}`,
        {
          moduleName: specifier,
          containingDirectory: posix.join(this.siteFolder, folder),
          result: { resolvedFileName: this.#fileNameOf(target) },
        },
      ]),
    );
    const moduleResolver = this.#api.createModuleResolver(compilerOptions, {
      moduleResolutions: { fallback: "resolve", entries: [...runtimeImports, ...siteImports.values()] },
    });
    const files = [...texts].map(([path, text]) => [this.#fileNameOf(path), text] as const);
    const snapshot = this.#api.createSnapshot({
      fileSystem: createFileSystemLayer(files),
      createPrograms: [{ rootFiles: files.map(([file]) => file), compilerOptions, options: { moduleResolver } }],
    });
    moduleResolver.dispose();
    this.#latest?.dispose();
    this.#latest = snapshot;
    return snapshot.operation.createdPrograms[0];
  }

  #findingsIn({ wanted, texts }: Batch, program: Program): Map<string, Finding[]> {
    const files = wanted.map(({ module }) => this.#fileNameOf(module));
    const syntaxErrors = byFile(program.getSyntacticDiagnostics(files));
    const typeErrors = byFile(program.getSemanticDiagnostics(files));
    return new Map(
      wanted.map(({ path, module }, index) => {
        const file = files[index];
        // Types mean little in a file that did not parse.
        const findings = syntaxErrors.get(pathKey(file)) ?? [
          ...(typeErrors.get(pathKey(file)) ?? [])
            .map((finding) => new Scene(finding, file, program))
            .filter((scene) => !comesOfHiding(scene) && !comesOfLostName(scene))
            .map(inquireInto),
          ...uncheckedHabits(texts.get(module) ?? "", file, program),
        ];
        return [path, findings];
      }),
    );
  }

  /** TypeScript knows extensions in lower case only, and takes any name with ".d." in it for mere declarations. */
  #fileNameOf(path: string): string {
    const known = path.replace(/(\.d)?\.\w+$/i, (extension) => extension.toLowerCase());
    return posix.join(this.siteFolder, known.replace(/\.d\.(?=[^/]+\.ts$)/g, ".d_."));
  }
}
