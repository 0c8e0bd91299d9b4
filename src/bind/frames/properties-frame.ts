import * as problems from "../../diagnostics/catalogue/controls.js";
import type { Problem } from "../../diagnostics/diagnostic.js";
import { didYouMean } from "../../diagnostics/suggest.js";
import { nameSpanOf, type CodeBlock, type StartTag } from "../../markup/tokens.js";
import type { ClassRef, Property, ValueType } from "../../schema/model.js";
import { findTarget, type FoundTarget } from "../attributes.js";
import { ClassInfo } from "../class-info.js";
import type { Element, Importable, Items, Template } from "../model.js";
import { isDeviceFilter } from "../site-settings.js";
import { importableOf } from "../type-names.js";
import { ContentFrame } from "./content-frame.js";
import { openElement } from "./element.js";
import { isBlank, startOf, type Frame, type Literal, type Opened, type Surroundings } from "./frame.js";
import { commentHint, ItemsFrame } from "./items-frame.js";
import { TextFrame } from "./text-frame.js";
import { UnknownFrame } from "./unknown-frame.js";

/** Children are properties: `<ItemTemplate>`, `<HeaderStyle>`, `<Columns>`. What is no property goes to the default one. */
export class PropertiesFrame implements Frame {
  readonly #default: ItemsFrame | TextFrame | undefined;

  constructor(
    private readonly owner: Element,
    private readonly around: Surroundings,
    /** What the owner holds, if it is a collection by the type of the property that it stands for. */
    itemClass: ClassRef | undefined = owner.type.isA("Control") ? undefined : owner.type.schema.item,
  ) {
    const name = owner.type.tag("defaultProperty");
    const found = name === undefined ? undefined : findTarget(owner.type, name, around.context.known);
    const defaultItem = found && this.#itemClassOf(found.property.type);
    if (itemClass) this.#default = this.#itemsFrame(owner.tag, undefined, itemClass);
    else if (defaultItem) this.#default = this.#itemsFrame(owner.tag, found.property, defaultItem);
    else if (found) this.#default = new TextFrame(owner, found.target, owner.type.has("decodeText"), around);
  }

