import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, posix } from "node:path";
import { pathToFileURL } from "node:url";
import { hashOf } from "../site/hash.js";

export interface ScriptOrigin {
  /** As in an output folder. */
  readonly modulePath: string;
  /** The source map of the module that the script was made from, which has one line fewer at its top. */
  readonly map: string | undefined;
  readonly site: string;
  readonly scratchFolder: string;
}

/** Has Node load a CommonJS script, so that stack traces and the debugger follow its source map, and then forget it. */
export function loadScript(text: string, origin: ScriptOrigin): NodeJS.Module {
  const whole = text + sourceMapComment(origin);
  // Node finds a source map by the file's name, so each version needs its own.
  const name = `${posix.basename(origin.modulePath, ".js").slice(0, 100)}.${hashOf(whole + process.pid).slice(0, 12)}.cjs`;
  const file = join(origin.scratchFolder, name);
  mkdirSync(origin.scratchFolder, { recursive: true });
  writeFileSync(file, whole);
  // A new `require` each time, since each keeps a list of all that it has loaded.
  const require = createRequire(file);
  const resolved = require.resolve(file);
  try {
    require(resolved);
    return require.cache[resolved]!;
  } finally {
    delete require.cache[resolved];
    rmSync(file, { force: true });
  }
}

function sourceMapComment({ map, site, modulePath }: ScriptOrigin): string {
  if (map === undefined) return "";
  const { sources, mappings, ...rest } = JSON.parse(map) as { sources: string[]; mappings: string };
  const asInOutput = pathToFileURL(join(site, "dist", modulePath));
  const moved = {
    ...rest,
    sources: sources.map((source) => new URL(source, asInOutput).href),
    mappings: `;${mappings}`,
  };
  return `//# sourceMappingURL=data:application/json;base64,${Buffer.from(JSON.stringify(moved)).toString("base64")}\n`;
}
