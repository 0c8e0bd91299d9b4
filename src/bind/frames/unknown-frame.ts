import type { StartTag } from "../../markup/tokens.js";
import { openObject } from "./element.js";
import type { Frame, Opened, Surroundings } from "./frame.js";

/** Inside a tag whose class is not known. Server tags are still checked, but nothing is said about their place. */
export class UnknownFrame implements Frame {
  readonly #around: Surroundings;

  constructor(around: Surroundings) {
    // It may hold templates, each with IDs of its own and with an item type that cannot be told from here.
    this.#around = { context: around.context, scope: { ...around.scope, isUnknown: true }, fields: around.fields };
  }

  takes(tag: StartTag): boolean {
    return tag.runsAtServer;
  }

  open(tag: StartTag): Opened {
    return openObject(tag, this.#around, () => undefined);
  }

  addText(): void {}

  addCode(): void {}

  close(): void {}
}
