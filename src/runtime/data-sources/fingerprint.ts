import { createHash } from "node:crypto";
import { inspect } from "node:util";
import type { Control } from "../ui/control.js";
import { nodeOf } from "../ui/control-node.js";

const KEY = "!inputs";
const WHOLE = { depth: 8, maxArrayLength: null, maxStringLength: null, breakLength: Infinity };

/** Short text that differs when the values do. */
export function fingerprintOf(values: unknown): string {
  return createHash("sha256").update(inspect(values, WHOLE)).digest("base64url").slice(0, 22);
}

/**
 * Whether the inputs of a select differ from those of the last one, in this request or the one before. View state
 * gets only their fingerprint, since a value may come from the session.
 */
export function haveChanged(control: Control, inputs: readonly unknown[]): boolean {
  const bag = nodeOf(control).ensureBag();
  const fingerprint = inputs.every((input) => input == null) ? null : fingerprintOf(inputs);
  if (fingerprint === bag.Get(KEY)) return false;
  bag.Set(KEY, fingerprint);
  return true;
}
