import { test } from "vitest";
import { caseNames, expectCaseToPass, servers } from "../support/index.js";

test.each(caseNames)("the C# twin of %s, ported, serves the recorded pages", (name) =>
  expectCaseToPass(name, servers.port),
);
