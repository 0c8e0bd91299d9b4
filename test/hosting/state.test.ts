import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { servedSite } from "../support/index.js";
import { begin, codePage, form, gateFiles, globalAsax, handler, send, webConfig, withCookie } from "./support.js";

const increment = `
  const count = (Session.Get<number>("count") ?? 0) + 1;
  await new Promise((resume) => setTimeout(resume, 2));
  Session.Set("Count", count);
  Response.Write(count);`;

const cached = (directive: string, code = "") =>
  (directive && `<%@ OutputCache ${directive} %>`) + codePage(`${code}; Response.Write(Math.random());`);

const site = servedSite({
  ...gateFiles,
  "Web.config": webConfig(
    `<caching><outputCacheSettings><outputCacheProfiles>
       <add name="Long" duration="600" varyByParam="none" location="Server" />
     </outputCacheProfiles></outputCacheSettings></caching>`,
    `<aspxc maxCacheEntries="20" />`,
  ),
  "Global.asax": globalAsax(`
    Session_End() { Application.Set("ended " + Session.SessionID, Session.Get("count")); }
    override GetVaryByCustomString(context: HttpContext, custom: string) { return context.Request.Headers.Get(custom); }`),
  "Count.aspx": codePage(increment),
  "Count.ashx": handler(increment, "IRequiresSessionState"),
  "Peek.ashx": handler(`Response.Write(Session.Get("count"));`),
  "Idle.aspx": codePage(`Response.Write(Session.IsNewSession);`),
  "Off.aspx": codePage(`Response.Write(Context.Session === null);`, `EnableSessionState="False"`),
  "Hold.aspx": codePage(`Session.Set("count", 10); Response.Flush(); await gate("hold"); Session.Set("count", 20);`),
  "Fail.aspx": codePage(`throw new Error("Oops");`),
  "Abandon.aspx": codePage(`Session.Abandon();`),
  "Brief.aspx": codePage(`Session.Set("count", 5); Session.Timeout = 0.0001;`),
  "Ended.aspx": codePage(`Response.Write(Application.Get("ended " + Request.QueryString.Get("id")));`),
  "Locked.ashx": `<%@ WebHandler Language="TypeScript" Class="Locked" %>
    import type { HttpContext } from "aspxc/runtime";
    export class Locked {
      async ProcessRequest({ Application, Response }: HttpContext) {
        await Application.Lock();
        const hits = (Application.Get<number>("hits") ?? 0) + 1;
        await new Promise((resume) => setTimeout(resume, 2));
        Application.Set("hits", hits);
        Response.Write(hits);
      }
    }`,
  "App_Data/prices.txt": "1",
  "Cache.aspx": codePage(`
    const removed: string[] = [];
    const note = (key: string, _: unknown, reason: string) => removed.push(key + " " + reason);
    Cache.Insert("past", 1, null, new Date(Date.now() - 1), 0, "Normal", note);
    Cache.Insert("parent", 1);
    Cache.Insert("child", 1, new CacheDependency(null, ["parent"]), null, 0, "Normal", note);
    Cache.Insert("pinned", 1, null, null, 0, "NotRemovable");
    Cache.Insert("unused", 1, null, null, 60000, "Normal", note);
    const before = [Cache.Get("past"), Cache.Get("child"), Cache.Add("parent", 2)];
    Cache.Insert("parent", 3);
    const child = Cache.Get("child");
    for (let index = 0; index < 50; index++) Cache.Set("item" + index, index);
    Response.Write(JSON.stringify({ before, child, removed, pinned: Cache.Get("pinned"), count: Cache.Count }));`),
  "ById.aspx": cached(`Duration="60" VaryByParam="id" VaryByHeader="Accept-Language" VaryByCustom="X-Region"`),
  "Profile.aspx": cached(`CacheProfile="Long"`),
  "Cookie.aspx": cached(`Duration="60" VaryByParam="none"`, `Response.Cookies.Get("a").Value = "1"`),
  "Prices.aspx": cached(
    `Duration="60" VaryByParam="none"`,
    `Response.AddCacheDependency(new CacheDependency(Server.MapPath("~/App_Data/prices.txt")))`,
  ),
  "Policy.aspx": cached(
    "",
    `Response.Cache.SetCacheability("Public"); Response.Cache.SetMaxAge(60000); Response.Cache.SetETag('"1"')`,
  ),
  "NoCache.aspx": cached(
    "",
    `Response.Cache.SetCacheability("NoCache"); Response.Cache.SetCacheability("Public"); Response.Cache.SetNoStore()`,
  ),
  "Forget.aspx": codePage(`HttpResponse.RemoveOutputCacheItem("/profile.aspx");`),
});

const textAt = async (path: string, sent = {}) => (await send(site, path, sent)).text;
const idIn = (cookie: string) => cookie.split("=")[1];

