import { SLOTS } from "../../state/slots.js";
import type { ITemplate } from "../../ui/contracts.js";
import { Control, controlsOf } from "../../ui/control.js";

/** A part of a wizard that a template fills. With an ID it is a naming container, as sites expect in `FindControl`. */
export class Region extends Control {
  override readonly IsNamingContainer: boolean;
  #template: ITemplate | null = null;

  constructor(id: string | null, isNamingContainer: boolean = id !== null) {
    super();
    this.IsNamingContainer = isNamingContainer;
    this.ID = id;
  }

  override get isBindingContainer(): boolean {
    return false;
  }

  get template(): ITemplate | null {
    return this.#template;
  }

  /** The wizard's own controls keep no view state, and in its own tables they take no skins. */
  protected setBuiltIn(isBuiltIn: boolean, isInTables: boolean): void {
    this.EnableViewState = !isBuiltIn;
    this[SLOTS].ensureExtras().enableTheming = isBuiltIn && isInTables ? false : null;
  }

  /** Gives whether the content is new. */
  fill(template: ITemplate | null): boolean {
    if (template === this.#template) return false;
    this.#template = template;
    // The code blocks of the template before would keep its controls from being removed.
    this[SLOTS].ensureExtras().renderMethod = null;
    controlsOf(this).Clear();
    template?.InstantiateIn(this);
    return true;
  }
}

/** Like `FindControl`, for controls that may not be in a naming container yet. */
export function findInside(parent: Control, id: string): Control | null {
  for (const { control } of parent[SLOTS].childNodes) {
    if (control.ID?.toLowerCase() === id.toLowerCase()) return control;
    const found = control.IsNamingContainer === true ? null : findInside(control, id);
    if (found !== null) return found;
  }
  return null;
}
