import { once } from "node:events";
import { text as readText } from "node:stream/consumers";
import { describe, expect, test } from "vitest";
import { servedSite } from "../support/index.js";
import { begin, codePage, form, gateFiles, handler, send, webConfig, withCookie } from "./support.js";

const json = (expression: string) => codePage(`Response.Write(JSON.stringify(${expression}));`);

const site = servedSite({
  ...gateFiles,
  "Web.config": webConfig(
    "",
    `<system.webServer><httpProtocol><customHeaders><add name="X-Frame-Options" value="DENY" /></customHeaders></httpProtocol></system.webServer>`,
  ),
  "Shop/Paths.aspx": json(`[Request.Path, Request.FilePath, Request.PathInfo, Request.RawUrl, Request.Url.PathAndQuery,
    Request.AppRelativeCurrentExecutionFilePath, Request.UrlReferrer?.AbsolutePath, Request.IsLocal]`),
  "Values.aspx":
    json(`[Request.QueryString.GetValues("a"), Request.Form.Get("B"), Request.Params.Get("a"), Request.Get("c"),
    Request.Cookies.Get("c")?.Get("y"), Request.ServerVariables.Get("HTTP_X_CAR"), Request.UserLanguages]`),
  "Encoders.aspx":
    json(`[Server.UrlEncode("é ~'*"), Server.UrlDecode("%u00e9%zz%C3%A9+"), Server.UrlPathEncode("/a b/é?c d"),
    HttpUtility.JavaScriptStringEncode("<'\\n"), Server.HtmlDecode("&eacute;&#x41;&nope;"), HttpUtility.HtmlAttributeEncode("<'>"),
    VirtualPathUtility.Combine("~/a/b.aspx", "../c.aspx"), VirtualPathUtility.MakeRelative("~/a/b.aspx", "~/c/d.aspx")]`),
  "Map.aspx": codePage(
    `Response.Write(Server.MapPath(Request.QueryString.Get("path")).slice(Request.PhysicalApplicationPath.length));`,
  ),
  "Upload.aspx": codePage(`
    const file = Request.Files.Get("photo")!;
    file.SaveAs(Server.MapPath("~/notes") + "\\\\" + file.FileName);
    Response.Write([file.FileName, file.ContentType, file.ContentLength, Request.Form.Get("who")].join());`),
  "Echo.ashx": handler(
    `Response.ContentType = "application/octet-stream"; Response.BinaryWrite(Request.InputStream.ToArray());`,
  ),
  "Notes/a.txt": "0123456789",
  "Parts.aspx":
    codePage(`Response.Write("["); Response.TransmitFile("~/notes/A.txt", 2, 3); Response.BinaryWrite(Uint8Array.of(45));
    Response.WriteFile(Server.MapPath("Notes/a.txt")); Response.Output.Write("{0:N1}]", 2);`),
  "Headers.aspx": codePage(`
    const text = Request.Unvalidated.QueryString.Get("text")!;
    Response.StatusCode = 201;
    Response.StatusDescription = "Made" + text;
    Response.AppendHeader("X-Echo", text);
    Response.Cookies.Get("plain").Value = text;`),
  "NewCookie.aspx": codePage(
    `Response.Cookies.Add(new HttpCookie("a", "new")); Response.Write(Request.Cookies.Get("A")?.Value);`,
  ),
  "Latin.aspx": codePage(`Response.ContentEncoding = Request.QueryString.Get("charset")!; Response.Write("é€中");`),
  "Stream.aspx": codePage(`Response.Write("first"); Response.Flush(); await gate("stream"); Response.Write("second");`),
  "Shop/Go.aspx": codePage(`Response.Redirect(Request.QueryString.Get("to")!);`),
  "Swallow.aspx": codePage(
    `try { Response.RedirectPermanent("~/Right.aspx"); } catch { Response.Write("caught"); Response.Redirect("~/Wrong.aspx"); }`,
    "",
    `Page_PreRender() { Application.Set("rendered", true); }`,
  ),
  "Rendered.aspx": json(`Application.Get("rendered")`),
  "Outer.aspx": `<%@ Page Language="TypeScript" %>[<% Server.Execute("Shop/Inner.aspx?x=inner") %>|<%= Request.QueryString.Get("x") %>]`,
  "Shop/Inner.aspx": `<%@ Page Language="TypeScript" %><%= Request.QueryString.Get("x") %> <%= Request.CurrentExecutionFilePath %> <%= Request.Path %>`,
  "Hand.aspx": codePage(
    `await null; try { Server.Transfer(Request.QueryString.Get("to")!); } catch {} Response.Write("never");`,
  ),
  "Loop.aspx": codePage(`Server.Transfer("Loop.aspx");`),
});

