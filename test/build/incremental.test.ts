import { cpSync, readdirSync, rmSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { Site, succeeded, treeOf, writeSite, type Files } from "../support/index.js";
import { codeBehind, shop } from "./shop.js";

const all = ["About/Team.aspx", "Box.ascx", "Default.aspx", "Plain.aspx", "Site.master"];

describe("a change costs what it touches", () => {
  let site: Site;
  beforeAll(async () => {
    site = writeSite(shop);
    expect(succeeded(await site.build()).summary).toMatchObject({ compiled: all, unchanged: 0 });
  });
  const box = (members: string) => ({ "Box.ascx.ts": codeBehind("Box", "UserControl", members) });

  test.each<[string, Files, string[]]>([
    ["nothing", {}, []],
    ["the same text saved again", shop, []],
    ["a style sheet", { "site.css": "p {}" }, []],
    ["a page", { "Plain.aspx": "other" }, ["Plain.aspx"]],
    ["an include", { "foot.inc": "other" }, ["About/Team.aspx"]],
    [
      "inside a master",
      { "Site.master": `${shop["Site.master"]}<asp:Label ID="New" runat="server" />` },
      ["Site.master"],
    ],
    [
      "a master's placeholders",
      { "Site.master": `${shop["Site.master"]}<asp:ContentPlaceHolder ID="B" runat="server" />` },
      ["Default.aspx", "Site.master"],
    ],
    ["inside a user control", box(`Caption = "a";\nSize(): number { return 2; }\nprivate Help() {}`), ["Box.ascx"]],
    [
      "what a user control exposes",
      box(`Caption = "a";\nSize(): number { return 2; }\nMore = 1;`),
      ["Box.ascx", "Default.aspx"],
    ],
    ["inside App_Code", { "App_Code/prices.ts": `export function price(): number { return 6; }` }, []],
    [
      "a folder's Web.config",
      {
        "About/Web.config": `<configuration><system.web><pages enableViewState="false" /></system.web></configuration>`,
      },
      ["About/Team.aspx"],
    ],
  ])("%s", async (_about, files, compiled) => {
    expect(succeeded(await site.write(files).build()).summary).toMatchObject({
      compiled,
      unchanged: all.length - compiled.length,
    });
  });

  test("files that come out the same are not written again", async () => {
    const stamps = () => treeOf(site.out, (file) => String(statSync(file).ctimeMs));
    const before = stamps();
    await site.write({ "Plain.aspx": "again" }).build("--force");
    const written = Object.entries(stamps()).filter(([path, stamp]) => before[path] !== stamp);
    expect(written.map(([path]) => path)).toEqual(["code/Plain.aspx.js", "code/Plain.aspx.js.map", "manifest.json"]);
  });

  test("an edit that keeps the size and the time is seen, and --explain says why", async () => {
    const file = join(site.folder, "foot.inc");
    utimesSync(file, 1000, 1000);
    await site.build();
    writeFileSync(file, "OTHER");
    utimesSync(file, 1000, 1000);
    expect((await site.build("--explain")).stdout).toContain(`"file":"About/Team.aspx","reason":"foot.inc changed"`);
  });

  test("a change of type in App_Code fails its users, again and again, until it is mended", async () => {
    site.write({ "App_Code/prices.ts": `export function price() { return "six"; }` });
    for (let run = 0; run < 2; run++) {
      expect(await site.build()).toMatchObject({ code: 1, diagnostics: [{ file: "Default.aspx.ts", line: 4 }] });
    }
    succeeded(await site.write({ "App_Code/prices.ts": `export function price() { return 6; }` }).build());
  });

  test("a file that was looked for counts", async () => {
    expect((await site.write({ "Site.master": null }).build()).code).toBe(1);
    expect(succeeded(await site.write({ "Site.master": shop["Site.master"] }).build()).summary!.compiled).toContain(
      "Default.aspx",
    );
  });

  test("a fresh clone with a restored cache compiles nothing, and writes the same bytes", async () => {
    const clone = new Site();
    cpSync(site.folder, clone.folder, { recursive: true });
    expect(succeeded(await clone.build()).summary!.compiled).toEqual([]);
    expect(treeOf(clone.out)).toEqual(treeOf(site.out));
  });

  test.each<[string, (cache: string) => void]>([
    ["cut short", (cache) => writeFileSync(join(cache, "index"), '{"units":')],
    [
      "with damaged contents",
      (cache) => readdirSync(cache).forEach((name) => name === "index" || writeFileSync(join(cache, name), "{}")),
    ],
    ["that is a file", (cache) => (rmSync(cache, { recursive: true }), writeFileSync(cache, "x"))],
  ])("a cache %s is rebuilt", async (_about, damage) => {
    const before = treeOf(site.out);
    damage(join(site.folder, ".aspxc", "cache"));
    rmSync(site.out, { recursive: true });
    expect(succeeded(await site.build()).summary!.compiled).toEqual(all);
    expect(treeOf(site.out)).toEqual(before);
  });

  test("the output of a deleted page goes", async () => {
    expect(succeeded(await site.write({ About: null }).build()).summary).toMatchObject({
      compiled: [],
      removed: ["About/Team.aspx"],
    });
    expect(Object.keys(treeOf(site.out)).filter((path) => path.includes("About"))).toEqual([]);
  });
});

test("a build without the type check does not vouch for the types", async () => {
  const site = writeSite({ "A.aspx": `<%= IsPostBack.length %>` });
  expect([(await site.build("--no-check")).code, (await site.build()).code]).toEqual([0, 1]);
});

test("a change in a package's types is seen", async () => {
  const site = writeSite({
    "A.aspx": `<%@ Import Namespace="tools" %><%= size.toFixed() %>`,
    "node_modules/tools/package.json": `{ "name": "tools", "type": "module", "types": "index.d.ts" }`,
    "node_modules/tools/index.js": `export const size = 1;`,
    "node_modules/tools/index.d.ts": `import type { Size } from "./size.js"; export declare const size: Size;`,
    "node_modules/tools/size.d.ts": `export type Size = number;`,
  });
  succeeded(await site.check());
  expect((await site.write({ "node_modules/tools/size.d.ts": `export type Size = string;` }).check()).code).toBe(1);
});
