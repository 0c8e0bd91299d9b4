import { createHash } from "node:crypto";
import type { BoundMarkup } from "../bind/bind-markup.js";
import type { Content, Element, Setting } from "../bind/model.js";
import { placeholdersOf } from "../bind/surface.js";
import { lastSegment } from "../bind/type-names.js";
import { unknownType } from "../diagnostics/catalogue/directives.js";
import type { Report } from "../diagnostics/diagnostic.js";
import type { ModuleFacts } from "../script/module-facts.js";
import type { Knowledge } from "../site/knowledge.js";
import { writeContent } from "./content.js";
import type { EmitContext } from "./context.js";
import { declaredMembers, type DeclaredMember } from "./declared-members.js";
import { valueOf, writeBuildMethod, writeHandler, writeInside } from "./element.js";
import { Imports } from "./imports.js";
import { InlineCode, type DynamicImport } from "./inline-code.js";
import { literal } from "./literals.js";
import type { MappedCode } from "./mapped-code.js";
import { Scope } from "./scope.js";
import { splitScript } from "./script-block.js";
import { readScriptImports, type ScriptImport } from "./script-imports.js";
import { isSettled } from "./settled.js";
import { writeSkins } from "./skins.js";
import { from, quote, Writer, type Code } from "./writer.js";

/** The parts of a markup file's module, which `modules.ts` puts together. */
export interface GeneratedClass {
  readonly markup: BoundMarkup;
  readonly name: string;
  readonly baseName: string;
  /** What follows the class's name. */
  readonly heritage: Code;
  readonly imports: Imports;
  readonly scriptImports: readonly ScriptImport[];
  readonly dynamicImports: readonly DynamicImport[];
  /** The control fields, and the members that MasterType and PreviousPageType narrow. */
  readonly members: readonly DeclaredMember[];
  /** What stands between the class's braces. */
  readonly body: MappedCode;
  /** The same without what is settled. */
  readonly bodyToCheck: MappedCode;
  /** What other files' types may depend on. */
  readonly shape: string;
  /** All its members are there, so a type check would not report what is only missing because of another error. */
  readonly isCheckable: boolean;
}

/** `codeBehind` is given when it is to be merged into the same module. */
export function generateClass(
  markup: BoundMarkup,
  codeBehind: ModuleFacts | undefined,
  known: Knowledge,
  report: Report,
): GeneratedClass {
  const { outline } = markup;
  const { base, source } = outline;
  const scripts = outline.scripts.map(({ code }) => splitScript(code));
  const scriptImports = readScriptImports(
    scripts.flatMap((script) => script.imports),
    codeBehind,
    report,
  );
  const importedNames = new Set(scriptImports.flatMap(({ module }) => [...module.names.keys()]));
  const usersCode = outline.tokens.flatMap((token) => ("code" in token ? token.code.text : [])).join("\n");
  const imports = new Imports(source.path, new Set([...importedNames, ...(codeBehind?.names.keys() ?? [])]), usersCode);
  const baseName = codeBehind
    ? imports.share(base.ref!.name, codeBehind.names.get(base.ref!.name)!, base.codeFile!)
    : imports.nameOf(base.class, base.inherits?.span);
  const className = imports.reserve(outline.className);

  const scope = new Scope(markup, importedNames, codeBehind?.names, imports, known, report);
  const inline = new InlineCode(scope, className, report);
  const writer = new Writer(1);
  const methods = new Map<string, Element>();
  const context: EmitContext = {
    writer,
    imports,
    scope,
    inline,
    report,
    className,
    sharesCodeFile: base.codeFile !== undefined && !codeBehind,
    build(element) {
      const plain = `__BuildControl${element.id?.text ?? `__control${methods.size + 2}`}`;
      const name = methods.has(plain) || plain === "__BuildControlTree" ? `${plain}$${methods.size}` : plain;
      methods.set(name, element);
      return `this.${name}()`;
    },
  };

  if (outline.kind !== "application") writeFileInfo(markup, context);
  for (const code of scripts.flatMap((script) => script.members)) {
    writer.line();
    writer.line(inline.members(code.trim()) ?? "");
  }
  if (outline.kind === "skin") writeSkins(markup.root, context);
  else if (outline.kind !== "application") writeTree(markup, context);
  // Writing one method adds those of its children, which the loop reaches in turn.
  for (const [name, element] of methods) {
    writer.unchecked(() => writeBuildMethod(name, element, context), isSettled(element));
  }

  const members = declaredMembers(markup, imports);
  return {
    markup,
    name: className,
    baseName,
    heritage: heritageOf(markup, baseName, context),
    imports,
    scriptImports,
    dynamicImports: inline.dynamicImports,
    members,
    body: writer.finish(),
    bodyToCheck: writer.finishForChecker(),
    shape: JSON.stringify([
      base.class,
      members.map(({ name, type }) => [name, type]),
      scriptImports.map(({ code }) => code.text),
      inline.shape,
    ]),
    isCheckable:
      markup.isWhole &&
      base.ref !== undefined &&
      !inline.isBroken &&
      scriptImports.every(({ module }) => !module.mistake),
  };
}

