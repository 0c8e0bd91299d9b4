// What the server and the browser's script say to each other. Both sides import this.

/** The line before a node: the first of several, one between others, the last, or the only one. */
export type Line = "r" | "t" | "l" | "dash";
export type Sign = "" | "plus" | "minus";

/** How a script names a line. A space is for none. */
export const LINE_TYPES = { r: "r", t: "t", l: "l", dash: "-" } as const;

/** The name of an image, as in a `LineImagesFolder` but for its extension. */
export function imageName(line: string, sign: Sign): string {
  return line + sign || "noexpand";
}

export interface TreeSettings {
  /** The `UniqueID` of the tree. */
  readonly treeViewID: string;
  readonly clientID: string;
  /** URLs by `imageName`. */
  readonly images: Readonly<Record<string, string>>;
  readonly expandToolTip: string;
  readonly collapseToolTip: string;
  readonly selectedClass?: string;
  readonly selectedHyperLinkClass?: string;
  readonly hoverClass?: string;
  readonly hoverHyperLinkClass?: string;
}

/** A node whose children the browser asks for. The page offers each such description, for event validation. */
export type NodeDescription = readonly [
  index: number,
  text: string,
  path: string,
  isDataBound: boolean,
  dataPath: string,
  /** For the node and each above it, from the top: "t" if it is the last of its siblings, or else "f". */
  lastFlags: string,
];

export interface PopulateRequest {
  readonly node: NodeDescription;
  readonly isChecked: boolean;
  /** The number for the first new node. */
  readonly nextIndex: number;
}

export interface PopulateResult {
  /** "" if the node has no children. */
  readonly html: string;
  /** A letter for each new node. */
  readonly expandState: string;
}
