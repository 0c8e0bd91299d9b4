import { spawn } from "node:child_process";
import { once } from "node:events";
import { renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { expect, onTestFinished, test, vi } from "vitest";
import { CLI, treeOf, writeSite, type Site } from "../support/index.js";
import { shop } from "./shop.js";

function startWatching(site: Site) {
  const child = spawn(process.execPath, [CLI, "watch", site.folder, "-o", site.out, "--format", "json"]);
  onTestFinished(() => void child.kill("SIGKILL"));
  const cycles: any[] = [];
  let diagnostics: any[] = [];
  createInterface(child.stdout).on("line", (line) => {
    const record = JSON.parse(line);
    if (record.type === "diagnostic") return void diagnostics.push(record);
    cycles.push({ ...record, diagnostics });
    diagnostics = [];
  });
  /** Makes a change, and waits for a cycle after it that ends like this. */
  async function after(change: () => unknown, expected: object) {
    const seen = cycles.length;
    change();
    await vi.waitFor(() => expect(cycles.slice(seen)).toContainEqual(expect.objectContaining(expected)), {
      timeout: 40_000,
    });
  }
  return { child, cycles, after };
}

test("watch follows every kind of change, survives errors, and ends on Ctrl+C", async () => {
  const site = writeSite(shop);
  const { child, cycles, after } = startWatching(site);
  const inSite = (path: string) => join(site.folder, path);
  await after(() => {}, { unchanged: 0, errors: 0 });

  const saveByRename = () => (
    site.write({ ".Plain.tmp": "renamed" }),
    renameSync(inSite(".Plain.tmp"), inSite("Plain.aspx"))
  );
  await after(saveByRename, { compiled: ["Plain.aspx"] });
  expect(site.built("code/Plain.aspx.js")).toContain("renamed");
  await after(() => site.write({ "New/Deep/Page.aspx": "new" }), { compiled: ["New/Deep/Page.aspx"] });
  await after(() => site.write({ New: null }), { removed: ["New/Deep/Page.aspx"] });
  await after(() => site.write({ "Site.master": null }), { errors: 1 });
  await after(() => site.write({ "Site.master": shop["Site.master"] }), { errors: 0 });

  // A package is installed where no watcher looks.
  await after(() => site.write({ "Plain.aspx": `<script runat="server">import "late";</script>` }), { errors: 1 });
  await after(
    () =>
      site.write({
        "node_modules/late/package.json": "{}",
        "node_modules/late/index.js": "",
        "node_modules/late/index.d.ts": "export {};",
      }),
    { errors: 0 },
  );

  const markup = Object.keys(shop).filter((path) => /\.(as.x|master)$/.test(path));
  await after(() => markup.forEach((path) => rmSync(inSite(path))), {
    diagnostics: [
      expect.objectContaining({ code: "ASPX5006", message: expect.stringContaining("No pages were found") }),
    ],
  });

  // A branch switch, and edits that go on while it is being built.
  const branch = Object.fromEntries(
    Array.from({ length: 200 }, (_, index) => [`Branch${index % 7}/Page${index}.aspx`, `page ${index}`]),
  );
  site.write({ ...shop, ...branch });
  for (let edit = 0; edit <= 20; edit++)
    await new Promise((resolve) => setTimeout(() => resolve(site.write({ "Plain.aspx": `edit ${edit}` })), 30));
  const clean = writeSite({ ...shop, ...branch, "Plain.aspx": "edit 20" });
  await clean.build();
  await vi.waitFor(() => expect(treeOf(site.out)).toEqual(treeOf(clean.out)), { timeout: 60_000, interval: 500 });
  await vi.waitFor(() => expect(cycles.at(-1).errors).toBe(0));

  child.kill("SIGINT");
  // The streams close only when the checker's process, which shares them, has ended too.
  expect((await once(child, "close"))[0]).toBe(process.platform === "win32" ? null : 0);
});
