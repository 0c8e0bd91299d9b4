import fc from "fast-check";
import { expect, test } from "vitest";
import { type Diagnostic, place } from "../../src/diagnostics/diagnostic.js";
import { Source, textOf } from "../../src/site/source.js";
import { parseXml } from "../../src/site/xml.js";
import { marked } from "./support.js";

function parse(text: string) {
  const diagnostics: Diagnostic[] = [];
  const root = parseXml(new Source("a.xml", text), (problem, at) => diagnostics.push(place(problem, at)));
  return { root, problems: marked(diagnostics, { "a.xml": text }) };
}

test("reads elements, attributes and text with their places", () => {
  const { root, problems } = parse(
    `<?xml version="1.0"?><!-- <b> --><a x='1 &lt; &#x32;' y=""><b>T&amp;\r\n<![CDATA[<&>]]></b><c/></a>\n`,
  );
  expect(problems).toEqual([]);
  expect(root!.attributes.map(({ name, value, valueSpan }) => [name, value, textOf(valueSpan)])).toEqual([
    ["x", "1 < 2", "1 &lt; &#x32;"],
    ["y", "", ""],
  ]);
  expect(root!.children.map(({ nameSpan, text }) => [textOf(nameSpan), text])).toEqual([
    ["b", "T&\n<&>"],
    ["c", ""],
  ]);
});

test.each([
  ["<a><b></a>", "«b» This is not well-formed XML. <b> is never closed."],
  ["<a></A>", "«A» This is not well-formed XML. </A> closes nothing. Expected </a>."],
  ["<a><b/>", "«a» This is not well-formed XML. <a> is never closed."],
  ["<a/><b/>", "«b» This is not well-formed XML. <b> is outside the root element <a>."],
  ["<a/>x", "«x» This is not well-formed XML. There is text outside the root element."],
  ["<a x=1/>", "«x» This is not well-formed XML. The value of 'x' must be in quotes."],
  ["<a x/>", "«x» This is not well-formed XML. The attribute 'x' has no value."],
  ['<a x="1" x="2"/>', "«x» This is not well-formed XML. The attribute 'x' is given twice."],
  ['<a x="p&q"/>', "«&» This is not well-formed XML. Write '&' as '&amp;'."],
  [
    "<a>&nbsp;</a>",
    "«&nbsp;» This is not well-formed XML. XML has no entity '&nbsp;'. Write the character, or its number.",
  ],
  ['<a><b x="1/><c y="2"/></a>', "«<» This is not well-formed XML. Write '<' as '&lt;', or close the quote before it."],
  ['<a><b x="1" <c/></a>', "«b» This is not well-formed XML. The tag <b> lacks its '>'."],
  ['<a x="1>', "«a» This is not well-formed XML. The tag <a> lacks a closing quote or '>'."],
  ["<a><!-- x</a>", "«<!--» This is not well-formed XML. The comment is never closed."],
  ["", "«» This is not well-formed XML. The file has no root element."],
])("refuses %s", (text, problem) => {
  expect(parse(text).problems).toEqual([`ASPX3001 a.xml ${problem}`]);
});

test("expands no entity that a DOCTYPE declares", () => {
  const { root, problems } = parse('<!DOCTYPE a [<!ENTITY e "text">]><a>&e;</a>');
  expect(root!.text).toBe("&e;");
  expect(problems).toHaveLength(1);
});

test("gives a root or one problem for any text", () => {
  const piece = fc.constantFrom(
    "<",
    ">",
    "/",
    "a",
    " ",
    "=",
    '"',
    "&",
    ";",
    "<a>",
    "</a>",
    "<!--",
    "-->",
    "<![CDATA[",
    "]]>",
    "<?",
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 14 }), (pieces) => {
      const { root, problems } = parse(pieces.join(""));
      expect(problems.length).toBeLessThan(2);
      expect(root !== undefined || problems.length === 1).toBe(true);
    }),
    { seed: 1, numRuns: 2000 },
  );
});
