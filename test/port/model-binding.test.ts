import { expect, test } from "vitest";
import { ported } from "./ported.js";

test("each parameter of a SelectMethod reads the place that its attribute named", async () => {
  const { site, run } = await ported({
    "Global.asax": `<%@ Application Language="C#" %><script runat="server">
      void Application_Start() { System.Web.Routing.RouteTable.Routes.MapPageRoute("", "in/{area}", "~/Default.aspx"); }</script>`,
    "Default.aspx": `<%@ Page Language="C#" CodeFile="Default.aspx.cs" Inherits="Home" %><form runat="server">
      <asp:TextBox ID="Make" runat="server" Text="Mini" ToolTip="tip" /><asp:Button ID="Go" runat="server" />
      <p id="list"><asp:Repeater runat="server" SelectMethod="Find"><ItemTemplate><%#: Container.DataItem %></ItemTemplate></asp:Repeater></p></form>`,
    "Default.aspx.cs": `using System; using System.Web; using System.Web.ModelBinding;
      public partial class Home : System.Web.UI.Page {
        void Page_Init() { Session["user"] = 7; ViewState["step"] = 2; Response.Cookies.Add(new HttpCookie("seen", "yes")); }
        public string[] Find([QueryString("id")] int? car, [QueryString] string make, [Control("Make")] string typed,
          [Control("Make", "ToolTip")] string tip, [RouteData] string area, [Form("Make")] string posted,
          [Session] int user, [ViewState("step")] int stage, [Cookie] string seen) {
          return new[] { $"{car + 1}|{make}|{typed}|{tip}|{area}|{posted}|{user}|{stage}|{seen}" };
        }
      }`,
  });
  expect(run.diagnostics).toEqual([]);
  const page = await (await site.start()).visit("/in/north?id=4&make=query&area=south&car=9");
  expect(page.text("list")).toBe("5|query|Mini|tip|north||7|2|yes");
  await page.set("Make", "Zoe").click("Go");
  expect(page.text("list")).toBe("5|query|Zoe|tip|north|Zoe|7|2|yes");
});
