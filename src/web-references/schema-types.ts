import * as problems from "../diagnostics/catalogue/resources.js";
import type { Report } from "../diagnostics/diagnostic.js";
import type { ComplexType, Field, PlainType } from "../runtime/web-services/service-description.js";
import { attributeOf, childrenNamed, localName, type XmlAttribute, type XmlElement } from "../site/xml.js";

const builtInTypes: readonly (readonly [RegExp, PlainType])[] = [
  [/^(int|long|short|byte|decimal|float|double|unsigned\w+|\w*[iI]nteger)$/, "number"],
  [/^boolean$/, "boolean"],
  [/^dateTime$/, "date"],
  [/^base64Binary$/, "bytes"],
  [/^any(Simple)?Type$/, "unknown"],
  [
    /^(string|normalizedString|token|language|anyURI|QName|N?C?Name|ID|IDREFS?|NMTOKENS?|date|time|duration|g[A-Z]\w+|hexBinary)$/,
    "string",
  ],
];

/** The types of a service's schemas, worked out as messages come to need them. Namespaces are not told apart. */
export class SchemaTypes {
  readonly complex: Record<string, ComplexType> = Object.create(null);
  readonly enumerations: Record<string, readonly string[]> = Object.create(null);
  readonly #names = new Map<XmlElement, string>();

  constructor(
    private readonly schemas: readonly XmlElement[],
    private readonly report: Report,
  ) {}

  /** The fields of the top-level element that `reference` names. */
  fieldsOfElement(reference: XmlAttribute): readonly Field[] {
    const element = this.#declaration("element", reference);
    if (!element) return [];
    const type = attributeOf(element, "type");
    const declaration = type ? this.#find("complexType", type.value) : childrenNamed(element, "complexType")[0];
    if (declaration) return this.#fieldsOf(declaration);
    this.report(problems.unsupportedOperation(reference.value, "its message is a bare value"), reference.valueSpan);
    return [];
  }

  typeNamed(reference: XmlAttribute): string {
    const name = localName(reference.value);
    const declaration = this.#find("complexType", name) ?? this.#find("simpleType", name);
    const builtIn = builtInTypes.find(([pattern]) => pattern.test(name))?.[1];
    // WCF declares types of its own that have the names of built-in ones.
    if (builtIn) return builtIn;
    if (declaration) return this.#define(declaration, name);
    this.report(problems.undefinedInService("type", reference.value), reference.valueSpan);
    return "unknown";
  }

  #find(kind: string, name: string): XmlElement | undefined {
    const all = this.schemas.flatMap((schema) => childrenNamed(schema, kind));
    return all.find((declaration) => attributeOf(declaration, "name")?.value === localName(name));
  }

  #declaration(kind: string, reference: XmlAttribute): XmlElement | undefined {
    const found = this.#find(kind, reference.value);
    if (!found) this.report(problems.undefinedInService(kind, reference.value), reference.valueSpan);
    return found;
  }

  #define(declaration: XmlElement, wantedName: string): string {
    const known = this.#names.get(declaration);
    if (known !== undefined) return known;
    let name = wantedName;
    for (let n = 2; [...this.#names.values()].includes(name); n++) name = wantedName + n;
    this.#names.set(declaration, name);

    if (localName(declaration.name) === "complexType") {
      if (childrenNamed(declaration, "simpleContent").length > 0) return this.#alias(declaration, "string");
      const fields = this.#fieldsOf(declaration);
      if (fields.length === 0) return this.#alias(declaration, "unknown");
      this.complex[name] = fields.length === 1 && fields[0].many ? { fields, isList: true } : { fields };
      return name;
    }
    const restriction = childrenNamed(declaration, "restriction")[0];
    const values = childrenNamed(restriction, "enumeration").map((member) => attributeOf(member, "value")?.value ?? "");
    const base = restriction && attributeOf(restriction, "base");
    const baseType = base ? this.typeNamed(base) : "string";
    if (values.length === 0 || baseType !== "string") return this.#alias(declaration, baseType);
    this.enumerations[name] = values;
    return name;
  }

  #alias(declaration: XmlElement, type: string): string {
    this.#names.set(declaration, type);
    return type;
  }

  /** `within` holds the declarations being read, so that a type that extends itself ends. */
  #fieldsOf(parent: XmlElement, within: readonly XmlElement[] = [], optional: boolean = false): Field[] {
    const inside = (element: XmlElement | undefined, isOptional: boolean = optional): Field[] =>
      element && !within.includes(element) ? this.#fieldsOf(element, [...within, parent], isOptional) : [];
    return parent.children.flatMap((child) => {
      const [base, ref] = [attributeOf(child, "base"), attributeOf(child, "ref")];
      switch (localName(child.name)) {
        case "element":
        case "attribute":
          return this.#field(child, optional) ?? [];
        case "extension":
          return [...inside(base && this.#find("complexType", base.value)), ...inside(child)];
        case "group":
        case "attributeGroup":
          return inside(ref && this.#declaration(localName(child.name), ref));
        case "choice":
          return inside(child, true);
        default:
          return inside(child);
      }
    });
  }

  #field(use: XmlElement, inChoice: boolean): Field | undefined {
    const kind = localName(use.name);
    const ref = attributeOf(use, "ref");
    // A reference to an element outside the service, such as a DataSet's schema, is no field.
    const declaration = ref ? this.#find(kind, ref.value) : use;
    const name = declaration && attributeOf(declaration, "name")?.value;
    if (!declaration || name === undefined) return undefined;
    const value = (attribute: string): string | undefined =>
      (attributeOf(use, attribute) ?? attributeOf(declaration, attribute))?.value;
    const named = attributeOf(declaration, "type");
    const inline = declaration.children.find((child) => localName(child.name).endsWith("Type"));
    const isOptional =
      kind === "attribute" ? value("use") !== "required" : value("minOccurs") === "0" || value("nillable") === "true";
    return {
      name,
      type: named
        ? this.typeNamed(named)
        : inline
          ? this.#define(inline, name[0].toUpperCase() + name.slice(1))
          : "unknown",
      ...(!["0", "1"].includes(value("maxOccurs") ?? "1") && { many: true }),
      ...((isOptional || inChoice) && { optional: true }),
      ...(kind === "attribute" && { attribute: true }),
    };
  }
}
