import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { beforeAll } from "vitest";
import { whenDone } from "./clean-up.js";
import { type ProcessOptions, type Run, runCli, succeeded } from "./cli.js";
import { type Server, startServer } from "./server.js";

export type Files = Record<string, string | Uint8Array>;

export interface StartOptions extends ProcessOptions {
  /** More arguments for `aspxc build`, and for server.js. */
  build?: string[];
  server?: string[];
}

/** A site's sources in a temporary folder, and its output folder beside them. */
export class Site {
  readonly folder: string;
  readonly out: string;

  constructor() {
    const root = temporaryFolder();
    this.folder = join(root, "site");
    this.out = join(root, "out");
    mkdirSync(this.folder);
  }

  /** Adds or replaces files. `null` deletes one. */
  write(files: Record<string, Files[string] | null>): this {
    for (const [path, content] of Object.entries(files)) {
      const file = join(this.folder, path);
      mkdirSync(dirname(file), { recursive: true });
      if (content === null) rmSync(file, { recursive: true });
      else writeFileSync(file, content);
    }
    return this;
  }

  /** The text of a file in the output folder, if it is there. */
  built(path: string): string | undefined {
    const file = join(this.out, path);
    return existsSync(file) ? readFileSync(file, "utf8") : undefined;
  }

  build(...args: string[]): Promise<Run> {
    return runCli(["build", this.folder, "-o", this.out, "--format", "json", ...args]);
  }

  check(...args: string[]): Promise<Run> {
    return runCli(["check", this.folder, "--format", "json", ...args]);
  }

  /** Builds, which must succeed, and starts server.js. */
  async start({ build = [], server = [], ...options }: StartOptions = {}): Promise<Server> {
    succeeded(await this.build(...build));
    return startServer([join(this.out, "server.js"), "--port", "0", ...server], options);
  }
}

export function temporaryFolder(): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "aspxc-test-")));
  whenDone(() => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  return folder;
}

export function writeSite(files: Files): Site {
  return new Site().write(files);
}

/** A copy of the site in `folder`, without what building it left there. */
export function copySite(folder: string): Site {
  const site = new Site();
  const leftovers = [join(folder, "dist"), join(folder, ".aspxc")];
  cpSync(folder, site.folder, { recursive: true, filter: (path) => !leftovers.includes(path) });
  return site;
}

/** One running site, from files or a folder, for all the tests of a file or `describe`. Call it outside any test. */
export function servedSite(source: Files | string, options?: StartOptions): Omit<Server, "stop"> & { site: Site } {
  let site: Site;
  let server: Server;
  beforeAll(async () => {
    site = typeof source === "string" ? copySite(source) : writeSite(source);
    server = await site.start(options);
  });
  return {
    get site() {
      return site;
    },
    get url() {
      return server.url;
    },
    get output() {
      return server.output;
    },
    visit: (path) => server.visit(path),
  };
}

/** A page with `markup` in its server form, `members` in a server script, and `attributes` in its directive. */
export function formPage(markup: string, members = "", attributes = ""): string {
  const script = members && `<script runat="server">${members}</script>`;
  return `<%@ Page Language="TypeScript" ${attributes} %>${script}<!DOCTYPE html>
<html><head runat="server"><title>Test</title></head><body><form id="form" runat="server">${markup}</form></body></html>`;
}
