import { expect, test } from "vitest";
import { HtmlTextWriter, RepeatInfo, WebControl } from "../../dist/runtime/index.js";

/** Rows end in "/", cells in ","; "=n" is a colspan, and "^" a line break. */
function laidOut(count, settings, parts = "") {
  const writer = new HtmlTextWriter();
  const user = {
    RepeatedItemCount: count,
    HasHeader: parts.includes("H"),
    HasFooter: parts.includes("F"),
    HasSeparators: parts.includes("S"),
    GetItemStyle: () => null,
    RenderItem: (type, index) => writer.Write(type === "Item" ? index : type[0]),
  };
  Object.assign(new RepeatInfo(), settings).RenderRepeater(writer, user, null, new WebControl());
  const marks = { "</tr>": "/", "</td>": ",", "<br />": "^" };
  return writer
    .toString()
    .replace(/<td colspan="(\d+)">|<[^>]*>|\s/g, (tag, span) => (span ? `=${span}` : (marks[tag] ?? "")));
}

const across = { RepeatDirection: "Horizontal" };
const flow = { RepeatLayout: "Flow" };

test.each([
  [2, {}, "", "0,/1,/"],
  [2, {}, "HSF", "H,/0,/S,/1,/F,/"],
  [7, { RepeatColumns: 3 }, "", "0,3,5,/1,4,6,/2,,,/"],
  [2, { RepeatColumns: 3 }, "", "0,1,,/"],
  [3, { RepeatColumns: 2 }, "HS", "=4H,/0,S,2,,/1,S,,,/"],
  [3, across, "F", "0,1,2,/=3F,/"],
  [3, { ...across, RepeatColumns: 2 }, "S", "0,S,1,S,/2,,,,/"],
  [0, across, "", ""],
  [2, flow, "HSF", "H^0^S^1^F"],
  [3, { ...flow, RepeatColumns: 2 }, "", "02^1"],
  [2, { ...flow, ...across }, "HSF", "H0S1F"],
  [3, { ...flow, ...across, RepeatColumns: 2 }, "H", "H^01^2^"],
  [2, { OuterTableImplied: true }, "HSF", "H0S1F"],
])("%i items with %j and parts '%s'", (count, settings, parts, expected) => {
  expect(laidOut(count, settings, parts)).toBe(expected);
});

test("a list layout refuses columns", () => {
  expect(() => laidOut(2, { RepeatLayout: "OrderedList", RepeatColumns: 2 })).toThrow("one vertical column");
});
