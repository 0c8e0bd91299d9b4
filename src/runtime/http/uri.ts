import { percentDecode } from "./url-encoding.js";

/** A standard URL that also has the members of .NET's `Uri`. */
export class Uri extends URL {
  get AbsoluteUri(): string {
    return this.href;
  }

  get OriginalString(): string {
    return this.href;
  }

  get Scheme(): string {
    return this.protocol.slice(0, -1);
  }

  get Host(): string {
    return this.hostname;
  }

  get Port(): number {
    return Number(this.port || (this.protocol === "https:" ? 443 : 80));
  }

  get IsDefaultPort(): boolean {
    return this.port === "";
  }

  /** The host, with the port unless it is the default. */
  get Authority(): string {
    return this.host;
  }

  get AbsolutePath(): string {
    return this.pathname;
  }

  /** The path, decoded. */
  get LocalPath(): string {
    return percentDecode(this.pathname);
  }

  get PathAndQuery(): string {
    return this.pathname + this.search;
  }

  get Query(): string {
    return this.search;
  }

  get Fragment(): string {
    return this.hash;
  }

  /** The parts of the path, each with the slash that ends it. */
  get Segments(): string[] {
    return this.pathname.split(/(?<=\/)/);
  }

  GetLeftPart(part: UriPartial): string {
    if (part === "Scheme") return `${this.protocol}//`;
    return this.origin + (part === "Authority" ? "" : part === "Path" ? this.pathname : this.PathAndQuery);
  }

  ToString(): string {
    return this.href;
  }
}

export const UriPartial = { Scheme: "Scheme", Authority: "Authority", Path: "Path", Query: "Query" } as const;
export type UriPartial = keyof typeof UriPartial;
