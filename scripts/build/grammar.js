import { copyFileSync, mkdirSync } from "node:fs";

/** The grammar's own package compiles a native addon when it is installed, so users get its WebAssembly from us. */
export function copyGrammar() {
  mkdirSync("dist/grammar", { recursive: true });
  copyFileSync("node_modules/tree-sitter-c-sharp/tree-sitter-c_sharp.wasm", "dist/grammar/c-sharp.wasm");
  copyFileSync("node_modules/tree-sitter-c-sharp/LICENSE", "dist/grammar/LICENSE");
}
