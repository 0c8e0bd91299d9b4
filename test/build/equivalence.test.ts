import { cpSync, existsSync, mkdirSync, renameSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Engine } from "../../src/build/engine.js";
import { Site, treeOf, writeSite } from "../support/index.js";
import { codeBehind, shop } from "./shop.js";

const config = (inside: string) => `<configuration><system.web>${inside}</system.web></configuration>`;
const resx = (key: string) => `<root><data name="${key}"><value>text</value></data></root>`;

/** What each file may hold. The first is sound beside the other first ones; null is for no file. */
const versions: Record<string, (string | null)[]> = {
  "Site.master": [shop["Site.master"], `${shop["Site.master"]}more`, shop["Site.master"].replace("Main", "Body"), null],
  "Box.ascx": [
    shop["Box.ascx"],
    `${shop["Box.ascx"]}<asp:Label ID="Inner" runat="server" />`,
    `<script runat="server">Caption = "s";</script>`,
    "<%",
    null,
  ],
  "Box.ascx.ts": [
    shop["Box.ascx.ts"],
    codeBehind("Box", "UserControl", `Caption = "b";`),
    codeBehind("Box", "UserControl", `Caption = 0;`),
    "export class Box {",
    null,
  ],
  "Default.aspx.ts": [
    shop["Default.aspx.ts"],
    codeBehind("Home", "Page", `Page_Load() { this.Top.Inner.Text = ""; }`),
    codeBehind("Home", "Page"),
  ],
  "App_Code/prices.ts": [
    shop["App_Code/prices.ts"],
    `export { price } from "../lib/rates.js";`,
    `export const price = () => "free";`,
    null,
  ],
  "App_Code/more.ts": [
    null,
    `export const Format = () => "mine";`,
    `export const price = () => 1;`,
    `declare global { var shopName: string } export {};`,
  ],
  "lib/rates.ts": [`export function price() { return 7; }`, `export function price() { return "7"; }`, null],
  "Plain.aspx": [
    `<%= Format("{0}", 1) %>`,
    `<%= price() %>`,
    `<%= shopName %>`,
    `<site:Box runat="server" />`,
    `<asp:Literal runat="server" Text="<%$ Resources: Shop, Name %>" />`,
    `<%@ Page Theme="Sea" %>`,
    null,
  ],
  "foot.inc": ["foot", `<%= IsPostBack %>`, null],
  "Web.config": [
    null,
    config(
      `<pages clientIDMode="Static"><controls><add tagPrefix="site" tagName="Box" src="~/Box.ascx" /></controls></pages>`,
    ),
    config("<globalization fileEncoding='utf-8' />"),
    "<configuration",
  ],
  "tsconfig.json": [
    null,
    `{ "compilerOptions": { "strict": false } }`,
    `{ "compilerOptions": { "noUnusedLocals": true } }`,
  ],
  "App_GlobalResources/Shop.resx": [resx("Name"), resx("Other"), null],
  "App_Themes/Sea/sea.skin": [
    `<asp:Label runat="server" CssClass="a" />`,
    `<asp:Label runat="server" CssClass="b" />`,
    null,
  ],
  "site.css": ["body {}", "p {}", null],
};
const renames = [
  ["About", "Company"],
  ["Site.master", "SITE.Master"],
  ["App_Code/prices.ts", "App_Code/deep/prices.ts"],
  ["foot.inc", "Foot.inc"],
  ["site.css", "styles/site.css"],
];

const edit = fc
  .constantFrom(...Object.keys(versions))
  .chain((path) => fc.constantFrom(...versions[path]).map((text) => ({ path, text })));
const step = fc.oneof(
  { weight: 5, arbitrary: fc.array(edit, { minLength: 1, maxLength: 2 }) },
  fc.constantFrom(...renames).map((pair) => ({ pair })),
);

function engineFor({ folder, out }: Site) {
  const options = {
    write: true,
    typeCheck: true,
    force: false,
    only: [],
    exclude: [],
    base: "/",
    markupOnly: false,
    silenced: [],
    warningsAsErrors: false,
  };
  return new Engine({ ...options, site: folder, output: out });
}

async function buildOnce(site: Site) {
  const engine = engineFor(site);
  return engine.build().finally(() => engine.close());
}

function put(site: Site, path: string, text: string | null) {
  const twins = renames.find((pair) => pair.includes(path)) ?? [path];
  for (const each of twins) rmSync(join(site.folder, each), { force: true });
  if (text !== null) site.write({ [path]: text });
}

test.each([
  ["a warm engine", 11],
  ["a new engine each time", 12],
])("after any change, %s gives what a clean build gives", { timeout: 600_000 }, async (kind, seed) => {
  const site = writeSite(shop);
  for (const [path, [first]] of Object.entries(versions)) put(site, path, first);
  const warm = kind === "a warm engine" ? engineFor(site) : undefined;
  const outcomes = { sound: 0, failed: 0 };

  async function compare(about: unknown) {
    const incremental = await (warm?.build() ?? buildOnce(site));
    const clean = new Site();
    cpSync(site.folder, clean.folder, { recursive: true, filter: (path) => !path.endsWith(".aspxc") });
    expect(incremental.diagnostics, JSON.stringify(about)).toEqual((await buildOnce(clean)).diagnostics);
    const isSound = existsSync(clean.out);
    if (isSound) expect(treeOf(site.out), JSON.stringify(about)).toEqual(treeOf(clean.out));
    outcomes[isSound ? "sound" : "failed"]++;
    return isSound;
  }

  try {
    for (const change of fc.sample(step, { seed, numRuns: Number(process.env.ASPXC_STEPS ?? 14) })) {
      if ("pair" in change) {
        const [from, to] = change.pair.map((path) => join(site.folder, path)).sort((a) => (existsSync(a) ? -1 : 1));
        mkdirSync(dirname(to), { recursive: true });
        if (existsSync(from) && !existsSync(to)) renameSync(from, to);
      } else for (const { path, text } of change) put(site, path, text);
      if ((await compare(change)) || outcomes.failed % 2 === 1) continue;
      // Left alone, errors would pile up, and no output would be compared.
      for (const [path, [first]] of Object.entries(versions)) put(site, path, first);
      await compare("mended");
    }
  } finally {
    await warm?.close();
  }
  expect(Math.min(outcomes.sound, outcomes.failed)).toBeGreaterThan(2);
});
