import { findAttribute, type ServerScript, type Token } from "../../markup/tokens.js";
import { isInFolder, relativeSpecifier } from "../../site/paths.js";
import { formatMembers } from "../format.js";
import { lookUp, selfType } from "../model/hierarchy.js";
import type { Part } from "../model/site-types.js";
import type { Node } from "../syntax/node.js";
import type { Parse } from "../syntax/parser.js";
import { asComment, quotedInline } from "../translate/comments.js";
import { members } from "../translate/declarations/classes.js";
import { unreadable } from "../translate/expressions/index.js";
import { memberName } from "../translate/member-names.js";
import { Scope } from "../translate/scope.js";
import { type Translation, Unit } from "../translate/unit.js";
import { type Edit, insideScript, removeAttribute, setValue } from "./edits.js";
import {
  blocksOf,
  type InlineExpression,
  inlineExpressionsOf,
  parseExpression,
  replaceExpression,
  translateExpression,
} from "./inline-code.js";
import { codeFileAttributes } from "./markup-file.js";
import type { PageClass } from "./page-class.js";
import {
  markedBlock,
  parseStatementBlocks,
  type StatementBlocks,
  translateStatementBlocks,
} from "./statement-blocks.js";

export const notCSharp = "code that is not C# is not translated";

/** The code in one markup file, parsed once and translated in each round. */
export class MarkupCode {
  readonly expressions: ReadonlyMap<InlineExpression, Node | undefined>;
  readonly blocks: StatementBlocks;

  constructor(
    readonly page: PageClass,
    parse: Parse,
  ) {
    const { file, isCSharp } = page;
    const inline = inlineExpressionsOf(file.tokens);
    this.expressions = new Map(inline.map((each) => [each, isCSharp ? parseExpression(each, parse) : undefined]));
    this.blocks = parseStatementBlocks(isCSharp ? file.tokens : [], parse);
  }

  /** `codeModule` is where its code-behind is written to. */
  translate(translation: Translation, codeModule: string | undefined): { unit: Unit; edits: Edit[] } {
    const { type, file, isCSharp } = this.page;
    // A free name in markup means a member before it means an export, and an import would hide the member.
    const isMember = (name: string): boolean =>
      lookUp(selfType(type), name).some(({ member }) => member.owner.origin === "site");
    const isTaken = (name: string): boolean => isMember(name) || this.page.codeBehind?.name === name;
    const unit = new Unit(translation, file.path, isTaken, this.page.codeBehind?.module);
    const code = isCSharp ? this.#inlineCode(unit) : this.#markedInlineCode(unit);
    const scripts = file.scripts.map((script, index) => scriptCode(script, this.page, this.page.scripts[index], unit));
    const imports = unit.imports.lines((module, name) => this.#isInScope(module, name, translation));
    const edits = [
      ...code,
      ...this.#scriptEdits(scripts, imports),
      ...this.#directiveEdits(codeModule),
      ...this.#handlerEdits(),
    ];
    return { unit, edits };
  }

  #isInScope(module: string, name: string, { program }: Translation): boolean {
    const namesakes = program.types.filter((type) => type.exportName === name && isInFolder(type.module, "App_Code"));
    if (lookUp(selfType(this.page.type), name).length > 0) return false;
    return module === "aspxc/runtime"
      ? namesakes.length === 0
      : namesakes.length === 1 && namesakes[0].module === module;
  }

