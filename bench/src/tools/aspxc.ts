import { randomBytes } from "node:crypto";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { type Command, type Cost, node, run, Service } from "../measure/processes.js";
import { benchFolder } from "../paths.js";
import { boxes, pathOf } from "../site/content.js";
import { typeScript, webFormsSite } from "../site/web-forms.js";
import { writeSite } from "../site/write.js";
import { Server } from "./server.js";

export interface Summary {
  readonly compiled: readonly string[];
  readonly errors: number;
}

/** As in production. Without it, the server makes a key and logs that it did. */
const machineKey = {
  ASPXC_machineKey__validationKey: randomBytes(32).toString("hex"),
  ASPXC_machineKey__decryptionKey: randomBytes(32).toString("hex"),
};

export class AspxcSite {
  readonly output: string;

  constructor(
    readonly folder: string,
    readonly pages: number,
  ) {
    writeSite(folder, webFormsSite(pages, typeScript));
    this.output = join(folder, "dist");
  }

  async cleanBuild(...flags: string[]): Promise<Cost> {
    for (const each of [this.output, join(this.folder, ".aspxc")]) rmSync(each, { recursive: true, force: true });
    return this.build(this.pages + boxes.length + 1, ...flags);
  }

  /** Fails unless `expected` files were compiled. */
  async build(expected: number, ...flags: string[]): Promise<Cost> {
    const result = await run(this.#command("build", flags));
    const { compiled } = JSON.parse(result.output.trim().split("\n").at(-1)!) as Summary;
    if (compiled.length !== expected)
      throw new Error(`aspxc compiled ${compiled.length} files where ${expected} had changed.`);
    return result;
  }

  watch(...flags: string[]): Service {
    return new Service(this.#command("watch", flags));
  }

  async serve(): Promise<Server> {
    const service = new Service({ ...node(join(this.output, "server.js"), "--port", "0"), env: machineKey });
    return new Server(service, /http:\S+/.exec(await service.nextLine())![0]);
  }

  moduleOf(page: number): string {
    return join(this.output, "code", `${pathOf(page)}.aspx.js`);
  }

  #command(name: string, flags: readonly string[]): Command {
    return node(join(benchFolder, "../bin/aspxc.js"), name, this.folder, "--format", "json", ...flags);
  }
}
