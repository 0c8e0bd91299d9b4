import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { packageFolder } from "../installation.js";

/** How the build checks a site that says nothing, in the words of a tsconfig.json. The editor gets the same. */
export const defaultSettings = {
  strict: true,
  target: "es2023",
  lib: ["es2023"],
  types: ["node"],
  module: "preserve",
  moduleResolution: "bundler",
  moduleDetection: "force",
  customConditions: ["node"],
  // Types are stripped from each file by itself.
  isolatedModules: true,
  allowImportingTsExtensions: true,
  allowJs: true,
  resolveJsonModule: true,
  forceConsistentCasingInFileNames: false,
  skipLibCheck: true,
  noEmit: true,
} as const;

/** What a site may change. The rest describes how aspxc compiles, which a tsconfig.json does not alter. */
export function isCheckingOption(name: string): boolean {
  return /^(strict|noImplicit|noUnused|noUnchecked|allowUn(used|reachable))/.test(name) || otherOptions.has(name);
}

const otherOptions = new Set([
  "checkJs",
  "emitDecoratorMetadata",
  "erasableSyntaxOnly",
  "exactOptionalPropertyTypes",
  "experimentalDecorators",
  "lib",
  "noErrorTruncation",
  "noFallthroughCasesInSwitch",
  "noPropertyAccessFromIndexSignature",
  "typeRoots",
  "types",
  "useUnknownInCatchVariables",
  "verbatimModuleSyntax",
]);

export const runtimeTypesFolder: string = join(packageFolder, "dist", "types", "runtime");

/** The declarations of each module that aspxc gives to sites, in `runtimeTypesFolder`. */
export const runtimeModules: Readonly<Record<string, string>> = {
  "aspxc/runtime": "index.d.ts",
  "aspxc/dotnet": "dotnet.d.ts",
  "aspxc/generated": "generated.d.ts",
};

/** The `@types` folder that holds aspxc's own copy of Node's types. */
export function ownTypeRoot(): string {
  return dirname(dirname(createRequire(import.meta.url).resolve("@types/node/package.json")));
}
