import { beforeAll, expect, test } from "vitest";
import { writeSite, type Files, type Run } from "../support/index.js";

/**
 * A mistake: the code and a part of the message, and a file in which `‸` stands before the place to be reported.
 * `SELF` stands for that file's name.
 */
export type Planted = [code: string, wording: string, text: string, extension?: string];

/** Builds one site with a file for each mistake, and checks that each file gets its own diagnostic and no other. */
export function plant(mistakes: Planted[], others: Files = {}, ...args: string[]): void {
  const pathOf = (index: number) => `Mistake${index}${mistakes[index][3] ?? ".aspx"}`;
  let run: Run;
  beforeAll(async () => {
    const files = Object.fromEntries(
      mistakes.map(([, , text], index) => [pathOf(index), text.replace("‸", "").replaceAll("SELF", pathOf(index))]),
    );
    run = await writeSite({ ...others, ...files }).check(...args);
  });

  test.each(mistakes.map((mistake, index) => [...mistake.slice(0, 3), index] as [string, string, string, number]))(
    "%s %s",
    (code, wording, text, index) => {
      const before = text.slice(0, text.indexOf("‸")).split("\n");
      const found = run.diagnostics.filter(({ file }) => file === pathOf(index));
      const place = { line: before.length, column: before.at(-1)!.length + 1 };
      expect(found, run.stderr).toMatchObject([
        { code, ...place, message: expect.stringContaining(wording.replaceAll("SELF", pathOf(index))) },
      ]);
    },
  );

  test("the other files are not blamed", () => {
    expect(run.diagnostics.filter(({ file }) => Object.hasOwn(others, file))).toEqual([]);
  });
}
