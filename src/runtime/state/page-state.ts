// All that a page carries from one request to the next.
import { createHash } from "node:crypto";
import { HttpException } from "../http/http-exception.js";
import { describe, type ControlNode } from "../ui/control-node.js";
import { fileOf, type FileInfo } from "../ui/file-info.js";
import { mastersOf } from "../ui/masters.js";
import { uniqueIDOf } from "../ui/naming.js";
import type { PageRun } from "../ui/page-run.js";
import { seal, unseal, type Seal } from "./seal.js";
import { serialize, UnstorableValue } from "./serialize.js";
import { SLOTS } from "./slots.js";
import { loadTree, saveTree } from "./tree-state.js";

type PageState = [
  /** The stamp of the page and of each master, with the hash of its control tree. */
  structures: string[],
  tree: unknown,
  controlStates: Map<string, unknown> | null,
  needPostData: string[] | null,
];

export function collectState(run: PageRun): PageState {
  const needPostData = run.needPostData && Array.from(run.needPostData, (control) => uniqueIDOf(control[SLOTS]));
  return [structuresOf(run), saveTree(run.root, true), run.controlStates.save(), needPostData];
}

export function restoreState(run: PageRun, state: unknown): void {
  if (state == null) return;
  const [structures, tree, controlStates, needPostData] = state as PageState;
  const current = structuresOf(run);
  const wasEdited = (saved: string): boolean =>
    current.some((now) => now !== saved && now.startsWith(saved.slice(0, STAMP_LENGTH)));
  if (structures.some(wasEdited)) return run.abandonPostBack();
  run.expectPostData = needPostData ?? [];
  run.controlStates.load(controlStates);
  loadTree(run.root, tree);
}

function structuresOf(run: PageRun): string[] {
  return [run.page, ...mastersOf(run.page)].map(fileOf).map((file) => stampOf(file) + file.structure);
}

const STAMP_LENGTH = 8;
const stamps = new WeakMap<FileInfo, string>();

/** Tells one file's state from another's. The page's is its `__VIEWSTATEGENERATOR`. */
export function stampOf(file: FileInfo): string {
  let stamp = stamps.get(file);
  if (stamp === undefined) {
    stamp = createHash("sha256").update(file.path.toLowerCase()).digest("hex").slice(0, STAMP_LENGTH).toUpperCase();
    stamps.set(file, stamp);
  }
  return stamp;
}

function sealOf(run: PageRun, encrypts: boolean): Seal {
  return { purpose: "view state", boundTo: run.identity, encrypts };
}

export function writeStateField(run: PageRun, state: unknown): void {
  try {
    run.viewState = seal(run.context, state, sealOf(run, run.encryptsViewState));
  } catch (error) {
    if (!(error instanceof UnstorableValue)) throw error;
    throw new TypeError(
      `${findUnstorable(run.root) ?? "The page's state holds"} ${error.message}, which view state cannot keep. It keeps ` +
        "strings, numbers, booleans, bigints, dates, bytes, and arrays, plain objects, Maps and Sets of those.",
    );
  }
}

export function readStateField(run: PageRun): unknown {
  const { postData, postedViewState, viewStateUserKey } = run;
  if (postedViewState === "" && viewStateUserKey === null) return null;
  const state = unseal(run.context, postedViewState, sealOf(run, postData!.has("__VIEWSTATEENCRYPTED")));
  if (state !== undefined) return state;
  // Another page's form was pointed at this one, which is no postback and no attack.
  if (viewStateUserKey === null && postData!.Get("__VIEWSTATEGENERATOR") !== stampOf(fileOf(run.page))) {
    run.abandonPostBack();
    return null;
  }
  throw new HttpException(
    "Validation of viewstate MAC failed: the view state was changed, or was made for another user or with another key. " +
      "If several servers run this site, give them the same <machineKey>.",
  );
}

/** The start of a sentence that says where a value that cannot be stored is. */
function findUnstorable(node: ControlNode): string | undefined {
  for (const [key, value] of node.bag ?? []) {
    try {
      if (node.bag!.IsItemDirty(key)) serialize(value);
    } catch {
      return `${node.parent === null ? "The page" : describe(node.control)} has, in ViewState under '${key}',`;
    }
  }
  return node.childNodes.map(findUnstorable).find(Boolean);
}
