import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";

const setting = '"extends": "./.aspxc/tsconfig.json"';
const purpose = "For your editor to know each page's controls";

export function hasEditorFiles(site: string): boolean {
  return existsSync(join(site, ".aspxc", "tsconfig.json"));
}

/** Says how to make an editor use the files in `.aspxc`, unless the site's tsconfig.json already does. */
export function adviseOnEditor(site: string): void {
  if (!hasEditorFiles(site)) return;
  const tsconfig = join(site, "tsconfig.json");
  if (!existsSync(tsconfig)) console.log(`${purpose}, give the site a tsconfig.json of { ${setting} }\n`);
  else if (!readFileSync(tsconfig, "utf8").includes(".aspxc"))
    console.log(`${purpose}, add ${setting} to tsconfig.json.\n`);
}
