import { wrongRootElement } from "../diagnostics/catalogue/config.js";
import * as problems from "../diagnostics/catalogue/resources.js";
import type { Report } from "../diagnostics/diagnostic.js";
import type { Field, Operation, ServiceDescription } from "../runtime/web-services/service-description.js";
import type { SiteReader } from "../site/site-reader.js";
import { attributeOf, childrenNamed, localName, type XmlElement } from "../site/xml.js";
import { readDocuments, schemasOf } from "./documents.js";
import { SchemaTypes } from "./schema-types.js";

export interface WebReference {
  readonly services: readonly Omit<ServiceDescription, "documents" | "types">[];
  readonly documents: readonly string[];
  readonly types: SchemaTypes;
}

const soapVersions: Readonly<Record<string, "1.1" | "1.2" | undefined>> = {
  "http://schemas.xmlsoap.org/wsdl/soap/": "1.1",
  "http://schemas.xmlsoap.org/wsdl/soap12/": "1.2",
};

/** The SOAP services of a WSDL 1.1 file. One that is only imported by another has none. */
export function readServices(site: SiteReader, path: string, report: Report): WebReference {
  const { roots, texts } = readDocuments(site, path, report);
  const [root] = roots;
  if (root && localName(root.name) !== "definitions") report(wrongRootElement(root.name, "definitions"), root.nameSpan);
  const types = new SchemaTypes(roots.flatMap(schemasOf), report);

  /** The top-level definition that an attribute of `element` refers to. */
  const follow = (element: XmlElement | undefined, attribute: string, kind: string): XmlElement | undefined => {
    const reference = element && attributeOf(element, attribute);
    if (!reference) return undefined;
    const found = roots
      .flatMap((each) => childrenNamed(each, kind))
      .find((each) => nameOf(each) === localName(reference.value));
    if (!found) report(problems.undefinedInService(kind, reference.value), reference.valueSpan);
    return found;
  };

  const fieldsOf = (operation: XmlElement, direction: string): Field[] =>
    childrenNamed(follow(childrenNamed(operation, direction)[0], "message", "message"), "part").flatMap((part) => {
      const [element, type] = [attributeOf(part, "element"), attributeOf(part, "type")];
      return element
        ? types.fieldsOfElement(element)
        : [{ name: nameOf(part), type: type ? types.typeNamed(type) : "unknown" }];
    });

  const services = childrenNamed(root, "service").flatMap((service) => {
    const { port, address, version } = soapPortOf(service, root) ?? {};
    if (!port) {
      report(problems.noSoapPort(nameOf(service)), service.nameSpan);
      return [];
    }
    const operations: Record<string, Operation> = Object.create(null);
    for (const operation of childrenNamed(
      follow(follow(port, "binding", "binding"), "type", "portType"),
      "operation",
    )) {
      const name = nameOf(operation);
      if (name in operations) report(problems.unsupportedOperation(name, "it is overloaded"), operation.nameSpan);
      operations[name] = { input: fieldsOf(operation, "input"), output: fieldsOf(operation, "output") };
    }
    return [
      {
        version: 1 as const,
        service: nameOf(service),
        port: nameOf(port),
        address: address ?? "",
        soap12: version === "1.2",
        operations,
      },
    ];
  });
  return { services, documents: texts, types };
}

function nameOf(element: XmlElement): string {
  return attributeOf(element, "name")?.value ?? "";
}

/** SOAP 1.1 is preferred, as .NET's clients do. */
function soapPortOf(
  service: XmlElement,
  root: XmlElement,
): { port: XmlElement; address?: string; version?: string } | undefined {
  const ports = childrenNamed(service, "port").flatMap((port) =>
    childrenNamed(port, "address").map((element) => {
      const declaration = element.name.includes(":") ? `xmlns:${element.name.split(":")[0]}` : "xmlns";
      const namespace = [element, port, service, root].map((each) => attributeOf(each, declaration)).find(Boolean);
      return { port, address: attributeOf(element, "location")?.value, version: soapVersions[namespace?.value ?? ""] };
    }),
  );
  return ports.find(({ version }) => version === "1.1") ?? ports.find(({ version }) => version === "1.2");
}
