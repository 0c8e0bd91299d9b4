import { posix } from "node:path";
import * as problems from "../diagnostics/catalogue/resources.js";
import type { Report } from "../diagnostics/diagnostic.js";
import { extensionOf, folderOf, resolveReference } from "../site/paths.js";
import type { SiteReader } from "../site/site-reader.js";
import type { Span } from "../site/source.js";
import { attributeOf, childrenNamed, localName, parseXml, type XmlElement } from "../site/xml.js";

export interface ServiceDocuments {
  /** The root of the WSDL, then those of all that it imports. */
  readonly roots: readonly XmlElement[];
  /** Their texts, in which the location of each import is its index in this list. */
  readonly texts: readonly string[];
}

/** Reads a WSDL and its imports. An import that names an address is looked for beside the WSDL: nothing is fetched. */
export function readDocuments(site: SiteReader, wsdl: string, report: Report): ServiceDocuments {
  const paths = [wsdl];
  const roots: XmlElement[] = [];
  const texts: string[] = [];
  for (const path of paths) {
    const source = site.read(path);
    const root = source && parseXml(source, report);
    if (!source || !root) return { roots: [], texts: [] };
    const locations: [Span, number][] = [];
    for (const element of importsIn(root)) {
      const location = attributeOf(element, "schemaLocation") ?? attributeOf(element, "location");
      const namespace = attributeOf(element, "namespace")?.value;
      if (!location || namespace?.startsWith("http://schemas.xmlsoap.org/")) {
        if (location) locations.push([location.valueSpan, -1]);
        continue;
      }
      const found = findImport(
        site,
        path,
        location.value,
        namespace,
        localName(root.name) === "schema" || location.name !== "location",
      );
      if (found === undefined) report(problems.missingServiceImport(location.value), location.valueSpan);
      else locations.push([location.valueSpan, paths.includes(found) ? paths.indexOf(found) : paths.push(found) - 1]);
    }
    roots.push(root);
    texts.push(rewritten(source.text, root, locations));
  }
  return { roots, texts };
}

export function schemasOf(root: XmlElement): XmlElement[] {
  if (localName(root.name) === "schema") return [root];
  return childrenNamed(root, "types").flatMap((types) => childrenNamed(types, "schema"));
}

function importsIn(root: XmlElement): XmlElement[] {
  const parents = new Set([root, ...schemasOf(root)]);
  return [...parents].flatMap(({ children }) =>
    children.filter(({ name }) => /^(import|include)$/.test(localName(name))),
  );
}

function findImport(
  site: SiteReader,
  from: string,
  location: string,
  namespace: string | undefined,
  isSchema: boolean,
): string | undefined {
  const isAddress = /^\w+:\/\//.test(location);
  const named = isAddress ? undefined : site.find(resolveReference(from, location));
  if (named !== undefined) return named;
  const siblings = site
    .list(folderOf(from))
    .filter((path) => path !== from && extensionOf(path) === (isSchema ? ".xsd" : ".wsdl"));
  const defines = (path: string): boolean => {
    const source = site.read(path);
    const root = source && parseXml(source, () => {});
    return root !== undefined && attributeOf(root, "targetNamespace")?.value === namespace;
  };
  return siblings.find(defines) ?? siblings.find((path) => posix.basename(path) === posix.basename(location));
}

/** The soap package knows a document from an address by its XML declaration, so each text gets one. */
function rewritten(text: string, root: XmlElement, locations: readonly [Span, number][]): string {
  let result = text;
  for (const [{ start, end }, index] of locations.toSorted(([a], [b]) => b.start - a.start)) {
    result = result.slice(0, start) + (index < 0 ? "" : index) + result.slice(end);
  }
  return `<?xml version="1.0"?>${result.slice(root.nameSpan.start - 1).replace(/\r\n?/g, "\n")}`;
}
