/** `parts.browsers` of site.json: what App_Browsers holds. */
export interface BrowserData {
  readonly version: 1;
  readonly definitions: readonly BrowserDefinition[];
}

/** All IDs and capability names are in lower case. */
export interface BrowserDefinition {
  /** Absent from one that only adds to `parent`. */
  readonly id?: string;
  readonly parent: string;
  /** Of the browsers with one parent only the first that matches counts, and likewise of the gateways. */
  readonly kind: "browser" | "gateway";
  readonly identification: readonly BrowserTest[];
  readonly capture: readonly BrowserTest[];
  /** `${name}` in a value stands for a group that a test captured. */
  readonly capabilities: readonly (readonly [name: string, value: string])[];
}

export interface BrowserTest {
  readonly subject: "userAgent" | "header" | "capability";
  readonly name: string;
  readonly pattern: string;
  /** The name that was written for each of the groups `g0`, `g1` and so on. */
  readonly groupNames: readonly string[];
  readonly negated: boolean;
}

/** What a definition can name as its parent. Those that ASP.NET 4 has keep their IDs. */
export const builtInBrowsers = [
  "default",
  "mozilla",
  "webkit",
  "chrome",
  "edge",
  "opera",
  "safari",
  "safari3plus",
  "iphone",
  "ipad",
  "ipod",
  "firefox",
  "firefox3plus",
  "ie",
  "ie6plus",
  "internetexplorer",
  "iemobile",
  "windowsphone",
  "blackberry",
  "crawler",
  "genericdownlevel",
] as const;
