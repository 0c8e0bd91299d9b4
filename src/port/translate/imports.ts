import { compareText, relativeSpecifier } from "../../site/paths.js";

interface Use {
  readonly module: string;
  readonly name: string;
  readonly local: string;
  readonly asValue: boolean;
}

/** The imports of one output file, worked out from what its code uses. */
export class Imports {
  readonly uses: Use[] = [];

  constructor(
    private readonly file: string,
    /** Whether the file gives the name a meaning of its own. */
    private readonly isTaken: (name: string) => boolean,
  ) {}

  /** The name by which the file can refer to an export. `module` is a package, or a path in the site. */
  use(module: string, name: string, asValue: boolean): string {
    let local = this.uses.find((use) => use.module === module && use.name === name)?.local;
    if (local === undefined) {
      local = name;
      const prefix = module.startsWith("aspxc/") ? "Asp" : "Other";
      while (this.hides(local)) local = prefix + local.replace(/^./, (first) => first.toUpperCase());
    }
    this.uses.push({ module, name, local, asValue });
    return local;
  }

  hides(name: string): boolean {
    return this.isTaken(name) || this.uses.some((use) => use.local === name);
  }

  /** `isInScope` tells what markup sees with no import. */
  lines(isInScope: (module: string, name: string) => boolean = () => false): string[] {
    const needed = this.uses.filter(({ module, name, local }) => local !== name || !isInScope(module, name));
    const isPackage = (module: string): number => Number(module.startsWith("aspxc/"));
    return [...new Set(needed.map((use) => use.module))]
      .sort((a, b) => isPackage(b) - isPackage(a) || compareText(a, b))
      .map((module) =>
        this.#line(
          module,
          needed.filter((use) => use.module === module),
        ),
      );
  }

  #line(module: string, uses: readonly Use[]): string {
    const values = new Set(uses.filter((use) => use.asValue).map((use) => use.name));
    const names = [...new Map(uses.map((use) => [use.name, use.local]))]
      .sort(([a], [b]) => compareText(a.toLowerCase(), b.toLowerCase()))
      .map(([name, local]) => {
        const prefix = values.has(name) || values.size === 0 ? "" : "type ";
        return prefix + (name === local ? name : `${name} as ${local}`);
      });
    const specifier = module.startsWith("aspxc/")
      ? module
      : relativeSpecifier(this.file, module).replace(/\.ts$/, ".js");
    return `import ${values.size === 0 ? "type " : ""}{ ${names.join(", ")} } from ${JSON.stringify(specifier)};`;
  }
}
