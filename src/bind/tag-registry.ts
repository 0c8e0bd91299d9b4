import type { MarkupSettings } from "../config/index.js";
import { badTagMapping } from "../diagnostics/catalogue/config.js";
import * as problems from "../diagnostics/catalogue/controls.js";
import { ambiguousName } from "../diagnostics/catalogue/directives.js";
import { missingFile } from "../diagnostics/catalogue/markup.js";
import type { Problem } from "../diagnostics/diagnostic.js";
import { didYouMean } from "../diagnostics/suggest.js";
import type { Export } from "../schema/model.js";
import type { Knowledge } from "../site/knowledge.js";
import { ClassInfo } from "./class-info.js";
import { dotNetControlNamed } from "./dotnet-controls.js";
import { classModules, moduleExports, resolveImport, runtimeExports } from "./facts.js";
import { runtimeHome, type Home, type Importable } from "./model.js";
import { surface } from "./surface.js";
import { foundClassOf, lastSegment, sharedClassesNamed, type FoundClass } from "./type-names.js";

export interface TagClass {
  readonly type: ClassInfo;
  readonly class: Importable;
}

/** `problem` is absent when the cause has been reported at its registration. */
export interface NoTagClass {
  readonly problem?: Problem;
}

interface Namespace {
  readonly name: string;
  readonly assembly?: string;
}

interface Prefix {
  readonly name: string;
  /** By tag name in lower case. `path` is absent when the registration was wrong. */
  readonly userControls: Map<string, { readonly tagName: string; readonly path?: string }>;
  readonly namespaces: Namespace[];
  broken?: true;
}

/** Says which class a prefixed tag means, by the file's Register directives and Web.config. */
export class TagRegistry {
  readonly #prefixes = new Map<string, Prefix>();
  readonly #resolved = new Map<string, TagClass | NoTagClass>();

  constructor(
    private readonly known: Knowledge,
    private readonly settings: MarkupSettings,
  ) {
    this.addNamespace("asp", "System.Web.UI.WebControls", "System.Web");
    this.addNamespace("mobile", "System.Web.UI.MobileControls", "System.Web.Mobile");
    for (const { tagPrefix, tagName, src, namespace, assembly } of settings.controls) {
      if (tagName && src) this.addUserControl(tagPrefix, tagName, src);
      else if (namespace !== undefined) this.addNamespace(tagPrefix, namespace, assembly);
    }
  }

  addUserControl(prefix: string, tagName: string, path: string | undefined): void {
    this.#prefix(prefix).userControls.set(tagName.toLowerCase(), { tagName, path });
  }

  addNamespace(prefix: string, name: string, assembly: string | undefined): void {
    this.#prefix(prefix).namespaces.push({ name, assembly: assembly?.split(",")[0].trim() });
  }

  addBrokenPrefix(prefix: string): void {
    this.#prefix(prefix).broken = true;
  }

  resolve(tag: string): TagClass | NoTagClass {
    let resolved = this.#resolved.get(tag);
    if (!resolved) this.#resolved.set(tag, (resolved = this.#resolve(tag)));
    return resolved;
  }

  #prefix(name: string): Prefix {
    const key = name.toLowerCase();
    if (!this.#prefixes.has(key)) this.#prefixes.set(key, { name, userControls: new Map(), namespaces: [] });
    return this.#prefixes.get(key)!;
  }

  #resolve(tag: string): TagClass | NoTagClass {
    const [prefixName, name] = tag.split(":");
    const prefix = this.#prefixes.get(prefixName.toLowerCase());
    if (!prefix) {
      const names = [...this.#prefixes.values()].map((each) => each.name);
      return { problem: problems.unknownPrefix(prefixName, didYouMean(prefixName, names)) };
    }
    const userControl = prefix.userControls.get(name.toLowerCase());
    if (userControl) return userControl.path === undefined ? {} : this.#userControl(userControl.path);

    for (const namespace of prefix.namespaces) {
      const [found, other] = this.#classesIn(namespace, name);
      if (other) return { problem: ambiguousName(name, [found.ref.module, other.ref.module]) };
      const type = found && ClassInfo.of(this.known, found.ref);
      if (type) return this.#mapped({ type, class: found.class });
    }
    return prefix.broken ? {} : { problem: this.#whyUnknown(prefix, tag, name) };
  }

  /** `<tagMapping>` puts a subclass of the site's own in a class's place. */
  #mapped(original: TagClass): TagClass | NoTagClass {
    const { known, settings } = this;
    const { name, home } = original.class;
    const [, target] =
      Object.entries(settings.tagMappings).find(
        ([from]) => lastSegment(from) === name && from.startsWith("System.") === (home.kind === "runtime"),
      ) ?? [];
    if (target !== undefined && known.markupOnly && home.kind === "runtime") {
      const type = ClassInfo.unknownSubclassOf(known, name);
      return { type, class: original.class };
    }
    const module = target === undefined || known.markupOnly ? undefined : known.ask(classModules)[lastSegment(target)];
    const found = module && known.ask(moduleExports, module).find((each) => each.name === lastSegment(target!));
    const type = found && ClassInfo.of(known, found.class!);
    if (!type) return original;
    if (!type.isOpen && !type.isA(original.type.schema.ref)) return { problem: badTagMapping(name, found.name) };
    return { type, class: { home: { kind: "module", path: module }, name: found.name } };
  }

