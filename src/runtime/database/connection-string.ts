import { DbException } from "./driver.js";

const PAIR = /[\s;]*([^=;]+?)\s*=\s*(?:"((?:[^"]|"")*)"|'((?:[^']|'')*)'|([^;]*?))\s*(?:;[\s;]*|$)/gy;

/** The "Key=value;…" of a .NET connection string. Keys match in any case, with or without their spaces. */
export class ConnectionString {
  readonly #values = new Map<string, string>();

  constructor(text: string) {
    let end = 0;
    for (const [pair, key, doubleQuoted, singleQuoted, bare] of text.matchAll(PAIR)) {
      this.#values.set(
        plainKey(key),
        doubleQuoted?.replaceAll('""', '"') ?? singleQuoted?.replaceAll("''", "'") ?? bare,
      );
      end += pair.length;
    }
    // The text stays out of the message, since it may hold a password.
    if (end < text.length) throw new DbException(`The connection string is malformed from character ${end + 1}.`);
  }

  /** The value of the first of these keys that is there. */
  get(...keys: string[]): string | undefined {
    return keys.map((key) => this.#values.get(plainKey(key))).find((value) => value !== undefined);
  }

  isOn(...keys: string[]): boolean {
    return /^(true|yes|on|1|sspi)$/i.test(this.get(...keys) ?? "");
  }

  number(...keys: string[]): number | undefined {
    const text = this.get(...keys);
    if (text === undefined || /^\d+$/.test(text)) return text === undefined ? undefined : Number(text);
    throw new DbException(`'${keys[0]}' in the connection string must be a whole number, not '${text}'.`);
  }
}

function plainKey(key: string): string {
  return key.toLowerCase().replace(/\s/g, "");
}
