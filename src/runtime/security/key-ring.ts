import { createCipheriv, createDecipheriv, createHmac, hkdfSync, randomBytes, timingSafeEqual } from "node:crypto";

export interface MachineKeys {
  readonly validationKey: string;
  readonly decryptionKey: string;
}

const signedFormat = 1;
const encryptedFormat = 2;
const signatureLength = 32;
const saltLength = 16;
const nonceLength = 12;
const tagLength = 16;

/**
 * Signs and encrypts with keys derived from the machine key. What was protected for one `purpose` is useless for
 * another. Purposes are a few fixed names; `boundTo` is any further text, such as a page's path, that must match too.
 */
export class KeyRing {
  readonly #keys: MachineKeys;
  readonly #derived = new Map<string, Buffer>();

  constructor(keys: MachineKeys) {
    this.#keys = keys;
  }

  /** The data, still readable, with an HMAC-SHA256. */
  sign(purpose: string, data: Uint8Array, boundTo = ""): Buffer {
    return Buffer.concat([Uint8Array.of(signedFormat), data, this.#signature(purpose, data, boundTo)]);
  }

  /** The data that `sign` was given, or null if anything differs. */
  verify(purpose: string, signed: Buffer, boundTo = ""): Buffer | null {
    if (signed.length <= signatureLength || signed[0] !== signedFormat) return null;
    const data = signed.subarray(1, -signatureLength);
    return timingSafeEqual(signed.subarray(-signatureLength), this.#signature(purpose, data, boundTo)) ? data : null;
  }

  /** AES-256-GCM. Each message has a key of its own, so no number of them wears the machine key out. */
  encrypt(purpose: string, data: Uint8Array, boundTo = ""): Buffer {
    const random = randomBytes(saltLength + nonceLength);
    const cipher = createCipheriv("aes-256-gcm", this.#messageKey(purpose, random), random.subarray(saltLength));
    cipher.setAAD(Buffer.from(boundTo));
    const parts = [Uint8Array.of(encryptedFormat), random, cipher.update(data), cipher.final()];
    return Buffer.concat([...parts, cipher.getAuthTag()]);
  }

  /** The data that `encrypt` was given, or null if anything differs. */
  decrypt(purpose: string, encrypted: Buffer, boundTo = ""): Buffer | null {
    const start = 1 + saltLength + nonceLength;
    if (encrypted.length < start + tagLength || encrypted[0] !== encryptedFormat) return null;
    const random = encrypted.subarray(1, start);
    const decipher = createDecipheriv("aes-256-gcm", this.#messageKey(purpose, random), random.subarray(saltLength));
    decipher.setAAD(Buffer.from(boundTo)).setAuthTag(encrypted.subarray(-tagLength));
    try {
      return Buffer.concat([decipher.update(encrypted.subarray(start, -tagLength)), decipher.final()]);
    } catch {
      return null;
    }
  }

  #signature(purpose: string, data: Uint8Array, boundTo: string): Buffer {
    const hmac = createHmac("sha256", this.#key("validationKey", purpose));
    return hmac.update(`${boundTo.length}:${boundTo}`).update(data).digest();
  }

  #messageKey(purpose: string, random: Buffer): Buffer {
    return createHmac("sha256", this.#key("decryptionKey", purpose)).update(random.subarray(0, saltLength)).digest();
  }

  #key(use: keyof MachineKeys, purpose: string): Buffer {
    const label = `${use} ${purpose}`;
    let key = this.#derived.get(label);
    if (!key) {
      key = Buffer.from(hkdfSync("sha256", this.#keys[use], "aspxc", label, 32));
      this.#derived.set(label, key);
    }
    return key;
  }
}
