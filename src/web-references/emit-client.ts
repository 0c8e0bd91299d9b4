import type { Field } from "../runtime/web-services/service-description.js";
import type { WebReference } from "./read-services.js";

const plainTypes: Readonly<Record<string, string | undefined>> = {
  string: "string",
  number: "number",
  boolean: "boolean",
  date: "globalThis.Date",
  bytes: "globalThis.Uint8Array",
  unknown: "unknown",
};

const reservedWords = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends false finally
  for function if implements import in instanceof interface let new null package private protected public return static super
  switch this throw true try typeof var void while with yield any never object symbol undefined constructor`.split(
    /\s+/,
  ),
);

/** The TypeScript module for a web reference. `settingKeys` gives the app settings that may hold a service's address. */
export function emitClient(reference: WebReference, settingKeys: (service: string) => string[]): string {
  const { services, documents, types } = reference;
  const taken = new Set(services.map(({ service }) => identifier(service)));
  const declared = [...Object.keys(types.enumerations), ...Object.keys(types.complex)];
  const names = new Map(declared.map((name) => [name, unique(identifier(name), taken)]));

  const typeOf = ({ type, many, optional }: Field): string => {
    const name = names.get(type) ?? plainTypes[type] ?? "unknown";
    if (many) return `${name}[]`;
    return optional && !types.complex[type]?.isList ? `${name} | null` : name;
  };
  const membersOf = (fields: readonly Field[]): string =>
    fields
      .map((field) => `  ${JSON.stringify(field.name)}${field.optional && !field.many ? "?" : ""}: ${typeOf(field)};\n`)
      .join("");

  const lines = ['import * as __asp from "aspxc/runtime";', 'import * as __aspx from "aspxc/generated";', ""];
  for (const [name, values] of Object.entries(types.enumerations)) {
    lines.push(`export type ${names.get(name)} = ${values.map((value) => JSON.stringify(value)).join(" | ")};`);
  }
  for (const [name, { fields, isList }] of Object.entries(types.complex)) {
    lines.push(
      isList
        ? `export type ${names.get(name)} = ${typeOf(fields[0])};`
        : `export interface ${names.get(name)} {\n${membersOf(fields)}}`,
    );
  }
  lines.push(
    "",
    `const __documents = ${JSON.stringify(documents)};`,
    `const __types = ${JSON.stringify(types.complex)} as const;`,
  );

  for (const service of services) {
    const className = identifier(service.service);
    const description = `__${className}Description`;
    lines.push(
      `const ${description}: __aspx.ServiceDescription = { ...${JSON.stringify(service)} as const, documents: __documents, types: __types };`,
      "",
      `export class ${className} extends __asp.SoapHttpClientProtocol {`,
      `  override Url: string = __aspx.serviceUrl(${description}, ${JSON.stringify(settingKeys(service.service))});`,
    );
    const methods = new Set(["Url", "Timeout", "Credentials"]);
    for (const [name, { input, output }] of Object.entries(service.operations)) {
      const used = new Set<string>();
      const parameters = input.map((field) => unique(identifier(field.name), used));
      const result = output.length > 1 ? `{\n${membersOf(output)}}` : output.length === 1 ? typeOf(output[0]) : "void";
      const signature = input.map((field, i) => `${parameters[i]}: ${typeOf(field)}`).join(", ");
      lines.push(
        "",
        `  ${unique(identifier(name, false), methods)}(${signature}): globalThis.Promise<${result}> {`,
        `    return __aspx.callService(this, ${description}, ${JSON.stringify(name)}, [${parameters.join(", ")}]);`,
        "  }",
      );
    }
    lines.push("}");
  }
  return `${lines.join("\n")}\n`;
}

function identifier(name: string, avoidsKeywords: boolean = true): string {
  const plain = name.replace(/[^\p{L}\p{Nd}_]/gu, "_").replace(/^(?=\p{Nd}|__|$)/u, "x");
  return plain === "constructor" || (avoidsKeywords && reservedWords.has(plain)) ? `${plain}_` : plain;
}

function unique(name: string, taken: Set<string>): string {
  let result = name;
  while (taken.has(result)) result += "_";
  taken.add(result);
  return result;
}
