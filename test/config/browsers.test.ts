import { expect, test } from "vitest";
import { servedSite, writeSite } from "../support/index.js";
import { marked } from "./support.js";

const show = `<% const b = Request.Browser; %><%= [b.Type, b.Version, b.Platform, b.IsMobileDevice, b.Crawler, b.JavaScript, b.Id, b.Get("Model")].join() %>`;
const site = servedSite({
  "Default.aspx": show,
  "Down.aspx": `<%@ Page ClientTarget="downlevel" %>${show}`,
  "a.css": "",
  "App_Browsers/Own.browser": `<browsers>
    <browser id="Kiosk" parentID="Chrome">
      <identification><userAgent match="(?i)kiosk/(?'model'\\w+)" /><header name="X-Off" nonMatch="1" /></identification>
      <capabilities><capability name="model" value="K-\${model}" /><capability name="isMobileDevice" value="true" /></capabilities>
    </browser>
    <browser refID="Firefox"><capabilities><capability name="model" value="fox" /></capabilities></browser>
  </browsers>`,
});

const chrome =
  "Mozilla/5.0 (Windows NT 10.0; Win64; x64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/120.0.0.0 Safari/537.36";

async function seenAs(userAgent: string, path = "/Default.aspx", off = "0") {
  return (await (await site.visit("/a.css")).header("User-Agent", userAgent).header("X-Off", off).get(path)).html;
}

test.each([
  [chrome, "Chrome120,120.0,WinNT,false,false,true,chrome,"],
  [`${chrome} Edg/121.3`, "Edge121,121.3,WinNT,false,false,true,edge,"],
  [
    "Mozilla/5.0 (Windows NT 10.0; Trident/7.0; rv:11.0) like Gecko",
    "InternetExplorer11,11.0,WinNT,false,false,true,internetexplorer,",
  ],
  [
    "Mozilla/5.0 (iPhone; CPU iPhone OS 17_0 like Mac OS X) AppleWebKit/605.1.15 (KHTML, like Gecko) Version/17.0 Mobile/15E148 Safari/604.1",
    "Safari17,17.0,iOS,true,false,true,iphone,",
  ],
  ["curl/8.1", "Unknown,0.0,Unknown,false,true,false,crawler,"],
  ["", "Unknown,0.0,Unknown,false,false,false,default,"],
  [
    "Mozilla/5.0 (X11; Linux x86_64; rv:128.0) Gecko/20100101 Firefox/128.0",
    "Firefox128,128.0,UNIX,false,false,true,firefox3plus,fox",
  ],
  [`${chrome} Kiosk/Z9`, "Chrome120,120.0,WinNT,true,false,true,kiosk,K-Z9"],
])("detects %s", async (userAgent, expected) => {
  expect(await seenAs(userAgent)).toBe(expected);
});

test("a definition needs all its tests to pass", async () => {
  expect(await seenAs(`${chrome} Kiosk/Z9`, "/Default.aspx", "1")).toBe(await seenAs(chrome));
});

test("ClientTarget goes before the user agent", async () => {
  expect(await seenAs(chrome, "/Down.aspx")).toBe("Downlevel,0.0,Unknown,false,false,false,genericdownlevel,");
});

test("mistakes in a definition are found by the build", async () => {
  const files = {
    "Default.aspx": "",
    "App_Browsers/a.browser": `<browsers>
      <browser id="A" parentID="Chrom" />
      <browser id="B" parentID="a"><identification><userAgent match="a)" /></identification></browser>
      <browser refID="Default"><controlAdapters><adapter controlType="Menu" adapterType="Mine" /></controlAdapters></browser>
    </browsers>`,
  };
  expect(marked((await writeSite(files).build()).diagnostics, files)).toEqual([
    "ASPX4201 App_Browsers/a.browser «Chrom» No browser has the ID 'Chrom', so this definition never applies. Did you mean 'chrome'?",
    "ASPX4202 App_Browsers/a.browser «a)» This regular expression is not valid. It has a ) with no (.",
    "ASPX3010 App_Browsers/a.browser «adapter» A control adapter is not supported and has no effect. Extend the control, and map its tag with <tagMapping>.",
  ]);
});
