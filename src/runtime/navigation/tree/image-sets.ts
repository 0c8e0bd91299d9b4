// Our own pictures, at the sizes of ASP.NET's, so that layouts hold.
import type { ShippedScript } from "../../hosting/scripts.js";
import { drawing, shape, TRIANGLES } from "../shared/drawing.js";
import type { NodeKind, TreeViewImageSet } from "./enums.js";
import type { Line, Sign } from "./settings.js";

/** What stands before a node with no lines: "" is for one that cannot be expanded. */
type Part = Sign | NodeKind;

const BOX = shape("M5.5 6.5h8v8h-8z", "#fff", "#808080");
const SIGNS: Record<Sign, string> = {
  "": "",
  plus: BOX + shape("M7 10.5h5M9.5 8v5", "none", "#000"),
  minus: BOX + shape("M7 10.5h5", "none", "#000"),
};
const LINES: Record<Line | "i", string> = {
  i: "M9.5 0v20",
  r: "M9.5 10v10M10 10.5h9",
  t: "M9.5 0v20M10 10.5h9",
  l: "M9.5 0v11M10 10.5h9",
  dash: "M10 10.5h9",
};

const disc = (radius: number, fill: string, stroke = "none"): string =>
  `<circle cx="10" cy="10" r="${radius}" fill="${fill}" stroke="${stroke}"/>`;
const square = (fill: string, stroke?: string): string => shape("M6.5 6.5h7v7h-7z", fill, stroke);
const diamond = (fill: string, stroke?: string): string => shape("M10 5l5 5-5 5-5-5z", fill, stroke);
const sheet = (marks: string, ink: string): string =>
  shape("M4.5 2.5h8l3 3v12h-11z", "#fff", "#667") + shape(marks, "none", ink);
const FOLDER = shape("M2.5 4.5h6l1 2h8v10h-15z", "#f7d674", "#b8922e");
const TEXT = "M7 8.5h6M7 11.5h6M7 14.5h4";
const PAGE = sheet(TEXT, "#99a");
const QUESTION = "M8 8a2 2 0 1 1 2 2v2M10 13.5v1.5";
const ENVELOPE = shape("M2.5 5.5h15v10h-15z", "#fff", "#667") + shape("M3 6l7 5 7-5", "none", "#667");
const calendar = (color: string): string => shape("M3.5 4.5h13v12h-13z", "#fff", "#667") + shape("M3 4h14v4H3z", color);
const BLUE = "#3b6fb6";

const SETS: Record<TreeViewImageSet, readonly [size: number, parts: Partial<Record<Part, string>>]> = {
  Custom: [20, SIGNS],
  XPFileExplorer: [
    16,
    { ...SIGNS, Root: shape("M2.5 3.5h15v10h-15zM6 16.5h8", "#bcd8f5", "#456"), Parent: FOLDER, Leaf: PAGE },
  ],
  Msdn: [16, { ...SIGNS, "": disc(1.5, "#808080") }],
  WindowsHelp: [
    16,
    {
      plus: shape("M4.5 3.5h11v13h-11zM7 4v12", "#a469c4", "#53286b"),
      minus: shape("M10 6L2.5 4v11l7.5 2 7.5-2V4zv11", "#fff", "#53286b"),
      "": sheet(QUESTION, "#53286b"),
    },
  ],
  Simple: [20, { "": "" }],
  Simple2: [20, { "": disc(1.5, "#808080") }],
  BulletedList: [20, { Root: disc(3.5, "#333"), Parent: disc(3, "#fff", "#333"), Leaf: square("#333") }],
  BulletedList2: [20, { Root: diamond(BLUE), Parent: diamond("#fff", BLUE), Leaf: disc(2.5, BLUE) }],
  BulletedList3: [15, { Root: square("#333"), Parent: square("#fff", "#333"), Leaf: disc(2.5, "#333") }],
  BulletedList4: [15, { Root: disc(5, "#d9822b"), Parent: diamond("#d9822b"), Leaf: disc(2.5, "#d9822b") }],
  Arrows: [15, { plus: shape(TRIANGLES.right, "#333"), minus: shape(TRIANGLES.down, "#333"), "": "" }],
  News: [20, { Root: sheet(TEXT, "#c33"), Parent: sheet(TEXT, BLUE), Leaf: PAGE }],
  Contacts: [
    20,
    {
      plus: disc(7, BLUE) + shape("M8.5 6.5l3.5 3.5-3.5 3.5", "none", "#fff"),
      minus: disc(7, BLUE) + shape("M6.5 8.5l3.5 3.5 3.5-3.5", "none", "#fff"),
      "": shape("M7 6a3 3 0 1 0 0-.1zM4 17a6 6 0 0 1 12 0z", BLUE),
    },
  ],
  Inbox: [20, { Root: shape("M2.5 10.5l3-6h9l3 6v5h-15zh15", "#dde6f3", "#456"), Parent: FOLDER, Leaf: ENVELOPE }],
  Events: [20, { Root: calendar("#c33"), Parent: calendar(BLUE), Leaf: calendar("#99a") }],
  Faq: [20, { Root: disc(8, BLUE) + shape(QUESTION, "none", "#fff"), Parent: FOLDER, Leaf: sheet(QUESTION, BLUE) }],
};

const images = new Map<string, ShippedScript>();

for (const [set, [size, parts]] of Object.entries(SETS)) {
  for (const [part, shapes] of Object.entries(parts))
    images.set(`${set}_${part}`, drawing(`TreeView_${set}_${part || "noexpand"}`, size, size, shapes));
}
for (const [line, path] of Object.entries(LINES)) {
  const dotted = `<path d="${path}" stroke="#808080" stroke-dasharray="1"/>`;
  for (const [sign, shapes] of Object.entries(SIGNS))
    images.set(line + sign, drawing(`TreeView_${line}${sign}`, 19, 20, dotted + shapes, "19 20"));
}

export function imageInSet(set: TreeViewImageSet, part: Part): ShippedScript | undefined {
  return images.get(`${set}_${part}`);
}

export function lineImage(line: Line | "i", sign: Sign): ShippedScript {
  return images.get(line + sign)!;
}
