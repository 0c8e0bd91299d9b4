import { constants, copyFileSync, existsSync, mkdirSync, readdirSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { CannotRun } from "../../diagnostics/diagnostic.js";
import { packageFolder } from "../../installation.js";
import { pathKey } from "../../site/paths.js";
import { buildOnce } from "../build-once.js";
import type { DefineCommand } from "../command.js";
import { buildOptionsOf } from "../options.js";

const templates = join(packageFolder, "templates");

/** A project may have these already, and then keeps its own. npm leaves a file named .gitignore out of a package. */
const projectFiles = [
  { template: "tsconfig.json", name: "tsconfig.json", need: '"extends": "./.aspxc/tsconfig.json"' },
  { template: "gitignore", name: ".gitignore", need: "the lines .aspxc/ and dist/" },
];

export const define: DefineCommand = (command) => {
  command
    .description("write a small working site")
    .argument("[dir]", "the folder for the site", ".")
    .action(async (folder: string) => {
      refuseClashes(folder);
      const site = join(templates, "site");
      for (const file of readdirSync(site, { recursive: true, encoding: "utf8" })) {
        if (statSync(join(site, file)).isFile()) copyNew(join(site, file), join(folder, file));
      }
      for (const { template, name, need } of projectFiles) {
        if (existsSync(join(folder, name))) console.log(`Kept your ${name}. It should have ${need}.`);
        else copyNew(join(templates, template), join(folder, name));
      }
      // This writes the declarations, so that an editor knows the controls from the start.
      await buildOnce(await buildOptionsOf(folder, { format: "pretty", check: false }, false));
      printNextSteps(folder);
    });
};

function refuseClashes(folder: string): void {
  if (!existsSync(folder)) return;
  if (!statSync(folder).isDirectory()) throw new CannotRun(`${folder} is a file, not a folder.`);
  const needed = new Set(readdirSync(join(templates, "site")).map(pathKey));
  const clashes = readdirSync(folder).filter((name) => needed.has(pathKey(name)));
  if (clashes.length > 0) {
    throw new CannotRun(`${folder} already has ${clashes.join(", ")}. Nothing was written: choose an empty folder.`);
  }
}

function copyNew(from: string, to: string): void {
  mkdirSync(dirname(to), { recursive: true });
  copyFileSync(from, to, constants.COPYFILE_EXCL);
}

function printNextSteps(folder: string): void {
  const quoted = (path: string): string => (/\s/.test(path) ? `"${path}"` : path);
  console.log(`Wrote a new site in ${folder}

While you work on it:
  aspxc serve ${quoted(folder)}

To deploy it:
  aspxc build ${quoted(folder)}
  node ${quoted(join(folder, "dist", "server.js"))}`);
}
