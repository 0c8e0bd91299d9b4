import { postbackIn } from "../support/outline.js";
import type { Visitor } from "../support/visitor.js";

export const siteMap = `<siteMap>
  <siteMapNode url="~/Default.aspx" title="Home" description="Start here">
    <siteMapNode title="Shop">
      <siteMapNode url="~/Shop/Tea.aspx" title="Tea &amp; cake" description="Leaves" />
      <siteMapNode url="~/Shop/Cups.aspx" title="Cups" />
    </siteMapNode>
    <siteMapNode url="~/About.aspx" title="About" />
  </siteMapNode>
</siteMap>`;

export const books = `<asp:XmlDataSource ID="Books" runat="server"><Data>
  <shelf name="Novels">
    <book title="Emma" isbn="1" price="4" open="true"><part>One</part><part>Two</part></book>
    <book title="Ulysses" isbn="2" price="9" open="false" />
  </shelf>
</Data></asp:XmlDataSource>`;

/** A label, and a method that adds a word to it. */
export const logLabel = `<asp:Label ID="Log" runat="server" EnableViewState="false" /><asp:Button ID="Go" runat="server" />`;
export const say = `Say(word: unknown) { Log.Text += word + ";"; }`;

/** Posts back as a click on the link with this text or image does. */
export function follow(visitor: Visitor, label: string) {
  const links = visitor.document.all("a");
  const link = links.find((each) => each.text.trim() === label || each.all("img")[0]?.attributes.alt === label);
  const call = postbackIn(`${link?.attributes.href} ${link?.attributes.onclick}`);
  if (!call) throw new Error(`No link "${label}" posts back in:\n${visitor.html}`);
  return visitor.postBack(call[0], call[1].replace(/\\(.)/g, "$1"));
}

/** The rules in the head, with built-in images by name. */
export function headRules({ document }: Visitor) {
  const css = withImageNames(document.all("style")[0].text);
  return css.trim().split(/\s*\n\s*/);
}

export function withImageNames(text: string) {
  return text.replace(/\/WebResource\.axd\?d=(?:Menu|TreeView)_(\w+)\.svg&t=\w+/g, "$1");
}

export function linkTexts(visitor: Visitor, id: string) {
  return visitor
    .element(id)
    .all("a")
    .map((link) => link.text.trim())
    .filter(Boolean);
}
