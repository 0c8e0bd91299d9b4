import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { formPage, servedSite } from "../support/index.js";
import { codePage, form, send, webConfig } from "./support.js";

const large = "0123456789".repeat(50_000);

const site = servedSite({
  "Web.config": webConfig(
    `<httpRuntime maxRequestLength="64" />`,
    `<aspxc maxFormKeys="50" />
     <system.webServer>
       <staticContent><mimeMap fileExtension=".car" mimeType="text/x-car" /></staticContent>
       <security><requestFiltering>
         <hiddenSegments><add segment="Drafts" /></hiddenSegments>
         <fileExtensions><add fileExtension=".csv" allowed="false" /></fileExtensions>
       </requestFiltering></security>
       <handlers><add name="block" path="*.xml" verb="*" type="System.Web.HttpForbiddenHandler" /></handlers>
     </system.webServer>`,
  ),
  "Default.aspx": codePage(`Response.Write("home " + Request.Path);`),
  "Shop/Default.aspx": codePage(`Response.Write("shop");`),
  "Validated.aspx": formPage(
    `<asp:TextBox ID="A" runat="server" /><asp:RequiredFieldValidator runat="server" ControlToValidate="A" />`,
  ),
  "Help/index.html": "help",
  "Styles/Site.css": "p { color: red }",
  "Fish & chips 100%.txt": "menu",
  "large.txt": large,
  "a.car": "car",
  "a.unknown": "SECRET",
  "Drafts/a.txt": "SECRET",
  "orders.csv": "SECRET",
  "orders.xml": "SECRET",
  "Members/Web.config": webConfig(`<authorization><deny users="*" /></authorization>`),
  "Members/list.txt": "SECRET",
  "Members/Default.aspx": codePage(`Response.Write("SECRET");`),
  "App_Themes/Sea/sea.css": "sea",
  "App_Data/orders.txt": "SECRET",
  "App_Code/prices.ts": `export const price = "SECRET";`,
});

// As if the running site, or whoever deploys it, had put them there.
const planted = [
  ".env",
  ".git/config",
  "Web.config",
  "web.config.bak",
  "Default.aspx.cs",
  "a.ts",
  "Bin/a.js",
  "shop.db",
  "App_Themes/Sea/a.skin",
  "Shop/App_Data/a.txt",
  "package.json",
  "node_modules/a/a.js",
  "Source.aspx",
  "error.log",
];

beforeAll(() => {
  for (const path of [...planted, ".well-known/security.txt"]) {
    const file = join(site.site.out, "content", path);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, path.startsWith(".well") ? "contact" : "SECRET");
  }
});

describe("addresses", () => {
  test.each([
    ["/", "home /Default.aspx"],
    ["/SHOP/", "shop"],
    ["/help/", "help"],
    ["//styles/./SITE.CSS", "p { color: red }"],
    ["/Fish%20&%20chips%20100%25.txt", "menu"],
    ["/app_themes/sea/SEA.css", "sea"],
    ["/.well-known/security.txt", "contact"],
  ])("%s is served", async (path, text) => {
    expect(await send(site, path)).toMatchObject({ status: 200, text });
  });

  test("a folder is redirected to its slash, on this host", async () => {
    expect(await send(site, "//shop?a=1")).toMatchObject({ status: 301, headers: { location: "/shop/?a=1" } });
  });

  test("a folder with no default document is not listed", async () => {
    expect((await send(site, "/Styles/")).status).toBe(404);
  });

  test("the scripts of controls can be kept for good", async () => {
    const page = await site.visit("/Validated.aspx");
    const sources = page.document.all("script").flatMap((script) => script.attributes.src ?? []);
    expect(sources).not.toEqual([]);
    for (const source of sources) {
      const { status, headers } = await send(site, source);
      expect([status, headers["cache-control"]]).toEqual([200, "public, max-age=31536000, immutable"]);
    }
  });
});

describe("static files", () => {
  test("have a type, from Web.config too", async () => {
    expect((await send(site, "/Styles/Site.css")).headers["content-type"]).toBe("text/css; charset=utf-8");
    expect((await send(site, "/a.car")).headers["content-type"]).toMatch(/^text\/x-car/);
  });

  test("are not sent again while unchanged", async () => {
    const { etag, "last-modified": modified } = (await send(site, "/a.car")).headers;
    expect((await send(site, "/a.car", { headers: { "if-none-match": etag! } })).status).toBe(304);
    expect((await send(site, "/a.car", { headers: { "if-modified-since": modified! } })).status).toBe(304);
    writeFileSync(join(site.site.out, "content/a.car"), "new car");
    expect((await send(site, "/a.car", { headers: { "if-none-match": etag! } })).text).toBe("new car");
  });

  test.each([
    ["bytes=2-4", 206, "234", "bytes 2-4/500000"],
    ["bytes=-2", 206, "89", "bytes 499998-499999/500000"],
    ["bytes=499999-9999999", 206, "9", "bytes 499999-499999/500000"],
    ["bytes=500000-", 416, "", "bytes */500000"],
    ["bytes=4-2", 200, large, undefined],
  ])("answer the range %s", async (range, status, text, contentRange) => {
    const answer = await send(site, "/large.txt", { headers: { range } });
    expect([answer.status, answer.text === text, answer.headers["content-range"]]).toEqual([
      status,
      true,
      contentRange,
    ]);
  });

  test("cannot be posted to", async () => {
    expect((await send(site, "/a.car", form("a=1"))).status).toBe(405);
  });
});

