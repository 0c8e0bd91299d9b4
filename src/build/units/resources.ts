import { secondResourceFile } from "../../diagnostics/catalogue/resources.js";
import { resourceDeclarations } from "../../resources/declarations.js";
import { RESOURCE_DECLARATIONS } from "../../resources/declarations-path.js";
import { memberNameOf, resourceFileAt, resourceFiles, resourceIndex } from "../../resources/resource-files.js";
import { readResx } from "../../resources/resx.js";
import { hashOf } from "../../site/hash.js";
import { modulePathOf } from "../output/layout.js";
import type { UnitKind } from "./unit.js";

/** No file has this name: the unit stands for the list of .resx files and the type of `Resources`. */
export const RESOURCES = ":resources";

export const resourceIndexUnit: UnitKind = {
  accepts: (path) => path === RESOURCES,
  roots: () => [RESOURCES],
  isSiteWide: true,
  analyze(_path, known) {
    const declarations = known.ask(resourceDeclarations);
    const types = declarations === undefined ? {} : { ambient: RESOURCE_DECLARATIONS, shape: hashOf(declarations) };
    return { summary: { sources: [], ...types, parts: { resources: known.ask(resourceIndex) } } };
  },
};

const isResourceFile = (path: string): boolean => resourceFileAt(path) !== undefined;

/** Each .resx file is a module of its own, so a server loads only the languages that it is asked for. */
export const resxUnit: UnitKind = {
  accepts: isResourceFile,
  roots: ({ site }) => site.list("").filter(isResourceFile),
  isSiteWide: true,
  analyze(path, known, report) {
    const { kind, name, culture } = resourceFileAt(path)!;
    const first = known.ask(resourceFiles, `${kind} ${name}`)[culture]!;
    if (first !== path) report(secondResourceFile(name, first), known.site.read(path)!.span(0));

    const resources = [...readResx(known.site, path, report).values()];
    const entries = new Map([
      ...(kind === "global"
        ? resources.map(({ key, value }) => [memberNameOf(key).toLowerCase(), value] as const)
        : []),
      ...resources.map(({ key, value }) => [key.toLowerCase(), value] as const),
    ]);
    const lines = Array.from(entries, (entry) => `  ${JSON.stringify(entry)},\n`);
    return {
      summary: { sources: [path], className: "__resources" },
      generate: () => ({ [modulePathOf(path)]: `export const __resources = new Map([\n${lines.join("")}]);\n` }),
    };
  },
};
