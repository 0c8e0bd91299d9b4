import { HtmlLink } from "../html-controls/html-url-tags.js";
import { HttpException } from "../http/http-exception.js";
import { escapePath } from "../http/url-encoding.js";
import { controlsOf } from "../ui/control.js";
import type { ControlNode } from "../ui/control-node.js";
import type { PageRun } from "../ui/page-run.js";
import type { Skin, SkinFile, ThemeFiles, ThemeIndex } from "./theme-data.js";

/** The skins and style sheets of one folder of App_Themes. */
export class Theme {
  readonly #files: ThemeFiles;
  readonly #skins = new Map<unknown, Map<string, Skin>>();

  constructor(files: ThemeFiles, skins: readonly Skin[]) {
    this.#files = files;
    for (const skin of skins) {
      const byID = this.#skins.get(skin.type) ?? new Map<string, Skin>();
      this.#skins.set(skin.type, byID.set(skin.skinID.toLowerCase(), skin));
    }
  }

  /** A skin is for its very type. A control whose SkinID the theme lacks does not get the default skin. */
  applyTo(node: ControlNode): void {
    const skin = this.#skins.get(node.control.constructor)?.get(node.extras?.skinID.toLowerCase() ?? "");
    if (skin !== undefined && node.themingIsEnabled) skin.apply(node.control as never);
  }

  linkStyleSheets({ header }: PageRun, place: "first" | "last"): void {
    const { name, styleSheets } = this.#files;
    if (styleSheets.length === 0) return;
    if (header === null) {
      throw new Error(
        `The theme '${name}' has style sheets, so the page needs a header control: <head runat="server">.`,
      );
    }
    const controls = controlsOf(header);
    styleSheets.forEach((path, index) => {
      const link = new HtmlLink();
      link.Href = `~/${escapePath(path)}`;
      link.Attributes.Set("type", "text/css");
      link.Attributes.Set("rel", "stylesheet");
      controls.AddAt(place === "first" ? index : controls.Count, link);
    });
  }
}

const loaded = new WeakMap<ThemeFiles, { readonly modules: readonly unknown[]; readonly theme: Theme }>();

/** Null for no name. The name may come from a visitor: it is only ever looked up. */
export function themeNamed({ context }: PageRun, name: string | null | undefined): Theme | null {
  if (!name) return null;
  const { site } = context;
  const { compiled } = site;
  const themes = (compiled.description.parts.themes as ThemeIndex | undefined)?.themes;
  const files = themes?.find((theme) => theme.name.toLowerCase() === name.trim().toLowerCase());
  if (!files) throw new HttpException(`Theme '${name}' cannot be found in App_Themes.`);
  // The development server gives a new module for a skin file that has changed.
  const modules = files.skinFiles.flatMap((path) => (site.find(path) === null ? [] : [compiled.loadNow(path)]));
  const known = loaded.get(files);
  if (known?.modules.every((module, index) => module === modules[index])) return known.theme;
  const theme = new Theme(
    files,
    modules.flatMap(({ __class }) => new (__class as SkinFile)().__skins),
  );
  loaded.set(files, { modules, theme });
  return theme;
}
