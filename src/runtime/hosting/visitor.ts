import { BlockList, isIP, isIPv6 } from "node:net";
import { hostname } from "node:os";
import type { Exchange } from "./exchange.js";

/** Who sent a request, as far as can be believed. */
export interface Visitor {
  readonly address: string;
  readonly host: string;
  readonly isSecure: boolean;
  readonly isLocal: boolean;
}

const proxyHeaders = ["x-forwarded-for", "x-forwarded-host", "x-forwarded-proto", "forwarded", "x-real-ip", "via"];
const hostPattern = /^(?:[\w.-]+|\[[\da-f:.]+\])(?::\d{1,5})?$/i;

/** The proxies whose `X-Forwarded-*` headers are believed. */
export class TrustedProxies {
  readonly #ranges: BlockList | null = null;

  /** `list` has addresses and CIDR ranges, separated by commas. */
  constructor(list: string) {
    for (const range of list.split(/[\s,]+/).filter(Boolean)) {
      const [address, prefix = isIPv6(address) ? "128" : "32"] = range.split("/");
      if (!isIP(address) || !/^\d+$/.test(prefix) || Number(prefix) > (isIPv6(address) ? 128 : 32)) {
        throw new Error(`The trusted proxy '${range}' is neither an IP address nor a CIDR range.`);
      }
      (this.#ranges ??= new BlockList()).addSubnet(address, Number(prefix), familyOf(address));
    }
  }

  visitorOf(exchange: Exchange): Visitor {
    const { headers } = exchange;
    const peer = plainAddress(exchange.peerAddress);
    const host = validHost(headers.host) ?? "localhost";
    if (!this.#trusts(peer)) {
      return { address: peer, host, isSecure: exchange.isSecure, isLocal: isLocal(exchange, peer, host) };
    }
    // Each proxy appends the address that it saw, so all before the last stranger may be made up.
    const hops = listOf(headers["x-forwarded-for"]).map(plainAddress);
    const address = hops.findLast((hop) => !this.#trusts(hop)) ?? hops[0];
    const scheme = listOf(headers["x-forwarded-proto"])[0]?.toLowerCase();
    return {
      address: address && isIP(address) ? address : peer,
      host: validHost(listOf(headers["x-forwarded-host"]).at(-1)) ?? host,
      isSecure: scheme ? scheme === "https" : exchange.isSecure,
      isLocal: false,
    };
  }

  #trusts(address: string): boolean {
    return this.#ranges !== null && isIP(address) !== 0 && this.#ranges.check(address, familyOf(address));
  }
}

/** A proxy on this machine connects from a local address on behalf of anyone, so any sign of one counts against. */
function isLocal({ headers, protocol, localAddress }: Exchange, peer: string, host: string): boolean {
  const name = host.toLowerCase().replace(/:\d+$|[[\]]/g, "");
  const isOurs = (address: string): boolean => isLoopback(address) || address === plainAddress(localAddress);
  const namesThisMachine = isIP(name)
    ? isOurs(name) || name === "0.0.0.0"
    : /(?:^|\.)localhost$/.test(name) || name === hostname().toLowerCase();
  // With no settings, nginx adds no header, but it speaks HTTP/1.0.
  const isProxied = protocol === "HTTP/1.0" || proxyHeaders.some((header) => header in headers);
  return peer !== "" && isOurs(peer) && namesThisMachine && !isProxied;
}

const familyOf = (address: string): "ipv4" | "ipv6" => (isIPv6(address) ? "ipv6" : "ipv4");
const isLoopback = (address: string): boolean => address === "::1" || address.startsWith("127.");
const plainAddress = (address: string): string => address.replace(/^(?:::ffff:)?(\d+(?:\.\d+){3})(?::\d+)?$/i, "$1");

function validHost(host: string | undefined): string | undefined {
  return host && hostPattern.test(host) && URL.canParse(`http://${host}`) ? host : undefined;
}

function listOf(header: string | string[] | undefined): string[] {
  return header ? String(header).split(/\s*,\s*/) : [];
}
