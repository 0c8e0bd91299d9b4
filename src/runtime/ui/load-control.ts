import { HttpException } from "../http/http-exception.js";
import { resolveVirtualPath, sitePathOf } from "../http/virtual-path.js";
import { nodeOf } from "./control-node.js";
import { fileOf } from "./file-info.js";
import { Fragment } from "./fragment-cache.js";
import type { TemplateControl } from "./template-control.js";
import { contextOf, sourceFolderOf } from "./urls.js";
import type { UserControl } from "./user-control.js";

/** Makes the class that a file of markup was compiled to. A relative path starts from the folder of `owner`. */
export function createFromFile<T extends TemplateControl>(
  owner: TemplateControl,
  virtualPath: string,
  extension: string,
): T {
  const node = nodeOf(owner);
  const { site } = contextOf(node);
  const resolved = resolveVirtualPath(site.base, sourceFolderOf(node), virtualPath);
  if (!resolved.toLowerCase().endsWith(extension))
    throw new HttpException(`'${virtualPath}' is not a ${extension} file.`);
  const sitePath = sitePathOf(site.base, resolved);
  const path = sitePath === null ? null : site.find(sitePath);
  if (path === null) throw new HttpException(`The file '${resolved}' does not exist, or was left out of the build.`);
  return new (site.compiled.loadNow(path).__class as new () => T)();
}

export function loadControl(owner: TemplateControl, virtualPath: string): UserControl {
  const control = createFromFile<UserControl>(owner, virtualPath, ".ascx");
  buildUserControl(control, owner);
  return control;
}

/** Builds the controls that a user control declares, once. It knows its page from the start. */
export function buildUserControl(control: UserControl, owner: TemplateControl): void {
  const node = nodeOf(control);
  const extras = node.ensureExtras();
  node.knownRun ??= nodeOf(owner).run;
  if (extras.isBuilt) return;
  extras.isBuilt = true;
  const { outputCache } = fileOf(control);
  if (outputCache) extras.fragment = new Fragment(node, outputCache);
  control["FrameworkInitialize"]();
}
