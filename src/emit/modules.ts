// A generated class as a whole module, in its two forms.
import type { Source } from "../site/source.js";
import type { DeclaredMember } from "./declared-members.js";
import type { GeneratedClass } from "./generate-class.js";
import type { Purpose } from "./imports.js";
import type { MappedCode } from "./mapped-code.js";
import type { Merge } from "./merge.js";
import { from, joinCode, quote, Writer, type Code } from "./writer.js";

/** For the checker and the editor. It adds the fields to the user's class by augmenting the user's module. */
export function checkedModule(generated: GeneratedClass): MappedCode {
  const { base } = generated.markup.outline;
  const writer = writeImports(generated, "check");
  const writeMembers = (): void => generated.members.forEach((member) => writer.line(declarationOf(member)));
  writer.line();
  if (base.codeFile !== undefined && base.ref?.module === base.codeFile) {
    const specifier = generated.imports.specifierOf(base.class.home, "check");
    const opening =
      base.class.name === "default" ? `export default interface ${base.ref.name} {` : `interface ${base.class.name} {`;
    writer.block(`declare module ${quote(specifier)} {`, () =>
      writer.block(from(base.inherits!.span, opening), writeMembers),
    );
  } else writer.block(`export interface ${generated.name} {`, writeMembers);
  // Abstract members and a constructor's parameters are the base class's doing, so their errors belong at its name.
  const at = base.inherits?.span;
  const construction = at && from(at, "  static __new(): object { return new this(); }", { kind: "construction" });
  return withClass(writer, generated, generated.bodyToCheck, [], construction);
}

/** What runs: the user's code-behind with the fields merged into its class, then the generated class. */
export function runningModule(generated: GeneratedClass, codeBehind?: Source): { merge?: Merge; code: MappedCode } {
  const writer = writeImports(generated, "run", codeBehind);
  const code = withClass(writer, generated, generated.body, codeBehind ? [] : generated.members);
  if (!codeBehind) return { code };
  const { path, text } = codeBehind;
  const members = generated.members.map(({ name, type, readonly, hides }) => ({ name, type, readonly, hides }));
  return { merge: { codeBehind: { path, text }, className: generated.baseName, members }, code };
}

function writeImports(
  { markup, imports, scriptImports }: GeneratedClass,
  purpose: Purpose,
  codeBehind?: Source,
): Writer {
  const writer = new Writer();
  writer.line(`// Generated from ${markup.outline.source.path.replace(/[\r\n\u2028\u2029]/g, " ")}`);
  imports.write(writer, purpose);
  for (const { code, besideCodeBehind } of scriptImports) {
    for (const line of codeBehind ? besideCodeBehind : [code]) writer.line(line);
  }
  return writer;
}

function withClass(
  writer: Writer,
  { name, heritage, markup }: GeneratedClass,
  body: MappedCode,
  members: readonly DeclaredMember[],
  firstLine?: Code,
): MappedCode {
  writer.line();
  const at = markup.outline.base.inherits?.span;
  writer.line("export class ", at ? from(at, name) : name, heritage, " {");
  if (firstLine) writer.line(firstLine);
  for (const member of members) writer.line("  declare ", declarationOf(member));
  if (members.length > 0) writer.line();
  return joinCode(writer.finish(), body, `}\n\nexport { ${name} as __class };\n`);
}

function declarationOf({ name, type, span, readonly, role }: DeclaredMember): Code {
  return from(span, `${readonly ? "readonly " : ""}${name}: ${type};`, role);
}
