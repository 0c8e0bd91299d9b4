import { expect, test } from "vitest";
import { ported } from "./ported.js";

test("a page that implements the postback and callback interfaces is called through them", async () => {
  const { site, run } = await ported({
    "Default.aspx": `<%@ Page Language="C#" CodeFile="Default.aspx.cs" Inherits="Home" EnableEventValidation="false" %>
      <form runat="server"><asp:Label ID="Out" runat="server" /></form>`,
    "Default.aspx.cs": `using System.Web.UI;
      public partial class Home : Page, IPostBackEventHandler, ICallbackEventHandler {
        string word;
        void IPostBackEventHandler.RaisePostBackEvent(string argument) { Out.Text = "posted " + argument; }
        public void RaiseCallbackEvent(string argument) { word = argument; }
        public string GetCallbackResult() { return "called " + word; }
      }`,
  });
  expect(run.diagnostics).toEqual([]);
  const page = await (await site.start()).visit("/Default.aspx");
  expect((await page.submit({ __EVENTTARGET: "__Page", __EVENTARGUMENT: "a" })).text("Out")).toBe("posted a");
  expect((await page.submit({ __CALLBACKID: "__Page", __CALLBACKPARAM: "b" })).html).toContain("called b");
});
