import { randomBytes } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Log } from "../hosting/log.js";
import type { MachineKeys } from "./key-ring.js";

const farmAdvice =
  "Servers that share visitors need the same key: set <machineKey> in Web.config, " +
  "or ASPXC_machineKey__validationKey and ASPXC_machineKey__decryptionKey.";

/** The configured keys. One that is missing comes from a key made at the first start and kept in `stateFolder`. */
export function machineKeys(configured: MachineKeys, stateFolder: string, log: Log): MachineKeys {
  // Keys for signing and for encrypting are derived apart, so one secret can serve for both.
  const fallback = configured.validationKey || configured.decryptionKey || generatedKey(stateFolder, log);
  return { validationKey: configured.validationKey || fallback, decryptionKey: configured.decryptionKey || fallback };
}

function generatedKey(folder: string, log: Log): string {
  const file = join(folder, "machine-key.json");
  const key = randomBytes(32).toString("hex");
  try {
    if (!existsSync(file)) {
      mkdirSync(folder, { recursive: true });
      writeFileSync(file, JSON.stringify({ version: 1, key }), { flag: "wx", mode: 0o600 });
      log("info", `No machineKey is set, so one was made and kept in ${file}. ${farmAdvice}`);
      return key;
    }
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (!existsSync(file)) {
      log(
        "warning",
        `No machineKey is set, and one cannot be kept in ${folder} (${code}). ` +
          `A restart will sign everyone out and fail the postbacks of open pages. ${farmAdvice}`,
      );
      return key;
    }
  }
  return readKey(file);
}

function readKey(file: string): string {
  // Another process that is starting too may have made the file and not yet filled it.
  for (let attempt = 0; attempt < 20; attempt++) {
    const key = /^\{"version":1,"key":"([\da-f]{64})"\}\s*$/.exec(readFileSync(file, "utf8"))?.[1];
    if (key) return key;
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
  }
  throw new Error(`${file} is damaged. Delete it to have a new key made; everyone will be signed out.`);
}
