import { join, posix } from "node:path";
import { pathToFileURL } from "node:url";
import { modulePathOf, RUNTIME } from "../build/output/layout.js";
import { controlPackages } from "../build/packages.js";
import type { ModuleExports } from "../runtime/hosting/compiled-site.js";
import { hashOf } from "../site/hash.js";
import { asFactory, type Dependency, type Factory, type ModuleScope } from "./as-factory.js";
import { loadScript } from "./load-script.js";
import type { Closure, OnDemandCompiler } from "./on-demand.js";
import { Packages, runtimeUrlOf } from "./packages.js";

/** An import leads to another unit of the site, or to a URL that Node loads. */
type Target = { readonly unit: string } | { readonly url: string };

interface Instance {
  /** A hash of its code and that of all it imports. */
  readonly version: string;
  readonly exports: Record<string, unknown>;
  readonly dependencies: readonly (Dependency & { readonly target: Target })[];
  readonly scope: ModuleScope;
  readonly run?: ReturnType<Factory>;
  running?: Promise<void>;
  isDone: boolean;
}

/** Runs the site's compiled modules, and replaces each when it, or anything that it imports, has changed. */
export class ModuleLoader {
  readonly #instances = new Map<string, Instance>();
  readonly #packages = new Packages();

  constructor(
    private readonly compiler: OnDemandCompiler,
    private readonly site: string,
  ) {}

  get paths(): string[] {
    return [...this.#instances.keys()];
  }

  isCurrent(path: string, closure: Closure): boolean {
    return this.#instances.get(path)?.version === versionOf(path, closure);
  }

  forget(paths: Iterable<string> = this.paths): void {
    for (const path of paths) this.#instances.delete(path);
  }

  async load(path: string): Promise<ModuleExports> {
    const closure = await this.compiler.compile(path);
    const packages = [...closure.values()].flatMap(({ summary }) => summary.packages ?? []);
    if (packages.some((folder) => this.compiler.known.ask(controlPackages, folder).length > 0))
      this.#packages.shareRuntime();
    // What the page will ask for without waiting, its master for one, must be ready by then if it has to be waited for.
    const mustWait = packages.length > 0 || [...closure.values()].some(({ summary }) => summary.awaitsAtTopLevel);
    for (const each of mustWait ? [...closure.keys()].reverse() : [path]) {
      if (!closure.get(each)!.outputs?.some(([file]) => file === modulePathOf(each))) continue;
      await this.#inTurn(this.#evaluate(each, closure, true));
    }
    return this.#instances.get(path)!.exports;
  }

  loadNow(path: string): ModuleExports {
    for (const step of this.#evaluate(path, this.compiler.compileNow(path), false)) {
      step.catch(() => {});
      throw new Error(
        `${path} imports a module that awaits at its top level. Name it in a <%@ Reference %> directive, so that it is loaded ahead.`,
      );
    }
    return this.#instances.get(path)!.exports;
  }

  async #inTurn(steps: Generator<Promise<unknown>>): Promise<void> {
    for (let step = steps.next(); !step.done;) {
      step = await step.value.then(
        () => steps.next(),
        (error: unknown) => steps.throw(error),
      );
    }
  }

  /** Runs a module after those that it imports, and yields whatever has to be waited for on the way. */
  *#evaluate(
    path: string,
    closure: Closure,
    mayWait: boolean,
    under: readonly Instance[] = [],
  ): Generator<Promise<unknown>> {
    if (!this.isCurrent(path, closure)) this.#instances.set(path, this.#instantiate(path, closure));
    const instance = this.#instances.get(path)!;
    if (instance.isDone || under.includes(instance)) return;
    // Another request is half-way through it.
    if (instance.running) {
      yield instance.running;
      return yield* this.#evaluate(path, closure, mayWait, under);
    }
    let settle = (): void => {};
    instance.running = new Promise<void>((resolve) => (settle = resolve));
    try {
      for (const dependency of instance.dependencies) {
        const { target } = dependency;
        if ("unit" in target) yield* this.#evaluate(target.unit, closure, mayWait, [...under, instance]);
        else if (mayWait && !this.#packages.has(target.url)) yield this.#packages.load(target.url);
        link(
          instance,
          dependency,
          "unit" in target ? this.#instances.get(target.unit)!.exports : this.#packages.loadNow(target.url),
        );
      }
      const result = instance.run?.next();
      if (result instanceof Promise) yield result;
      instance.isDone = true;
    } finally {
      // One that threw is run again by the next request, which then gets the error too.
      if (!instance.isDone) this.#instances.delete(path);
      settle();
    }
  }

  #instantiate(path: string, closure: Closure): Instance {
    const record = closure.get(path)!;
    const files = this.compiler.filesOf(path, record);
    const modulePath = modulePathOf(path);
    const file = join(this.site, path);
    const targetOf = (specifier: string): Target => {
      if (!specifier.startsWith(".")) return { url: this.#packages.urlOf(specifier, file) };
      const target = posix.join(posix.dirname(modulePath), decodeURIComponent(specifier));
      if (target.startsWith(RUNTIME)) return { url: runtimeUrlOf(target) };
      const unit = [path, ...(record.summary.imports ?? [])].find((each) => modulePathOf(each) === target);
      if (unit === undefined)
        throw new Error(
          `Cannot find the module '${specifier}' from ${path}: only an import whose path is written out is compiled.`,
        );
      return { unit };
    };
    const exports = Object.create(null) as Record<string, unknown>;
    const scope: ModuleScope = {
      imports: Object.create(null) as object,
      meta: { url: pathToFileURL(file).href },
      define: (getters) => Object.entries(getters).forEach(([name, get]) => define(exports, name, get)),
      import: async (specifier) => {
        const target = targetOf(specifier);
        return "unit" in target ? this.load(target.unit) : this.#packages.load(target.url);
      },
    };
    const version = versionOf(path, closure);
    if (modulePath.endsWith(".json"))
      return { version, exports: { default: JSON.parse(files[modulePath]) }, dependencies: [], scope, isDone: true };

    const { text, dependencies } = asFactory(
      files[modulePath].replace(/\/\/# sourceMappingURL=.*\n$/, ""),
      record.summary.awaitsAtTopLevel ?? false,
    );
    const factory = loadScript(text, { modulePath, map: files[`${modulePath}.map`], site: this.site }) as Factory;
    const run = factory(scope);
    void run.next();
    return {
      version,
      exports,
      dependencies: dependencies.map((each) => ({ ...each, target: targetOf(each.specifier) })),
      scope,
      run,
      isDone: false,
    };
  }
}

function versionOf(path: string, closure: Closure): string {
  const reached = new Set([path]);
  for (const each of reached) for (const next of closure.get(each)!.summary.imports ?? []) reached.add(next);
  return hashOf([...reached].map((each) => closure.get(each)!.outputs).join());
}

function link({ scope, exports }: Instance, { specifier, names, passedOn }: Dependency, from: ModuleExports): void {
  const getter = (imported: string): (() => unknown) => (imported === "*" ? () => from : () => from[imported]);
  for (const { local, imported } of names) {
    if (imported !== "*" && !(imported in from))
      throw new SyntaxError(`The module '${specifier}' does not provide an export named '${imported}'.`);
    define(scope.imports, local, getter(imported));
  }
  for (const { local, imported } of passedOn) {
    if (local !== "*") define(exports, local, getter(imported));
    else for (const name in from) if (name !== "default" && !(name in exports)) define(exports, name, getter(name));
  }
}

function define(target: object, name: string, get: () => unknown): void {
  Object.defineProperty(target, name, { get, enumerable: true, configurable: true });
}
