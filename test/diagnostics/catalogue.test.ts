import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { catalogue } from "../../src/diagnostics/catalogue/index.js";
import { referencePage } from "../../src/diagnostics/reference.js";

const codes = catalogue.map(({ code }) => code);

function codesIn(folder, pattern) {
  const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith(".ts"));
  return files.flatMap((file) => readFileSync(join(folder, file), "utf8").match(pattern) ?? []);
}

test("each code is defined once, and is in the index", () => {
  const defined = codesIn("src", /(?<=\b(?:error|warning)\(")ASPX\d{4}/g).sort();
  expect(defined).toEqual([...new Set(codes)]);
});

test("each code has a test", () => {
  const tested = new Set(codesIn("test", /ASPX\d{4}/g));
  expect(codes.filter((code) => !tested.has(code))).toEqual([]);
});

test("the reference page has each code, and is current: run `npm run docs`", () => {
  const page = referencePage();
  expect(page.match(/(?<=^\| )ASPX\d{4}/gm)).toEqual(codes);
  expect(readFileSync("docs/diagnostics.md", "utf8")).toBe(page);
});