describe("what is private", () => {
  const hidden = [...planted, "a.unknown", "Drafts/a.txt", "orders.csv", "App_Data/orders.txt", "App_Code/prices.ts"];
  const outside = ["site.json", "server.js", "code/App_Code/prices.js", ".state/machine-key.json"].map(
    (path) => `../${path}`,
  );
  const guarded = ["orders.xml", "Members/list.txt", "Members/Default.aspx", "Members/"];

  test.each([...hidden, ...outside])("/%s is not found", async (path) => {
    expect((await send(site, `/${path}`)).status).toBe(404);
  });

  test("rules refuse files and pages alike", async () => {
    const answers = await Promise.all(guarded.map((path) => send(site, `/${path}`)));
    expect(answers.map(({ status }) => status)).toEqual([403, 401, 401, 401]);
  });

  test("stays private however its path is spelled", async () => {
    const escape = (character: string) => `%${character.charCodeAt(0).toString(16)}`;
    const respellings = fc.array(
      fc.tuple(
        fc.nat(),
        fc.constantFrom<(character: string) => string>(
          (character) => character.toUpperCase(),
          escape,
          (character) => escape(character).replace("%", "%25"),
          (character) => `%u00${escape(character).slice(1)}`,
          (character) => (character === "/" ? "\\" : character),
          (character) => (character === "/" ? "./" : `${character}%E2%80%8C`),
          (character) => (character === "/" ? "/x/..//" : character),
        ),
      ),
      { maxLength: 4 },
    );
    const before = fc.constantFrom(
      "/",
      "//",
      "/./",
      "/Shop/../",
      "/%2e%2e/",
      "/Shop%5c..%5c",
      "/Default.aspx/../",
      "/App_Themes/../",
    );
    const after = fc.constantFrom(
      "",
      "",
      ".",
      "%20",
      "/",
      "/.",
      "::$DATA",
      "%00",
      "%00.txt",
      ";.txt",
      "?.txt",
      "/a.txt",
    );
    const path = fc.constantFrom(...hidden, ...outside, ...guarded, "APP_DA~1/orders.txt", "WEB~1.CON");
    await fc.assert(
      fc.asyncProperty(before, path, respellings, after, async (before, path, changes, after) => {
        const characters = [...path];
        for (const [at, change] of changes) characters[at % path.length] = change(path[at % path.length]);
        const { status, text } = await send(site, before + characters.join("") + after);
        expect([400, 401, 403, 404]).toContain(status);
        expect(text).not.toContain("SECRET");
      }),
      { seed: 6, numRuns: 600 },
    );
  });
});

describe("limits", () => {
  const multipart = (body: string) => ({ body, headers: { "content-type": "multipart/form-data; boundary=b" } });
  const part = '--b\r\nContent-Disposition: form-data; name="a"\r\n\r\n1\r\n';

  test.each([
    ["a long path", `/Default.aspx/${"a".repeat(260)}`, {}, 400],
    ["a long query", `/?${"a".repeat(2049)}`, {}, 400],
    ["markup in the path", "/Default.aspx/%3Cb", {}, 400],
    ["a large body", "/", form("a".repeat(66_000)), 413],
    ["a large body of unstated length", "/", form("a".repeat(66_000), { "transfer-encoding": "chunked" }), 413],
    ["too many fields", "/", form("a=1&".repeat(51)), 400],
    ["too many parts", "/", multipart(`${part.repeat(51)}--b--`), 400],
    ["a multipart form that breaks off", "/", multipart(part), 400],
    ["a multipart form with no boundary", "/", { body: part, headers: { "content-type": "multipart/form-data" } }, 400],
  ])("%s is refused", async (_, path, sent, status) => {
    expect((await send(site, path, sent)).status).toBe(status);
  });

  test("an altered body is read or refused, and never ends in an error or a hang", async () => {
    const whole = `${part}--b\r\nContent-Disposition: form-data; name="f"; filename="a.txt"\r\n\r\nhello\r\n--b--\r\n`;
    const cuts = fc.array(
      fc.tuple(fc.nat(whole.length), fc.nat(12), fc.constantFrom("", "\r\n", "--b", '"', ";", "é", "\0")),
    );
    await fc.assert(
      fc.asyncProperty(cuts, async (cuts) => {
        const body = cuts.reduce((text, [at, length, put]) => text.slice(0, at) + put + text.slice(at + length), whole);
        expect([200, 400]).toContain((await send(site, "/", multipart(body))).status);
      }),
      { seed: 6, numRuns: 300 },
    );
  });
});
