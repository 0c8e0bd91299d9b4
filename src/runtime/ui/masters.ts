// A page's master becomes its only child, and the page's content is built inside the master's placeholders.
import { HttpException } from "../http/http-exception.js";
import type { ITemplate } from "./contracts.js";
import { controlsOf, type Control } from "./control.js";
import { nodeOf } from "./control-node.js";
import { fileOf } from "./file-info.js";
import { buildUserControl, createFromFile } from "./load-control.js";
import type { MasterPage } from "./master-page.js";
import type { TemplateControl } from "./template-control.js";

/** Where a page or master stands in a chain of masters. */
export interface MasterLink {
  file: string | null;
  master: MasterPage | null;
  /** Its content, by the lower-case ID of the placeholder. */
  readonly contents: Map<string, ITemplate>;
  /** In a master: the page or nested master whose content it takes. */
  filledBy: TemplateControl | null;
}

export function linkOf(owner: TemplateControl): MasterLink {
  return (nodeOf(owner).ensureExtras().masterLink ??= {
    file: null,
    master: null,
    contents: new Map(),
    filledBy: null,
  });
}

export function setMasterFile(owner: TemplateControl, file: string | null): void {
  if (nodeOf(owner).run?.isPastPreInit) {
    throw new Error("The 'MasterPageFile' property can only be set in or before the 'Page_PreInit' event.");
  }
  const link = linkOf(owner);
  if (link.file === file) return;
  link.file = file;
  if (link.master !== null) controlsOf(owner).Remove(link.master);
  link.master = null;
}

/** The master is made when it is first asked for. */
export function masterOf(owner: TemplateControl): MasterPage | null {
  const link = nodeOf(owner).extras?.masterLink;
  if (!link || link.master !== null) return link?.master ?? null;
  if (!link.file) return null;
  const master = createFromFile<MasterPage>(owner, link.file, ".master");
  checkFits(owner, master);
  link.master = master;
  linkOf(master).filledBy = owner;
  controlsOf(owner).Clear();
  buildUserControl(master, owner);
  controlsOf(owner).Add(master);
  return master;
}

/** The page's master, that one's master, and so on. */
export function mastersOf(page: TemplateControl): MasterPage[] {
  const masters: MasterPage[] = [];
  for (let master = masterOf(page); master !== null; master = masterOf(master)) masters.push(master);
  const last = masters.at(-1) ?? page;
  if (nodeOf(last).extras?.masterLink?.contents.size) {
    throw new HttpException(`'${fileOf(last).path}' has Content controls, and no MasterPageFile to put them in.`);
  }
  return masters;
}

function checkFits(owner: TemplateControl, master: MasterPage): void {
  const { path, placeholders = [] } = fileOf(master);
  for (let inner: TemplateControl | null = owner; inner !== null; inner = linkOf(inner).filledBy) {
    if (fileOf(inner).path === path) throw new HttpException(`The master page '${path}' is its own master.`);
  }
  for (const { id } of fileOf(owner).contents ?? []) {
    if (placeholders.includes(id) || placeholders.some((each) => each.toLowerCase() === id.toLowerCase())) continue;
    throw new HttpException(`Cannot find ContentPlaceHolder '${id}' in the master page '${path}'.`);
  }
}

export function addContent(owner: TemplateControl, placeholderID: string, content: ITemplate): void {
  linkOf(owner).contents.set(placeholderID.toLowerCase(), content);
}

/** Builds the page's content in a placeholder. Gives false if it has none, so that the master builds its own. */
export function fillPlaceholder(master: TemplateControl, placeholder: Control): boolean {
  const owner = linkOf(master).filledBy;
  const node = nodeOf(placeholder);
  const id = node.id?.toLowerCase() ?? "";
  const content = owner && linkOf(owner).contents.get(id);
  if (!content) return false;
  const info = fileOf(owner).contents?.find((each) => each.id.toLowerCase() === id);
  node.clientIDMode = info?.ClientIDMode ?? node.clientIDMode;
  node.viewStateMode = info?.ViewStateMode ?? node.viewStateMode;
  node.enableViewState &&= info?.EnableViewState ?? true;
  node.declaredIn = owner;
  content.InstantiateIn(placeholder);
  return true;
}
