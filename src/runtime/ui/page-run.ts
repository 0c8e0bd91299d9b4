import type { IValidator } from "./contracts.js";
import type { Collection } from "./collection.js";
import type { Control } from "./control.js";
import type { ControlNode } from "./control-node.js";
import type { ClientIDMode } from "./modes.js";
import type { Page } from "./page.js";
import type { Pending } from "./steps.js";

export interface PageRun {
  readonly page: Page;
  readonly root: ControlNode;
  readonly isPostBack: boolean;
  readonly defaultClientIDMode: ClientIDMode;
  readonly validators: Collection<IValidator>;
  readonly controlStates: { register(control: Control): void; clearBelow(control: Control): void };
  readonly eventValidation: {
    register(uniqueID: string, argument?: string): void;
    check(uniqueID: string, argument?: string): void;
  };
  readonly isValid: boolean;
  validate(group?: string): Pending;
  requirePostData(control: Control): void;
  verifyInForm(control: Control): void;
  setFocus(control: Control): void;
  forget(control: Control): void;
}
