import type { BoundMarkup } from "../bind/bind-markup.js";
import type { Content, Element, Setting } from "../bind/model.js";
import type { Colors } from "../cli/reporters/colors.js";
import { textOf, type Span } from "../site/source.js";

interface Branch {
  readonly label: string;
  readonly children?: readonly Branch[];
}

/** The controls that a file declares, with their templates and items. */
export function describeTree({ outline, root, contents }: BoundMarkup, colors: Colors): string[] {
  const at = ({ source, start }: Span): string =>
    colors.dim(` ${source === outline.source ? "" : source.path}:${source.positionAt(start).line}`);
  const brief = (text: string): string =>
    text
      .trim()
      .replace(/\s+/g, " ")
      .replace(/^(.{47}).{2,}$/u, "$1…");

  const ofElement = (element: Element): Branch => {
    const home = element.class?.home;
    const type =
      home?.kind === "markup"
        ? home.path
        : element.type.name + (element.type.name === "HtmlGenericControl" ? ` <${element.tag}>` : "");
    return {
      label: `${colors.cyan(type)}${element.id ? ` ${colors.bold(element.id.text)}` : ""}${at(element.span)}`,
      children: insideOf(element),
    };
  };
  const insideOf = ({ settings, content }: Element): Branch[] => [
    ...settings.flatMap(ofSetting),
    ...ofContent(content),
  ];
  const ofSetting = (setting: Setting): Branch[] => {
    if (setting.kind === "template")
      return [{ label: colors.magenta(setting.property), children: ofContent(setting.content) }];
    if (setting.kind === "items") return setting.elements.map(ofElement);
    const children = setting.kind === "object" ? insideOf(setting.element) : [];
    return setting.kind === "object" && children.length > 0
      ? [{ label: colors.magenta(setting.property), children }]
      : [];
  };
  const ofContent = (content: readonly Content[]): Branch[] =>
    content.flatMap((each): Branch[] => {
      if (each.kind === "control") return [ofElement(each.element)];
      if (each.kind === "text")
        return each.text.trim() === "" ? [] : [{ label: colors.dim(JSON.stringify(brief(each.text))) }];
      return (each.kind === "code" ? [each] : each.blocks).map(({ span }) => ({
        label: colors.yellow(brief(textOf(span))) + at(span),
      }));
    });

  const filled = contents.map(({ placeholder, content }) => ({
    label: `${colors.magenta("Content")} ${placeholder.text}${at(placeholder.span)}`,
    children: ofContent(content),
  }));
  return [
    `${colors.bold(outline.source.path)} (${outline.className} extends ${outline.base.class.name})`,
    ...draw([...insideOf(root), ...filled], ""),
  ];
}

function draw(branches: readonly Branch[], indent: string): string[] {
  return branches.flatMap(({ label, children = [] }, index) => {
    const isLast = index === branches.length - 1;
    return [`${indent}${isLast ? "└─" : "├─"} ${label}`, ...draw(children, indent + (isLast ? "   " : "│  "))];
  });
}
