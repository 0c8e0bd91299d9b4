import { Control } from "./control.js";
import { nodeOf } from "./control-node.js";
import { linkOf, masterOf, setMasterFile } from "./masters.js";
import { UserControl } from "./user-control.js";

/**
 * The frame that content pages fill.
 * @children controls
 */
export class MasterPage extends UserControl {
  constructor() {
    super();
    nodeOf(this).omitsPrefix = true;
  }

  /** The master that this one is nested in. */
  get Master(): MasterPage | null {
    return masterOf(this);
  }

  get MasterPageFile(): string | null {
    return linkOf(this).file;
  }
  set MasterPageFile(value: string | null) {
    setMasterFile(this, value);
  }
}

/** The place in a master where a page's content goes. */
export class ContentPlaceHolder extends Control {
  override readonly IsNamingContainer = true;

  /** @internal */
  override get isBindingContainer(): boolean {
    return false;
  }
}

/** What a page puts in one of its master's placeholders. The tag itself does not become a control. */
export class Content extends Control {
  ContentPlaceHolderID: string = "";
}
