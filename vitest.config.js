import { defineConfig } from "vitest/config";
import { browserScripts } from "./scripts/build/browser-scripts.js";

export default defineConfig({
  plugins: [browserScripts],
  test: {
    include: ["test/**/*.test.ts"],
    // Most tests build a site and start its server.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: 2,
  },
});
