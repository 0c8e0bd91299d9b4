import type { IncomingHttpHeaders } from "node:http";

export type HeaderList = [name: string, value: string][];

/** One request and the way back, whether it came from Node's server or as a Web `Request`. */
export interface Exchange {
  readonly method: string;
  /** The path and query, as sent. */
  readonly url: string;
  /** Where the program that received the request has mounted the site, decoded; "" at the root. */
  readonly mountPath: string;
  readonly protocol: string;
  /** Names are in lower case. */
  readonly headers: IncomingHttpHeaders;
  /** The other end of the connection, which may be a proxy; "" if unknown. */
  readonly peerAddress: string;
  readonly localAddress: string;
  readonly isSecure: boolean;
  readonly hasBody: boolean;
  readonly isConnected: boolean;
  /** Hands a request that the site has nothing for to the program that mounted it. */
  readonly passOn: (() => void) | undefined;
  /** Gives null as soon as the body is known to be longer than `limit` bytes. */
  readBody(limit: number): Promise<Buffer | null>;
  writeHead(status: number, reason: string | undefined, headers: HeaderList): void;
  /** Gives a promise when the visitor is behind, which settles when there is room again or the visitor has left. */
  write(bytes: Buffer): Promise<void> | undefined;
  end(bytes?: Buffer): void;
  /** Breaks off, so that half a response is not taken for a whole one. */
  abort(): void;
}
