// Lets `npm start` and `npm test` work in a fresh clone.
import { execSync } from "node:child_process";
import { existsSync } from "node:fs";

const installed = existsSync("node_modules/.package-lock.json");
// Installing runs `prepare`, which builds.
execSync(installed ? "npm run --silent build" : "npm ci --include=dev", { stdio: "inherit" });
