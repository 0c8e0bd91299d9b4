import { execFile } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { promisify } from "node:util";
import { parseSync } from "oxc-parser";

export async function writeDeclarations() {
  // Type errors are for `npm run typecheck` to find.
  const tsc = ["node_modules/typescript/bin/tsc", "--project", "scripts/build/tsconfig.json", "--noCheck"];
  await promisify(execFile)(process.execPath, tsc);
  for (const file of readdirSync("src/runtime", { recursive: true })) {
    const declarations = `dist/types/runtime/${file.replace(/\.ts$/, ".d.ts")}`;
    if (file.endsWith(".ts") && existsSync(declarations)) markAccessors(`src/runtime/${file}`, declarations);
  }
}

/**
 * A decorated field of the runtime is an accessor on the prototype, which tsc cannot know.
 * Declaring it as one lets users override it with a getter and reach it through `super`.
 */
function markAccessors(sourceFile, declarationFile) {
  const decorated = new Set(
    membersOf(sourceFile, readFileSync(sourceFile, "utf8"))
      .filter(({ member }) => member.type === "PropertyDefinition" && member.decorators.length > 0 && !member.readonly)
      .map(({ name }) => name),
  );
  if (decorated.size === 0) return;
  let text = readFileSync(declarationFile, "utf8");
  for (const { name, member } of membersOf(declarationFile, text).reverse()) {
    if (decorated.has(name)) text = `${text.slice(0, member.key.start)}accessor ${text.slice(member.key.start)}`;
  }
  writeFileSync(declarationFile, text);
}

function membersOf(file, text) {
  return parseSync(file, text)
    .program.body.map((statement) => statement.declaration ?? statement)
    .filter((node) => node.type === "ClassDeclaration")
    .flatMap((node) => node.body.body.map((member) => ({ name: `${node.id.name}.${member.key?.name}`, member })));
}
