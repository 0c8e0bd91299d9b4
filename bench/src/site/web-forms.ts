// The site in Web Forms. Only the code-behind, and the attributes that name it, depend on the language.
import { boxes, boxOf, fields, type Files, numbers, paragraphsOf, pathOf, ROWS, sizes } from "./content.js";

export interface Language {
  readonly name: string;
  readonly extension: string;
  codeBehind(page: number): string;
}

export const typeScript: Language = {
  name: "TypeScript",
  extension: "ts",
  codeBehind: (page) => `import { Page } from "aspxc/runtime";

export class Page${page} extends Page {
  protected Page_Load(): void {
    if (this.IsPostBack) return;
    const rows: { Name: string; Price: number }[] = [];
    for (let i = 0; i < ${ROWS}; i++) rows.push({ Name: "Item " + i, Price: i * 3 + ${page} });
    this.Rows.DataSource = rows;
    this.Rows.DataBind();
  }

  protected Save_Click(): void {
    this.Result.Text = "Saved " + this.First.Text + ", " + this.Size.SelectedValue;
  }
}
`,
};

export const cSharp: Language = {
  name: "C#",
  extension: "cs",
  codeBehind: (page) => `using System;
using System.Collections.Generic;

public partial class Page${page} : System.Web.UI.Page {
  protected void Page_Load(object sender, EventArgs e) {
    if (IsPostBack) return;
    var rows = new List<object>();
    for (int i = 0; i < ${ROWS}; i++) rows.Add(new { Name = "Item " + i, Price = i * 3 + ${page} });
    Rows.DataSource = rows;
    Rows.DataBind();
  }

  protected void Save_Click(object sender, EventArgs e) {
    Result.Text = "Saved " + First.Text + ", " + Size.SelectedValue;
  }
}
`,
};

const webConfig = `<?xml version="1.0"?>
<configuration>
  <system.web>
    <compilation debug="false" targetFramework="4.5" />
    <pages controlRenderingCompatibilityVersion="4.0" clientIDMode="Predictable" />
    <sessionState mode="Off" />
    <authentication mode="None" />
  </system.web>
</configuration>
`;

export function* webFormsSite(pages: number, language: Language): Files {
  yield ["Web.config", webConfig];
  yield ["Site.master", master(language)];
  for (const box of boxes) yield [`Controls/Box${box}.ascx`, userControl(box, language)];
  for (const page of numbers(pages)) {
    yield [`${pathOf(page)}.aspx`, markup(page, language)];
    yield [`${pathOf(page)}.aspx.${language.extension}`, language.codeBehind(page)];
  }
}

function master({ name }: Language): string {
  return `<%@ Master Language="${name}" %>
<!DOCTYPE html>
<html>
<head runat="server"><title></title></head>
<body>
<form id="Main" runat="server">
<h1>The shop</h1>
<asp:ContentPlaceHolder ID="Body" runat="server" />
</form>
</body>
</html>
`;
}

function userControl(box: number, { name }: Language): string {
  return `<%@ Control Language="${name}" %>
<div class="box"><asp:Label ID="Caption" Text="Offer ${box}" runat="server" /></div>
`;
}

function markup(page: number, { name, extension }: Language): string {
  const field = (id: string): string =>
    `<div><asp:Label AssociatedControlID="${id}" Text="${id}" runat="server" /> <asp:TextBox ID="${id}" runat="server" /></div>`;
  return `<%@ Page Language="${name}" Title="Page ${page}" MasterPageFile="~/Site.master" CodeFile="Page${page}.aspx.${extension}" Inherits="Page${page}" %>
<%@ Register TagPrefix="shop" TagName="Box" Src="~/Controls/Box${boxOf(page)}.ascx" %>
<asp:Content ContentPlaceHolderID="Body" runat="server">
<shop:Box ID="Offer" runat="server" />
${paragraphsOf(page)}
${fields.map(field).join("\n")}
<asp:DropDownList ID="Size" runat="server">
${sizes.map((size) => `  <asp:ListItem>${size}</asp:ListItem>`).join("\n")}
</asp:DropDownList>
<asp:Button ID="Save" Text="Save" OnClick="Save_Click" runat="server" />
<asp:Label ID="Result" runat="server" />
<table>
<asp:Repeater ID="Rows" runat="server">
  <ItemTemplate><tr><td><%# Eval("Name") %></td><td><asp:Label ID="Price" Text='<%# Eval("Price") %>' runat="server" /></td></tr></ItemTemplate>
</asp:Repeater>
</table>
</asp:Content>
`;
}
