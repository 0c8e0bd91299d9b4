export const codeBehind = (name: string, base: string, members = "", imports = "") =>
  `import { ${base} } from "aspxc/runtime";\n${imports}\nexport class ${name} extends ${base} {\n${members}\n}\n`;

/** A small site with one of each kind of dependency. */
export const shop = {
  "Site.master": `<%@ Master %><main><asp:ContentPlaceHolder ID="Main" runat="server" /></main>`,
  "Box.ascx": `<%@ Control CodeFile="Box.ascx.ts" Inherits="Box" %><b><%: Caption %></b>`,
  "Box.ascx.ts": codeBehind("Box", "UserControl", `Caption = "";\nSize(): number { return 1; }`),
  "Default.aspx": `<%@ Page MasterPageFile="~/Site.master" CodeFile="Default.aspx.ts" Inherits="Home" %>
<%@ Register TagPrefix="uc" TagName="Box" Src="Box.ascx" %>
<asp:Content ContentPlaceHolderID="Main" runat="server"><uc:Box ID="Top" runat="server" Caption="one" /></asp:Content>`,
  "Default.aspx.ts": codeBehind(
    "Home",
    "Page",
    `Page_Load() { this.Top.Caption += price().toFixed(); }`,
    `import { price } from "./App_Code/prices.js";`,
  ),
  "About/Team.aspx": `Team <!-- #include file="../foot.inc" -->`,
  "Plain.aspx": `plain`,
  "foot.inc": `foot`,
  "App_Code/prices.ts": `export function price(): number { return 5; }`,
  "App_Data/orders.txt": "none",
  "site.css": "body {}",
};
