// The compiler's binder needs the TypeScript classes that the port is about to write, so the port finds the types of
// a file's controls by itself, from the C#.
import { htmlClassOf } from "../../bind/html-tags.js";
import { findAttribute, type StartTag, type Token } from "../../markup/tokens.js";
import { NO_SITE } from "../../schema/built-in.js";
import { RUNTIME } from "../../schema/model.js";
import { ModuleCache } from "../../schema/module-cache.js";
import { createSchemaReader } from "../../schema/reader.js";
import type { Member } from "../model/declarations.js";
import { ancestry, lookUp } from "../model/hierarchy.js";
import type { Program } from "../model/program.js";
import { runtimeTypes } from "../model/runtime-types.js";
import { attributesOf, type SiteType } from "../model/site-types.js";
import { declared, isProvided, type Type, unknownType } from "../model/types.js";
import { noCounterpart } from "../untranslatable.js";
import type { MarkupFile } from "./markup-file.js";

/** What a data-binding expression sees at some place in the markup. */
export interface BindingContext {
  readonly container?: Type;
  readonly item?: Type;
  /** The nearest ItemType, which the templates inside take for `item`. */
  readonly itemType?: Type;
  /** Controls in a template that is built many times have no fields. */
  readonly inTemplate?: boolean;
}

export interface Controls {
  readonly fields: ReadonlyMap<string, Type>;
  /** Of all controls, with a field or not. */
  readonly classes: readonly Type[];
  readonly contexts: ReadonlyMap<Token, BindingContext>;
}

interface Open {
  readonly name: string;
  readonly type?: Type;
  readonly context: BindingContext;
}

export type ClassOfMarkup = (path: string | undefined) => SiteType | undefined;

export function findControls(file: MarkupFile, program: Program, classOf: ClassOfMarkup): Controls {
  const fields = new Map<string, Type>();
  const classes: Type[] = [];
  const contexts = new Map<Token, BindingContext>();
  const open: Open[] = [{ name: "", context: {} }];
  for (const token of file.tokens) {
    const parent = open.at(-1)!;
    contexts.set(token, parent.context);
    if (token.kind === "endTag") {
      const depth = open.findLastIndex(({ name }) => name === token.name.toLowerCase());
      if (depth > 0) open.length = depth;
    }
    if (token.kind !== "startTag") continue;
    const isPrefixed = token.name.includes(":");
    const type = isPrefixed
      ? prefixedType(token, file, program, classOf)
      : token.runsAtServer
        ? htmlType(token)
        : undefined;
    if (type) classes.push(type);
    const id = findAttribute(token, "id")?.value.text.trim();
    if (id && type && (token.runsAtServer || parent.type) && !parent.context.inTemplate) fields.set(id, type);
    const entered = isPrefixed
      ? { type, context: withItemType(token, parent.context, file, program) }
      : propertyElement(token, parent);
    if (entered && !token.selfClosed) open.push({ name: token.name.toLowerCase(), ...entered });
  }
  return { fields, classes, contexts };
}

function htmlType(tag: StartTag): Type | undefined {
  const inHead = /^(title|link|meta)$/i.test(tag.name) ? runtimeTypes.findInAnyCase(`Html${tag.name}`) : undefined;
  return inHead ?? runtimeTypes.find(htmlClassOf(tag).name);
}

function prefixedType(tag: StartTag, file: MarkupFile, program: Program, classOf: ClassOfMarkup): Type {
  const [prefix, name] = tag.name.toLowerCase().split(":");
  const registered = file.directives("register").map((directive) => {
    const [tagPrefix, tagName, namespace] = ["tagprefix", "tagname", "namespace"].map(
      (key) => findAttribute(directive, key)?.value.text,
    );
    return { tagPrefix, tagName, namespace, src: file.fileAt(findAttribute(directive, "src")?.value) };
  });
  for (const { tagPrefix, tagName, src, namespace } of [...registered, ...file.settings.controls]) {
    if (tagPrefix?.toLowerCase() !== prefix) continue;
    const found = tagName
      ? tagName.toLowerCase() === name && classOf(src)
      : program.types.find(
          ({ fullName }) => fullName.toLowerCase() === [namespace?.toLowerCase(), name].filter(Boolean).join("."),
        );
    if (found) return declared(found);
  }
  return (
    (prefix === "asp" ? runtimeTypes.findInAnyCase(name) : undefined) ??
    unknownType(noCounterpart(`the control <${tag.name}>`))
  );
}

function withItemType(tag: StartTag, context: BindingContext, file: MarkupFile, program: Program): BindingContext {
  const name = findAttribute(tag, "itemtype")?.value.text.trim();
  if (!name) return context;
  return {
    ...context,
    itemType: program.findByName(name, file.setting) ?? unknownType(noCounterpart(`the type '${name}'`)),
  };
}

/** `<ItemTemplate>` or `<Columns>`. Any other tag without a prefix makes no difference to code. */
function propertyElement({ name }: StartTag, { type, context }: Open): Omit<Open, "name"> | undefined {
  if (!type) return undefined;
  const template = { ...context, item: context.itemType, inTemplate: true };
  if (type.name === "unknown") {
    return /template$/i.test(name)
      ? { context: { ...template, container: type, inTemplate: !/^content/i.test(name) } }
      : undefined;
  }
  const member = ancestry(type)
    .flatMap(({ declaration }) => declaration?.shape.members ?? [])
    .find((each) => each.kind === "property" && each.name.toLowerCase() === name.toLowerCase());
  if (!member) return undefined;
  if (!isProvided(member.type, "ITemplate") && !isProvided(member.type, "IBindableTemplate")) {
    return member.type.declaration?.kind === "class" && !/^(Style|Header|Form)$/i.test(name)
      ? { type: member.type, context }
      : undefined;
  }
  const [written] = member.type.args;
  const container = written && (lookUp(type, member.name)[0].bindings.get(written) ?? written);
  const isOwnScope = container && !isProvided(container, "Control");
  const inTemplate = context.inTemplate || !isSingleInstance(member);
  return { context: isOwnScope ? { ...template, container, inTemplate } : { ...context, inTemplate } };
}

const builtInSchemas = createSchemaReader(NO_SITE, new ModuleCache());

function isSingleInstance({ owner, name, node }: Member): boolean {
  if (node) return /\bSingle\b/.test(attributesOf(node).get("TemplateInstance")?.text ?? "");
  const schema = builtInSchemas.classAt({ module: RUNTIME, name: owner.name });
  return schema?.members.find((each) => each.name === name)?.tags?.singleInstance !== undefined;
}