describe("Session", () => {
  test("has a cookie only once it is used", async () => {
    expect(await send(site, "/Idle.aspx")).toMatchObject({ text: "True", cookie: "" });
    const { headers, cookie } = await send(site, "/Count.aspx");
    expect(headers["set-cookie"]).toEqual([
      expect.stringMatching(/^ASP.NET_SessionId=\w{32}; path=\/; HttpOnly; SameSite=Lax$/),
    ]);
    expect(await send(site, "/Idle.aspx", withCookie(cookie))).toMatchObject({ text: "False", cookie: "" });
    expect(await textAt("/Off.aspx", withCookie(cookie))).toBe("True");
  });

  test.each(["/Count.aspx", "/Count.ashx"])("one visitor's requests for %s take turns", async (path) => {
    const { cookie } = await send(site, path);
    await Promise.all(Array.from({ length: 20 }, () => send(site, path, withCookie(cookie))));
    expect(await textAt(path, withCookie(cookie))).toBe("22");
  });

  test("a handler that declares nothing reads it without waiting, while a page waits", async () => {
    const holding = await begin(site, "/Hold.aspx");
    const sent = withCookie(holding.headers["set-cookie"]![0].split(";")[0]);
    const waiting = textAt("/Count.aspx", sent);
    expect(await textAt("/Peek.ashx", sent)).toBe("10");
    await send(site, "/Open.ashx?name=hold");
    expect(await waiting).toBe("21");
  });

  test("a page that fails gives up its turn", async () => {
    const { cookie } = await send(site, "/Count.aspx");
    await send(site, "/Fail.aspx", withCookie(cookie));
    expect(await textAt("/Count.aspx", withCookie(cookie))).toBe("2");
  });

  test("an ID that the server did not make is not adopted", async () => {
    for (const id of ["a".repeat(32), "../../x", ""]) {
      const { cookie, text } = await send(site, "/Count.aspx", withCookie(`ASP.NET_SessionId=${id}`));
      expect([text, idIn(cookie).length, idIn(cookie) === id]).toEqual(["1", 32, false]);
    }
  });

  test("ends when abandoned", async () => {
    const { cookie } = await send(site, "/Count.aspx");
    await send(site, "/Abandon.aspx", withCookie(cookie));
    expect(await textAt("/Count.aspx", withCookie(cookie))).toBe("1");
    expect(await textAt(`/Ended.aspx?id=${idIn(cookie)}`)).toBe("1");
  });

  test("ends when its time is up", async () => {
    const { cookie } = await send(site, "/Brief.aspx");
    await vi.waitFor(async () => expect(await textAt("/Peek.ashx", withCookie(cookie))).toBe(""));
    expect(await textAt(`/Ended.aspx?id=${idIn(cookie)}`)).toBe("5");
  });

  test("at the limit, visitors who never came back make room, and then new ones are refused", async () => {
    const small = await site.site.start({ env: { ASPXC_aspxc__maxSessions: "2" } });
    const settle = async () => {
      const { cookie } = await send(small, "/Count.aspx");
      await send(small, "/Count.aspx", withCookie(cookie));
      return cookie;
    };
    const first = await settle();
    for (let crawler = 0; crawler < 5; crawler++) expect((await send(small, "/Count.aspx")).status).toBe(200);
    await settle();
    expect((await send(small, "/Count.aspx")).status).toBe(503);
    expect((await send(small, "/Count.aspx", withCookie(first))).text).toBe("3");
  });
});

test("Application.Lock holds across awaits, until the request ends", async () => {
  const hits = await Promise.all(Array.from({ length: 10 }, () => textAt("/Locked.ashx")));
  expect(new Set(hits).size).toBe(10);
});

test("Cache drops what has expired, has changed, or does not fit", async () => {
  expect(JSON.parse(await textAt("/Cache.aspx"))).toEqual({
    before: [null, 1, 1],
    child: null,
    removed: ["past Expired", "child DependencyChanged", "unused Underused"],
    pinned: 1,
    count: 20,
  });
});

describe("OutputCache", () => {
  const isSame = async (a: string, b = a, sent = {}) => (await textAt(a)) === (await textAt(b, sent));

  test("keeps a copy for each value that it varies by", async () => {
    expect(await isSame("/ById.aspx?id=1", "/ById.aspx?other=2&ID=1")).toBe(true);
    expect(await isSame("/ById.aspx?id=1", "/ById.aspx?id=2")).toBe(false);
    expect(await isSame("/ById.aspx", "/ById.aspx", { headers: { "accept-language": "nl" } })).toBe(false);
    expect(await isSame("/ById.aspx", "/ById.aspx", { headers: { "x-region": "north" } })).toBe(false);
    expect((await send(site, "/ById.aspx")).headers["cache-control"]).toMatch(/^public, max-age=\d+$/);
  });

  test("never answers a post, nor keeps a response that sets a cookie", async () => {
    expect(await isSame("/ById.aspx", "/ById.aspx", form("a=1"))).toBe(false);
    expect(await isSame("/Cookie.aspx")).toBe(false);
    expect((await send(site, "/Cookie.aspx")).headers["cache-control"]).toMatch(/^private/);
  });

  test("follows a profile, and forgets when told", async () => {
    const { text, headers } = await send(site, "/Profile.aspx");
    expect([headers["cache-control"], await textAt("/Profile.aspx?a=1")]).toEqual(["no-cache", text]);
    await send(site, "/Forget.aspx");
    expect(await textAt("/Profile.aspx")).not.toBe(text);
  });

  test("forgets when a file that the page depends on changes", async () => {
    const before = await textAt("/Prices.aspx");
    expect(await textAt("/Prices.aspx")).toBe(before);
    writeFileSync(join(site.site.out, "content/App_Data/prices.txt"), "22");
    expect(await textAt("/Prices.aspx")).not.toBe(before);
  });

  test("follows Response.Cache", async () => {
    expect([await isSame("/Policy.aspx"), await isSame("/Policy.aspx?a=1")]).toEqual([true, false]);
    expect((await send(site, "/Policy.aspx", { headers: { "if-none-match": '"1"' } })).status).toBe(304);
    expect((await send(site, "/NoCache.aspx")).headers).toMatchObject({
      "cache-control": "no-cache, no-store",
      expires: "-1",
    });
  });
});
