// A page has one server form, and its inputs stand in it, whichever files the two come from.
import type { BoundMarkup } from "../bind/bind-markup.js";
import * as problems from "../diagnostics/catalogue/advice.js";
import type { Report } from "../diagnostics/diagnostic.js";
import { fact, type Knowledge } from "../site/knowledge.js";
import { compareText } from "../site/paths.js";
import { layoutOf, readLayout, Shown, type Layout, type Part } from "./layout.js";
import { codeOf, lineOf } from "./written.js";

interface Position {
  readonly shown: number;
  /** The file of the form around it. Null outside any form, and absent where that is not known. */
  readonly form?: string | null;
  /** The placeholders whose default content it is in. */
  readonly defaultOf: readonly string[];
}

/** What a user control or master brings to a page. It has no places, so that few edits change it. */
interface Frame {
  readonly forms: (Pick<Position, "shown" | "defaultOf"> & { readonly file: string })[];
  readonly placeholders: (Position & { readonly id: string })[];
}

type Frames = (path: string) => Frame;
type Visit = (part: Part, position: Position) => void;

export function checkForms(markup: BoundMarkup, known: Knowledge, report: Report): void {
  const layout = readLayout(markup, known);
  const frames: Frames = (path) => known.ask(frameFact, path);
  const inherited = inheritedForms(layout, frames);
  let first: { file: string; part?: Part } | undefined = inherited.find(({ shown }) => shown === Shown.Always);
  let hasForm = inherited.length > 0;
  const outside: Part[] = [];

  walk(layout, frames, (part, { shown, form, defaultOf }) => {
    const own = formOf(part, layout, frames);
    hasForm ||= own !== undefined;
    if (shown === Shown.Perhaps) return;
    if (!own) return void (form === null && outside.push(part));
    const isSure = shown === Shown.Always && own.shown === Shown.Always && defaultOf.length === 0;
    const what = part.kind === "form" ? "This is" : `<${part.tag}> brings from ${own.file}`;
    const earlier = form && own.shown !== Shown.Perhaps ? form : isSure ? first?.file : undefined;
    if (earlier === undefined) return void (first ??= isSure ? { file: own.file, part } : undefined);
    const where =
      earlier === layout.path && first?.part ? `on ${lineOf(first.part.span, part.span.source)}` : `in ${earlier}`;
    report(problems.secondForm(what, `The first is ${where}.`), part.span);
  });

  // A user control's inputs are blamed where it is used. An error may have hidden the form.
  if (markup.outline.kind === "control" || (!hasForm && markup.hasErrors)) return;
  const inputs = outside.flatMap((part): [Part, string][] => {
    const inner = part.kind === "userControl" ? known.ask(looseInput, part.name) : undefined;
    if (inner) return [[part, `<${part.tag}>, which has a <${inner}>,`]];
    return part.kind === "input" ? [[part, `<${part.tag}>`]] : [];
  });
  if (inputs.length === 0 || rendersAnywhere(markup, known)) return;
  const why = !hasForm
    ? `, and this ${markup.outline.kind} has none`
    : layout.master === undefined
      ? ""
      : `, and its placeholder in ${layout.master} does not`;
  for (const [part, what] of hasForm ? inputs : inputs.slice(0, 1)) report(problems.outsideForm(what, why), part.span);
}

function rendersAnywhere({ outline, ownClass }: BoundMarkup, known: Knowledge): boolean {
  const method = "VerifyRenderingInServerForm";
  return (ownClass.exact(method)?.owner.name ?? "Page") !== "Page" || codeOf(outline, known).includes(method);
}

/** Visits the parts of one file in order, each with where it stands once the file is in its master. */
function walk({ path, master, parts, contents }: Layout, frames: Frames, visit: Visit): void {
  function enter(siblings: readonly Part[], around: Position): void {
    for (const part of siblings) {
      const position = { ...around, shown: Math.min(around.shown, part.shown) };
      visit(part, position);
      if (part.kind === "form") enter(part.inside, { ...position, form: path });
      else enter(part.inside, { ...position, defaultOf: [...position.defaultOf, part.name] });
    }
  }

  enter(parts, { shown: Shown.Always, form: null, defaultOf: [] });
  const placeholders = master === undefined ? [] : frames(master).placeholders;
  for (const [id, content] of contents) {
    const { shown, form } = placeholders.find((each) => each.id === id) ?? { shown: Shown.Sometimes };
    enter(content, { shown, form, defaultOf: [] });
  }
}

/** The master's forms, but for those in default content that this file replaces. */
function inheritedForms({ master, contents }: Layout, frames: Frames): Frame["forms"] {
  return (master === undefined ? [] : frames(master).forms)
    .filter(({ defaultOf }) => !contents.some(([id]) => defaultOf.includes(id)))
    .map((form) => ({ ...form, defaultOf: [] }));
}

/** The form that a part is, or the surest one that it has. */
function formOf(part: Part, { path }: Layout, frames: Frames): { file: string; shown: number } | undefined {
  if (part.kind === "form") return { file: path, shown: Shown.Always };
  return part.kind === "userControl" ? frames(part.name).forms.toSorted((a, b) => b.shown - a.shown)[0] : undefined;
}

/** Works each file out once. A file that leads back to itself, which has an error of its own, gets `inCycle` there. */
function overFiles<Value>(
  known: Knowledge,
  inCycle: Value,
  compute: (layout: Layout, of: (path: string) => Value) => Value,
): (path: string) => Value {
  const values = new Map<string, Value>();
  return function of(path) {
    if (!values.has(path)) {
      values.set(path, inCycle);
      values.set(path, compute(known.ask(layoutOf, path), of));
    }
    return values.get(path)!;
  };
}

const frameFact = fact("forms of", (known, path): Frame =>
  overFiles<Frame>(known, { forms: [], placeholders: [] }, (layout, frames) => {
    const frame: Frame = { forms: inheritedForms(layout, frames), placeholders: [] };
    walk(layout, frames, (part, position) => {
      const form = formOf(part, layout, frames);
      const { shown, defaultOf } = position;
      if (form) frame.forms.push({ file: form.file, shown: Math.min(shown, form.shown), defaultOf });
      else if (part.kind === "placeholder") frame.placeholders.push({ ...position, id: part.name });
    });
    frame.placeholders.sort((a, b) => compareText(a.id, b.id));
    return frame;
  })(path),
);

/** The tag of a user control's first input that is not in a form of its own. */
const looseInput = fact("inputs of", (known, path): string | undefined =>
  overFiles<string | undefined>(known, undefined, ({ parts }, of) => {
    for (const { kind, tag, name, shown } of parts) {
      const found = shown === Shown.Perhaps ? undefined : kind === "userControl" ? of(name) : kind === "input" && tag;
      if (found) return found;
    }
    return undefined;
  })(path),
);
