import { join } from "node:path";
import { pathToFileURL } from "node:url";

export interface ScriptOrigin {
  /** As in an output folder. */
  readonly modulePath: string;
  /** The source map of the module that the script was made from, which has one line fewer at its top. */
  readonly map: string | undefined;
  readonly site: string;
}

/**
 * Gives the value of a script. It goes through `eval`, since only then does Node follow its source map in stack traces
 * and also let a debugger set breakpoints before it runs. Node keeps one map for each URL, so versions share their URL.
 */
export function loadScript(text: string, { map, site, modulePath }: ScriptOrigin): unknown {
  // As deep as the output folder, which the map's relative paths start from.
  const url = pathToFileURL(join(site, ".aspxc", modulePath));
  // oxlint-disable-next-line no-eval
  return globalThis.eval(`${text}//# sourceURL=${url.href}\n${map === undefined ? "" : sourceMapComment(map, url)}`);
}

function sourceMapComment(map: string, script: URL): string {
  const { sources, mappings, ...rest } = JSON.parse(map) as { sources: string[]; mappings: string };
  const moved = { ...rest, sources: sources.map((source) => new URL(source, script).href), mappings: `;${mappings}` };
  return `//# sourceMappingURL=data:application/json;base64,${Buffer.from(JSON.stringify(moved)).toString("base64")}\n`;
}
