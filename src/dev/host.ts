import { RUNTIME } from "../build/output/layout.js";
import type * as HostModule from "../runtime/host.js";
import { runtimeUrlOf } from "./packages.js";

export type Host = typeof HostModule;

/** The very runtime that a build copies, and not a second copy bundled into the compiler. */
export function loadHost(): Promise<Host> {
  return import(runtimeUrlOf(`${RUNTIME}host.js`));
}
