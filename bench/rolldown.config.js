// Node 20 cannot run TypeScript, so the benchmark is bundled first.
export default {
  cwd: import.meta.dirname,
  input: { main: "./src/main.ts", "compile-svelte": "./src/tools/compile-svelte.ts" },
  platform: "node",
  external: /^[a-z]/,
  logLevel: "warn",
  output: { dir: "dist" },
};
