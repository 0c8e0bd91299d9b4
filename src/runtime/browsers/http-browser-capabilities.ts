import type { Detected } from "./built-in.js";

/** A version number in a capability. */
export interface BrowserVersion {
  readonly Major: number;
  readonly Minor: number;
  toString(): string;
}

/** What `Request.Browser` knows of the visitor's browser. */
export class HttpBrowserCapabilities {
  readonly #detected: Detected;

  /** @internal */
  constructor(detected: Detected) {
    this.#detected = detected;
  }

  /** A capability by its name, in any case. App_Browsers can add its own. */
  Get(name: string): string | null {
    return this.#detected.capabilities.get(name.toLowerCase()) ?? null;
  }

  /** Whether the browser is that one, or a kind of it: Edge is also "chrome" and "mozilla". */
  IsBrowser(id: string): boolean {
    return this.#detected.ids.includes(id.toLowerCase());
  }

  /** The IDs of the definitions that matched, from the most general. */
  get Browsers(): string[] {
    return [...this.#detected.ids];
  }

  get Id(): string {
    return this.#detected.ids.at(-1) ?? "default";
  }

  /** "Chrome", "Firefox", "Safari", "Edge" and so on, or "Unknown". */
  get Browser(): string {
    return this.Get("Browser") ?? "";
  }

  /** The name and the major version: "Firefox128". */
  get Type(): string {
    return this.Get("Type") ?? "";
  }

  get Version(): string {
    return this.Get("Version") ?? "";
  }

  get MajorVersion(): number {
    return Number(this.Get("MajorVersion")) || 0;
  }

  get MinorVersion(): number {
    return Number(this.Get("MinorVersion")) || 0;
  }

  /** "WinNT", "UNIX", "macOS", "iOS", "Android" and so on, or "Unknown". */
  get Platform(): string {
    return this.Get("Platform") ?? "";
  }

  /** A phone or a tablet. */
  get IsMobileDevice(): boolean {
    return this.#has("IsMobileDevice");
  }

  get MobileDeviceManufacturer(): string {
    return this.Get("MobileDeviceManufacturer") ?? "";
  }

  get MobileDeviceModel(): string {
    return this.Get("MobileDeviceModel") ?? "";
  }

  get Crawler(): boolean {
    return this.#has("Crawler");
  }

  get Beta(): boolean {
    return this.#has("Beta");
  }

  get AOL(): boolean {
    return this.#has("AOL");
  }

  get Win16(): boolean {
    return this.#has("Win16");
  }

  get Win32(): boolean {
    return this.#has("Win32");
  }

  get Cookies(): boolean {
    return this.#has("Cookies");
  }

  get Tables(): boolean {
    return this.#has("Tables");
  }

  get Frames(): boolean {
    return this.#has("Frames");
  }

  get JavaScript(): boolean {
    return this.#has("JavaScript");
  }

  get VBScript(): boolean {
    return this.#has("VBScript");
  }

  get JavaApplets(): boolean {
    return this.#has("JavaApplets");
  }

  get ActiveXControls(): boolean {
    return this.#has("ActiveXControls");
  }

  get SupportsCss(): boolean {
    return this.#has("SupportsCss");
  }

  get SupportsXmlHttp(): boolean {
    return this.#has("SupportsXmlHttp");
  }

  get SupportsCallback(): boolean {
    return this.#has("SupportsCallback");
  }

  get EcmaScriptVersion(): BrowserVersion {
    return this.#version("EcmaScriptVersion");
  }

  get W3CDomVersion(): BrowserVersion {
    return this.#version("W3CDomVersion");
  }

  #has(name: string): boolean {
    return this.Get(name)?.toLowerCase() === "true";
  }

  #version(name: string): BrowserVersion {
    const text = this.Get(name) ?? "0.0";
    const [Major = 0, Minor = 0] = text.split(".").map(Number);
    return { Major, Minor, toString: () => text };
  }
}
