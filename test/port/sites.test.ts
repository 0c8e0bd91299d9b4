import { readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { test } from "vitest";
import { expectCaseToPass, servers } from "../support/index.js";

const sites = fileURLToPath(new URL("../../fixtures/port/sites", import.meta.url));

test.each(readdirSync(sites))("the C# site %s, ported, serves the pages that it served on Mono", (name) =>
  expectCaseToPass(name, servers.port, sites),
);
