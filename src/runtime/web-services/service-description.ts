// What the compiler works out from a WSDL, for the client that it generates.

export type PlainType = "string" | "number" | "boolean" | "date" | "bytes" | "unknown";

/** An element of a message. */
export interface Field {
  readonly name: string;
  /** A `PlainType`, or the name of one of the service's `types`. */
  readonly type: string;
  readonly many?: true;
  readonly optional?: true;
  readonly attribute?: true;
}

export interface ComplexType {
  readonly fields: readonly Field[];
  /** It only wraps its one repeated field, and is an array to the caller. */
  readonly isList?: true;
}

export interface Operation {
  readonly input: readonly Field[];
  readonly output: readonly Field[];
}

export interface ServiceDescription {
  readonly version: 1;
  readonly service: string;
  readonly port: string;
  readonly address: string;
  readonly soap12: boolean;
  /** The WSDL, then all that it imports. The location of each import is its index here. */
  readonly documents: readonly string[];
  readonly types: Readonly<Record<string, ComplexType | undefined>>;
  readonly operations: Readonly<Record<string, Operation>>;
}
