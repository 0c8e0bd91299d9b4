import { createHash } from "node:crypto";
import type { HttpContext } from "../http/http-context.js";
import { withTrailingSlash } from "../http/virtual-path.js";

export const scriptsPath = "WebResource.axd";

/** A script, or another text file, that a built-in control needs in the browser. */
export class ShippedScript {
  readonly name: string;
  readonly source: string;
  readonly contentType: string;
  #version: string | undefined;

  constructor(name: string, source: string, contentType: string) {
    this.name = name;
    this.source = source;
    this.contentType = contentType;
  }

  /** Changes with the source, so browsers can keep the file for good. */
  get version(): string {
    return (this.#version ??= createHash("sha256").update(this.source).digest("hex").slice(0, 12));
  }

  url(context: HttpContext): string {
    return `${withTrailingSlash(context.site.base)}${scriptsPath}?d=${this.name}&t=${this.version}`;
  }
}

const scripts = new Map<string, ShippedScript>();

/** Call this at the top of a module, so that any server of a farm can answer for the script. */
export function defineScript(name: string, source: string, contentType = "text/javascript"): ShippedScript {
  const script = new ShippedScript(name, source, contentType);
  scripts.set(name, script);
  return script;
}

export function scriptNamed(name: string): ShippedScript | undefined {
  return scripts.get(name);
}
