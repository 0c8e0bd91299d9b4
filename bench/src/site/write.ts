import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { type Files, pathOf } from "./content.js";

export function writeSite(folder: string, files: Files): void {
  for (const [path, text] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}

/** The two kinds of edit: each adds a word after some text, which must then be in the page's module. */
export const edits = {
  markup: { extension: "aspx", after: "<p>Paragraph 0" },
  "code-behind": { extension: "aspx.ts", after: '"Saved' },
};
export type Edit = keyof typeof edits;

let editsMade = 0;

/** Gives the word that it added. */
export function editPage(site: string, page: number, edit: Edit): string {
  const { extension, after } = edits[edit];
  const file = join(site, `${pathOf(page)}.${extension}`);
  const word = `edit${++editsMade}x`;
  writeFileSync(file, readFileSync(file, "utf8").replace(after, `${after} ${word}`));
  return word;
}
