// Between the values of the site's code and the objects that the soap package reads and writes.
import type { Field, ServiceDescription } from "./service-description.js";

type Types = ServiceDescription["types"];
type Members = Readonly<Record<string, unknown>>;

/** In the order of the fields, which a service insists on, and without what is null. */
export function toMessage(members: Members, fields: readonly Field[], types: Types): Members {
  const message: Record<string, unknown> = {};
  const attributes: Record<string, unknown> = {};
  for (const { name, type, many, attribute } of fields) {
    const value = members[name];
    if (value == null) continue;
    if (attribute) attributes[name] = { toString: () => escaped(textOf(value)) };
    else if (many) message[name] = Array.from(value as Iterable<unknown>, (item) => toWire(item, type, types));
    else message[name] = toWire(value, type, types);
  }
  return Object.keys(attributes).length > 0 ? { attributes, ...message } : message;
}

function toWire(value: unknown, typeName: string, types: Types): unknown {
  const type = Object.hasOwn(types, typeName) ? types[typeName] : undefined;
  if (value == null) return null;
  if (type) return toMessage(type.isList ? { [type.fields[0].name]: value } : (value as Members), type.fields, types);
  return typeName === "unknown" && typeof value === "object"
    ? escapedThroughout(value)
    : { $xml: escaped(textOf(value)) };
}

function textOf(value: unknown): string {
  if (value instanceof Date) return value.toISOString();
  return value instanceof Uint8Array ? Buffer.from(value).toString("base64") : String(value);
}

/** The package's own escaping is turned off, or led past, because it takes text that looks like CDATA for XML. */
function escaped(text: string): string {
  const names: Readonly<Record<string, string | undefined>> = { "<": "lt", ">": "gt", "&": "amp" };
  return text.replace(/[<>&"\t\r\n]/g, (character) => `&${names[character] ?? `#${character.charCodeAt(0)}`};`);
}

function escapedThroughout(value: unknown): unknown {
  return JSON.parse(JSON.stringify(value), (_, each: unknown) => (typeof each === "string" ? escaped(each) : each));
}

/** Every field is there: a list that was left out is empty, and anything else null. */
export function fromMessage(message: Members | null | undefined, fields: readonly Field[], types: Types): Members {
  const entries = fields.map(({ name, type, many, attribute }) => {
    const value = attribute ? (message?.attributes as Members | undefined)?.[name] : message?.[name];
    return [
      name,
      many ? [value ?? []].flat().map((item) => fromWire(item, type, types)) : fromWire(value, type, types),
    ];
  });
  return Object.fromEntries(entries);
}

function fromWire(wire: unknown, typeName: string, types: Types): unknown {
  const type = Object.hasOwn(types, typeName) ? types[typeName] : undefined;
  if (type?.isList) return fromMessage(wire as Members, type.fields, types)[type.fields[0].name];
  if (wire == null) return null;
  if (type) return fromMessage(wire as Members, type.fields, types);
  // An element that has attributes, such as xsi:type, comes as an object.
  const value = typeof wire === "object" && "attributes" in wire ? ((wire as Members).$value ?? "") : wire;
  switch (typeName) {
    case "number":
      return Number(value);
    case "boolean":
      return value === true || value === "true" || value === "1";
    case "date":
      return new Date(value as string | Date);
    case "bytes":
      return new Uint8Array(Buffer.from(String(value), "base64"));
    case "unknown":
      return value;
    default:
      return String(value);
  }
}
