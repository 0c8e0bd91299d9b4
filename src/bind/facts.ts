// What binding one file needs to know about the others.
import { readConfiguration } from "../config/index.js";
import { RUNTIME, type ClassRef, type ClassSchema, type Export } from "../schema/model.js";
import { resolveModule } from "../schema/resolve-module.js";
import { fact, type Knowledge } from "../site/knowledge.js";
import { folderOf, isModule } from "../site/paths.js";
import type { SiteReader } from "../site/site-reader.js";

export interface SharedExport extends Export {
  readonly module: string;
}

/** The modules in `folder`. A .js file beside a .ts file of the same name is taken for its leftover output. */
export function modulesIn(site: SiteReader, folder: string): string[] {
  return site
    .list(folder)
    .filter((path) => isModule(path) && !(/js$/i.test(path) && site.find(path.replace(/js$/i, "ts"))));
}

export const moduleExports = fact("exports", (known, module) => known.schemas.exportsOf(module));

let runtime: ReadonlyMap<string, Export> | undefined;

/** By name. They are the same for every site, so they are no fact. */
export function runtimeExports(known: Knowledge): ReadonlyMap<string, Export> {
  return (runtime ??= new Map(known.schemas.exportsOf(RUNTIME).map((each) => [each.name, each])));
}

const exportsInFolder = fact("exports in", (known, folder): SharedExport[] =>
  modulesIn(known.site, folder).flatMap((module) =>
    known.ask(moduleExports, module).map((each) => ({ ...each, module })),
  ),
);

/** What App_Code exports under a name. A module that only passes a class on does not count again. */
export const sharedExports = fact("App_Code name", (known, name) =>
  distinct(
    known,
    known.ask(exportsInFolder, "App_Code").filter((each) => each.name === name),
  ),
);

export const sharedNames = fact("App_Code names", (known): string[] =>
  known.ask(exportsInFolder, "App_Code").map(({ name }) => name),
);

/** As `sharedExports`, for classes, in any letter case. The subject is in lower case. */
export const sharedClasses = fact("App_Code class", (known, name) =>
  distinct(
    known,
    known.ask(exportsInFolder, "App_Code").filter((each) => each.class && each.name.toLowerCase() === name),
  ),
);

/** The fields of the type that App_Code exports under a name. */
export const sharedFields = fact("App_Code fields", (known, name) => {
  const [found] = known.ask(sharedExports, name);
  return found && known.schemas.fieldsOf(found.module, name);
});

/** The module that exports each class of App_Code and Bin. */
export const classModules = fact("classes", (known): Record<string, string> => {
  const all = [...known.ask(exportsInFolder, "App_Code"), ...known.ask(exportsInFolder, "Bin")];
  const classes = all.filter((each) => each.class && !each.typeOnly && each.name !== "default");
  return Object.fromEntries(classes.reverse().map(({ name, module }) => [name, module]));
});

function distinct(known: Knowledge, exports: SharedExport[]): SharedExport[] {
  if (exports.length < 2) return exports;
  const declares = ({ name, module }: SharedExport): boolean =>
    new RegExp(
      String.raw`\b(class|function|const|let|var|enum|interface|type|namespace)\s+${name.replaceAll("$", "\\$")}\b(?!\s*[,}])`,
    ).test(known.site.read(module)?.text ?? "");
  const declaring = exports.filter(declares);
  return declaring.length > 0 ? declaring : exports.slice(0, 1);
}

function schemaOf(known: Knowledge, subject: string): ClassSchema | undefined {
  const at = subject.lastIndexOf("#");
  return known.schemas.classAt({ module: subject.slice(0, at), name: subject.slice(at + 1) });
}

const wholeClass = fact("class", schemaOf);

const publicClass = fact("public class", (known, subject): ClassSchema | undefined => {
  const schema = known.ask(wholeClass, subject);
  return schema && { ...schema, members: schema.members.filter(({ access }) => access === "public") };
});

/** A class as its subclasses see it, or as a tag does, which a change to its other members leaves alone. */
export function classSchema(known: Knowledge, ref: ClassRef, view: "whole" | "public"): ClassSchema | undefined {
  if (ref.module === RUNTIME) return known.schemas.classAt(ref);
  return known.ask(view === "whole" ? wholeClass : publicClass, `${ref.module}#${ref.name}`);
}

const resolution = fact("import", (known, subject) => {
  const at = subject.indexOf("\n");
  const folder = subject.slice(0, at);
  return resolveModule(known.site, folder ? `${folder}/_` : "_", subject.slice(at + 1));
});

export function resolveImport(known: Knowledge, from: string, specifier: string): ReturnType<typeof resolveModule> {
  if (/^aspxc\/(runtime|dotnet|generated)$/.test(specifier)) return { kind: "runtime" };
  return known.ask(resolution, `${folderOf(from)}\n${specifier}`);
}

export const configuration = fact(
  "configuration",
  (known) =>
    readConfiguration(known.site, known.markupOnly ? undefined : new Set(Object.keys(known.ask(classModules)))),
  { opaque: true },
);

export const markupSettings = fact("settings", (known, path) => known.ask(configuration).markupSettingsFor(path));
