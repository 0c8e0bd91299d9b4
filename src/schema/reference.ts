import { compareText } from "../site/paths.js";
import { NO_SITE } from "./built-in.js";
import { type ClassSchema, type Member, RUNTIME, type SchemaReader } from "./model.js";
import { createSchemaReader, ModuleCache } from "./reader.js";

const INTRODUCTION = `# Controls

<!-- Written by \`npm run docs\` from the declarations in src/runtime. -->

The controls have the attributes, events and HTML that they have in ASP.NET 4.8. Each row lists what a class adds to
the one that it extends. An event \`Click\` is the attribute \`OnClick\`. The properties of an inner element such as
\`Font\` can also be written as attributes: \`Font-Bold\`. A name that is ~~struck out~~ is an error that says why.
See also [validation](validation.md) and [custom controls](custom-controls.md).`;

/** Their classes are chosen by a file or made by another control, never by an `asp:` tag. */
const NOT_TAGS = ["Control", "WebControl", "TemplateControl", "Page", "UserControl", "MasterPage", "LiteralControl"];

/** The text of docs/controls.md. */
export function controlsPage(): string {
  const library = new Library(createSchemaReader(NO_SITE, new ModuleCache()));
  const controls = library.exported.filter((schema) => library.inherits(schema, "Control"));
  const isBase = (schema: ClassSchema): boolean => schema.abstract || NOT_TAGS.includes(schema.ref.name);
  const creatable = controls.filter((schema) => !isBase(schema) && !schema.needsArguments);
  const isHtml = (schema: ClassSchema): boolean => library.inherits(schema, "HtmlControl");
  const sections = {
    "`asp:` controls": creatable.filter((schema) => !isHtml(schema)),
    'HTML tags with `runat="server"`': controls.filter((schema) => isHtml(schema) && !isBase(schema)),
    "Items, fields, parameters and styles": library.partsOf(controls),
    "Base classes": controls.filter(isBase),
  };
  const tables = Object.entries(sections).map(([title, classes]) => `## ${title}\n\n${tableOf(classes, library)}`);
  return `${[INTRODUCTION, ...tables].join("\n\n")}\n`;
}

function tableOf(classes: readonly ClassSchema[], library: Library): string {
  const rows = classes.map((schema) => {
    const { base, members } = library.ownPartOf(schema);
    const namesOf = (role: Role): string =>
      members
        .filter((member) => roleOf(member) === role)
        .sort((a, b) => compareText(a.name, b.name))
        .map(({ name, tags }) => (tags?.unsupported === undefined ? name : `~~${name}~~`))
        .join(", ");
    return `| **${schema.ref.name}** | ${base} | ${namesOf("attribute")} | ${namesOf("element")} | ${namesOf("event")} |`;
  });
  return ["| Name | Extends | Attributes | Inner elements | Events |", "|---|---|---|---|---|", ...rows].join("\n");
}

type Role = "attribute" | "element" | "event";

function roleOf(member: Member): Role | undefined {
  if (member.access !== "public" || member.static || member.tags?.codeOnly !== undefined) return undefined;
  if (member.kind !== "property") return member.kind === "event" ? "event" : undefined;
  const { type, writable, tags } = member;
  if (tags?.unsupported !== undefined) return "attribute";
  if (type.kind === "template") return "element";
  if (type.kind !== "object") return writable && type.kind !== "other" ? "attribute" : undefined;
  const isContent = type.item !== undefined && member.name !== "Controls";
  return isContent || /(Style|Settings|^FontInfo)$/.test(type.class.name) ? "element" : undefined;
}

class Library {
  readonly exported: readonly ClassSchema[];
  readonly #reader: SchemaReader;

  constructor(reader: SchemaReader) {
    this.#reader = reader;
    this.exported = reader
      .exportsOf(RUNTIME)
      .flatMap((each) => (each.class && !each.typeOnly && reader.classAt(each.class)) || [])
      .sort((a, b) => compareText(a.ref.name, b.ref.name));
  }

  inherits(schema: ClassSchema, name: string): boolean {
    return this.#ancestry(schema).some((each) => each.ref.name === name);
  }

  /** Its nearest exported base, and the members that it has and that base does not. */
  ownPartOf(schema: ClassSchema): { base: string; members: Member[] } {
    const ancestry = this.#ancestry(schema);
    const base = ancestry.slice(1).find((each) => this.exported.includes(each));
    const inherited = base ? this.#membersOf(base) : new Map<string, Member>();
    const isNew = ({ name, tags }: Member): boolean =>
      !inherited.has(name) || tags?.unsupported !== inherited.get(name)?.tags?.unsupported;
    return { base: base?.ref.name ?? "", members: [...this.#membersOf(schema).values()].filter(isNew) };
  }

  /** The classes that are no controls and that markup writes inside `controls`, at any depth. */
  partsOf(controls: readonly ClassSchema[]): ClassSchema[] {
    const reached = new Set(
      controls.filter((schema) => !NOT_TAGS.includes(schema.ref.name) || schema.ref.name === "WebControl"),
    );
    for (const owner of reached) {
      for (const member of this.#membersOf(owner).values()) {
        if (member.kind !== "property" || member.type.kind !== "object" || roleOf(member) !== "element") continue;
        const { name } = member.type.item ?? member.type.class;
        for (const each of this.exported) if (this.inherits(each, name)) reached.add(each);
      }
    }
    return this.exported.filter((schema) => reached.has(schema) && !controls.includes(schema));
  }

  #membersOf(schema: ClassSchema): Map<string, Member> {
    const members = this.#ancestry(schema)
      .toReversed()
      .flatMap((each) => each.members);
    return new Map(members.map((member) => [member.name, member]));
  }

  #ancestry(schema: ClassSchema): ClassSchema[] {
    const base = schema.base && schema.base !== "unknown" ? this.#reader.classAt(schema.base) : undefined;
    return base ? [schema, ...this.#ancestry(base)] : [schema];
  }
}
