import { readdirSync, readFileSync } from "node:fs";
import { beforeAll, expect, test } from "vitest";
import type { Server } from "../support/server.js";
import { ported } from "./ported.js";

const fixture = (path: string) => readFileSync(new URL(`../../fixtures/port/${path}`, import.meta.url), "utf8");
const names = readdirSync(new URL("../../fixtures/port/snippets", import.meta.url))
  .filter((file) => file.endsWith(".cs"))
  .map((file) => file.slice(0, -3));

let server: Server;

beforeAll(async () => {
  const files = names.flatMap((name) => [
    [`Snippets/${name}.cs`, fixture(`snippets/${name}.cs`)],
    [
      `${name}.aspx`,
      `<%@ Page Language="C#" %><script runat="server">void Page_Load() { Answers.Take(); ${name}.Run(); }</script><%= Answers.Take() %>`,
    ],
  ]);
  const { site, run } = await ported({
    "Answers.cs": fixture("Answers.cs"),
    "App_Data/.keep": "",
    ...Object.fromEntries(files),
  });
  expect(run.diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  // A zone with summer time, which must not show in date arithmetic.
  server = await site.start({ cwd: site.folder, env: { TZ: "Europe/Berlin" } });
});

test.each(names)("%s gives the values that it gives on Mono", async (name) => {
  const answer = await fetch(`${server.url.replace(/\/$/, "")}/${name}.aspx`);
  expect(await answer.text(), server.output).toBe(fixture(`snippets/${name}.txt`));
});
