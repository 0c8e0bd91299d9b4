// A value for a hidden field: base64 of [version, whether it is deflated, the data], signed or encrypted.
import { constants, deflateRawSync, inflateRawSync } from "node:zlib";
import type { HttpContext } from "../http/http-context.js";
import { HttpException } from "../http/http-exception.js";
import { deserialize } from "./deserialize.js";
import { serialize } from "./serialize.js";

const VERSION = 1;
const HEADER_SIZE = 2;
/** Below this many bytes, deflating takes longer than sending them. */
const DEFLATE_FROM = 2048;

export interface Seal {
  /** Each purpose has a key of its own, so that the value of one field is no good in another. */
  readonly purpose: string;
  /** What must be the same when the value comes back. */
  readonly boundTo: string;
  readonly encrypts?: boolean;
}

export function seal(context: HttpContext, value: unknown, { purpose, boundTo, encrypts }: Seal): string {
  const data = serialize(value);
  const limit = limitOf(context);
  if (data.length > limit) {
    throw new HttpException(
      `The page's state takes ${Math.ceil(data.length / 1024)} KB, and no more than ${limit / 1024} KB can be posted back. ` +
        'Set EnableViewState="false" on its largest controls, or raise maxViewStateLength in the <aspxc> section of Web.config.',
    );
  }
  // The length of deflated text tells of its content, so what is secret is not deflated.
  const deflates = data.length >= DEFLATE_FROM && !encrypts;
  const body = deflates ? deflateRawSync(data, { level: constants.Z_BEST_SPEED }) : data;
  const bytes = Buffer.allocUnsafe(HEADER_SIZE + body.length);
  bytes[0] = VERSION;
  bytes[1] = Number(deflates);
  bytes.set(body, HEADER_SIZE);
  const { keys } = context.site;
  return (encrypts ? keys.encrypt(purpose, bytes, boundTo) : keys.sign(purpose, bytes, boundTo)).toString("base64");
}

/** Gives undefined for anything that this site did not seal in this way. Nothing is read before that is known. */
export function unseal(context: HttpContext, text: string, { purpose, boundTo, encrypts }: Seal): unknown {
  const sealed = Buffer.from(text, "base64");
  // Node skips whatever is not base64.
  if (sealed.toString("base64") !== text) return undefined;
  const { keys } = context.site;
  const bytes = encrypts ? keys.decrypt(purpose, sealed, boundTo) : keys.verify(purpose, sealed, boundTo);
  if (bytes === null || bytes[0] !== VERSION) return undefined;
  const body = bytes.subarray(HEADER_SIZE);
  try {
    return deserialize(bytes[1] ? inflateRawSync(body, { maxOutputLength: limitOf(context) }) : body);
  } catch (error) {
    throw new HttpException("The state that was posted is too large, or cannot be read.", error);
  }
}

function limitOf(context: HttpContext): number {
  return context.configuration.aspxc.maxViewStateLength * 1024;
}
