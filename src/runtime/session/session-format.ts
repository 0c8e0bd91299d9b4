import { deserialize, serialize } from "node:v8";
import type { RunningSite } from "../hosting/running-site.js";
import type { SessionData } from "./http-session-state.js";

interface StoredSession extends SessionData {
  readonly version: 1;
  /** The objects in `entries` that belong to a class of App_Code or Bin, each with the name of its class. */
  readonly instances: Map<object, string>;
}

const builtInPrototypes = new Set<unknown>([
  null,
  ...[Object, Array, Map, Set, Date, RegExp, ArrayBuffer].map((type) => type.prototype),
]);

/** Refuses a value that would come back as something else. */
export function packSession(site: RunningSite, { entries, timeout }: SessionData): Buffer {
  const instances = new Map<object, string>();
  const seen = new Set<unknown>();
  for (const [name, root] of entries.values()) {
    const pending = [root];
    while (pending.length > 0) {
      const value = pending.pop();
      if (typeof value === "function" || typeof value === "symbol") throw unstorable(name, `a ${typeof value}`);
      if (typeof value !== "object" || value === null || seen.has(value) || ArrayBuffer.isView(value)) continue;
      seen.add(value);
      if (!builtInPrototypes.has(Object.getPrototypeOf(value))) instances.set(value, classNameOf(site, name, value));
      for (const child of value instanceof Map || value instanceof Set ? value : Object.values(value))
        pending.push(child);
    }
  }
  return serialize({ version: 1, entries, timeout, instances } satisfies StoredSession);
}

export async function unpackSession(site: RunningSite, bytes: Buffer): Promise<SessionData> {
  const { version, entries, timeout, instances } = deserialize(bytes) as StoredSession;
  if (version !== 1) throw new Error("The session was stored by another version of aspxc.");
  for (const [value, className] of instances) {
    Object.setPrototypeOf(value, ((await site.loadClass(className)) as { prototype: object }).prototype);
  }
  return { entries, timeout };
}

function classNameOf({ compiled }: RunningSite, key: string, value: object): string {
  const type = value.constructor;
  const { classes } = compiled.description;
  if (!Object.hasOwn(classes, type.name) || compiled.loadNow(classes[type.name])[type.name] !== type) {
    throw unstorable(key, `a ${type.name}, which App_Code does not export`);
  }
  for (let each = type; each !== Function.prototype; each = Object.getPrototypeOf(each)) {
    if (/\bthis\.#/.test(String(each))) throw unstorable(key, `a ${type.name}, which has #private members`);
  }
  return type.name;
}

function unstorable(key: string, what: string): Error {
  return new Error(
    `The session value '${key}' cannot be stored in Redis: it holds ${what}. ` +
      "Store plain data, dates, maps, sets, bytes, and instances of the classes that App_Code exports.",
  );
}
