import { describe, expect, test } from "vitest";
import { formPage, inChromium, servedSite, writeSite } from "../support/index.js";
import { marked, webConfig } from "./support.js";

const markup =
  '<asp:Label ID="Note" runat="server" /><asp:TextBox ID="Password" runat="server" /><asp:Button ID="Go" runat="server" />';
const members = `Page_Load() {
  Note.Text = "é";
  Session.Set("<k>", "<script>alert(1)</" + "script>");
  Trace.Write("zebra", "<b>loaded</b>");
  Trace.Warn("apple", "careful");
}`;
const pages = {
  "Plain.aspx": formPage(markup, members),
  "Traced.aspx": formPage(markup, members, 'Trace="true"'),
  "Sorted.aspx": formPage(markup, members, 'Trace="true" TraceMode="SortByCategory"'),
  "Never.aspx": formPage(markup, members, 'Trace="false"'),
  "Fails.aspx": formPage("", 'Page_Load() { throw new Error("<i>broken</i>"); }', 'Trace="true"'),
  "Json.aspx": formPage(
    "",
    'Page_Load() { Response.ContentType = "application/json"; Response.Write("[]"); Response.End(); }',
    'Trace="true"',
  ),
  "a.css": "a {}",
};

/** The rows of a section of the trace, as the texts of their cells. */
function rowsOf(html: string, title: string): string[][] {
  const table = html.split(`<h2>${title}</h2>`)[1].split("<h2>")[0];
  const rows = table
    .split("</tr>")
    .map((row) => Array.from(row.matchAll(/<td.*?>(?:&nbsp;)*(.*?)<\/td>/gs), (cell) => cell[1]));
  return rows.filter((cells) => cells.length > 0);
}

const remote = async (site: { visit(path: string): Promise<any> }, path: string) =>
  (await site.visit("/a.css")).header("X-Forwarded-For", "203.0.113.9").get(path);

describe("a page's own trace", () => {
  const site = servedSite(pages);

  test("has the stages, with the page's messages among them", async () => {
    const visitor = await site.visit("/Traced.aspx");
    await visitor.set("Password", "hunter2").click("Go");
    const messages = rowsOf(visitor.html, "Trace Information").map(([, message]) => message);
    expect(messages.slice(0, 3)).toEqual(["Begin PreInit", "End PreInit", "Begin Init"]);
    expect(messages.join()).toContain(
      "Begin Load,&lt;b&gt;loaded&lt;/b&gt;,careful,End Load,Begin ProcessPostData Second Try",
    );
    expect(messages.at(-1)).toBe("End Render");
    expect(rowsOf(visitor.html, "Form Collection")).toContainEqual(["Password", "(hidden)"]);
  });

  test("measures each control in bytes, and leaves the page as it is", async () => {
    const { html } = await site.visit("/Traced.aspx");
    const rows = rowsOf(html, "Control Tree");
    const [, type, render, viewState] = rows.find(([id]) => id === "Note")!;
    expect([type, Number(render)]).toEqual(["Label", Buffer.byteLength(/<span id="Note">.*?<\/span>/.exec(html)![0])]);
    expect(Number(viewState)).toBeGreaterThan(0);
    expect(Number(rows[0][2])).toBe(Buffer.byteLength(html.slice(0, html.indexOf("<style>"))));
  });

  test("can be sorted by category", async () => {
    const categories = rowsOf((await site.visit("/Sorted.aspx")).html, "Trace Information").map(
      ([category]) => category,
    );
    expect([...new Set(categories)]).toEqual(["apple", "aspx.page", "zebra"]);
  });

  test("is under the detailed error page, and not under one that hides the error", async () => {
    const { status, html } = await site.visit("/Fails.aspx");
    expect(status).toBe(500);
    expect(rowsOf(html, "Trace Information").at(-1)!.slice(0, 2)).toEqual([
      "Unhandled Execution Error",
      expect.stringContaining("&lt;i&gt;broken&lt;/i&gt;"),
    ]);
    expect((await remote(site, "/Fails.aspx")).html).not.toContain("broken");
  });

  test("is on no other page, and in nothing but HTML", async () => {
    expect((await site.visit("/Plain.aspx")).html).not.toContain("__asptrace");
    expect((await site.visit("/Json.aspx")).html).toBe("[]");
    expect((await site.visit("/Trace.axd")).status).toBe(404);
  });

  test(
    "shows markup as text",
    inChromium(async (page) => {
      await page.goto(`${site.url}/Traced.aspx?<u>=1`);
      expect(await page.locator("#__asptrace :is(script, b, u, k)").count()).toBe(0);
      expect(await page.locator("#__asptrace").innerText()).toContain("<script>alert(1)</script>");
    }),
  );
});

describe("the application's trace", () => {
  const site = servedSite({
    ...pages,
    "Web.config": webConfig('<trace enabled="true" pageOutput="true" requestLimit="2" />'),
  });

  test("is for local visitors only", async () => {
    expect((await site.visit("/Plain.aspx")).html).toContain("__asptrace");
    expect((await remote(site, "/Plain.aspx")).html).not.toContain("__asptrace");
    expect((await remote(site, "/trace.axd")).status).toBe(403);
  });

  test("keeps the first requests until it is cleared", async () => {
    const visitor = await site.visit("/Trace.axd?clear=1");
    for (const path of ["Never.aspx", "a.css", "favicon.ico", "Plain.aspx", "Fails.aspx", "Traced.aspx"])
      await visitor.get(`/${path}`);
    await visitor.get("/Trace.axd");
    expect(rowsOf(visitor.html, "Requests to this Application").map((row) => row.slice(2, 4))).toEqual([
      ["/Plain.aspx", "200"],
      ["/Fails.aspx", "500"],
    ]);
    await visitor.link("View Details");
    expect(rowsOf(visitor.html, "Session State")).toEqual([
      ["&lt;k&gt;", "string", "&lt;script&gt;alert(1)&lt;/script&gt;"],
    ]);
  });

  test("keeps the latest with mostRecent", async () => {
    const server = await site.site.start({ env: { ASPXC_trace__mostRecent: "true" } });
    for (const path of ["Plain.aspx", "Sorted.aspx", "Traced.aspx"]) await server.visit(`/${path}`);
    const rows = rowsOf((await server.visit("/Trace.axd")).html, "Requests to this Application");
    expect(rows.map((row) => row[2])).toEqual(["/Sorted.aspx", "/Traced.aspx"]);
  });

  test("is off in a retail deployment, like a page's own", async () => {
    const server = await site.site.start({ env: { ASPXC_deployment__retail: "true" } });
    expect((await server.visit("/Traced.aspx")).html).not.toContain("__asptrace");
    expect((await server.visit("/Trace.axd")).status).toBe(403);
  });
});

test("the build warns of a page that shows its trace to everyone", async () => {
  const files = { "Traced.aspx": '<%@ Page Trace="true" %>' };
  const site = writeSite(files);
  expect(marked((await site.build()).diagnostics, files)).toEqual([
    'ASPX3014 Traced.aspx «Trace» Trace="true" shows the trace, with session state, cookies and headers, to every visitor.',
  ]);
  site.write({ "Web.config": webConfig('<deployment retail="true" />') });
  expect((await site.build()).diagnostics).toEqual([]);
});
