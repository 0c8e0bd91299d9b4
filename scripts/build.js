// Builds the package into dist/: the compiler, the runtime that each compiled site carries, and the runtime's types.
import { rmSync } from "node:fs";
import { bundleCompiler, bundleRuntime } from "./build/bundles.js";
import { writeDeclarations } from "./build/declarations.js";
import { writeFingerprint } from "./build/fingerprint.js";
import { copyGrammar } from "./build/grammar.js";
import { writeSchemas } from "./build/schemas.js";

rmSync("dist", { recursive: true, force: true });
await Promise.all([writeDeclarations(), bundleRuntime(), bundleCompiler(), writeSchemas()]);
copyGrammar();
writeFingerprint();