const valueAt = async (path: string, sent = {}) => JSON.parse((await send(site, path, sent)).text);

describe("Request", () => {
  test("tells the parts of the path apart, in any letter case", async () => {
    const url = "/shop/PATHS.aspx/a%20b?x=1";
    expect(await valueAt(url, { headers: { referer: `${site.url}/from` } })).toEqual([
      "/shop/PATHS.aspx/a b",
      "/shop/PATHS.aspx",
      "/a b",
      url,
      url,
      "~/shop/PATHS.aspx",
      "/from",
      true,
    ]);
  });

  test("RawUrl never reads as the address of another host", async () => {
    expect((await valueAt("//example.org/..%2fShop/Paths.aspx"))[3]).toBe("/example.org/..%2fShop/Paths.aspx");
  });

  test("reads the query, the form, cookies and headers", async () => {
    const headers = { cookie: "c=x=1&y=2", "x-car": "Saab", "accept-language": "nl, en;q=0.5" };
    expect(await valueAt("/Values.aspx?a=1&A=2", form("a=3&b=caf%C3%A9+noir", headers))).toEqual([
      ["1", "2"],
      "café noir",
      "1,2,3",
      "x=1&y=2",
      "2",
      "Saab",
      ["nl", "en;q=0.5"],
    ]);
  });

  test("reads a form in the character set that it names", async () => {
    const sent = form("b=%80%E9", { "content-type": "application/x-www-form-urlencoded; charset=windows-1252" });
    expect((await valueAt("/Values.aspx", sent))[1]).toBe("€é");
  });

  test.each([
    ["the query", "/Values.aspx?z=%3Cb%3E", {}],
    ["the form", "/Values.aspx", form("z=%26%2365")],
    ["a cookie", "/Values.aspx", withCookie("z=<!--")],
  ])("refuses markup in %s", async (_, path, sent) => {
    const { status, text } = await send(site, path, sent);
    expect([status, /potentially dangerous/.test(text)]).toEqual([500, true]);
  });

  test("takes an upload, without its folders, and serves it once saved", async () => {
    const data = new FormData();
    data.set("who", "Zoë");
    data.set("photo", new Blob(["purr"], { type: "text/plain" }), "../../café.txt");
    const response = await fetch(`${site.url}/Upload.aspx`, { method: "POST", body: data });
    expect(await response.text()).toBe("café.txt,text/plain,4,Zoë");
    expect((await send(site, "/NOTES/CAF%C3%89.txt")).text).toBe("purr");
  });

  test("gives a handler the bytes as they were sent", async () => {
    const body = Buffer.from(Array.from({ length: 200_000 }, (_, index) => index % 251));
    expect((await send(site, "/echo.ashx", { body, method: "PUT" })).bytes.equals(body)).toBe(true);
  });
});

