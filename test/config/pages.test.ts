import { expect, test } from "vitest";
import { writeSite } from "../support/index.js";
import { marked, webConfig } from "./support.js";

const code = `import { Label, Page } from "aspxc/runtime";
  export class Loud extends Label { Volume = 1; override get TagKey() { return this.Volume > 1 ? "H2" : "H3"; } }
  export class Base extends Page { Greeting = "from the base"; }`;
const mapping = (from: string) =>
  `<tagMapping><add tagType="System.Web.UI.WebControls.${from}, System.Web" mappedTagType="Shop.Loud" /></tagMapping>`;

test("<pages> maps tags and gives pages their base class, until a folder says otherwise", async () => {
  const server = await writeSite({
    "App_Code/shop.ts": code,
    "Web.config": webConfig(`<pages pageBaseType="Shop.Base">${mapping("Label")}</pages>`),
    "A.aspx": '<asp:Label Volume="2" Text="a" runat="server" /><%: Greeting %>',
    "Old/Web.config": webConfig(
      '<pages><tagMapping><remove tagType="System.Web.UI.WebControls.Label, System.Web" /></tagMapping></pages>',
    ),
    "Old/A.aspx": '<asp:Label Text="a" runat="server" />',
  }).start();
  expect((await server.visit("/A.aspx")).html).toMatch(/^<h2>\s*a\s*<\/h2>from the base$/);
  expect((await server.visit("/Old/A.aspx")).html).toBe("<span>a</span>");
});

test("a mapped class has to extend the tag's own", async () => {
  const files = {
    "App_Code/shop.ts": code,
    "Web.config": webConfig(`<pages>${mapping("Image")}</pages>`),
    "A.aspx": '<asp:Image runat="server" />',
  };
  expect(marked((await writeSite(files).build()).diagnostics, files)).toEqual([
    "ASPX3203 A.aspx «asp:Image» <tagMapping> in Web.config maps Image to Loud, which does not extend it.",
  ]);
});
