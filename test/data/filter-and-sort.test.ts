import { describe, expect, test } from "vitest";
import { filterRows } from "../../src/runtime/data-sources/filter/filter-expression.js";
import { parametersOf } from "../../src/runtime/data-sources/object/methods.js";
import { checkedSortExpression, sortRows } from "../../src/runtime/data-sources/sort.js";

const rows = [
  { Id: 1, Name: "O'Neil", "Unit Price": 10, Sold: new Date(2024, 0, 1), Open: true },
  { Id: 2, Name: "apple", "Unit Price": 9, Sold: null, Open: false },
  { Id: 3, Name: "Éclair", "Unit Price": 10, Sold: new Date(2020, 0, 1), Open: true },
];
const ids = (picked) => picked.map((row) => row.Id).join("");

describe("FilterExpression", () => {
  test.each([
    ["name = 'APPLE'", [], "2"],
    ["Name = 'O''Neil'", [], "1"],
    ["Name = '{0}'", ["O'Neil"], "1"],
    ["Name = '{0}'", ["x' OR 'a' = 'a"], ""],
    ["Name LIKE '{0}%'", ["ap"], "2"],
    ["Name LIKE '{0}'", ["%"], "123"],
    ["Name NOT LIKE '*l'", [], "23"],
    ["{0} LIKE '%{1}%'", ["Name", "lai"], "3"],
    ["{0} = -1 OR Id = {0}", ["-1"], "123"],
    ["[Unit Price] * 2 > 19 AND NOT (Id = 1)", [], "3"],
    ["Id IN (1, {0})", ["3"], "13"],
    ["Sold > #1/1/2022#", [], "1"],
    ["NOT Sold > #1/1/2022#", [], "3"],
    ["Sold IS NULL OR Open = false", [], "2"],
    ["Open", [], "13"],
    ["LEN(Name) = 5 OR SUBSTRING(Name, 2, 1) = 'c'", [], "23"],
    ["Convert(Id, 'System.String') LIKE '2%'", [], "2"],
  ])("%s with %j", (expression, values, expected) => {
    expect(ids(filterRows(rows, expression, values))).toBe(expected);
  });

  test.each([
    ["Name =", "ends too soon"],
    ["Name = 'open", "cannot be read at '"],
    ["Sum(Id) > 1", "cannot be read at Sum"],
    ["Colour = 1", "'Colour'"],
    ["Id = {0}", "must be a number"],
  ])("%s is refused", (expression, message) => {
    expect(() => filterRows(rows, expression, ["1 OR 1=1"])).toThrow(message);
  });
});

describe("sort expressions", () => {
  test.each([
    ["name", "231"],
    ["Sold DESC", "132"],
    ["[Unit Price] desc, Id DESC", "312"],
    ["Unit Price ASC", "213"],
  ])("%s", (expression, expected) => {
    expect(ids(sortRows(rows, expression))).toBe(expected);
  });

  test("only names reach a stored procedure", () => {
    expect(checkedSortExpression("c.[Unit Price] DESC, Id")).toBe("c.[Unit Price] DESC, Id");
    for (const bad of ["Id; DELETE FROM Cars", "(SELECT 1)", "Id --", "[a]]b]", "Id,"]) {
      expect(() => checkedSortExpression(bad)).toThrow("is not a sort expression");
    }
  });
});

test.each([
  ["({ async find(a, /* b, */ c = f(1, ')'), d = { e: [1, 2] },) {} }).find", "a c= d="],
  ["(one => one)", "one"],
  ["(async (x, ...rest) => x)", "x ..."],
  ["({ *all() {} }).all", ""],
])("the parameters of %s", (source, expected) => {
  const parameters = parametersOf(new Function(`return ${source}`)());
  expect(parameters.map(({ name, hasDefault }) => name + (hasDefault ? "=" : "")).join(" ")).toBe(expected);
});
