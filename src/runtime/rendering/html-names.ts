import { enumeration } from "../ui/values.js";

// oxfmt-ignore
export const HtmlTextWriterTag = enumeration(
  "Unknown", "A", "Acronym", "Address", "Area", "B", "Base", "Basefont", "Bdo", "Bgsound", "Big", "Blockquote", "Body",
  "Br", "Button", "Caption", "Center", "Cite", "Code", "Col", "Colgroup", "Dd", "Del", "Dfn", "Dir", "Div", "Dl", "Dt",
  "Em", "Embed", "Fieldset", "Font", "Form", "Frame", "Frameset", "H1", "H2", "H3", "H4", "H5", "H6", "Head", "Hr",
  "Html", "I", "Iframe", "Img", "Input", "Ins", "Isindex", "Kbd", "Label", "Legend", "Li", "Link", "Map", "Marquee",
  "Menu", "Meta", "Nobr", "Noframes", "Noscript", "Object", "Ol", "Option", "P", "Param", "Pre", "Q", "Rt", "Ruby", "S",
  "Samp", "Script", "Select", "Small", "Span", "Strike", "Strong", "Style", "Sub", "Sup", "Table", "Tbody", "Td",
  "Textarea", "Tfoot", "Th", "Thead", "Title", "Tr", "Tt", "U", "Ul", "Var", "Wbr", "Xml",
);
export type HtmlTextWriterTag = keyof typeof HtmlTextWriterTag;

// oxfmt-ignore
export const HtmlTextWriterAttribute = enumeration(
  "Abbr", "Accesskey", "Align", "Alt", "AutoComplete", "Axis", "Background", "Bgcolor", "Border", "Bordercolor",
  "Cellpadding", "Cellspacing", "Checked", "Class", "Cols", "Colspan", "Content", "Coords", "Dir", "Disabled", "For",
  "Headers", "Height", "Href", "Id", "Longdesc", "Maxlength", "Multiple", "Name", "Nowrap", "Onchange", "Onclick",
  "ReadOnly", "Rel", "Rows", "Rowspan", "Rules", "Scope", "Selected", "Shape", "Size", "Src", "Style", "Tabindex",
  "Target", "Title", "Type", "Usemap", "Valign", "Value", "VCardName", "Width", "Wrap",
);
export type HtmlTextWriterAttribute = keyof typeof HtmlTextWriterAttribute;

// oxfmt-ignore
export const HtmlTextWriterStyle = enumeration(
  "BackgroundColor", "BackgroundImage", "BorderCollapse", "BorderColor", "BorderStyle", "BorderWidth", "Color",
  "Cursor", "Direction", "Display", "Filter", "FontFamily", "FontSize", "FontStyle", "FontVariant", "FontWeight",
  "Height", "Left", "ListStyleImage", "ListStyleType", "Margin", "MarginBottom", "MarginLeft", "MarginRight",
  "MarginTop", "Overflow", "OverflowX", "OverflowY", "Padding", "PaddingBottom", "PaddingLeft", "PaddingRight",
  "PaddingTop", "Position", "TextAlign", "TextDecoration", "TextOverflow", "Top", "VerticalAlign", "Visibility",
  "WhiteSpace", "Width", "ZIndex",
);
export type HtmlTextWriterStyle = keyof typeof HtmlTextWriterStyle;

export interface Tag {
  readonly name: string;
  /** A block's content is indented on lines of its own; a void tag has no content and no end tag. */
  readonly layout: "inline" | "block" | "void";
}

const INLINE_TAGS = new Set(
  "a acronym b bdo big button cite code dd del dfn dt em font i ins kbd label li nobr p q s samp span strike strong sub sup td textarea th tt u var".split(
    " ",
  ),
);
const VOID_TAGS = new Set(
  "area base basefont bgsound br col embed frame hr img input isindex link meta wbr".split(" "),
);

function describeTag(name: string): Tag {
  const lower = name.toLowerCase();
  return { name, layout: INLINE_TAGS.has(lower) ? "inline" : VOID_TAGS.has(lower) ? "void" : "block" };
}

const TAGS = new Map(
  Object.keys(HtmlTextWriterTag).flatMap((key): [string, Tag][] => {
    const tag = describeTag(key.toLowerCase());
    return [
      [key, tag],
      [tag.name, tag],
    ];
  }),
);
const ATTRIBUTES = new Map(Object.keys(HtmlTextWriterAttribute).map((key) => [key, key.toLowerCase()]));
ATTRIBUTES.set("VCardName", "vcard_name");
const STYLES = new Map(Object.keys(HtmlTextWriterStyle).map((key) => [key, hyphenate(key)]));

/** `BackgroundColor` to `background-color`. */
export function hyphenate(name: string): string {
  return name.replace(/(?<=.)[A-Z]/g, "-$&").toLowerCase();
}

// Each of these takes a member of the enum or the name as HTML and CSS spell it.

export function tagNamed(name: string): Tag {
  return TAGS.get(name) ?? describeTag(name);
}

export function attributeName(name: string): string {
  return ATTRIBUTES.get(name) ?? name;
}

export function styleName(name: string): string {
  return STYLES.get(name) ?? name;
}
