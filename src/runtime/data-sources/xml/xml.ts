import { readFileSync } from "node:fs";
import { memoize } from "../../globalization/memoize.js";
import { loadCarried } from "../../hosting/carried.js";

/** A node of the W3C DOM, as far as its type is promised. */
export interface XmlNode {
  readonly nodeType: number;
  readonly nodeName: string;
  readonly localName: string | null;
  readonly nodeValue: string | null;
  textContent: string | null;
  readonly parentNode: XmlNode | null;
  readonly childNodes: Iterable<XmlNode>;
  readonly attributes?: Iterable<{ readonly name: string; readonly value: string }>;
  lookupNamespaceURI(prefix: string): string | null;
}

type XPathResult = XmlNode[] | string | number | boolean;
type ErrorHandler = (level: string, message: string, context: { locator?: { lineNumber: number } }) => void;

interface CompiledXPath {
  evaluate(options: { node: XmlNode; namespaces(prefix: string): string | null }): {
    toArray?(): XmlNode[];
    /** The value of a string, a number or a boolean. */
    str?: string;
    num?: number;
    b?: boolean;
  };
}

/** What libraries.js exports. */
interface Libraries {
  DOMParser: new (options: { onError: ErrorHandler }) => { parseFromString(text: string, type: string): XmlNode };
  XMLSerializer: new () => { serializeToString(node: XmlNode): string };
  xpath: { parse(expression: string): CompiledXPath };
}

const ELEMENT = 1;

let loaded: Libraries | undefined;

function libraries(): Libraries {
  return (loaded ??= loadCarried<Libraries>("xml.js"));
}

/** @internal Entities of a DTD are never expanded, so a document cannot reach for other files. */
export function parseXml(text: string, origin: string): XmlNode {
  let problem: string | undefined;
  const parser = new (libraries().DOMParser)({
    onError(_level, message, { locator }) {
      problem ??= `${origin} is not well-formed XML, at line ${locator?.lineNumber || 1}: ${message}`;
    },
  });
  try {
    const document = parser.parseFromString(text.trimStart(), "text/xml");
    if (problem === undefined) return document;
  } catch (error) {
    if (problem === undefined) throw error;
  }
  throw new Error(problem);
}

/** @internal `origin` names the file in errors. */
export function readXml(file: string, origin: string): XmlNode {
  let bytes: Buffer;
  try {
    bytes = readFileSync(file);
  } catch (cause) {
    throw new Error(`The file '${origin}' cannot be read.`, { cause });
  }
  return parseXml(new TextDecoder(encodingOf(bytes)).decode(bytes), `'${origin}'`);
}

function encodingOf(bytes: Buffer): string {
  const start = bytes.toString("latin1", 0, 200);
  if (start.startsWith("\xff\xfe")) return "utf-16le";
  if (start.startsWith("\xfe\xff")) return "utf-16be";
  const declared = /^<\?xml[^>]*encoding\s*=\s*["']([\w-]+)/.exec(start)?.[1];
  // A declaration that can be read as single bytes is not in UTF-16, whatever it says.
  return declared === undefined || /^utf/i.test(declared) ? "utf-8" : declared;
}

/** @internal */
export function serializeXml(node: XmlNode): string {
  return new (libraries().XMLSerializer)().serializeToString(node);
}

const compiled = memoize((expression) => libraries().xpath.parse(expression));

/** @internal The nodes that an XPath 1.0 expression selects, or the text, number or boolean that it computes. */
export function evaluateXPath(context: XmlNode, expression: string): XPathResult {
  // Prefixes mean what the document declares them to mean at that place.
  const scope = context.parentNode === null ? (elementsIn(context)[0] ?? context) : context;
  try {
    const result = compiled(expression).evaluate({
      node: context,
      namespaces: (prefix) => scope.lookupNamespaceURI(prefix),
    });
    return result.toArray?.() ?? result.str ?? result.num ?? result.b ?? false;
  } catch (cause) {
    throw new Error(`The XPath '${expression}' cannot be evaluated: ${(cause as Error).message}`, { cause });
  }
}

/** @internal */
export function selectNodes(context: XmlNode, expression: string): XmlNode[] {
  const result = evaluateXPath(context, expression);
  if (Array.isArray(result)) return result;
  throw new Error(`The XPath '${expression}' must select nodes, but it gives a ${typeof result}.`);
}

/** @internal */
export function isElement(node: XmlNode | null): node is XmlNode {
  return node?.nodeType === ELEMENT;
}

/** @internal */
export function elementsIn(node: XmlNode): XmlNode[] {
  return [...node.childNodes].filter(isElement);
}
