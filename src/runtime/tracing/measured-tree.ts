import { serialize } from "../state/serialize.js";
import type { ControlNode } from "../ui/control-node.js";
import { uniqueIDOf } from "../ui/naming.js";
import { findOverrides } from "../ui/overrides.js";
import { realizeChildren } from "../ui/tree.js";

/** Sizes are in bytes. That of the rendering takes in the control's children, and those of state do not. */
export interface ControlRow {
  readonly depth: number;
  readonly id: string;
  readonly type: string;
  readonly render: number;
  readonly viewState: number;
  readonly controlState: number;
}

type Sizes = { -readonly [Name in "render" | "viewState" | "controlState"]: number };

const unmeasured: Sizes = { render: 0, viewState: 0, controlState: 0 };

/** The controls of a traced page. It measures them by wrapping their methods, so that other pages pay nothing. */
export class MeasuredTree {
  readonly #root: ControlNode;
  readonly #sizes = new Map<ControlNode, Sizes>();

  constructor(root: ControlNode) {
    this.#root = root;
  }

  /** Call this when the tree is complete, before its state is saved. */
  measure(node: ControlNode = this.#root): void {
    const { control } = node;
    const sizes = { ...unmeasured };
    this.#sizes.set(node, sizes);
    const render = control.RenderControl.bind(control);
    control.RenderControl = (writer) => void (sizes.render = writer.measure(() => render(writer)));
    for (const [method, size] of [
      ["SaveViewState", "viewState"],
      ["SaveControlState", "controlState"],
    ] as const) {
      const save = control[method].bind(control);
      control[method] = () => {
        const state = save();
        sizes[size] = storedSize(state);
        return state;
      };
    }
    node.knownOverrides = findOverrides(control);
    realizeChildren(node).forEach((child) => this.measure(child));
  }

  rows(node: ControlNode = this.#root, depth: number = 0): ControlRow[] {
    const own = {
      depth,
      id: uniqueIDOf(node),
      type: node.control.constructor.name,
      ...(this.#sizes.get(node) ?? unmeasured),
    };
    return [own, ...node.childNodes.flatMap((child) => this.rows(child, depth + 1))];
  }
}

function storedSize(state: unknown): number {
  try {
    return state == null ? 0 : serialize(state).length;
  } catch {
    // The page reports a value that cannot be stored, and says where it is.
    return 0;
  }
}
