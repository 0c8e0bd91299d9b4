import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, mkdirSync, rmSync, watch, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { CLI, runCli, startServer, succeeded, temporaryFolder, treeOf, writeSite } from "../support/index.js";
import { shop } from "./shop.js";

test("the output runs wherever it is copied, and its manifest says what each file is made of", async () => {
  const site = writeSite({
    ...shop,
    "package.json": `{ "name": "shop", "dependencies": { "aspxc": "1", "pg": "^8" }, "devDependencies": { "x": "1" } }`,
  });
  succeeded(await site.build());
  const manifest = JSON.parse(site.built("manifest.json")!);
  expect(manifest.version).toBe(1);
  expect(manifest.pages["Default.aspx"]).toEqual({
    kind: "page",
    module: "code/Default.aspx.js",
    class: "default_aspx",
    hash: expect.stringMatching(/^[\da-f]{32}$/),
    dependencies: ["App_Code/prices.ts", "Box.ascx", "Default.aspx.ts", "Site.master"],
  });
  expect(JSON.parse(site.built("package.json")!).dependencies).toEqual({ pg: "^8" });
  expect(Object.keys(treeOf(join(site.out, "content")))).toEqual([
    "About",
    "App_Data",
    "App_Data/orders.txt",
    "site.css",
  ]);

  const elsewhere = join(temporaryFolder(), "a copy #1");
  cpSync(site.out, elsewhere, { recursive: true });
  for (const folder of [site.folder, site.out]) rmSync(folder, { recursive: true });
  const server = await startServer([join(elsewhere, "server.js"), "--port", "0"]);
  expect((await server.visit("/")).html).toBe("<main><b>one5</b></main>");
});

test("--only and --exclude compile a part, with what it needs", async () => {
  const site = writeSite({ ...shop, "Broken.aspx": "<%" });
  const pages = async (...args: string[]) => (
    succeeded(await site.build("--no-check", ...args)),
    Object.keys(JSON.parse(site.built("manifest.json")!).pages)
  );
  expect(await pages("--only", "default.aspx")).toEqual(["Box.ascx", "Default.aspx", "Site.master"]);
  expect(await pages("--only", "About\\", "--only", "Pl*")).toEqual(["About/Team.aspx", "Plain.aspx"]);
  expect(await pages("--exclude", "*.aspx", "--exclude", "*.css")).toEqual(["Box.ascx", "Site.master"]);
  expect(site.built("content/site.css")).toBeUndefined();
  expect(await site.build("--only", "None/**")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("No pages were found"),
  });
});

test("a failed build leaves the last good output", async () => {
  const site = writeSite(shop);
  succeeded(await site.build());
  const before = treeOf(site.out);
  expect(
    (await site.write({ "Plain.aspx": "new", "About/Team.aspx": "<%= nothing %>", "site.css": null }).build()).code,
  ).toBe(1);
  expect(treeOf(site.out)).toEqual(before);
});

test("what the running site has written is neither replaced nor deleted", async () => {
  const site = writeSite({
    "A.aspx": "a",
    "App_Data/orders.txt": "seed",
    "App_Data/rates.txt": "1",
    "Uploads/.gitkeep": "",
    "Old/note.txt": "old",
  });
  succeeded(await site.build());
  const written = { "App_Data/orders.txt": "an order", "Uploads/photo.png": "photo", "Old/note.txt": "edited" };
  for (const [path, text] of Object.entries(written)) writeFileSync(join(site.out, "content", path), text);
  expect((await site.build("--force")).diagnostics).toEqual([]);

  const run = succeeded(
    await site
      .write({ "App_Data/orders.txt": "new seed", "App_Data/rates.txt": "2", Old: null, Uploads: null })
      .build(),
  );
  expect(run.diagnostics).toMatchObject([
    { code: "ASPX5004", file: "App_Data/orders.txt", message: expect.stringContaining("is kept") },
  ]);
  for (const [path, text] of Object.entries({ ...written, "App_Data/rates.txt": "2" }))
    expect(site.built(`content/${path}`)).toBe(text);
});

test("a damaged module of the output is written again", async () => {
  const site = writeSite({ "A.aspx": "a", "B.aspx": "b" });
  succeeded(await site.build());
  const before = treeOf(site.out);
  writeFileSync(join(site.out, "code/A.aspx.js"), "damaged");
  writeFileSync(join(site.out, "manifest.json"), "{");
  rmSync(join(site.out, "code/B.aspx.js"));
  succeeded(await site.build());
  expect(treeOf(site.out)).toEqual(before);
});

test("a folder that is someone else's is refused", async () => {
  const site = writeSite({ "A.aspx": "a" });
  mkdirSync(site.out);
  writeFileSync(join(site.out, "manifest.json"), `{ "name": "a web app" }`);
  expect(await site.build()).toMatchObject({ code: 2, stderr: expect.stringContaining("that aspxc did not write") });
  expect(Object.keys(treeOf(site.out))).toEqual(["manifest.json"]);
  for (const output of [site.folder, join(site.folder, ".."), join(site.folder, "A.aspx")]) {
    expect((await runCli(["build", site.folder, "-o", output])).code).toBe(2);
  }
});

const many = (text: string) =>
  Object.fromEntries(Array.from({ length: 150 }, (_, index) => [`${text}/Page${index}.aspx`, text]));

test("builds at the same time, and builds that are killed as they write, leave nothing wrong behind", async () => {
  const site = writeSite(many("first"));
  for (const run of await Promise.all([site.build("--no-check"), site.build("--no-check")])) succeeded(run);

  for (const [from, to, killOn] of [
    ["first", "second", ".aspxc-staging"],
    ["second", "third", "code"],
  ]) {
    site.write({ [from]: null, ...many(to) });
    const build = spawn(process.execPath, [CLI, "build", site.folder, "-o", site.out, "--no-check"]);
    const watcher = watch(killOn === "code" ? join(site.out, "code") : site.out, () => build.kill("SIGKILL"));
    await once(build, "exit");
    watcher.close();
  }
  succeeded(await site.write({ third: null, ...many("last") }).build("--no-check"));
  const clean = writeSite(many("last"));
  succeeded(await clean.build("--no-check"));
  expect(treeOf(site.out)).toEqual(treeOf(clean.out));
});

test("a disk that fills up leaves the last good output", async ({ skip }) => {
  if (!existsSync("/bin/sh")) skip("needs a shell with ulimit");
  const site = writeSite({ "A.aspx": "a", "B.aspx": "b" });
  succeeded(await site.build());
  const before = treeOf(site.out);
  site.write({ "A.aspx": "new", "B.aspx": "b".repeat(400_000) });
  // A limit on the size of files makes writes fail as a full disk does.
  const limited = spawn("/bin/sh", [
    "-c",
    `ulimit -f 200; exec "$@"`,
    "sh",
    process.execPath,
    CLI,
    "build",
    site.folder,
    "-o",
    site.out,
    "--no-check",
  ]);
  expect((await once(limited, "exit"))[0]).toBe(2);
  expect(treeOf(site.out)).toEqual(before);
  succeeded(await site.build());
  expect(site.built("code/A.aspx.js")).toContain('"new"');
});
