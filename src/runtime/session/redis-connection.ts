import { createClient, RESP_TYPES } from "@redis/client";
import type { Log } from "../hosting/log.js";
import { HttpException } from "../http/http-exception.js";

const replyTimeout = 3000;
const reconnectDelay = 200;
const withBytes = { typeMapping: { [RESP_TYPES.BLOB_STRING]: Buffer } };

/** A connection that fails commands at once while Redis is away, and comes back by itself. */
export class RedisConnection {
  readonly #client: ReturnType<typeof createClient>;
  /** Without the password. */
  readonly #address: string;
  #attempted: (() => void)[] = [];

  constructor(url: string, log: Log) {
    this.#address = new URL(url).host;
    this.#client = createClient({
      url,
      disableOfflineQueue: true,
      socket: { connectTimeout: replyTimeout, reconnectStrategy: reconnectDelay },
    });
    let isDown = false;
    const note = (error?: Error): void => {
      if (error && !isDown) log("error", `Redis at ${this.#address} cannot be reached: ${error.message || error.name}`);
      if (!error && isDown) log("info", `Redis at ${this.#address} is back.`);
      isDown = error !== undefined;
      for (const resume of this.#attempted.splice(0)) resume();
    };
    this.#client.on("error", note).on("ready", () => note());
    // Not awaited, so that a site starts while Redis is down. Each failure is an "error" event too.
    this.#client.connect().catch(() => {});
  }

  async send(command: (string | Buffer)[]): Promise<unknown> {
    let timer: NodeJS.Timeout | undefined;
    const silence = new Promise((_, reject) => {
      timer = setTimeout(() => reject(new Error(`No answer within ${replyTimeout} ms.`)), replyTimeout);
    });
    try {
      // Redis may be back already: the next attempt to connect will tell.
      if (!this.#client.isReady)
        await Promise.race([new Promise<void>((resume) => this.#attempted.push(resume)), silence]);
      return await Promise.race([this.#client.sendCommand(command, withBytes), silence]);
    } catch (error) {
      throw new HttpException(503, `The session store, Redis at ${this.#address}, is not available.`, error);
    } finally {
      clearTimeout(timer);
    }
  }

  close(): void {
    if (this.#client.isOpen) this.#client.destroy();
  }
}
