import { findAttribute, type StartTag } from "../markup/tokens.js";

export interface HtmlClass {
  readonly name: string;
  readonly constructorArgument?: string;
}

const classesByTag = new Map(
  Object.entries({
    a: "HtmlAnchor",
    area: "HtmlArea",
    audio: "HtmlAudio",
    button: "HtmlButton",
    embed: "HtmlEmbed",
    form: "HtmlForm",
    head: "HtmlHead",
    html: "HtmlElement",
    iframe: "HtmlIframe",
    img: "HtmlImage",
    select: "HtmlSelect",
    source: "HtmlSource",
    table: "HtmlTable",
    textarea: "HtmlTextArea",
    tr: "HtmlTableRow",
    track: "HtmlTrack",
    video: "HtmlVideo",
  }),
);

const classesByInputType = new Map<string, HtmlClass>(
  Object.entries({
    text: { name: "HtmlInputText", constructorArgument: "text" },
    password: { name: "HtmlInputPassword", constructorArgument: "password" },
    button: { name: "HtmlInputButton", constructorArgument: "button" },
    submit: { name: "HtmlInputSubmit", constructorArgument: "submit" },
    reset: { name: "HtmlInputReset", constructorArgument: "reset" },
    image: { name: "HtmlInputImage" },
    checkbox: { name: "HtmlInputCheckBox" },
    radio: { name: "HtmlInputRadioButton" },
    hidden: { name: "HtmlInputHidden" },
    file: { name: "HtmlInputFile" },
  }),
);

const classesInHead = new Map(Object.entries({ title: "HtmlTitle", link: "HtmlLink", meta: "HtmlMeta" }));

const withoutBody = new Set(["HtmlImage", "HtmlLink", "HtmlMeta", "HtmlArea", "HtmlSource", "HtmlTrack"]);

export function htmlClassOf(tag: StartTag): HtmlClass {
  const name = tag.name.toLowerCase();
  if (name === "input") {
    const type = findAttribute(tag, "type")?.value.text.trim().toLowerCase() || "text";
    return classesByInputType.get(type) ?? { name: "HtmlInputGenericControl", constructorArgument: type };
  }
  if (name === "td" || name === "th") return { name: "HtmlTableCell", constructorArgument: name };
  const typed = classesByTag.get(name);
  return typed ? { name: typed } : { name: "HtmlGenericControl", constructorArgument: tag.name };
}

/** In a server head these are controls with no need for `runat`. */
export function headChildClassOf(tag: StartTag): HtmlClass | undefined {
  const name = classesInHead.get(tag.name.toLowerCase());
  return name === undefined ? undefined : { name };
}

export function needsNoEndTag(className: string): boolean {
  return withoutBody.has(className) || className.startsWith("HtmlInput");
}
