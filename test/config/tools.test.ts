import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { tsc } from "../editor/language-server.js";
import { startServer, writeSite } from "../support/index.js";
import { resx } from "./support.js";

const files = {
  "App_GlobalResources/Site.resx": resx({ Hello: "Hello" }),
  "App_WebReferences/Weather/Forecasts.wsdl": readFileSync("fixtures/web-references/Forecasts.wsdl"),
  "App_WebReferences/Weather/Forecasts.xsd": readFileSync("fixtures/web-references/Forecasts.xsd"),
  "App_Code/greet.ts": `import { Resources } from "aspxc/runtime";
    import { Forecasts } from "../App_WebReferences/Weather/Forecasts.js";
    export const greet = () => Resources.Site.Hello + " " + new Forecasts().Timeout;`,
  "Default.aspx": "<p id='out'><%: greet() %> <%: Resources.Site.Hello.length %></p>",
};

test("the development server knows resources and web references", async () => {
  const server = await startServer(["bin/aspxc.js", "serve", writeSite(files).folder, "--port", "0"]);
  expect((await server.visit("/")).text("out")).toBe("Hello 100000 5");
});

test("so does an editor", async () => {
  const site = writeSite({ ...files, "tsconfig.json": '{ "extends": "./.aspxc/tsconfig.json" }' });
  const errors = () =>
    spawnSync(process.execPath, [tsc, "--pretty", "false"], { cwd: site.folder, encoding: "utf8" }).stdout;
  await site.check();
  expect(errors()).toBe("");
  await site.write({ "App_GlobalResources/Site.resx": resx({}) }).check();
  expect(errors()).toMatch(/^App_Code\/greet.ts.*'Hello' does not exist/);
});
