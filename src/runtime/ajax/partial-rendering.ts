import type { Control } from "../ui/control.js";
import { describe, nodeOf, runOf, type ControlNode } from "../ui/control-node.js";
import type { PageRun } from "../ui/page-run.js";
import { raisesPostBacks, takesPostData } from "../ui/post-back.js";
import type { PageSettings } from "./protocol.js";
import type { ScriptManager } from "./script-manager.js";
import type { Timer } from "./timer.js";
import type { UpdatePanel } from "./update-panel.js";
import type { UpdateProgress } from "./update-progress.js";

const byPage = new WeakMap<PageRun, PartialRendering>();

/** What a page's ScriptManager knows of its panels and of the controls that update them. */
export class PartialRendering {
  readonly manager: ScriptManager;
  readonly panels: UpdatePanel[] = [];
  readonly progress: UpdateProgress[] = [];
  readonly timers: Timer[] = [];
  readonly asyncControls = new Set<Control>();
  readonly postBackControls = new Set<Control>();
  readonly dataItems: Record<string, unknown> = {};
  /** The new content of each panel that this response replaces. */
  readonly updated = new Map<UpdatePanel, string>();
  /** The panel whose content is being rendered for `updated`. */
  updating: UpdatePanel | null = null;
  readonly #run: PageRun;

  constructor(manager: ScriptManager) {
    this.manager = manager;
    this.#run = runOf(manager);
    if (byPage.has(this.#run)) throw new Error("Only one instance of a ScriptManager can be added to the page.");
    byPage.set(this.#run, this);
  }

  static of(control: Control): PartialRendering | null {
    const run = nodeOf(control).run;
    return (run && byPage.get(run)) ?? null;
  }

  static require(control: Control): PartialRendering {
    const found = PartialRendering.of(control);
    if (found !== null) return found;
    throw new Error(`${describe(control)} requires a ScriptManager on the page, before any controls that need it.`);
  }

  /** What the browser posted as "panels|source": the panels that it wants updated, and the control that posted back. */
  get request(): { panels: string[]; source: string } {
    const [panels = "", source = ""] = this.#run.postData?.Get(this.manager.UniqueID)?.split("|") ?? [];
    return { panels: panels.split(","), source };
  }

  /** Whether the control is on the page, or in a panel, that is being sent. */
  isUpdated(control: Control): boolean {
    if (control === this.#run.page) return true;
    for (let node: ControlNode | null = nodeOf(control); node !== null; node = node.parent) {
      if (this.updated.has(node.control as UpdatePanel)) return true;
    }
    return false;
  }

  settings(): PageSettings {
    const shown = <T extends Control>(controls: Iterable<T>): T[] =>
      [...controls].filter((control) => nodeOf(control).run === this.#run && control.Visible);
    const panels = this.manager.SupportsPartialRendering ? shown(this.panels) : [];
    for (const panel of panels) panel.connectTriggers();
    return {
      manager: this.manager.UniqueID,
      timeout: this.manager.AsyncPostBackTimeout,
      panels: panels.map((panel) => ({
        id: panel.ClientID,
        uniqueID: panel.UniqueID,
        childrenAsTriggers: panel.ChildrenAsTriggers,
        controls: this.#postingControlsIn(nodeOf(panel)),
      })),
      asyncControls: this.manager.SupportsPartialRendering
        ? shown(this.asyncControls).map((each) => each.UniqueID)
        : [],
      postBackControls: shown(this.postBackControls).map((each) => each.UniqueID),
      progress: shown(this.progress).map((each) => each.settings()),
      timers: shown(this.timers).map((each) => each.settings()),
    };
  }

  #postingControlsIn(parent: ControlNode): string[] {
    return parent.childNodes.flatMap((node) => {
      const { control } = node;
      if (!node.isVisible || this.panels.includes(control as UpdatePanel)) return [];
      if (control.IsNamingContainer === true) return [control.UniqueID];
      const posts = takesPostData(control) || raisesPostBacks(control);
      return [...(posts ? [control.UniqueID] : []), ...this.#postingControlsIn(node)];
    });
  }
}