describe("Response", () => {
  test("keeps text, bytes and files in order", async () => {
    const { text, headers } = await send(site, "/Parts.aspx");
    expect(text).toBe("[234-01234567892.0]");
    expect(headers).toMatchObject({ "content-length": "19", "cache-control": "private", "x-frame-options": "DENY" });
  });

  test("answers HEAD with the length and no body", async () => {
    const { text, headers } = await send(site, "/Parts.aspx", { method: "HEAD" });
    expect([text, headers["content-length"]]).toEqual(["", "19"]);
  });

  test("keeps text inside the header that it was put in", async () => {
    const { status, reason, headers } = await send(site, "/Headers.aspx?text=a%0D%0AX-Other:+1;+secure");
    expect([status, reason, headers["x-other"]]).toEqual([201, "Madea%0d%0aX-Other: 1; secure", undefined]);
    expect(headers["x-echo"]).toBe("a%0d%0aX-Other: 1; secure");
    expect(headers["set-cookie"]).toEqual(["plain=a%0d%0aX-Other: 1%3b secure; path=/; HttpOnly; SameSite=Lax"]);
  });

  test.each([
    ["windows-1252", "e9803f"],
    ["gb2312", "a8a680d6d0"],
    ["utf-16", "e900ac202d4e"],
  ])("writes in %s", async (charset, hex) => {
    const { bytes, headers } = await send(site, `/Latin.aspx?charset=${charset}`);
    expect([bytes.toString("hex"), headers["content-type"]]).toEqual([hex, `text/html; charset=${charset}`]);
  });

  test("a new cookie shows in the request too", async () => {
    expect((await send(site, "/NewCookie.aspx")).text).toBe("new");
    expect((await send(site, "/NewCookie.aspx", withCookie("a=old"))).text).toBe("old");
  });

  test("Flush sends while the page is still running", async () => {
    const response = await begin(site, "/Stream.aspx");
    await once(response, "readable");
    expect(String(response.read())).toBe("first");
    await send(site, "/Open.ashx?name=stream");
    expect(await readText(response)).toBe("second");
  });

  test.each([
    ["Cart.aspx?a=é b", "/Shop/Cart.aspx?a=%c3%a9%20b"],
    ["../Cart.aspx#top", "/Cart.aspx#top"],
    ["~/", "/"],
    ["?page=2", "/Shop/Go.aspx?page=2"],
    ["https://example.org/a", "https://example.org/a"],
  ])("redirects to %s", async (to, location) => {
    const { status, headers } = await send(site, `/Shop/Go.aspx?to=${encodeURIComponent(to)}`);
    expect([status, headers.location]).toEqual([302, location]);
  });

  test("a redirect stops the page even when its signal is caught", async () => {
    const { status, headers, text } = await send(site, "/Swallow.aspx");
    expect([status, headers.location, text.includes("caught")]).toEqual([301, "/Right.aspx", false]);
    expect(await valueAt("/Rendered.aspx")).toBe(null);
  });
});

describe("Server", () => {
  test("encodes as .NET does", async () => {
    expect(await valueAt("/Encoders.aspx")).toEqual([
      "%c3%a9+%7e%27*",
      "é%zzé ",
      "/a%20b/%c3%a9?c d",
      "\\u003c\\u0027\\n",
      "éA&nope;",
      "&lt;&#39;>",
      "~/c.aspx",
      "../c/d.aspx",
    ]);
  });

  test("MapPath finds the spelling on disk, and never leaves the site", async () => {
    expect((await send(site, "/Map.aspx?path=~\\notes\\New.txt")).text).toMatch(/^Notes[\\/]New\.txt$/);
    for (const path of ["..", "../site.json", "~/../code", "Notes/../../x", "/..\\x"]) {
      expect((await send(site, `/Map.aspx?path=${path}`)).text).toContain("exit above the top directory");
    }
  });

  test("Execute writes another page in place, and comes back", async () => {
    expect((await send(site, "/Outer.aspx?x=outer")).text).toBe("[inner /Shop/Inner.aspx /Outer.aspx|outer]");
  });

  test("Transfer goes to a page or a file, but not to a source", async () => {
    expect((await send(site, "/Hand.aspx?x=kept&to=shop/inner.aspx")).text).toBe("kept /Shop/Inner.aspx /Hand.aspx");
    expect((await send(site, "/Hand.aspx?to=Notes/a.txt")).text).toBe("0123456789");
    expect((await send(site, "/Hand.aspx?to=Web.config")).text).toBe("never");
  });

  test("a transfer that goes round in circles is an error", async () => {
    expect((await send(site, "/Loop.aspx")).text).toContain("again and again");
  });
});
