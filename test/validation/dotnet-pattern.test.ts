import fc from "fast-check";
import { expect, test } from "vitest";
import { matchesWhole, translatePattern } from "../../src/runtime/validation/dotnet-pattern.js";

const r = String.raw;

/** A pattern, a value that ASP.NET accepts, and one that it refuses. */
const CASES = [
  [r`\w+([-+.']\w+)*@\w+([-.]\w+)*\.\w+`, "josé@example.org", "a@b.c d"],
  [r`[\w-\.]+\@x\:\/`, "a-b.c@x:/", "a,b@x:/"],
  ["a|ab", "a", "ab"],
  [r`^\d+$`, "12", "12\n"],
  [r`\A[a-z]+\z+`, "abc", "abc\n"],
  [".+", "a\rb", "a\nb"],
  ["(?s).+", "a\nb", ""],
  [r`(?m)^a$\n^b$`, "a\nb", "a\n\nb"],
  ["a(?i)b[c-dé]", "aBÉ", "ABC"],
  ["(?i:a)b", "Ab", "AB"],
  ["(?i)[^a]", "b", "A"],
  ["((?i)a)b", "Ab", "aB"],
  ["(?x) a \\  b # comment\n [ ]", "a b ", "ab"],
  ["a(?#note)b", "ab", "a"],
  [r`(?'q'x)(y)\1\k<q>`, "xyyx", "xyxx"],
  [r`(?<n>a)\k'n'|(?<n>b)\k<n>`, "bb", "ba"],
  ["(?>a+)b|(?>c+)c", "aab", "ccc"],
  ["[a-z-[aeiou]]+", "xyz", "xaz"],
  [r`[^\W\d]+`, "añ_", "a1"],
  [r`[\s\S]{1,3}`, "a\nb", "abcd"],
  ["[]a]+]", "]a]", "b]"],
  ["a{,2}}", "a{,2}}", "aa"],
  [r`\p{Lu}\P{L}\p{IsCyrillic}`, "É1ж", "é1ж"],
  [r`é\b.\x41\u0042\t`, "é AB\t", "éxAB\t"],
  [r`^(?=.*\d)(?!.*\s).{4,8}$`, "abc1", "ab 1"],
];

test.each(CASES)("%s", (pattern, accepted, refused) => {
  const translated = translatePattern(pattern);
  expect([matchesWhole(translated, accepted), matchesWhole(translated, refused)]).toEqual([true, false]);
});

test.each(["(a", "a)", "[a", "a\\", "*a", "[z-a]", r`\q`, r`\2`, "(?(a)b|c)", "(?<a-b>x)"])("refuses %s", (pattern) => {
  expect(() => translatePattern(pattern)).toThrow(SyntaxError);
});

test("any text is translated or refused", () => {
  const pattern = fc.string({ unit: fc.constantFrom(..."()[]{}\\?*+|^$.-<>'#:=!1aipkwx ") });
  const translates = fc.property(pattern, (text) => {
    try {
      return translatePattern(text) instanceof RegExp;
    } catch (error) {
      return error instanceof SyntaxError;
    }
  });
  fc.assert(translates, { seed: 1, numRuns: 2000 });
});
