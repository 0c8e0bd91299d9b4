// TypeScript to JavaScript that Node 20 runs.
import type { Node } from "oxc-parser";
import { transformSync } from "oxc-transform";
import { loadTsMorph } from "../emit/merge.js";
import type { Tsconfig } from "../site/tsconfig.js";
import { firstSyntaxMistake, forEachChild, parseScript, type SyntaxMistake } from "./parse-script.js";

export type Stripped = { readonly script: string; readonly mappings: string } | { readonly mistake: SyntaxMistake };

export type DecoratorOptions = Pick<Tsconfig, "experimentalDecorators" | "emitDecoratorMetadata">;

export function stripTypes(text: string, lang: "ts" | "js", decorators: DecoratorOptions): Stripped {
  const { code, map, errors } = transformSync(`module.${lang}`, text, { lang, sourceType: "module", sourcemap: true });
  const mistake = firstSyntaxMistake(errors.filter(({ severity }) => (severity as string) === "Error"));
  if (mistake) {
    // The transformer counts in bytes.
    const start = Buffer.from(text).toString("utf8", 0, mistake.start).length;
    return { mistake: { ...mistake, start, end: start } };
  }
  return mayNeedLowering.test(text) && needsLowering(parseScript(text, lang).program)
    ? lower(text, decorators)
    : { script: code, mappings: map!.mappings };
}

const mayNeedLowering = /@|\b(?:using|accessor|namespace)\s|\bmodule\s+[\w$]/;

/** oxc leaves the first three for Node, which lacks them, and gets merged or mutable namespaces wrong. */
function needsLowering(node: Node): boolean {
  if (node.type === "Decorator" || node.type === "AccessorProperty") return true;
  if (node.type === "VariableDeclaration" && node.kind.endsWith("using")) return true;
  if (node.type === "TSModuleDeclaration") return !node.declare;
  let needs = false;
  forEachChild(node, (child) => (needs ||= needsLowering(child)));
  return needs;
}

/** TypeScript's own emitter, which ts-morph carries, is many times slower, but complete. */
function lower(text: string, decorators: DecoratorOptions): Stripped {
  const { ts } = loadTsMorph().morph;
  const { outputText, sourceMapText } = ts.transpileModule(text, {
    compilerOptions: {
      ...decorators,
      target: ts.ScriptTarget.ES2023,
      module: ts.ModuleKind.ESNext,
      moduleDetection: ts.ModuleDetectionKind.Force,
      newLine: ts.NewLineKind.LineFeed,
      sourceMap: true,
    },
  });
  const { mappings } = JSON.parse(sourceMapText!) as { mappings: string };
  return { script: outputText.replace(/\/\/# sourceMappingURL=.*$/, ""), mappings };
}
