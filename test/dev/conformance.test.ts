import { test } from "vitest";
import { caseNames, expectCaseToPass, servers } from "../support/index.js";

test.each(caseNames)("%s", (name) => expectCaseToPass(name, servers.serve));