function heritageOf({ outline, declarations }: BoundMarkup, baseName: string, { scope, report }: EmitContext): Code {
  const interfaces = declarations.interfaces.flatMap(({ text, span }): Code[] => {
    const name = scope.typeNamed(lastSegment(text), span);
    if (name === undefined && !text.startsWith("System."))
      report(unknownType(lastSegment(text), scope.suggestionFor(lastSegment(text))), span);
    return name === undefined ? [] : [from(span, name)];
  });
  const base = from(outline.base.inherits?.span ?? outline.source.span(0), baseName);
  return [" extends ", base, interfaces.map((name, index) => [index === 0 ? " implements " : ", ", name])];
}

function writeFileInfo(
  { outline, root, contents, directive, declarations }: BoundMarkup,
  { writer, imports }: EmitContext,
): void {
  const info = {
    path: outline.source.path,
    structure: structureOf([root.content, ...contents.map(({ content }) => content)]),
    placeholders: outline.kind === "master" ? placeholdersOf(outline) : undefined,
    contents:
      contents.length > 0
        ? contents.map(({ placeholder, settings }) => ({ id: placeholder.text, ...settings }))
        : undefined,
    settings: Object.keys(directive.settings).length > 0 ? directive.settings : undefined,
    outputCache: declarations.outputCache,
  };
  writer.unchecked(() => writer.line(`static readonly __file: ${imports.aspx}.FileInfo = ${literal(info, imports)};`));
}

function writeTree({ root, contents }: BoundMarkup, context: EmitContext): void {
  const { writer, imports } = context;
  const { aspx } = imports;
  const isFrameworks = (setting: Setting): boolean =>
    setting.kind === "assignment" &&
    setting.target.kind === "property" &&
    setting.target.builtIn &&
    setting.target.path.length === 1 &&
    !setting.filter;

  writer.line();
  writer.block("protected override FrameworkInitialize(): void {", () => {
    writer.line("super.FrameworkInitialize();");
    for (const setting of root.settings) {
      if (setting.kind !== "assignment" || setting.target.kind !== "property" || !isFrameworks(setting)) continue;
      const statement = `${aspx}.configure(this, { ${setting.target.path[0]}: ${valueOf(setting, context)} });`;
      writer.unchecked(() => writer.line(from(setting.span, statement)));
    }
    writer.line("this.__BuildControlTree();");
    for (const setting of root.settings) if (setting.kind === "handler") writeHandler("this", setting, context);
  });

  writer.line();
  writer.block("private __BuildControlTree(): void {", () => {
    writeInside(
      "this",
      { ...root, settings: root.settings.filter((each) => each.kind !== "handler" && !isFrameworks(each)) },
      context,
    );
    for (const { placeholder, content } of contents) {
      const opening = from(
        placeholder.span,
        `${aspx}.addContent(this, ${quote(placeholder.text)}, ${aspx}.template((__ctrl) => {`,
      );
      writer.block(opening, () => writeContent("__ctrl", content, context), "}));");
    }
  });
}

/** View state is matched to controls by position, so it is of no use once this changes. */
function structureOf(contents: readonly (readonly Content[])[]): string {
  const ofContent = (content: readonly Content[]): string =>
    content.map((each) => (each.kind === "control" ? ofElement(each.element) : each.kind)).join();
  const ofSetting = (setting: Setting): string =>
    setting.kind === "template"
      ? ofContent(setting.content)
      : setting.kind === "items"
        ? setting.elements.map(ofElement).join()
        : setting.kind === "object"
          ? ofElement(setting.element)
          : "";
  const ofElement = ({ type, content, settings }: Element): string =>
    `${type.name}(${ofContent(content)};${settings.map(ofSetting).join("")})`;
  return createHash("sha256").update(contents.map(ofContent).join("|")).digest("hex").slice(0, 8);
}
