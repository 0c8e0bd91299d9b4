// The names are those that ASP.NET's markup calls, which some sites replace or call themselves.
import { removeClasses, setClasses } from "../../shared/browser/classes.js";
import { imageName, type Sign, type NodeDescription, type PopulateRequest, type PopulateResult } from "../settings.js";
import type { TreeSettings } from "../settings.js";

declare function WebForm_DoCallback(
  target: string,
  argument: string,
  onResult: (result: string) => void,
  context: null,
  onError: (message: string) => void,
): void;

interface TreeData extends TreeSettings {
  readonly expandState: HTMLInputElement;
  readonly selectedNodeID: HTMLInputElement;
  readonly populateLog: HTMLInputElement;
}

const hovered = new WeakMap<Element, TreeData>();
/** Each answer brings the numbers and the event validation that the next request must start from. */
let lastRequest: Promise<void> = Promise.resolve();
const requested = new WeakSet<Element>();

const byID = (id: string): HTMLInputElement => document.getElementById(id) as HTMLInputElement;

function start(settings: TreeSettings): TreeData {
  const field = (name: string): HTMLInputElement => byID(`${settings.clientID}_${name}`);
  return {
    ...settings,
    expandState: field("ExpandState"),
    selectedNodeID: field("SelectedNode"),
    populateLog: field("PopulateLog"),
  };
}

/** `link` holds the plus or minus; or, in a tree that shows none, it is the text. */
function toggle(data: TreeData | null, index: number, link: Element, lineType: string, children: HTMLElement): void {
  if (!data) return;
  const opens = children.style.display === "none";
  children.style.display = opens ? "block" : "none";
  const state = data.expandState.value;
  data.expandState.value = state.slice(0, index) + (opens ? "e" : "c") + state.slice(index + 1);
  showSign(data, index, link, lineType, opens ? "minus" : "plus");
}

function showSign(data: TreeData, index: number, link: Element, lineType: string, sign: Sign): void {
  const text = byID(`${data.clientID}t${index}`)?.textContent;
  const image = link.querySelector("img");
  if (text == null || image === null) return;
  image.src = data.images[imageName(lineType === "-" ? "dash" : lineType.trim(), sign)];
  const format = sign === "plus" ? data.expandToolTip : sign && data.collapseToolTip;
  image.alt = image.title = format.split("{0}").join(text);
}

function populate(data: TreeData | null, index: number, link: Element, lineType: string, node: NodeDescription): void {
  if (!data || !link) return;
  const children = (): HTMLElement | null => byID(`${link.id}Nodes`);
  if (children()) return toggle(data, index, link, lineType, children()!);
  if (requested.has(link)) return;
  requested.add(link);

  const fetchChildren = async (): Promise<void> => {
    const isChecked = byID(`${link.id}CheckBox`)?.checked ?? false;
    const { html, expandState } = await call(data, { node, isChecked, nextIndex: data.expandState.value.length });
    // A partial update may have replaced the tree meanwhile.
    if (!link.isConnected) return;
    if (html === "") {
      showSign(data, index, link, lineType, "");
      return link.removeAttribute("href");
    }
    link.closest("table")!.insertAdjacentHTML("afterend", html);
    data.expandState.value += expandState;
    data.populateLog.value += `${index},`;
    toggle(data, index, link, lineType, children()!);
  };
  lastRequest = lastRequest.then(fetchChildren).catch((error) => {
    requested.delete(link);
    reportError(error);
  });
}

function call({ treeViewID }: TreeData, request: PopulateRequest): Promise<PopulateResult> {
  return new Promise<string>((resolve, reject) =>
    WebForm_DoCallback(treeViewID, JSON.stringify(request), resolve, null, (message) => reject(new Error(message))),
  ).then(JSON.parse);
}

function select(data: TreeData | null, _clicked: Element, id: string): void {
  if (!data || data.selectedNodeID.value === id) return;
  const [previous, next] = [byID(data.selectedNodeID.value), byID(id)];
  removeClasses(previous, data.selectedHyperLinkClass);
  removeClasses(previous?.closest("td"), data.selectedClass);
  if (data.selectedHyperLinkClass) next.className += ` ${data.selectedHyperLinkClass}`;
  if (data.selectedClass) next.closest("td")!.className += ` ${data.selectedClass}`;
  data.selectedNodeID.value = id;
}

function highlight(data: TreeData | null | undefined, cell: Element, isOn: boolean): void {
  if (!data) return;
  hovered.set(cell, data);
  setClasses(cell, data.hoverClass, isOn);
  setClasses(cell.querySelector(`:scope > a[id^="${CSS.escape(data.clientID)}"]`), data.hoverHyperLinkClass, isOn);
}

Object.assign(globalThis, {
  TreeView_Start: start,
  TreeView_ToggleNode: toggle,
  TreeView_PopulateNode: populate,
  TreeView_SelectNode: select,
  TreeView_HoverNode: (data: TreeData | null, cell: Element) => highlight(data, cell, true),
  TreeView_UnhoverNode: (cell: Element) => highlight(hovered.get(cell), cell, false),
});
