import { describe, expect, test, vi } from "vitest";
import { inChromium, servedSite } from "../support/index.js";
import { codePage, form, globalAsax, send, webConfig } from "./support.js";

const failing = (attributes = "") => codePage(`throw new Error("The kettle broke");`, attributes);
const proxied = { headers: { "x-forwarded-for": "203.0.113.9" } };

const files = {
  "Global.asax": globalAsax(`
    Application_Error() { if (Request.Path === "/Transferred.aspx") Server.Transfer("~/Sorry.aspx"); }
    Application_EndRequest() { if (!Response.HeadersWritten) Response.AppendHeader("X-Ended", String(Response.StatusCode)); }`),
  "Plain.aspx": failing(),
  "Transferred.aspx": failing(),
  "Sorry.aspx": codePage(`Response.Write("Sorry: " + Server.GetLastError()?.message);`),
  "Shop/My Cart.aspx": `<%@ Page Language="TypeScript" Debug="true" CodeFile="Basket.ts" Inherits="Cart" %>`,
  "Shop/Basket.ts": `import { Page } from "aspxc/runtime";
import { price } from "../App_Code/prices.js";

export class Cart extends Page {
  protected Page_Load(): void {
    if (this.Request.QueryString.Get("deep")) price();
    throw new Error("<img src=x onerror=alert(1)>"); // </pre><b id="raw">
  }
}`,
  "App_Code/prices.ts": `export function price(): number {\n  throw new RangeError("No price");\n}`,
  "Inline.aspx": `<%@ Page Language="TypeScript" Debug="true" %>\n<p>half a page</p>\n<%= JSON.parse("{") %>`,
  "Cleared.aspx": codePage(`throw new Error("Soon forgotten");`, "", `Page_Error() { Server.ClearError(); }`),
  "Thrown.aspx": codePage(`throw "just text";`),
  "Stray.aspx": codePage(`
    setTimeout(() => { throw new Error("From a timer"); });
    void (async () => { await null; throw new Error("From a promise"); })();
    Response.Write("fine");`),
  "Late.aspx": codePage(`Response.Write("begun"); Response.Flush(); await null; throw new Error("Too late");`),
  "Slow/Web.config": webConfig(`<httpRuntime executionTimeout="1" />`),
  "Slow/Never.aspx": codePage(`await new Promise(() => {});`),
  "Open/Web.config": webConfig(`<customErrors mode="Off" />`),
  "Open/Fail.aspx": failing(`Debug="true"`),
  "Rewrite/Web.config": webConfig(
    `<customErrors mode="On" redirectMode="ResponseRewrite" defaultRedirect="~/Sorry.aspx" />`,
  ),
  "Rewrite/Fail.aspx": failing(),
  "Broken/Web.config": webConfig(`<customErrors mode="On" defaultRedirect="Fail.aspx" />`),
  "Broken/Fail.aspx": failing(),
};

const site = servedSite(files);
const logged = (text: string | RegExp) => vi.waitFor(() => expect(site.output).toMatch(text));

describe("the detailed page", () => {
  test("shows a local visitor the message, and the source only when debugging", async () => {
    const { status, text, headers } = await send(site, "/Plain.aspx");
    expect([status, headers["x-ended"]]).toEqual([500, "500"]);
    expect(text).toContain("The kettle broke");
    expect(text).not.toContain("<figure>");
  });

  test.each([
    ["/Shop/My%20Cart.aspx", "Shop/Basket.ts:7:11", "onerror"],
    ["/Shop/My%20Cart.aspx?deep=1", "App_Code/prices.ts:2:9", "No price"],
    ["/Inline.aspx", "Inline.aspx:3:10", "JSON.parse"],
  ])("marks the line that %s failed at, and the log names it", async (path, place, code) => {
    const { document, html } = await site.visit(path);
    expect(document.all("figcaption")[0].text).toBe(place);
    expect(document.all("span").find((span) => span.attributes.class === "marked")?.text).toContain(code);
    expect(html).not.toContain("<p>half a page");
    await logged(`(${place})`);
  });

  test(
    "shows messages and source as text",
    inChromium(async (page) => {
      await page.goto(`${site.url}/Shop/My Cart.aspx`);
      expect(await page.textContent("h1")).toBe("<img src=x onerror=alert(1)>");
      expect(await page.locator("img, #raw").count()).toBe(0);
    }),
  );

  test.each(["x-forwarded-for", "forwarded", "x-real-ip", "via", "host"])(
    "is hidden from a request with a proxy's %s",
    async (name) => {
      const { status, text } = await send(site, "/Inline.aspx", {
        headers: { [name]: name === "host" ? "cars.example" : "127.0.0.1" },
      });
      expect(status).toBe(500);
      expect(text).not.toMatch(/JSON|Inline/);
    },
  );

  test("is shown to anyone where the site asks for it", async () => {
    expect((await send(site, "/Open/Fail.aspx", proxied)).text).toContain("<figure>");
  });

  test("is shown to no one in retail", async () => {
    const retail = await site.site.start({ env: { ASPXC_deployment__retail: "true" } });
    expect((await send(retail, "/Open/Fail.aspx")).text).not.toContain("kettle");
  });
});

describe("custom errors", () => {
  test("Application_Error can transfer to a page that reads the error", async () => {
    expect((await send(site, "/Transferred.aspx")).text).toBe("Sorry: The kettle broke");
  });

  test("ResponseRewrite runs the page in place, with the error's status", async () => {
    expect(await send(site, "/Rewrite/Fail.aspx")).toMatchObject({ status: 500, text: "Sorry: The kettle broke" });
    expect((await send(site, "/Rewrite/Missing.aspx")).status).toBe(404);
  });

  test("the error page is shown for input that was refused", async () => {
    expect((await send(site, "/Rewrite/Fail.aspx?a=%3Cb")).text).toMatch(/^Sorry: A potentially dangerous/);
    expect((await send(site, "/Rewrite/Fail.aspx", form("a=%3Cb"))).text).toMatch(/^Sorry: A potentially dangerous/);
  });

  test("an error that the page clears is still logged", async () => {
    expect((await send(site, "/Cleared.aspx")).status).toBe(200);
    await logged("Soon forgotten (Cleared.aspx:2:");
  });

  test("an error page that fails gives a plain one", async () => {
    const { status, text } = await send(site, "/Broken/Fail.aspx");
    expect([status, text.includes("kettle")]).toEqual([500, false]);
  });
});

describe("the process survives", () => {
  test("errors that nobody awaits", async () => {
    expect((await send(site, "/Stray.aspx")).text).toBe("fine");
    await logged(/GET \/Stray.aspx: Error: From a timer \(Stray.aspx:3:/);
    await logged(/From a promise \(Stray.aspx:4:/);
    expect((await send(site, "/Stray.aspx")).status).toBe(200);
  });

  test("a thrown value that is no Error", async () => {
    expect((await send(site, "/Thrown.aspx")).text).toContain("just text");
  });

  test("an error after Flush, which breaks off the response", async () => {
    await expect(send(site, "/Late.aspx")).rejects.toThrow("aborted");
    await logged("Too late");
  });

  test("a page that never finishes", async () => {
    const { status, text } = await send(site, "/Slow/Never.aspx");
    expect([status, text.includes("executionTimeout")]).toEqual([500, true]);
  });
});
