// A .skin file is bound like any other markup. This holds it to what a skin may do.
import * as problems from "../diagnostics/catalogue/resources.js";
import { fact } from "../site/knowledge.js";
import { folderOf, nameOf, resolveReference } from "../site/paths.js";
import { themeFiles } from "../themes/theme-folders.js";
import { findTarget } from "./attributes.js";
import { bindMarkup } from "./bind-markup.js";
import type { BindContext } from "./context.js";
import { startOf } from "./frames/frame.js";
import type { Content, Element, Setting } from "./model.js";
import { readOutline } from "./outline.js";

export function skinsIn({ content }: Element): Element[] {
  return content.flatMap((each) => (each.kind === "control" ? each.element : []));
}

export function checkSkins(root: Element, context: BindContext): void {
  const { outline, report } = context;
  for (const { span } of outline.scripts) report(problems.notInSkin("code"), span);
  checkContent(
    root.content.filter(({ kind }) => kind !== "control"),
    context,
  );
  for (const skin of skinsIn(root)) {
    if (skin.id) report(problems.notThemeable(skin.tag, "ID"), skin.id.span);
    if (skin.type.isA("HtmlControl")) report(problems.notSkinnable(skin.tag), skin.span);
    else checkContent(skin.content, context);
    skin.content.length = 0;
    checkSettings(skin, context, true);
  }
}

/** Two skins of a theme, in one file or in two, cannot be for the same controls. */
export function checkRepeatedSkins(root: Element, { known, outline, report }: BindContext): void {
  const { path } = outline.source;
  const files = known.ask(themeFiles, nameOf(folderOf(path)))?.skinFiles ?? [];
  const earlier = files.slice(0, files.indexOf(path));
  const taken = new Map(earlier.flatMap((file) => known.ask(skinKeys, file).map((key) => [key, file])));
  for (const skin of skinsIn(root).filter(({ type }) => !type.isOpen)) {
    const file = taken.get(keyOf(skin));
    if (file !== undefined) report(problems.repeatedSkin(skin.tag, skin.skinID ?? "", nameOf(file)), skin.span);
    taken.set(keyOf(skin), path);
  }
}

const skinKeys = fact("skins in", (known, path): string[] => {
  const ignore = (): void => {};
  return skinsIn(bindMarkup(readOutline(known.site.read(path)!, known, ignore), known, ignore).root).map(keyOf);
});

function keyOf({ type, skinID = "" }: Element): string {
  return `${type.schema.ref.module}#${type.name} ${skinID.toLowerCase()}`;
}

function checkContent(content: readonly Content[], { report }: BindContext): void {
  for (const each of content) {
    if (each.kind === "control") report(problems.notInSkin("a control inside another"), each.element.span);
    else if (each.kind === "boundText") report(problems.notInSkin("code"), each.blocks[0].span);
    else if (each.kind !== "text") report(problems.notInSkin("code"), each.span);
    else if (each.text.replace(/<!--[^]*?-->/g, "").trim()) {
      const lacksRunat = /^\s*<\w+:/.test(each.text);
      report(problems.notInSkin(lacksRunat ? 'a tag without runat="server"' : "text"), startOf(each));
    }
  }
}

/** Controls in a template are made afresh and are not being themed, so they can have any property. */
function checkSettings(element: Element, context: BindContext, isThemed: boolean): void {
  const { known, outline, report } = context;
  element.settings.forEach((setting: Setting, index) => {
    if (setting.kind === "handler" || setting.kind === "method")
      report(problems.notInSkin("an event handler"), setting.span);
    else if (setting.kind === "object") checkSettings(setting.element, context, false);
    else if (setting.kind === "items") for (const item of setting.elements) checkSettings(item, context, false);
    else if (setting.kind === "template") {
      for (const each of setting.content) if (each.kind === "control") checkSettings(each.element, context, false);
    } else if (setting.value.kind === "expression") report(problems.notInSkin("an expression"), setting.span);
    else if (setting.target.kind === "property") {
      const [name] = setting.target.path;
      if (isThemed && findTarget(element.type, name, known)?.property.tags?.notThemeable !== undefined) {
        report(problems.notThemeable(element.tag, name), setting.span);
      }
      const url =
        setting.target.type.kind === "url" && setting.value.kind === "constant" ? String(setting.value.constant) : "";
      if (!/^($|[~/\\#?]|[a-z][a-z\d+.-]*:)/i.test(url.trim())) {
        const constant = `~/${resolveReference(outline.source.path, url)}`;
        element.settings[index] = { ...setting, value: { kind: "constant", constant } };
      }
    }
  });
  for (const each of element.content) if (each.kind === "control") checkSettings(each.element, context, false);
}