  #userControl(reference: string): TagClass | NoTagClass {
    const path = this.known.site.find(reference);
    const found = path === undefined ? undefined : this.known.ask(surface, path);
    if (!path || !found) return { problem: missingFile("user control that Web.config registers,", reference, "") };
    const type =
      (found.ref && ClassInfo.of(this.known, found.ref)) ?? ClassInfo.unknownSubclassOf(this.known, "UserControl");
    return { type, class: { home: { kind: "markup", path }, name: found.className } };
  }

  #classesIn(namespace: Namespace, name: string): FoundClass[] {
    const assembly = this.#assemblyOf(namespace);
    // A project that was its own assembly has its classes in App_Code once it is ported.
    if (!assembly) return sharedClassesNamed(name, namespace.name, this.known).map(foundClassOf);
    const found = assembly.classes.get(name.toLowerCase());
    return found ? [{ class: { home: assembly.home, name: found.name }, ref: found.class! }] : [];
  }

  #assemblyOf({ name, assembly }: Namespace): { home: Home; classes: ReadonlyMap<string, Export> } | undefined {
    const { known } = this;
    if (isFramework({ name, assembly })) return { home: runtimeHome, classes: builtInClasses(known) };
    if (!assembly || /^(App_Code|__code)$/i.test(assembly)) return undefined;
    const inBin = resolveImport(known, "", `./Bin/${assembly}`);
    if (inBin?.kind === "site") {
      return {
        home: { kind: "module", path: inBin.path },
        classes: classesAmong(known.ask(moduleExports, inBin.path)),
      };
    }
    for (const specifier of new Set([assembly, assembly.toLowerCase()])) {
      const installed = resolveImport(known, "", specifier);
      if (installed?.kind !== "package" || !installed.types) continue;
      return { home: { kind: "package", specifier }, classes: classesAmong(known.ask(moduleExports, installed.types)) };
    }
    return undefined;
  }

  #whyUnknown({ namespaces, userControls }: Prefix, tag: string, name: string): Problem {
    const { known } = this;
    const dotNetName = namespaces.some((each) => /^System\.Web\b/i.test(each.name))
      ? dotNetControlNamed(name)
      : undefined;
    if (dotNetName) return problems.unsupportedControl(dotNetName);
    if (namespaces.every((each) => each.name === "System.Web.UI.MobileControls") && namespaces.length > 0)
      return problems.unsupportedControl(`${name}, of the mobile controls,`);

    const names = [...userControls.values()].map(({ tagName }) => tagName);
    for (const namespace of namespaces) {
      const assembly = this.#assemblyOf(namespace);
      if (!assembly && known.markupOnly)
        return problems.notChecked(`The controls of ${namespace.assembly ?? `the namespace ${namespace.name}`}`);
      names.push(
        ...(assembly ? [...assembly.classes.values()].map((each) => each.name) : Object.keys(known.ask(classModules))),
      );
    }
    const hint = didYouMean(name, names);
    const missing = namespaces.find(
      (each) => each.assembly && !/^(App_Code|__code)$/i.test(each.assembly) && !this.#assemblyOf(each),
    );
    return missing && !hint ? problems.unknownAssembly(tag, missing.assembly!) : problems.unknownControl(tag, hint);
  }
}

/** The namespaces whose controls aspxc has, or knows that it lacks. Other assemblies borrow their names. */
function isFramework({ name, assembly = "System.Web" }: Namespace): boolean {
  return (
    /^System\.Web\.UI(\.(HtmlControls|WebControls(\.\w+)?))?$/i.test(name) &&
    /^System\.Web(\.(Extensions|Entity))?$/i.test(assembly)
  );
}

function classesAmong(exports: readonly Export[]): Map<string, Export> {
  return new Map(exports.filter((each) => each.class && !each.typeOnly).map((each) => [each.name.toLowerCase(), each]));
}

let builtIn: ReadonlyMap<string, Export> | undefined;

function builtInClasses(known: Knowledge): ReadonlyMap<string, Export> {
  return (builtIn ??= classesAmong([...runtimeExports(known).values()]));
}
