export { StateBag, type IStateManager } from "./state-bag.js";
export { StateManagedCollection } from "./state-managed-collection.js";
export { StateManager } from "./stored.js";
