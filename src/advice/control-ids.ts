// Attributes such as ControlToValidate, which name another control.
import type { BoundMarkup } from "../bind/bind-markup.js";
import { childrenOf, type Element } from "../bind/model.js";
import { readOutline, type Outline } from "../bind/outline.js";
import * as problems from "../diagnostics/catalogue/advice.js";
import type { Problem, Report } from "../diagnostics/diagnostic.js";
import { didYouMean } from "../diagnostics/suggest.js";
import type { Excerpt } from "../markup/excerpt.js";
import { findAttribute } from "../markup/tokens.js";
import { RUNTIME } from "../schema/model.js";
import { fact, type Knowledge } from "../site/knowledge.js";
import { layoutOf } from "./layout.js";
import { codeOf, lineOf, textAttributesOf } from "./written.js";

/** These are looked for in their own naming container alone, and all others in those around it too. */
const foundNearby = new Set(["ControlToValidate", "ControlToCompare", "AssociatedControlID", "DefaultButton"]);

/** A naming container. A control's templates count as one, since several of them may fill one row. */
interface Scope {
  readonly outer?: Scope;
  /** It is the site's own control, which has more in it than this file shows. */
  readonly isOpen: boolean;
}

export function checkControlIDs(markup: BoundMarkup, known: Knowledge, report: Report): void {
  let controls: Controls | undefined;
  for (const element of markup.elements) {
    for (const [{ name, value }] of textAttributesOf(element)) {
      const property = element.type.property(name)?.member;
      const id = property?.tags?.controlID === undefined ? undefined : value.trim();
      // A path with `$` or `:` goes through IDs that exist only at run time.
      if (!id || !/^[\p{L}\d_ -]+$/u.test(id.text)) continue;
      const problem = (controls ??= new Controls(markup, known)).problemWith(element, property!.name, id);
      if (problem) report(problem, id.span);
    }
  }
}

class Controls {
  readonly #scopes = new Map<Element, Scope>();
  /** By ID in lower case. */
  readonly #named = new Map<string, Element[]>();
  #code: string | undefined;

  constructor(
    private readonly markup: BoundMarkup,
    private readonly known: Knowledge,
  ) {
    this.#enter(childrenOf(markup.root), { isOpen: false });
    for (const each of markup.contents) this.#enter(childrenOf({ ...each, settings: [] }), { isOpen: false });
    for (const element of markup.elements) {
      const key = element.id?.text.toLowerCase();
      if (key === undefined) continue;
      if (!this.#named.has(key)) this.#named.set(key, []);
      this.#named.get(key)!.push(element);
    }
  }

  problemWith(from: Element, property: string, id: Excerpt): Problem | undefined {
    const { markup, known } = this;
    const own = this.#scopes.get(from);
    const isNearby = foundNearby.has(property);
    const searched: Scope[] = [];
    for (let scope = own; scope; scope = isNearby ? undefined : scope.outer) searched.push(scope);
    if (searched.some(({ isOpen }) => isOpen)) return undefined;

    const key = id.text.toLowerCase();
    const namesakes = this.#named.get(key) ?? [];
    const mayBeFound = (each: Element): boolean =>
      !own || !this.#scopes.has(each) || searched.includes(this.#scopes.get(each)!);
    if (namesakes.some(mayBeFound)) return undefined;
    const written = idsIn(markup.outline);
    const count = written.server.filter((each) => each.toLowerCase() === key).length;
    // The others are controls of classes that are not known.
    if (count > namesakes.length) return undefined;
    this.#code ??= codeOf(markup.outline, known).toLowerCase();
    if ([...`"'\``].some((quote) => this.#code!.includes(quote + key + quote))) return undefined;

    const hint = written.plain.some((each) => each.toLowerCase() === key)
      ? ' The tag that has it lacks runat="server".'
      : didYouMean(
          id.text,
          written.server.filter((each) => each !== from.id?.text),
        );
    if (!isNearby) {
      const { master } = markup.directive;
      if (master?.path !== undefined && known.ask(isInMaster, `${master.path}\n${key}`)) return undefined;
      // What stands around this file is not known here, so only a slip is suspect.
      const isGuest = markup.outline.kind === "control" || (markup.contents.length > 0 && master?.path === undefined);
      if (isGuest && !hint) return undefined;
    }
    return namesakes.length > 0
      ? problems.controlOutOfReach(property, id.text, lineOf(namesakes[0].span, id.span.source))
      : problems.missingControl(property, id.text, hint);
  }

  #enter(elements: readonly Element[], scope: Scope): void {
    for (const element of elements) {
      this.#scopes.set(element, scope);
      const { type } = element;
      const isContainer = (type.exact("IsNamingContainer")?.owner.name ?? "Control") !== "Control";
      const isOpen = element.class?.home.kind === "markup" || type.schema.ref.module !== RUNTIME;
      this.#enter(childrenOf(element), isContainer || isOpen ? { outer: scope, isOpen } : scope);
    }
  }
}

const writtenIDs = new WeakMap<Outline, { server: string[]; plain: string[] }>();

function idsIn(outline: Outline): { server: string[]; plain: string[] } {
  let ids = writtenIDs.get(outline);
  if (ids) return ids;
  writtenIDs.set(outline, (ids = { server: [], plain: [] }));
  for (const token of outline.tokens) {
    if (token.kind !== "startTag") continue;
    const id = findAttribute(token, "id")?.value.text.trim();
    if (id) ids[token.runsAtServer ? "server" : "plain"].push(id);
  }
  return ids;
}

/** The subject is a master and an ID in lower case, on two lines. Its own masters count too. */
const isInMaster = fact("control in", (known, subject): boolean => {
  const [first, id] = subject.split("\n");
  const chain = new Set([first]);
  for (const path of chain) {
    const { server } = idsIn(readOutline(known.site.read(path)!, known, () => {}));
    if (server.some((each) => each.toLowerCase() === id)) return true;
    chain.add(known.ask(layoutOf, path).master ?? first);
  }
  return false;
});
