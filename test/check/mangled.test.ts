import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { copySite } from "../support/index.js";

/** Takes one word or mark out of the text, or a letter out of a word. */
function slip(text, { at, isWhole }) {
  const tokens = [...text.matchAll(/\w+|[^\s\w]/g)];
  const { 0: token, index } = tokens[at % tokens.length];
  return text.slice(0, index) + (isWhole ? "" : token.slice(0, -1)) + text.slice(index + token.length);
}

test.for(["controls-list-view", "core-masters", "core-user-controls"])(
  "slips in %s get errors in the author's words, with the type check too",
  async (name) => {
    const site = copySite(join(import.meta.dirname, "../../fixtures/conformance", name, "site"));
    const read = (path) => (existsSync(join(site.folder, path)) ? readFileSync(join(site.folder, path), "utf8") : "");
    const [markup, code] = [read("Default.aspx"), read("Default.aspx.ts")];
    const slips = fc.record({ at: fc.noBias(fc.nat()), isWhole: fc.boolean(), isInCode: fc.boolean() });
    fc.sample(slips, { seed: 4, numRuns: 40 }).forEach((each, index) => {
      const page = markup.replace("Default.aspx.ts", `Slip${index}.aspx.ts`);
      const isInCode = each.isInCode && code !== "";
      site.write({
        [`Slip${index}.aspx`]: isInCode ? page : slip(page, each),
        [`Slip${index}.aspx.ts`]: isInCode ? slip(code, each) : code,
      });
    });
    const { code: exitCode, stderr, diagnostics } = await site.build();
    expect({ exitCode, stderr }).toEqual({ exitCode: 1, stderr: "" });
    const isAmiss = ({ file, code, message }) =>
      !file.startsWith("Slip") || code === "ASPX2001" || /__|_aspx|\.markup|aspxc-test-/.test(message);
    expect(diagnostics.filter((each) => each.severity === "error" && isAmiss(each))).toEqual([]);
  },
);
