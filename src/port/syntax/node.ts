import type { Span } from "../../site/source.js";

export interface Comment {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** C# as it was parsed: a whole file, or pieces of a markup file joined into something that parses. */
export interface CodeText {
  readonly text: string;
  /** With `#region` lines, in order. */
  readonly comments: Comment[];
  /** Where a stretch of it stands in the user's files. */
  spanOf(start: number, end: number): Span;
}

/** A node of the syntax tree. Types and field names are those of tree-sitter's C# grammar. */
export class Node {
  parent: Node | undefined;
  readonly children: Node[] = [];
  /** Its own keywords and punctuation. */
  readonly tokens: string[] = [];
  /** The name of its place in its parent. */
  role: string | undefined;
  /** The parser had to skip or invent something directly inside it. */
  damaged = false;

  constructor(
    readonly type: string,
    readonly code: CodeText,
    readonly start: number,
    readonly end: number,
  ) {}

  get text(): string {
    return this.code.text.slice(this.start, this.end);
  }

  get span(): Span {
    return this.code.spanOf(this.start, this.end);
  }

  /** The identifier that it declares or is, without the `@` that escapes a keyword. */
  get name(): string {
    const named = this.nameNode;
    return (named.type === "generic_name" ? named.children[0] : named).text.replace(/^@/, "");
  }

  /** The last name in it, with any type arguments. */
  get nameNode(): Node {
    const inner = this.type === "conditional_access_expression" ? this.children[1] : this.optional("name");
    return inner?.nameNode ?? this;
  }

  adopt(child: Node, role: string | undefined): this {
    child.parent = this;
    child.role = role;
    this.children.push(child);
    return this;
  }

  field(role: string): Node {
    const child = this.optional(role);
    if (!child) throw new Error(`${this.type} has no ${role}`);
    return child;
  }

  optional(role: string): Node | undefined {
    return this.children.find((child) => child.role === role);
  }

  child(type: string): Node | undefined {
    return this.children.find((child) => child.type === type);
  }

  all(type: string): Node[] {
    return this.children.filter((child) => child.type === type);
  }

  /** Whether it carries this keyword or modifier. */
  has(word: string): boolean {
    return (
      this.tokens.includes(word) || this.children.some((child) => child.type === "modifier" && child.text === word)
    );
  }

  /** Itself and all below it that pass the test, in source order. */
  find(test: (node: Node) => boolean, found: Node[] = []): Node[] {
    if (test(this)) found.push(this);
    for (const child of this.children) child.find(test, found);
    return found;
  }

  enclosing(test: (node: Node) => boolean): Node | undefined {
    let node = this.parent;
    while (node && !test(node)) node = node.parent;
    return node;
  }

  contains(other: Node): boolean {
    return this.code === other.code && this.start <= other.start && other.end <= this.end;
  }
}

export function withoutParentheses(node: Node): Node {
  return node.type === "parenthesized_expression" ? withoutParentheses(node.children[0]) : node;
}
