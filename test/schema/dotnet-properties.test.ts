import { describe, expect, test } from "vitest";
import { plant } from "../markup/planted.js";
import { formPage, servedSite } from "../support/index.js";

const manager = (attributes: string, inside = "", tag = "asp:ScriptManager") =>
  `<form runat="server"><${tag} runat="server" ${attributes}>${inside}</${tag}></form>`;

describe("a property of ASP.NET that aspxc lacks is neither unknown nor passed on", () => {
  plant(
    [
      ["ASPX1205", "'LCID' of <Page> is not supported by aspxc. Name the culture", `<%@ Page ‸lcid="2057" %>`],
      ["ASPX1205", "transactions", `<%@ Page ‸OnCommitTransaction="Go" %>`],
      ["ASPX1205", "History points", manager('‸OnNavigate="Go"')],
      ["ASPX1205", "application services", manager("", "<‸ProfileService />", "asp:ScriptManagerProxy")],
      ["ASPX1205", "each of the scripts", manager("", '<CompositeScript ‸ScriptMode="Debug" />')],
      ["ASPX1205", "no XSLT", `<asp:XmlDataSource runat="server" ‸OnTransforming="Go" />`],
      ["ASPX1206", "The code page '37'", `<%@ Page CodePage="‸37" %>`],
      ["ASPX1216", "cannot be set in markup", `<asp:Label runat="server" ‸RenderingCompatibility="3.5" />`],
    ],
    {
      "Own.ascx": `<script runat="server">Site = "";</script>`,
      "Uses.aspx": `<%@ Register TagPrefix="u" TagName="Own" Src="Own.ascx" %><u:Own runat="server" Site="a" />`,
    },
  );
});

describe("the rarer properties", () => {
  const site = servedSite({
    "Old.aspx": formPage("é", "", 'CodePage="1252" SmartNavigation="false" UnobtrusiveValidationMode="None"'),
    "Tags.aspx": formPage(
      `<div id="Box" runat="server" TagName="section">a</div>
       <asp:ScriptManager ID="Manager" runat="server" SupportsPartialRendering="false" />
       <p id="Partial"><%= Manager.SupportsPartialRendering %></p>`,
    ),
  });

  test("CodePage chooses the encoding", async () => {
    const response = await fetch(`${site.url}/Old.aspx`);
    expect(response.headers.get("content-type")).toBe("text/html; charset=windows-1252");
    expect(new Uint8Array(await response.arrayBuffer())).toContain(0xe9);
  });

  test("TagName and SupportsPartialRendering can be set in markup", async () => {
    const visitor = await site.visit("/Tags.aspx");
    expect(visitor.html).toContain(`<section id="Box">a</section>`);
    expect(visitor.text("Partial")).toBe("False");
  });
});
