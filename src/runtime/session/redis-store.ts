import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";
import type { RunningSite } from "../hosting/running-site.js";
import { HttpException } from "../http/http-exception.js";
import type { SessionAccess, SessionData } from "./http-session-state.js";
import { RedisConnection } from "./redis-connection.js";
import { packSession, unpackSession } from "./session-format.js";
import type { SessionLease, SessionStore } from "./session-store.js";
import { Turns } from "./turns.js";

/** A lock is renewed while its request runs, so this is how long a process that died keeps a visitor waiting. */
const lockLife = 5000;

// KEYS are the session, a hash of `data`, `life` and `stamp` (the token of its last writer), and its lock.
const scripts = {
  // ARGV: token, access, the lock's life. Gives nothing while another request has the lock.
  open: `
    if ARGV[2] ~= 'shared' and redis.call('EXISTS', KEYS[2]) == 1 then return false end
    local session = redis.call('HMGET', KEYS[1], 'data', 'stamp', 'life')
    if not session[1] then return {} end
    redis.call('PEXPIRE', KEYS[1], session[3])
    if ARGV[2] == 'exclusive' then redis.call('SET', KEYS[2], ARGV[1], 'PX', ARGV[3]) end
    return session`,
  // ARGV: token, the stamp that was read, data, life. A lock that ran out does no harm unless another has come since.
  save: `
    local holder = redis.call('GET', KEYS[2])
    if holder ~= ARGV[1] and (holder or (redis.call('HGET', KEYS[1], 'stamp') or '') ~= ARGV[2]) then return 0 end
    redis.call('HSET', KEYS[1], 'data', ARGV[3], 'life', ARGV[4], 'stamp', ARGV[1])
    redis.call('PEXPIRE', KEYS[1], ARGV[4])
    redis.call('DEL', KEYS[2])
    return 1`,
  // ARGV: token, the lock's new life. With 0 this releases it.
  hold: `if redis.call('GET', KEYS[2]) == ARGV[1] then redis.call('PEXPIRE', KEYS[2], ARGV[2]) end`,
  remove: `redis.call('DEL', KEYS[1], KEYS[2])`,
};

/** Sessions, and the locks by which requests take turns, in Redis, for any number of processes. */
export class RedisStore implements SessionStore {
  readonly #site: RunningSite;
  readonly #redis: RedisConnection;
  /** Of this process's requests for a session, only the first asks Redis for the lock. */
  readonly #turns = new Turns();

  constructor(site: RunningSite) {
    this.#site = site;
    this.#redis = new RedisConnection(site.configuration.root.sessionState.connectionString, site.log);
  }

  async open(id: string, access: SessionAccess, patience: number): Promise<SessionLease> {
    if (access === "exclusive") return this.#openExclusive(id, patience);
    const [bytes] = await this.#read(id, "", access, patience);
    return {
      data: bytes ? await unpackSession(this.#site, bytes) : null,
      release: () => {},
      remove: async () => void (await this.#run("remove", id)),
      save: (data) => this.#merge(id, bytes, data, patience),
    };
  }

  async create(id: string, data: SessionData): Promise<void> {
    await this.#save(id, randomUUID(), "", data);
  }

  close(): void {
    this.#redis.close();
  }

  async #openExclusive(id: string, patience: number): Promise<SessionLease> {
    await this.#turns.take(id);
    const token = randomUUID();
    // If Redis cannot be told, the lock runs out by itself.
    const hold = (life: number): Promise<unknown> => this.#run("hold", id, token, String(life)).catch(() => {});
    const renewal = setInterval(hold, lockLife / 4, lockLife).unref();
    const finish = async (action: () => Promise<unknown>): Promise<void> => {
      try {
        await action();
      } catch (error) {
        void hold(0);
        throw error;
      } finally {
        clearInterval(renewal);
        this.#turns.pass(id);
      }
    };
    try {
      const [bytes, stamp] = await this.#read(id, token, "exclusive", patience);
      return {
        data: bytes ? await unpackSession(this.#site, bytes) : null,
        release: () => finish(() => hold(0)),
        remove: () => finish(() => this.#run("remove", id)),
        save: (data) => finish(() => this.#save(id, token, String(stamp), data)),
      };
    } catch (error) {
      void finish(() => hold(0));
      throw error;
    }
  }

  async #read(id: string, token: string, access: SessionAccess, patience: number): Promise<Buffer[]> {
    const deadline = Date.now() + patience + lockLife;
    for (let pause = 2; Date.now() < deadline; pause = Math.min(pause * 2, 25)) {
      const session = await this.#run("open", id, token, access, String(lockLife));
      if (session) return session as Buffer[];
      await sleep(pause);
    }
    throw new HttpException(503, "Another request of this visitor has held the session for too long.");
  }

  async #save(id: string, token: string, stamp: string, data: SessionData): Promise<void> {
    const life = String(Math.ceil(data.timeout * 60_000));
    if ((await this.#run("save", id, token, stamp, packSession(this.#site, data), life)) === 1) return;
    throw new HttpException(503, "The session was not saved: this request lost its lock, and another has taken it.");
  }

  /** A request that took no turn writes only the values that it changed, and takes a turn for just that. */
  async #merge(id: string, original: Buffer, data: SessionData, patience: number): Promise<void> {
    const before = await unpackSession(this.#site, original);
    if (isDeepStrictEqual(before, data)) return;
    const lease = await this.#openExclusive(id, patience);
    const latest = lease.data;
    if (!latest) return lease.release();
    for (const key of before.entries.keys()) if (!data.entries.has(key)) latest.entries.delete(key);
    for (const [key, entry] of data.entries) {
      if (!isDeepStrictEqual(entry, before.entries.get(key))) latest.entries.set(key, entry);
    }
    if (data.timeout !== before.timeout) latest.timeout = data.timeout;
    return lease.save(latest);
  }

  #run(script: keyof typeof scripts, id: string, ...values: (string | Buffer)[]): Promise<unknown> {
    const key = `aspxc:session:${this.#site.compiled.description.base}:{${id}}`;
    return this.#redis.send("EVAL", scripts[script], "2", key, `${key}:lock`, ...values);
  }
}
