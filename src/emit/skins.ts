import type { Element } from "../bind/model.js";
import { skinsIn } from "../bind/skins.js";
import type { EmitContext } from "./context.js";
import { writeInside } from "./element.js";
import { access } from "./literals.js";
import { quote } from "./writer.js";

/** In place of a control tree, the class of a .skin file has a function for each skin, which fills a page's control. */
export function writeSkins(root: Element, context: EmitContext): void {
  const { writer, imports } = context;
  const writeSkin = (skin: Element): void => {
    const type = imports.nameOf(skin.class!, skin.span);
    const writeBody = (): void => {
      for (const items of skin.settings.filter((setting) => setting.kind === "items")) {
        const collection = `__ctrl${items.property === undefined ? "" : access(items.property)}`;
        writer.line(collection, items.add === "push" ? ".length = 0;" : ".Clear();");
      }
      writeInside("__ctrl", skin, context);
    };
    const opening = `{ type: ${type}, skinID: ${quote(skin.skinID ?? "")}, apply: (__ctrl: ${type}) => {`;
    writer.within(skin.span, () => writer.block(opening, writeBody, "} },"));
  };
  writer.line();
  writer.block(`readonly __skins: ${imports.aspx}.Skin[] = [`, () => skinsIn(root).forEach(writeSkin), "];");
}
