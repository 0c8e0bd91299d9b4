import { expect, test } from "vitest";
import { DataBinder } from "../../src/runtime/data-binding/data-binder.js";

class Book {
  Author = { Name: "Reed", Agent: null };
  Tags = ["sea", "moon"];
  Prices = new Map([["eur", 8]]);
  Printed = new Date(1999, 11, 31);
  Note = undefined;
  get Title() {
    return "Ferns";
  }
  Burn() {}
}

test.each([
  ["title", "Ferns"],
  ["AUTHOR.name", "Reed"],
  ["Author.Agent.Name", null],
  ["Note", null],
  ["Tags[1]", "moon"],
  ["Tags.Count", 2],
  ["Tags[0].Length", 3],
  ['Prices["eur"]', 8],
  ["Prices(eur)", 8],
  ["[Title]", "Ferns"],
  ["Printed.Year", 1999],
])("Eval(%s)", (path, expected) => {
  expect(DataBinder.Eval(new Book(), path)).toBe(expected);
});

test.each(["Pages", "Burn", "constructor", "Tags[2]"])("Eval(%s) is an error", (path) => {
  expect(() => DataBinder.Eval(new Book(), path)).toThrow("does not contain a property");
});

test("a format gives text, and nothing for null", () => {
  expect([DataBinder.Eval(new Book(), "Printed", "in {0:yyyy}"), DataBinder.Eval(new Book(), "Note", "[{0}]")]).toEqual(
    ["in 1999", ""],
  );
});

test("rows of one path may spell it differently, and an exact spelling wins", () => {
  expect([{ NAME: 1 }, { name: 2 }, { name: 3, Name: 4 }].map((row) => DataBinder.Eval(row, "Name"))).toEqual([
    1, 2, 4,
  ]);
});

test("GetPropertyValue takes the name as it is", () => {
  expect(DataBinder.GetPropertyValue({ "count(*)": 3 }, "COUNT(*)")).toBe(3);
});
