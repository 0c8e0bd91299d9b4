import picomatch from "picomatch";
import { CannotRun } from "../diagnostics/diagnostic.js";
import { isInFolder } from "../site/paths.js";
import type { BuildOptions } from "./options.js";

/** Which files `--only` and `--exclude` leave in a build. */
export class Selection {
  readonly isExcluded: (path: string) => boolean;
  readonly #isChosen: (path: string) => boolean;

  constructor(private readonly options: Pick<BuildOptions, "only" | "exclude" | "site" | "part">) {
    const { prefix = "", without = [] } = options.part ?? {};
    const [excludes, chooses] = [options.exclude, options.only].map(matcherOf);
    this.isExcluded = (path) => excludes(prefix + path) || without.some((folder) => isInFolder(path, folder));
    this.#isChosen = (path) => options.only.length === 0 || chooses(prefix + path);
  }

  includes(path: string): boolean {
    return this.#isChosen(path) && !this.isExcluded(path);
  }

  /** A green run over nothing would mislead. */
  nothingFound(): CannotRun {
    const { only, exclude, site } = this.options;
    return new CannotRun(
      `No pages were found in ${site}${only.length + exclude.length > 0 ? " that --only and --exclude leave in" : ""}.`,
    );
  }
}

/** A folder's name stands for all that is in it, and a pattern with a `*` and no folder for such files anywhere. */
function matcherOf(globs: readonly string[]): (path: string) => boolean {
  if (globs.length === 0) return () => false;
  const patterns = globs.flatMap((glob) => {
    const pattern =
      glob
        .normalize("NFC")
        .replaceAll("\\", "/")
        .replace(/^[~.]?\/+|\/+$/g, "") || "**";
    return [pattern, `${pattern}/**`, ...(pattern.includes("*") && !pattern.includes("/") ? [`**/${pattern}`] : [])];
  });
  const matches = picomatch(patterns, { nocase: true });
  return (path) => matches(path.normalize("NFC"));
}
