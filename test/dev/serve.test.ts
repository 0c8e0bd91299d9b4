import { beforeAll, describe, expect, test } from "vitest";
import { codeBehind, shop } from "../build/shop.js";
import { CLI, inChromium, startServer, Visitor, writeSite, type Server, type Site } from "../support/index.js";

const serve = (site: Site, ...args: string[]) => startServer([CLI, "serve", site.folder, "--port", "0", ...args]);

describe("one site", () => {
  let site: Site;
  let server: Server;
  const html = async (path: string) => (await server.visit(path)).html;
  beforeAll(async () => {
    site = writeSite({ ...shop, "Broken.aspx": `<p>\n<%= "<b>".lenght %>`, "package.json": "{}" });
    server = await serve(site);
  });

  test("a page is compiled on its first request, and an edit to anything behind it shows on the next", async () => {
    expect(server.output).not.toContain("Compiled");
    expect(await html("/")).toBe("<main><b>one5</b></main>");
    expect(server.output).not.toContain("Plain.aspx");
    site.write({ "App_Code/prices.ts": `export function price(): number { return 6; }` });
    expect(await html("/")).toBe("<main><b>one6</b></main>");
    site.write({
      "Box.ascx": shop["Box.ascx"].replaceAll("b>", "i>"),
      "Site.master": shop["Site.master"].replaceAll("main>", "div>"),
    });
    expect(await html("/")).toBe("<div><i>one6</i></div>");
    site.write({ "New.aspx": `<%@ OutputCache Duration="600" VaryByParam="none" %>new` });
    expect(await html("/new.aspx")).toBe("new");
    site.write({ "New.aspx": `<%@ OutputCache Duration="600" VaryByParam="none" %>newer` });
    expect(await html("/new.aspx")).toBe("newer");
    site.write({ "New.aspx": null });
    expect((await server.visit("/new.aspx")).status).toBe(404);
  });

  test("an edit to a page keeps the session", async () => {
    const counter = `<% Session.Set("n", (Session.Get<number>("n") ?? 0) + 1); %><%= Session.Get("n") %>`;
    site.write({ "Count.aspx": counter });
    const visitor = await server.visit("/Count.aspx");
    site.write({ "Count.aspx": `${counter}!` });
    expect((await visitor.get("/Count.aspx")).html).toBe("2!");
  });

  test("modules behave as in a build: cycles, live bindings, waiting, and loading by a computed path", async () => {
    site.write({
      "lib/a.ts": `import { b } from "./b.js"; export let count = 0; export function a() { return ++count + b; } export * from "./b.js"; export default class {}`,
      "lib/b.ts": `import { a } from "./a.js"; import os from "node:os"; export const b = await Promise.resolve(typeof a + typeof os.EOL);`,
      "lib/late.ts": `export const url = import.meta.url.slice(-11);`,
      "Part.ascx": "part",
      "Modules.aspx": `<script runat="server">
        import Nameless, { a, b, count } from "./lib/a.js";
        late = "";
        async Page_Load() { late = (await import("./lib/late.js")).url; Slot.Controls.Add(LoadControl("Pa" + "rt.ascx")); }
        </script><%= [a(), count, b, typeof Nameless, late].join() %><asp:PlaceHolder ID="Slot" runat="server" />`,
    });
    expect(await html("/Modules.aspx"), server.output).toBe(
      "1functionstring,1,functionstring,function,lib/late.tspart",
    );
  });

  test("a broken page shows its source to local visitors only, and leaves the others alone", async () => {
    const local = await server.visit("/Broken.aspx");
    expect(local.status).toBe(500);
    expect(local.html).toContain("Broken.aspx:2:11");
    expect(local.html).toContain("&quot;&lt;b&gt;&quot;.<mark>lenght</mark>");
    expect(await html("/Plain.aspx")).toBe("plain");
    for (const path of ["/Broken.aspx", "/__aspxc/class/Broken.aspx", "/About/"]) {
      const remote = await new Visitor(server.url).header("X-Forwarded-For", "203.0.113.9").get(path);
      expect(remote.status).toBeGreaterThanOrEqual(400);
      expect(remote.html).not.toMatch(/lenght|Team/);
    }
  });

  test("an exception shows the user's line and stack, with the generated class a click away", async () => {
    site.write({ "Throws.aspx": `<%@ Page CodeFile="Throws.aspx.ts" Inherits="Throws" %>` });
    for (const padding of ["", "\n\n"]) {
      site.write({
        "Throws.aspx.ts": codeBehind("Throws", "Page", `${padding}Page_Load() { throw new Error("<planted>"); }`),
      });
      const visitor = await server.visit("/Throws.aspx");
      expect(visitor.html).toContain("&lt;planted&gt;");
      expect(visitor.html).toContain(`(Throws.aspx.ts:${4 + padding.length}:21)`);
      expect((await visitor.link("The class generated for Throws.aspx")).html).toContain("throws_aspx");
    }
  });

  test("a broken Web.config stops the site until it is mended", async () => {
    site.write({ "Web.config": "<configuration><oops></configuration>" });
    expect(await html("/site.css")).toContain("Web.config:1:");
    site.write({ "Web.config": null });
    expect(await html("/site.css")).toBe("body {}");
  });

  test("sources are not served, and a folder with no default document lists its pages", async () => {
    await site.write({ "Broken.aspx": null }).build("-o", `${site.folder}/dist`, "--no-check");
    for (const path of [
      "/Default.aspx.ts",
      "/foot.inc",
      "/package.json",
      "/App_Data/orders.txt",
      "/dist/site.json",
      "/.aspxc/cache/index",
    ]) {
      expect((await server.visit(path)).status, path).toBe(404);
    }
    expect((await (await server.visit("/about")).link("Team.aspx")).html).toBe("Team foot");
  });

  test(
    "in a browser an edit arrives, an error page appears, and the page comes back",
    inChromium(async (page) => {
      site.write({ "Live.aspx": "<h1>First</h1>" });
      await page.goto(`${server.url}/Live.aspx`);
      site.write({ "Live.aspx": "<h1>Second</h1>" });
      await page.getByRole("heading", { name: "Second" }).waitFor();
      site.write({ "Live.aspx": `<asp:Lable runat="server" />` });
      await page.getByRole("heading", { name: "Did you mean 'Label'?" }).waitFor();
      site.write({ "Live.aspx": "<h1>Third</h1>" });
      await page.getByRole("heading", { name: "Third" }).waitFor();
    }),
  );
});

test("what was compiled is kept across a restart, and WebDev.WebServer's switches work", async () => {
  const site = writeSite(shop);
  const first = await serve(site);
  await first.visit("/");
  await first.stop();
  const second = await startServer([CLI, "serve", "/port:0", `/path:${site.folder}`, "/vpath:/shop"]);
  const visitor = await second.visit("/");
  expect([visitor.url, visitor.html]).toEqual(["/shop/", "<main><b>one5</b></main>"]);
  expect(second.output).not.toContain("Compiled");
});

test("a package of controls meets the runtime that serves the pages", async () => {
  const site = writeSite({
    "A.aspx": `<%@ Register TagPrefix="p" Namespace="P" Assembly="parts" %><p:Hello runat="server" />`,
    "node_modules/parts/package.json": `{ "name": "parts", "type": "module", "exports": { "import": "./index.js" } }`,
    "node_modules/parts/index.js": `import { Control } from "aspxc/runtime"; export class Hello extends Control { Render(writer) { writer.Write("hello"); } }`,
  });
  const server = await serve(site);
  expect((await server.visit("/A.aspx")).html, server.output).toBe("hello");
});
