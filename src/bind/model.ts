// A markup file once every tag, attribute and directive in it has been understood.
import type { Excerpt } from "../markup/excerpt.js";
import type { Attribute, CodeBlock } from "../markup/tokens.js";
import type { Method, ScalarFields, ValueType } from "../schema/model.js";
import type { Span } from "../site/source.js";
import type { ClassInfo } from "./class-info.js";

/** Where generated code can import something from. */
export type Home =
  | { readonly kind: "runtime" }
  /** A module of the site. */
  | { readonly kind: "module"; readonly path: string }
  | { readonly kind: "package"; readonly specifier: string }
  /** The generated class of another markup file. */
  | { readonly kind: "markup"; readonly path: string };

export interface Importable {
  readonly home: Home;
  readonly name: string;
}

export const runtimeHome: Home = { kind: "runtime" };

/** A tag that makes or fills an object: a control, an item of a collection, or a property element. */
export interface Element {
  /** As written: "asp:Label". */
  readonly tag: string;
  readonly span: Span;
  /** As written. `settings` has what they mean. */
  readonly attributes: readonly Attribute[];
  readonly type: ClassInfo;
  /** Absent when the object exists already. */
  readonly class?: Importable;
  readonly constructorArgument?: string;
  readonly scope: BindingScope;
  id?: Excerpt;
  field?: Field;
  skinID?: string;
  readonly settings: Setting[];
  readonly content: Content[];
}

/** What `Container` and `Item` mean in a `<%# %>`. */
export interface BindingScope {
  readonly container: Importable;
  readonly itemType?: Excerpt;
  /** It is inside a tag whose class is not known. */
  readonly isUnknown?: true;
}

/** The member of the page that holds a control. */
export interface Field {
  readonly id: Excerpt;
  readonly tag: string;
  /** Absent for a control that is unknown, so that code which uses it raises no further errors. */
  readonly class?: Importable;
  /** "new" needs a declaration, "hiding" too and takes the name of an inherited member; the user declared the others. */
  readonly kind: "new" | "hiding" | "declared" | "declaredPrivate";
  /** A base class that has the hidden member. */
  readonly hiddenIn?: Importable;
}

/** What an attribute sets. */
export type Target =
  | { readonly kind: "property"; readonly path: readonly string[]; readonly type: ValueType; readonly builtIn: boolean }
  | { readonly kind: "expando"; readonly name: string };

export type Constant = string | number | boolean | Date | readonly string[];

export type Value =
  | { readonly kind: "constant"; readonly constant: Constant }
  /** `<%$ %>`: a call to a function of `aspxc/generated`, which gives text. */
  | {
      readonly kind: "expression";
      readonly call: string;
      readonly passesOwner: boolean;
      readonly arguments: readonly unknown[];
    }
  /** `<%# %>` */
  | { readonly kind: "binding"; readonly code: Excerpt; readonly encoded: boolean }
  /** `Bind("Name", "{0:C}")`, or `BindItem.Name`, whose `code` is that text. */
  | { readonly kind: "twoWay"; readonly field: string; readonly format?: string; readonly code?: Excerpt };

export interface Assignment {
  readonly kind: "assignment";
  readonly span: Span;
  readonly target: Target;
  readonly value: Value;
  /** The browser that it is for: `ie:Text="…"`. */
  readonly filter?: string;
}

export interface Handler {
  readonly kind: "handler";
  readonly span: Span;
  readonly event: string;
  /** The event is one of the life cycle's, which a user's member may hide. */
  readonly lifeCycle: boolean;
  readonly method: Excerpt;
  readonly isPrivate?: boolean;
}

/** `SelectMethod="GetCars"` */
export interface BoundMethod {
  readonly kind: "method";
  readonly span: Span;
  readonly property: string;
  readonly method: Method;
  /** Those of the control's `ItemType`, for a method that saves one. */
  readonly itemFields?: ScalarFields;
  /** It belongs to an ObjectDataSource's class, not to the page. */
  readonly isElsewhere?: true;
}

export interface Template {
  readonly kind: "template";
  readonly span: Span;
  readonly property: string;
  readonly scope: BindingScope;
  /** Present when `Bind` reads values back from it. */
  readonly twoWayBindings?: { id: string; property: string; field: string }[];
  readonly content: Content[];
}

/** `<HeaderStyle … />` */
export interface InnerObject {
  readonly kind: "object";
  readonly property: string;
  readonly element: Element;
}

export interface Items {
  readonly kind: "items";
  /** Absent when the element is itself the collection. */
  readonly property?: string;
  readonly add: "Add" | "push";
  readonly elements: Element[];
}

export type Setting = Assignment | Handler | BoundMethod | Template | InnerObject | Items;

export type Content =
  | { readonly kind: "text"; readonly text: string; readonly span: Span }
  | { readonly kind: "control"; readonly element: Element }
  | CodeBlock
  /** Literal text around `<%# %>` blocks: one more text than there are blocks. */
  | {
      readonly kind: "boundText";
      readonly texts: string[];
      readonly blocks: CodeBlock[];
      readonly scope: BindingScope;
    };

/** An `<asp:Content>` tag. */
export interface PlaceholderContent {
  readonly placeholder: Excerpt;
  readonly settings: Readonly<Record<string, Constant>>;
  readonly content: Content[];
}

/** The elements directly inside one: its controls, the controls of its templates, its items and its parts. */
export function childrenOf({ content, settings }: Pick<Element, "content" | "settings">): Element[] {
  const controlsIn = (all: readonly Content[]): Element[] =>
    all.flatMap((each) => (each.kind === "control" ? each.element : []));
  return controlsIn(content).concat(
    settings.flatMap((setting) => {
      if (setting.kind === "template") return controlsIn(setting.content);
      return setting.kind === "items" ? setting.elements : setting.kind === "object" ? setting.element : [];
    }),
  );
}
