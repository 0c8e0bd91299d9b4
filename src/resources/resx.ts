import { wrongRootElement } from "../diagnostics/catalogue/config.js";
import * as problems from "../diagnostics/catalogue/resources.js";
import type { Report } from "../diagnostics/diagnostic.js";
import type { ResourceValue } from "../runtime/resources/resource-data.js";
import { resolveReference } from "../site/paths.js";
import type { SiteReader } from "../site/site-reader.js";
import type { Span } from "../site/source.js";
import { attributeOf, childrenNamed, parseXml, type XmlElement } from "../site/xml.js";

export interface Resource {
  readonly key: string;
  readonly value: ResourceValue;
  /** Where the key is written. */
  readonly span: Span;
}

/** The entries of a .resx file, by lower-case key. */
export function readResx(site: SiteReader, path: string, report: Report): Map<string, Resource> {
  const resources = new Map<string, Resource>();
  const source = site.read(path);
  const root = source && parseXml(source, report);
  if (root && root.name !== "root") report(wrongRootElement(root.name, "root"), root.nameSpan);

  for (const data of childrenNamed(root, "data")) {
    const name = attributeOf(data, "name");
    if (!name?.value) {
      report(problems.namelessResource(), data.nameSpan);
      continue;
    }
    const { value: key, valueSpan: span } = name;
    const value = valueOf(data, key, site, (problem) => report(problem, span));
    if (resources.has(key.toLowerCase())) report(problems.repeatedResource(key), span);
    else if (value !== undefined) resources.set(key.toLowerCase(), { key, value, span });
  }
  return resources;
}

function valueOf(
  data: XmlElement,
  key: string,
  site: SiteReader,
  report: (problem: Parameters<Report>[0]) => void,
): ResourceValue | undefined {
  const text = childrenNamed(data, "value")[0]?.text ?? data.text.trim();
  const type = typeName(attributeOf(data, "type")?.value);
  if (type === "ResXNullRef") return undefined;
  if (type === "ResXFileRef") {
    const [file, fileType] = text.split(";");
    if (typeName(fileType) !== "String") return void report(problems.binaryResource(key));
    const content = site.read(resolveReference(data.nameSpan.source.path, file));
    return content ? content.text : void report(problems.missingResourceFile(key, file));
  }
  if (type === "Byte[]" || attributeOf(data, "mimetype")) return void report(problems.binaryResource(key));
  if (type === "Boolean") {
    const word = text.trim().toLowerCase();
    return word === "true" || word === "false"
      ? word === "true"
      : void report(problems.badResourceValue(key, text, type));
  }
  if (!/^(U?Int\d+|S?Byte|Double|Single|Decimal)$/.test(type)) return text;
  return text.trim() !== "" && Number.isFinite(Number(text))
    ? Number(text)
    : void report(problems.badResourceValue(key, text, type));
}

/** "System.Int32, mscorlib" gives "Int32". */
function typeName(type: string = "String"): string {
  return type.split(",")[0].trim().replace(/^.*\./, "");
}
