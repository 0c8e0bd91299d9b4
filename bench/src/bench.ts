import { join } from "node:path";
import { Findings } from "./report/findings.js";
import { AspxcSite } from "./tools/aspxc.js";
import type { ToolName } from "./tools/installed.js";
import { MonoSite } from "./tools/mono.js";
import { SvelteSite } from "./tools/svelte.js";

export interface Settings {
  readonly pages: number;
  readonly runs: number;
  readonly seconds: number;
  readonly cycles: number;
  readonly requests: number;
}

/** What the parts of one run share. Each part writes the sites that it needs, so none sees another's edits. */
export class Bench {
  readonly findings = new Findings();
  #sites = 0;

  constructor(
    readonly settings: Settings,
    readonly folder: string,
    readonly tools: ReadonlySet<ToolName>,
  ) {}

  aspxc(pages = this.settings.pages): AspxcSite {
    return new AspxcSite(this.#newFolder(), pages);
  }

  mono(): MonoSite | undefined {
    return this.tools.has("mono") ? new MonoSite(this.#newFolder(), this.settings.pages) : undefined;
  }

  svelte(): SvelteSite | undefined {
    return this.tools.has("svelte") ? new SvelteSite(this.#newFolder(), this.settings.pages) : undefined;
  }

  #newFolder(): string {
    return join(this.folder, `site-${++this.#sites}`);
  }
}
