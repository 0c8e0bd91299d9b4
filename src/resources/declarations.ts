import { fact } from "../site/knowledge.js";
import { memberNameOf, resourceFileAt, resourceIndex, resourceTypes } from "./resource-files.js";

/** Nothing for a site with no global resources. */
export const resourceDeclarations = fact("resource declarations", (known): string | undefined => {
  const neutralFiles = new Set(Object.values(known.ask(resourceIndex).global).flatMap((files) => files?.[""] ?? []));
  if (neutralFiles.size === 0) return undefined;
  const classes = [...neutralFiles].map((path) => {
    const members = new Map(known.ask(resourceTypes, path).map(([key, type]) => [memberNameOf(key), type]));
    const lines = Array.from(members, ([name, type]) => `      readonly ${name}: ${type};\n`);
    return `    readonly ${memberNameOf(resourceFileAt(path)!.name)}: {\n${lines.join("")}    };\n`;
  });
  return `import "aspxc/runtime";\n\ndeclare module "aspxc/runtime" {\n  interface GlobalResources {\n${classes.join("")}  }\n}\n`;
});
