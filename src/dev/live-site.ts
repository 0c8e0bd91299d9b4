import { isAbsolute, join, relative, sep } from "node:path";
import { isContent } from "../build/output/content.js";
import type { Application, ApplicationOptions } from "../runtime/hosting/application.js";
import type { CompiledSite, ModuleExports, OwnSource, SiteDescription } from "../runtime/hosting/compiled-site.js";
import { hashOfData } from "../site/hash.js";
import { isModule } from "../site/paths.js";
import type { Host } from "./host.js";
import { ModuleLoader } from "./module-loader.js";
import { CompileError, type OnDemandCompiler } from "./on-demand.js";

/** A site that is served from its sources, and is as they are at each request. */
export class LiveSite implements CompiledSite {
  description!: SiteDescription;
  readonly stateFolder: string;
  readonly #loader: ModuleLoader;
  #application: Application | undefined;
  #current: Promise<Application> | undefined;

  constructor(
    readonly contentFolder: string,
    cacheFolder: string,
    readonly compiler: OnDemandCompiler,
    private readonly host: Host,
    private readonly options: ApplicationOptions,
  ) {
    this.stateFolder = join(cacheFolder, "state");
    this.#loader = new ModuleLoader(compiler, contentFolder);
  }

  /** The application to answer a request with now. Rejects if Web.config has errors. */
  application(): Promise<Application> {
    if (this.compiler.refresh() || !this.#current) {
      const update = (): Promise<Application> => this.#update();
      this.#current = this.#current?.then(update, update) ?? update();
    }
    return this.#current;
  }

  load(path: string): Promise<ModuleExports> {
    return this.#loader.load(path);
  }

  loadNow(path: string): ModuleExports {
    return this.#loader.loadNow(path);
  }

  isPublic(sitePath: string): boolean {
    const path = this.compiler.known.site.find(sitePath);
    return path !== undefined && isContent(path) && !this.#loader.paths.includes(path);
  }

  sourceAt(file: string): OwnSource | undefined {
    const path = relative(this.contentFolder, file).replaceAll(sep, "/");
    if (isAbsolute(path) || /^\.|(^|\/)node_modules\//.test(path)) return undefined;
    return { path, read: () => this.compiler.known.site.read(path)?.text };
  }

  async close(): Promise<void> {
    await Promise.all([this.#application?.close(), this.compiler.close()]);
  }

  /** As in ASP.NET, an edit to a page keeps sessions and application state, and one to what all pages share starts afresh. */
  async #update(): Promise<Application> {
    const description = await this.compiler.describe();
    const sharedPart = ({ parts, files }: SiteDescription): string => hashOfData([parts, files.filter(isGlobal)]);
    const mustRestart =
      !this.#application || sharedPart(description) !== sharedPart(this.description) || !this.#sharedCodeIsCurrent();
    this.description = description;
    if (mustRestart) {
      await this.#application?.close();
      this.#loader.forget();
      this.#application = undefined;
      this.#application = this.host.createApplication(this, this.options);
    }
    this.#loader.forget(this.#loader.paths.filter((path) => this.compiler.known.site.find(path) !== path));
    this.#application!.clearOutputCache();
    return this.#application!;
  }

  #sharedCodeIsCurrent(): boolean {
    const { compiler } = this;
    const shared = this.#loader.paths.filter(
      (path) => isModule(path) || isGlobal(path) || /\.(skin|resx)$/i.test(path),
    );
    try {
      return shared.every(
        (path) => compiler.known.site.find(path) === path && this.#loader.isCurrent(path, compiler.compileNow(path)),
      );
    } catch (error) {
      if (error instanceof CompileError) return false;
      throw error;
    }
  }
}

function isGlobal(path: string): boolean {
  return path.toLowerCase() === "global.asax";
}
