import { existsSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { runCli, servedSite, succeeded, writeSite } from "../support/index.js";
import { codeBehind } from "./shop.js";

const encodings: Record<string, (text: string) => Uint8Array> = {
  utf8: (text) => Buffer.from(text),
  marked: (text) => Buffer.from(`\ufeff${text}`),
  crlf: (text) => Buffer.from(text.replaceAll("\n", "\r\n")),
  utf16le: (text) => iconv.encode(text, "utf-16le", { addBOM: true }),
  utf16be: (text) => iconv.encode(text, "utf-16be", { addBOM: true }),
  unmarked16: (text) => iconv.encode(text, "utf-16le"),
  legacy: (text) => iconv.encode(text, "windows-1252"),
};

const site = servedSite({
  ...Object.fromEntries(
    Object.entries(encodings).flatMap(([name, encode]) => [
      [
        `${name}/Page.aspx`,
        encode(`<%@ Page CodeFile="Page.aspx.ts" Inherits="Same" %>\n<% const a = "“é”" %>\n<%= a + Price %>€`),
      ],
      [`${name}/Page.aspx.ts`, encode(codeBehind("Same", "Page", `Price = "£5";`))],
    ]),
  ),
  "Caf\u0065\u0301 #1/Mon Menu.ASPX": `<%@ Page MasterPageFile="..\\MASTERS\\site.master" CodeBehind="mon menu.aspx.TS" Inherits="Shop.Menu" %>
    <%@ Register TagPrefix="uc" TagName="Plat" Src="~/café #1/plat.ascx" %>
    <ASP:CONTENT contentplaceholderid="main" RUNAT="SERVER"><UC:plat runat="server" /></asp:content>`,
  "Caf\u0065\u0301 #1/Mon Menu.aspx.ts": codeBehind("Menu", "Page"),
  "Caf\u0065\u0301 #1/Plat.ascx": "plat",
  "Masters/Site.Master": `[<asp:ContentPlaceHolder ID="Main" runat="server" />]`,
  "node_modules/a/Bad.aspx": "<%",
  "obj/Bad.aspx": "<%",
  ".git/Bad.aspx": "<%",
  "Scripts/browser.ts": "document.title = 1 +;",
});

test.each(Object.keys(encodings))("a page saved as %s is the same page", async (name) => {
  expect((await site.visit(`/${name}/Page.aspx`)).html).toBe("“é”£5€");
});

test("case, backslashes, spaces and accents in names make no difference", async () => {
  expect((await site.visit(`/${encodeURIComponent("CAFÉ #1")}/mon%20menu.aspx`)).html).toBe("[plat]");
});

test("a code page that is guessed gets a warning, and one that Web.config names does not", async () => {
  const site = writeSite({ "A.aspx": iconv.encode("a\n Привет", "windows-1251") });
  expect(succeeded(await site.build()).diagnostics).toMatchObject([
    { code: "ASPX5002", line: 2, column: 2, message: expect.stringContaining("Windows-1252") },
  ]);
  site.write({
    "web.config": `<configuration><system.web><globalization fileEncoding="windows-1251" /></system.web></configuration>`,
  });
  expect((await site.build()).diagnostics).toEqual([]);
  expect((await (await site.start()).visit("/A.aspx")).html).toBe("a\n Привет");
});

test("names that differ only by case are an error, and a web service is not supported", async ({ skip }) => {
  const site = writeSite({ "Shop/A.aspx": "a", "Stock.asmx": "" });
  if (existsSync(join(site.folder, "shop"))) skip("this file system cannot hold both");
  expect((await site.write({ "shop/a.aspx": "b" }).build()).diagnostics).toMatchObject([
    { code: "ASPX5003", file: "Stock.asmx", severity: "warning" },
    { code: "ASPX5001", file: "shop/a.aspx", message: expect.stringContaining("'Shop/A.aspx'") },
  ]);
});

test("neither an output folder nor a link that leads back is scanned", async () => {
  const site = writeSite({ "A.aspx": "a", "a.css": "" });
  symlinkSync(site.folder, join(site.folder, "again"), "junction");
  succeeded(await runCli(["build"], { cwd: site.folder }));
  succeeded(await site.build());
  expect(
    Object.keys(JSON.parse(site.built("manifest.json")!).files).filter((path) => path.startsWith("content/")),
  ).toEqual(["content/a.css"]);
});
