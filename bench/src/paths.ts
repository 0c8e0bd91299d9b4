import { join } from "node:path";

/** Every bundle is written to bench/dist. */
export const benchFolder = join(import.meta.dirname, "..");
