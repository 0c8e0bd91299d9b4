import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { join } from "node:path";
import { type Command, type Cost, run, Service } from "../measure/processes.js";
import { benchFolder } from "../paths.js";
import { cSharp, webFormsSite } from "../site/web-forms.js";
import { writeSite } from "../site/write.js";
import { Server } from "./server.js";

/** File watching makes Mono's compile four times slower, and the default nursery halves its request rate. */
const bestSettings = {
  MONO_MANAGED_WATCHER: "disabled",
  MONO_GC_PARAMS: "nursery-size=64m",
  MONO_ASPNET_WEBCONFIG_CACHESIZE: "10000",
};

export class MonoSite {
  readonly #site: string;
  readonly #bin: string;

  constructor(
    private readonly folder: string,
    pages: number,
  ) {
    [this.#site, this.#bin] = [join(folder, "site"), join(folder, "bin")];
    writeSite(this.#site, webFormsSite(pages, cSharp));
    mkdirSync(this.#bin);
    execFileSync("mcs", ["-r:System.Web", `-out:${join(this.#bin, "Host.exe")}`, join(benchFolder, "mono/Host.cs")]);
  }

  cleanBuild(): Promise<Cost> {
    return run(this.#command("compile", this.#site));
  }

  async serve(): Promise<Server> {
    const port = await freePort();
    const service = new Service(this.#command("serve", this.#site, String(port)));
    while ((await service.nextLine()) !== "listening");
    return new Server(service, `http://127.0.0.1:${port}/`);
  }

  #command(...args: string[]): Command {
    // Mono keeps what it has compiled in the temporary folder, so each run gets an empty one.
    const env = { ...bestSettings, MONO_PATH: this.#bin, TMPDIR: mkdtempSync(join(this.folder, "temp-")) };
    return { program: "mono", args: [join(this.#bin, "Host.exe"), ...args], env };
  }
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}