  #inlineCode(unit: Unit): Edit[] {
    const { type, file, controls } = this.page;
    const routine = { returns: undefined, synchronous: "code in markup", returned: [] };
    const scope = Scope.inside(unit, type.parts[0].setting, { routine, inline: true });
    const edits = new Map<InlineExpression, Edit[]>();
    const translate = (tokens: readonly Token[], isBinding: boolean, inside: Scope): void => {
      for (const [inline, node] of this.expressions) {
        if (inline.isBinding !== isBinding || !tokens.includes(inline.token)) continue;
        edits.set(inline, translateExpression(inline, node!, controls.contexts.get(inline.token)!, inside));
      }
    };
    translate(file.tokens, true, scope);
    const blocks = translateStatementBlocks(this.blocks, file.tokens, scope, (markup, inside) =>
      translate(markup, false, inside),
    );
    return [...blocks, ...[...edits.values()].flat()];
  }

  #markedInlineCode(unit: Unit): Edit[] {
    const blocks = blocksOf(this.page.file.tokens).filter(
      ({ form, code }) => form === "statements" && code.text.trim() !== "",
    );
    return [
      ...blocks.map((block) => markedBlock(block, notCSharp, unit)),
      ...[...this.expressions.keys()].flatMap((inline) => {
        const code = inline.code.trim();
        return replaceExpression(inline, `${unit.markAt(code.span, notCSharp)} ${quotedInline(code)}`);
      }),
    ];
  }

  /** The imports go in the first script block, or in one of their own that adds no text to the page. */
  #scriptEdits(codes: readonly string[], imports: readonly string[]): Edit[] {
    const { scripts, main, source } = this.page.file;
    const heading = imports.map((line) => `  ${line}\n`).join("");
    const first = scripts.findIndex(({ span }) => span.source === source);
    const edits = scripts.map((script, index): Edit => {
      const before = index === first && heading ? `${heading}\n` : "";
      const text = async (): Promise<string> =>
        `<script runat="server">\n${before}${insideScript(await formatMembers(codes[index]))}\n</script>`;
      return { span: script.span, text };
    });
    if (first >= 0 || heading === "") return edits;
    const after = main?.span.source === source ? main.span.end : 0;
    return [...edits, { span: source.span(after), text: `<script runat="server">\n${heading}</script>` }];
  }

  #directiveEdits(codeModule: string | undefined): Edit[] {
    const { main, path } = this.page.file;
    if (!main) return [];
    const [language, inherits] = ["language", "inherits"].map((name) => findAttribute(main, name));
    const [reference, ...others] = codeFileAttributes.flatMap((name) => findAttribute(main, name) ?? []);
    const edits = [...(language ? [setValue(language, "TypeScript")] : []), ...others.map(removeAttribute)];
    const { codeBehind } = this.page;
    if (inherits && codeBehind && !inherits.value.text.includes(codeBehind.name))
      edits.push(setValue(inherits, codeBehind.fullName));
    if (codeModule === undefined) return reference ? [...edits, removeAttribute(reference)] : edits;
    const specifier = relativeSpecifier(path, codeModule).replace(/^\.\//, "");
    if (reference) return [...edits, setValue(reference, specifier)];
    return [...edits, { span: main.span.source.span(inherits!.nameSpan.start), text: `CodeFile="${specifier}" ` }];
  }

  /** A handler that was one of several overloads has another name now. */
  #handlerEdits(): Edit[] {
    const type = selfType(this.page.type);
    const attributes = this.page.file.tokens.flatMap((token) =>
      token.kind === "startTag" && token.runsAtServer ? token.attributes : [],
    );
    return attributes
      .filter(({ name }) => /^on\w+$/i.test(name))
      .flatMap((attribute) => {
        const found = lookUp(type, attribute.value.text).find(
          ({ member }) => member.node && member.parameters.length === 2,
        );
        return found && memberName(found.member) !== found.member.name
          ? [setValue(attribute, memberName(found.member))]
          : [];
      });
  }
}

function scriptCode({ code }: ServerScript, page: PageClass, part: Part | undefined, unit: Unit): string {
  if (part && !part.node.damaged && part.node.parent?.children.length === 1) return members(page.type, part, unit);
  if (code.text.trim() === "") return "";
  const marker = unit.markAt(code.trim().span, part ? unreadable : notCSharp, part?.node);
  return `${asComment(code.text.replace(/^\s*\n/, ""))}\nstatic { ${marker}; }`;
}
