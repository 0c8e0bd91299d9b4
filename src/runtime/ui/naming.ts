// IDs: the automatic ones, UniqueID, ClientID, and finding a control by its ID.
import type { IDataItemContainer } from "./contracts.js";
import type { Control } from "./control.js";
import { Stage, type ControlNode } from "./control-node.js";
import type { ClientIDMode } from "./modes.js";

/** Marks a control that answers for every `UniqueID` below its own, as a CheckBoxList does for its boxes. */
export const OWNS_NAMES_BELOW: unique symbol = Symbol("owns names below");

const automaticID = (number: number): string => (number < 10 ? `ctl0${number}` : `ctl${number}`);
const COMMON_AUTOMATIC_IDS = Array.from({ length: 128 }, (_, number) => automaticID(number));

/** Puts a control in the scope of a naming container. */
export function enterScope(node: ControlNode, container: ControlNode): void {
  node.knownContainer = container;
  if (needsAutomaticID(node)) giveAutomaticID(node, container);
  forgetNames(container);
}

export function needsAutomaticID(node: ControlNode): boolean {
  return node.id === null && !node.isInert && (!node.avoidsID || node.control.IsNamingContainer === true);
}

function giveAutomaticID(node: ControlNode, container: ControlNode): void {
  const number = container.nextAutomaticID++;
  node.id = COMMON_AUTOMATIC_IDS[number] ?? automaticID(number);
  node.hidesID = true;
  forgetNames(container);
}

export function forgetNames(container: ControlNode | null): void {
  if (container?.extras) container.extras.names = null;
}

export function setID(node: ControlNode, id: string | null): void {
  node.id = id === "" ? null : id;
  node.hidesID = false;
  if (node.parent === null) return;
  forgetNames(node.knownContainer);
  forgetIDs(node);
}

export function forgetIDs(node: ControlNode): void {
  node.uniqueID = node.clientID = null;
  node.childNodes.forEach(forgetIDs);
}

/** Makes sure that the control has an ID, and renders it. */
export function ensureID(node: ControlNode): void {
  const container = node.namingContainer;
  if (container === null) return;
  if (node.id === null) giveAutomaticID(node, container);
  node.hidesID = false;
}

/** IDs are remembered only once the control has its place in a page. */
function isSettled(node: ControlNode): boolean {
  return node.stage !== Stage.Constructed && node.knownRun !== null;
}

export function uniqueIDOf(node: ControlNode): string {
  if (node.uniqueID !== null) return node.uniqueID;
  const container = node.namingContainer;
  if (container === null) return node.id ?? "";
  if (node.id === null) giveAutomaticID(node, container);
  const prefix = container === node.run?.root ? "" : uniqueIDOf(container);
  const uniqueID = prefix === "" ? node.id! : `${prefix}$${node.id}`;
  if (isSettled(node)) node.uniqueID = uniqueID;
  return uniqueID;
}

export function effectiveClientIDMode(node: ControlNode): ClientIDMode {
  for (let at: ControlNode | null = node; at !== null; at = at.namingContainer) {
    if (at.clientIDMode !== "Inherit") return at.clientIDMode;
  }
  return node.run?.defaultClientIDMode ?? "Predictable";
}

export function clientIDOf(node: ControlNode): string {
  if (node.clientID !== null) return node.clientID;
  const mode = effectiveClientIDMode(node);
  if (mode === "Static") return node.hidesID ? "" : (node.id ?? "");
  ensureID(node);
  const clientID = mode === "AutoID" ? uniqueIDOf(node).replaceAll("$", "_") : predictableID(node);
  if (isSettled(node)) node.clientID = clientID;
  return clientID;
}

function predictableID(node: ControlNode): string {
  const container = node.namingContainer;
  const id = node.id ?? "";
  if (container === null) return id;
  const prefix = container.omitsPrefix ? "" : clientIDOf(container);
  if (itemKindOf(node) === "row") return prefix === "" ? id : prefix;
  return (prefix === "" ? id : `${prefix}_${id}`) + rowSuffix(container);
}

export function isDataItemContainer(control: Control): control is Control & IDataItemContainer {
  return "DisplayIndex" in control && "DataItem" in control;
}

/** A FormView or DetailsView is itself the container of its only item. */
function itemKindOf(node: ControlNode): ControlNode["itemKind"] {
  const { control } = node;
  if (node.itemKind !== null) return node.itemKind;
  if (control.IsNamingContainer !== true || !isDataItemContainer(control)) return (node.itemKind = "none");
  return (node.itemKind = "CurrentMode" in control ? "single" : "row");
}

interface HasRowKeys {
  readonly ClientIDRowSuffix: readonly string[] | null;
  readonly ClientIDRowSuffixDataKeys: { readonly [index: number]: { Values: { Get(name: string): unknown } } };
}

function rowSuffix(container: ControlNode): string {
  let item: ControlNode | null = container;
  while (item !== null && itemKindOf(item) === "none") item = item.namingContainer;
  if (item?.itemKind !== "row") return "";
  const index = (item.control as Control & IDataItemContainer).DisplayIndex;
  if (index < 0) return "";
  const owner = item.namingContainer?.control as Partial<HasRowKeys> | undefined;
  const keys = owner?.ClientIDRowSuffix?.length ? owner.ClientIDRowSuffixDataKeys?.[index] : undefined;
  if (keys === undefined) return `_${index}`;
  return owner!.ClientIDRowSuffix!.map((name) => `_${String(keys.Values.Get(name))}`).join("");
}

/** `first`, or else the nearest naming container around it, that passes the test. */
export function nearestContainer(first: ControlNode | null, test: (control: Control) => boolean): ControlNode | null {
  let node = first;
  while (node !== null && !test(node.control)) node = node.namingContainer;
  return node;
}

/** Finds a control by an ID or a `$` path, in the scope of `start`. */
export function findNode(start: ControlNode, path: string): ControlNode | null {
  ensureChildren(start);
  let scope = start.control.IsNamingContainer === true ? start : start.namingContainer;
  for (const id of path.toLowerCase().split(/[$:]/)) {
    if (scope === null) return null;
    ensureChildren(scope);
    const found: ControlNode = scope.control.IsNamingContainer === true ? scope : scope.namingContainer!;
    scope = (found.ensureExtras().names ??= collectNames(found, new Map())).get(id) ?? null;
    if (scope !== null && OWNS_NAMES_BELOW in scope.control) break;
  }
  return scope;
}

function ensureChildren(node: ControlNode): void {
  node.control["EnsureChildControls"]();
}

function collectNames(parent: ControlNode, names: Map<string, ControlNode>): Map<string, ControlNode> {
  for (const child of parent.childNodes) {
    if (child.id !== null) {
      const key = child.id.toLowerCase();
      if (names.has(key)) {
        throw new Error(`Multiple controls with the same ID '${child.id}' were found. FindControl needs unique IDs.`);
      }
      names.set(key, child);
    }
    if (child.children !== null && child.control.IsNamingContainer !== true) collectNames(child, names);
  }
  return names;
}
