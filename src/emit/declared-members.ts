import type { BoundMarkup } from "../bind/bind-markup.js";
import type { NamedType } from "../bind/directives/other-directives.js";
import type { Span } from "../site/source.js";
import type { Imports } from "./imports.js";
import type { Role } from "./mapped-code.js";
import { quote } from "./writer.js";

/** A member that markup adds to the user's class, as a designer file did. */
export interface DeclaredMember {
  readonly name: string;
  readonly type: string;
  readonly span: Span;
  readonly readonly?: true;
  /** It has the name of an inherited member, which goes on working: see `hidden-members.ts`. */
  readonly hides?: true;
  readonly role?: Role;
}

export function declaredMembers({ fields, declarations }: BoundMarkup, imports: Imports): DeclaredMember[] {
  const members = new Map<string, DeclaredMember>();
  const untyped = `${imports.aspx}.Untyped`;
  for (const { id, tag, kind, class: of, hiddenIn } of fields) {
    if (kind !== "new" && kind !== "hiding") continue;
    const { text: name, span } = id;
    // An ID comes twice only inside a tag that is not known, where either may be the field.
    const own = of && !members.has(name) ? imports.nameOf(of, span, true) : untyped;
    // The intersection keeps the class a subtype of its base.
    const type = hiddenIn ? `${own} & ${imports.nameOf(hiddenIn, span, true)}[${quote(name)}]` : own;
    members.set(name, {
      name,
      type,
      span,
      role: { kind: "field", tag, id: name },
      ...(kind === "hiding" && { hides: true }),
    });
  }
  const { masterType, previousPageType } = declarations;
  const typeOf = ({ class: of, span }: NamedType): string => (of ? imports.nameOf(of, span, true) : untyped);
  if (masterType && !members.has("Master")) {
    members.set("Master", {
      name: "Master",
      type: typeOf(masterType),
      span: masterType.span,
      readonly: true,
    });
  }
  if (previousPageType) {
    const type = `${typeOf(previousPageType)} | null`;
    members.set("PreviousPage", { name: "PreviousPage", type, span: previousPageType.span, readonly: true });
  }
  return [...members.values()];
}
