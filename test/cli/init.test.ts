import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { inChromium, runCli, writeSite } from "../support/index.js";

test(
  "the new site builds clean, and works",
  inChromium(async (page) => {
    const site = writeSite({});
    expect((await runCli(["init", site.folder])).code).toBe(0);
    expect(readFileSync(join(site.folder, ".gitignore"), "utf8")).toContain(".aspxc/");
    expect(await site.build()).toMatchObject({ code: 0, diagnostics: [] });

    await page.goto((await site.start()).url);
    await page.getByLabel("New task").fill("Ship & sail");
    await page.keyboard.press("Enter");
    await page.getByRole("listitem").filter({ hasText: "Ship & sail" }).getByText("Done").click();
    await page.getByText("2 of 4 done").waitFor();
    await page.getByRole("link", { name: "About" }).click();
    await page.getByText(`Node ${process.versions.node}`).waitFor();
  }),
);

test("a folder that has one of the site's files is left as it is", async () => {
  const site = writeSite({ "default.aspx": "mine" });
  const { code, stderr } = await runCli(["init", site.folder]);
  expect(code).toBe(2);
  expect(stderr).toContain("already has default.aspx");
  expect(readdirSync(site.folder)).toEqual(["default.aspx"]);
});

test("a project keeps its own .gitignore", async () => {
  const site = writeSite({ ".gitignore": "mine" });
  const { code, stdout } = await runCli(["init"], { cwd: site.folder });
  expect(code).toBe(0);
  expect(stdout).toContain("Kept your .gitignore");
  expect(readFileSync(join(site.folder, ".gitignore"), "utf8")).toBe("mine");
});