  takes(tag: StartTag): boolean {
    return !(this.#default instanceof TextFrame) || this.#isInnerProperty(this.#propertyFor(tag)?.property);
  }

  expects(tag: StartTag | undefined): boolean {
    if (tag && this.#isInnerProperty(this.#propertyFor(tag)?.property)) return true;
    return this.#default instanceof ItemsFrame && this.#default.expects(tag);
  }

  open(tag: StartTag): Opened {
    const { owner } = this;
    const found = this.#propertyFor(tag);
    if (!found && this.#isFiltered(tag)) {
      const instead = "Keep one, and let code or CSS tell browsers apart.";
      return this.#refuse(tag, problems.notSupported("A property element for one kind of browser", instead));
    }
    if (!found && this.#default) return this.#default.open(tag);
    if (!found) return this.#refuse(tag, this.#unknownProperty(tag));

    const { property } = found;
    const { type, name, tags } = property;
    if (tags?.unsupported !== undefined)
      return this.#refuse(tag, problems.unsupportedProperty(owner.tag, name, tags.unsupported));
    if (
      this.#default instanceof ItemsFrame &&
      this.#default.items.property &&
      this.#default.items.elements.length > 0
    ) {
      return this.#refuse(tag, problems.propertyAfterItems(owner.tag, name));
    }
    if (!this.#isInnerProperty(property)) return this.#refuse(tag, problems.notAnInnerProperty(owner.tag, name));
    if (type.kind === "template") return this.#openTemplate(tag, property, type);
    if (type.kind === "array") return { frame: this.#itemsFrame(tag.name, property, type.item) };
    if (type.kind === "object") return this.#openObject(tag, property, type);
    return { frame: new TextFrame(owner, found.target, false, this.around) };
  }

  addText(literal: Literal): void {
    if (this.#default) return this.#default.addText(literal);
    if (isBlank(literal)) return;
    this.around.context.report(
      problems.misplacedText(this.owner.tag, commentHint(literal) || this.#templateHint()),
      startOf(literal),
    );
  }

  addCode(block: CodeBlock): void {
    this.around.context.report(problems.misplacedCode(this.owner.tag), block.span);
  }

  close(): void {
    this.#default?.close();
  }

  #propertyFor(tag: StartTag): FoundTarget | undefined {
    return findTarget(this.owner.type, tag.name, this.around.context.known);
  }

  /** `<ie:ItemTemplate>` */
  #isFiltered({ name }: StartTag): boolean {
    const [filter, property] = name.split(":");
    const { known } = this.around.context;
    return (
      property !== undefined &&
      this.#isInnerProperty(findTarget(this.owner.type, property, known)?.property) &&
      isDeviceFilter(filter, known)
    );
  }

  #isInnerProperty(property: Property | undefined): boolean {
    if (!property || property.tags?.codeOnly !== undefined) return false;
    const { type, tags, name } = property;
    const isContent = name === this.owner.type.tag("defaultProperty");
    // A TextBox's `<font>` or `<style>` is text.
    if (this.#default instanceof TextFrame) return isContent;
    return ["template", "array", "object"].includes(type.kind) || isContent || tags?.innerText !== undefined;
  }

  #openTemplate(tag: StartTag, { name, tags }: Property, type: ValueType & { kind: "template" }): Opened {
    const { around } = this;
    const isSingle = tags?.singleInstance !== undefined;
    const container = type.container && this.#importable(type.container);
    const isBindingContainer = container && container.name !== "Control";
    const scope = isBindingContainer ? { container, itemType: around.itemType } : around.scope;
    const template: Template = {
      kind: "template",
      span: nameSpanOf(tag),
      property: name,
      scope,
      content: [],
      twoWayBindings: type.twoWay ? [] : undefined,
    };
    this.owner.settings.push(template);
    for (const { name: attribute, nameSpan } of tag.attributes) {
      if (attribute.toLowerCase() !== "runat")
        around.context.report(problems.unknownProperty(tag.name, attribute, ""), nameSpan);
    }
    // A template that is made once lends its controls, and their two-way bindings, to what is around it.
    const inside: Surroundings = isSingle
      ? { ...around, scope }
      : { context: around.context, scope, itemType: around.itemType, ids: new Map(), template };
    return { frame: new ContentFrame(template.content, inside) };
  }

  #openObject(tag: StartTag, property: Property, type: ValueType & { kind: "object" }): Opened {
    const info = ClassInfo.of(this.around.context.known, type.class);
    if (!info) return this.#refuse(tag, problems.unreadableClass(type.class.name));
    const { abstract, needsArguments } = info.schema;
    const mayBeMissing = property.writable && !abstract && !needsArguments;
    const { element, frame } = openElement(
      tag,
      { type: info, class: mayBeMissing ? this.#importable(type.class) : undefined },
      this.around,
    );
    this.owner.settings.push({ kind: "object", property: property.name, element });
    return { frame: type.item ? new PropertiesFrame(element, this.around, type.item) : frame };
  }

  #itemsFrame(tag: string, property: Property | undefined, itemClass: ClassRef): ItemsFrame {
    const items: Items = {
      kind: "items",
      property: property?.name,
      add: property?.type.kind === "array" ? "push" : "Add",
      elements: [],
    };
    this.owner.settings.push(items);
    return new ItemsFrame(tag, items, itemClass, this.around);
  }

  #itemClassOf(type: ValueType): ClassRef | undefined {
    if (type.kind === "array") return type.item;
    return type.kind === "object"
      ? (type.item ?? ClassInfo.of(this.around.context.known, type.class)?.schema.item)
      : undefined;
  }

  #importable(ref: ClassRef): Importable | undefined {
    return importableOf(ref, this.around.context.known, this.owner.class?.home);
  }

  #unknownProperty(tag: StartTag): Problem {
    const { type, tag: ownerTag } = this.owner;
    const inner = type.members().filter((member) => member.kind === "property" && this.#isInnerProperty(member));
    return problems.unknownInnerProperty(
      ownerTag,
      tag.name,
      didYouMean(
        tag.name,
        inner.map(({ name }) => name),
      ) || this.#templateHint(),
    );
  }

  #templateHint(): string {
    const templates = this.owner.type
      .members()
      .filter((member) => member.kind === "property" && member.type.kind === "template");
    const usual = templates.find(({ name }) => name === "ItemTemplate") ?? templates[0];
    return usual ? ` Content goes in a template, such as <${usual.name}>.` : "";
  }

  #refuse(tag: StartTag, problem: Problem): Opened {
    this.around.context.report(problem, nameSpanOf(tag));
    return { frame: new UnknownFrame(this.around) };
  }
}
