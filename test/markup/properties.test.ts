import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readSite } from "../../src/build/read-site.js";
import { writeJavaScript } from "../../src/build/scripts/write-javascript.js";
import { analyzeMarkup } from "../../src/build/units/markup.js";
import { scan } from "../../src/markup/scanner.js";
import { Source, textOf } from "../../src/site/source.js";
import { copySite, writeSite } from "../support/index.js";

const pieces = [
  [
    "<%",
    "<%=",
    "<%:",
    "<%#",
    "<%$",
    "<%@",
    "<%--",
    "--%>",
    "%>",
    "<",
    ">",
    "</",
    "/>",
    '"',
    "'",
    "=",
    " ",
    "\n",
    "\r\n",
    "&amp;",
    "&#x1F697;",
  ],
  [
    "<asp:Label",
    "</asp:Label>",
    "<asp:Repeater",
    "<ItemTemplate>",
    "</ItemTemplate>",
    "<div",
    "</div>",
    "<script",
    "</script>",
    "<table",
    "<tr>",
  ],
  [
    ' runat="server"',
    " runat=server",
    ' ID="a"',
    " Text=",
    " Page",
    " Register",
    "<!-- #include",
    ' file="Page.aspx"',
    "-->",
    "a",
    "{",
    "}",
    "(",
    ")",
  ],
].flat();
const soup = fc
  .array(fc.oneof({ weight: 9, arbitrary: fc.constantFrom(...pieces) }, fc.string({ unit: "binary", maxLength: 3 })), {
    maxLength: 40,
  })
  .map((all) => all.join(""));

test("the scanner takes any text, and its tokens lie in order inside it", () => {
  fc.assert(
    fc.property(soup, (text) => {
      const texts = scan(new Source("Page.aspx", text)).filter(({ kind }) => kind === "text");
      texts.forEach(({ span }, index) => expect(span.start).toBeGreaterThanOrEqual(texts[index - 1]?.span.end ?? 0));
      expect(texts.every(({ span }) => span.start < span.end && span.end <= text.length)).toBe(true);
    }),
    { seed: 1, numRuns: 3000 },
  );
});

/** Compiles one file of a site, and checks what must hold whatever is in it. */
function expectSoundCompilation(folder: string, path: string) {
  const known = readSite(folder);
  let errors = 0;
  const { checked, script } = analyzeMarkup(path, known, (problem, { source, start, end }) => {
    if (problem.severity === "error") errors++;
    expect(problem.message).not.toMatch(/undefined|\[object/);
    expect([start >= 0, start <= end, end <= source.text.length]).toEqual([true, true, true]);
  });
  for (const { verbatim, file, start, end, generatedStart, generatedEnd } of checked?.code.origins ?? []) {
    const written = textOf(known.site.read(file)!.span(start, end));
    if (verbatim) expect(checked!.code.text.slice(generatedStart, generatedEnd)).toBe(written);
  }
  if (errors === 0) writeJavaScript(script!());
}

test("the compiler takes any text", () => {
  const site = writeSite({});
  fc.assert(
    fc.property(soup, (text) => expectSoundCompilation(site.write({ "Page.aspx": text }).folder, "Page.aspx")),
    { seed: 2, numRuns: 600 },
  );
});

const cases = join(import.meta.dirname, "../../fixtures/conformance");

test.each(readdirSync(cases))("mangled copies of %s never crash the compiler", (name) => {
  const site = copySite(join(cases, name, "site"));
  const files = readdirSync(site.folder, { recursive: true, encoding: "utf8" }).map((path) =>
    path.replaceAll("\\", "/"),
  );
  const markup = files.filter((path) => /\.(aspx|ascx|master|asax)$/.test(path));
  const cut = fc.record({
    at: fc.double({ min: 0, max: 1, noNaN: true }),
    length: fc.nat(30),
    insert: fc.constantFrom("", "", ...pieces),
  });
  const victim = fc.constantFrom(...files.filter((path) => /\.\w+$/.test(path)));
  fc.assert(
    fc.property(
      victim,
      fc.constantFrom(...markup),
      fc.array(cut, { minLength: 1, maxLength: 4 }),
      fc.nat(),
      (path, other, cuts, shift) => {
        const original = readFileSync(join(site.folder, path), "utf8");
        const mangled = cuts.reduce((text, { at, length, insert }) => {
          const start = (Math.floor(at * text.length) + shift) % (text.length + 1);
          return text.slice(0, start) + insert + text.slice(start + length);
        }, original);
        site.write({ [path]: mangled });
        try {
          expectSoundCompilation(site.folder, markup.find((each) => path.startsWith(each)) ?? other);
        } finally {
          site.write({ [path]: original });
        }
      },
    ),
    { seed: 3, numRuns: 15 },
  );
});

test("literal text reaches the response unchanged", async () => {
  const awkward = [
    "<",
    ">",
    "</div>",
    "<a href='",
    '"',
    "\\",
    "`",
    "${x}",
    "\r\n",
    "\r",
    "\t",
    "\u2028",
    "\0",
    "&amp;",
    "%>",
    "<!--",
    "</script>",
    "*/",
    "🚗",
    "<asp:Label>",
    "\ufeff",
  ];
  const text = fc.array(fc.oneof(fc.constantFrom(...awkward), fc.string({ unit: "grapheme", maxLength: 5 })), {
    maxLength: 30,
    size: "max",
  });
  const texts = fc.sample(
    text.map((all) => `text${all.join("")}`).filter((each) => !each.includes("<%")),
    { seed: 4, numRuns: 60 },
  );
  // Beside a code block, literals are written by a render method, and beside a binding by another control.
  const pages = texts.map((each, index) => each + ["", `<%= "" %>`, `<%# "" %>`][index % 3]);
  const server = await writeSite(Object.fromEntries(pages.map((page, index) => [`Page${index}.aspx`, page]))).start();
  for (const [index, expected] of texts.entries()) {
    expect(await (await fetch(`${server.url}/Page${index}.aspx`)).text()).toBe(expected);
  }
});
