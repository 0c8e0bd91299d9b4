import { nameOf, pathKey } from "../../site/paths.js";
import type { SiteReader } from "../../site/site-reader.js";
import type { Edit } from "../markup/edits.js";

export const tsconfig = `{
  // aspxc keeps this file, and the declarations of each page's controls, up to date.
  "extends": "./.aspxc/tsconfig.json",
  "compilerOptions": {
    // In C# any reference may be null. Turn this on to have TypeScript ask where.
    "strict": false
  }
}
`;

const defaultLanguage = /(?<=<compilation\b[^<>]*)\s+defaultLanguage\s*=\s*(["'])(.*?)\1/g;

/** The language of pages that name none. */
export function configuredLanguage(site: SiteReader): string | undefined {
  const [match] = (site.read("Web.config")?.text ?? "").matchAll(defaultLanguage);
  return match?.[2];
}

/** Pages that name no language are TypeScript from now on. */
export function webConfigEdits(site: SiteReader): Edit[] {
  return site
    .list("")
    .filter((path) => pathKey(nameOf(path)) === "web.config")
    .flatMap((path) => {
      const source = site.read(path)!;
      const matches = source.text.matchAll(defaultLanguage);
      return [...matches].map(({ index, 0: text }) => ({ span: source.span(index, index + text.length), text: "" }));
    });
}
