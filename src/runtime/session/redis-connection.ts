import { Redis } from "ioredis";
import type { Log } from "../hosting/log.js";
import { HttpException } from "../http/http-exception.js";

const replyTimeout = 3000;
const reconnectDelay = 200;

/** A connection that fails commands at once while Redis is away, and comes back by itself. */
export class RedisConnection {
  readonly #client: Redis;
  /** Without the password. */
  readonly #address: string;
  #attempted: (() => void)[] = [];

  constructor(url: string, log: Log) {
    this.#address = new URL(url).host;
    this.#client = new Redis(url, {
      connectTimeout: replyTimeout,
      retryStrategy: () => reconnectDelay,
      // A command that has been reported as failed must not be carried out later.
      enableOfflineQueue: false,
      autoResendUnfulfilledCommands: false,
      maxRetriesPerRequest: 0,
    });
    let isDown = false;
    const note = (error?: Error): void => {
      if (error && !isDown) log("error", `Redis at ${this.#address} cannot be reached: ${error.message || error.name}`);
      if (!error && isDown) log("info", `Redis at ${this.#address} is back.`);
      isDown = error !== undefined;
      for (const resume of this.#attempted.splice(0)) resume();
    };
    this.#client.on("error", note).on("ready", () => note());
  }

  async send(command: string, ...values: (string | Buffer)[]): Promise<unknown> {
    let timer: NodeJS.Timeout | undefined;
    const silence = new Promise((_, reject) => {
      timer = setTimeout(() => reject(new Error(`No answer within ${replyTimeout} ms.`)), replyTimeout);
    });
    try {
      // Redis may be back already: the next attempt to connect will tell.
      if (this.#client.status !== "ready")
        await Promise.race([new Promise<void>((resume) => this.#attempted.push(resume)), silence]);
      return await Promise.race([this.#client.callBuffer(command, ...values), silence]);
    } catch (error) {
      throw new HttpException(503, `The session store, Redis at ${this.#address}, is not available.`, error);
    } finally {
      clearTimeout(timer);
    }
  }

  close(): void {
    this.#client.disconnect();
  }
}
