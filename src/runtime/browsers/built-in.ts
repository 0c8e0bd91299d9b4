import Bowser from "bowser";
import { isBot } from "isbot";
import type { builtInBrowsers } from "./definitions.js";

type BrowserID = (typeof builtInBrowsers)[number];

/** What is known of a browser: its IDs from the most general, and its capabilities by lower-case name. */
export interface Detected {
  readonly ids: string[];
  readonly capabilities: Map<string, string>;
}

/** Real user agents are a few hundred characters. The libraries match patterns, so the work is bounded. */
export const longestUserAgent = 512;

/** By the library's name: the name that ASP.NET gives, and the IDs. */
const families: Readonly<Record<string, readonly [name: string, ...ids: BrowserID[]] | undefined>> = {
  Chrome: ["Chrome", "webkit", "chrome"],
  Chromium: ["Chrome", "webkit", "chrome"],
  "Microsoft Edge": ["Edge", "webkit", "chrome", "edge"],
  Opera: ["Opera", "opera"],
  Safari: ["Safari", "webkit", "safari", "safari3plus"],
  Firefox: ["Firefox", "firefox", "firefox3plus"],
  "Internet Explorer": ["IE", "ie", "ie6plus"],
  BlackBerry: ["BlackBerry", "blackberry"],
};

const platforms: Readonly<Record<string, string | undefined>> = { Windows: "WinNT", Linux: "UNIX" };

export function detectBuiltIn(userAgent: string): Detected {
  const { browser, os, platform } = Bowser.parse(userAgent || "Unknown");
  const isDownlevel = userAgent === "Generic Downlevel";
  const crawler = !isDownlevel && isBot(userAgent);
  const isCapable = /^(Mozilla|Opera)\//.test(userAgent);
  const version = /^(\d+)(?:\.(\d+))?/.exec(browser.version ?? "");
  const [major, minor] = [version?.[1] ?? "0", version?.[2] ?? "0"];
  const isTrident = browser.name === "Internet Explorer" && !userAgent.includes("MSIE");
  const otherName = isCapable ? browser.name || "Mozilla" : isDownlevel ? "Downlevel" : "Unknown";
  const [name, ...family] = isTrident
    ? ["InternetExplorer", "internetexplorer"]
    : (families[browser.name ?? ""] ?? [otherName]);

  const applies: Partial<Record<BrowserID, boolean>> = {
    iphone: platform.model === "iPhone",
    ipad: platform.model === "iPad",
    ipod: platform.model === "iPod",
    iemobile: userAgent.includes("IEMobile"),
    windowsphone: os.name === "Windows Phone",
    genericdownlevel: isDownlevel,
    crawler,
  };
  const special = Object.entries(applies).flatMap(([id, does]) => (does ? [id] : []));
  const capabilities = {
    browser: name,
    type: version ? name + major : name,
    version: `${major}.${minor}`,
    majorversion: major,
    minorversion: minor,
    platform: platforms[os.name ?? ""] ?? os.name ?? "Unknown",
    ismobiledevice: platform.type === "mobile" || platform.type === "tablet",
    mobiledevicemanufacturer: platform.vendor ?? "Unknown",
    mobiledevicemodel: platform.model ?? "Unknown",
    crawler,
    win32: os.name === "Windows",
    activexcontrols: browser.name === "Internet Explorer",
    vbscript: name === "IE",
    cookies: true,
    tables: true,
    frames: isCapable,
    javascript: isCapable,
    supportscss: isCapable,
    supportsxmlhttp: isCapable,
    supportscallback: isCapable,
    ecmascriptversion: isCapable ? "3.0" : "0.0",
    w3cdomversion: isCapable ? "1.0" : "0.0",
  };
  return {
    ids: ["default", ...(isCapable ? ["mozilla"] : []), ...family, ...special],
    capabilities: new Map(Object.entries(capabilities).map(([key, value]) => [key, String(value)])),
  };
}
