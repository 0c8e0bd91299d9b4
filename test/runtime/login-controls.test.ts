import { expect, test } from "vitest";
import { formPage, outlineOf, servedSite } from "../support/index.js";

const SIGNED_IN = `Page_Init() { Context.User = new GenericPrincipal(new GenericIdentity("ann"), []); }`;

const site = servedSite({
  "Web.config": `<configuration><system.web><authentication mode="Forms" /></system.web></configuration>`,
  "Login.aspx": formPage(
    `<asp:Login ID="In" runat="server" /><asp:LoginName ID="Who" runat="server" />
     <asp:LoginStatus ID="Link" CssClass="c" runat="server" /><asp:LoginStatus ID="Picture" LoginImageUrl="~/in.png" runat="server" />`,
  ),
  "Member.aspx": formPage(
    `<asp:LoginName ID="Who" CssClass="c" FormatString="<b>{0}</b>" runat="server" />
     <asp:LoginStatus ID="Link" LogoutAction="Redirect" LogoutPageUrl="~/Login.aspx" runat="server" />`,
    SIGNED_IN,
  ),
  "Search.aspx": formPage(`<asp:LoginStatus ID="Link" runat="server" />`, SIGNED_IN).replace(
    "<form",
    `<form method="get"`,
  ),
});

const link = (name, text, more = "") =>
  outlineOf(`<a id="Link" ${more} href="javascript:__doPostBack('Link$${name}','')">${text}</a>`);

test("Login has ASP.NET's default layout", async () => {
  const field = (id, type, label) => `<tr><td align="right"><label for="In_${id}">${label}:</label></td>
    <td><input name="In$${id}" type="${type}" id="In_${id}" />
      <span id="In_${id}Required" title="${label} is required." style="visibility:hidden;">*</span></td></tr>`;
  expect((await site.visit("/Login.aspx")).outline("In")).toBe(
    outlineOf(`<table id="In" cellspacing="0" cellpadding="1" style="border-collapse:collapse;"><tr><td><table cellpadding="0">
      <tr><td align="center" colspan="2">Log In</td></tr>
      ${field("UserName", "text", "User Name")}${field("Password", "password", "Password")}
      <tr><td colspan="2"><input id="In_RememberMe" type="checkbox" name="In$RememberMe" /><label for="In_RememberMe">Remember me next time.</label></td></tr>
      <tr><td align="right" colspan="2"><input type="submit" name="In$LoginButton" value="Log In" id="In_LoginButton" /></td></tr>
    </table></td></tr></table>`),
  );
});

test("a stranger gets a link or an image to sign in, and no name", async () => {
  const visitor = await site.visit("/Login.aspx");
  expect(visitor.has("Who")).toBe(false);
  expect(visitor.outline("Link")).toBe(link("ctl02", "Login", `class="c"`));
  expect(visitor.outline("Picture")).toBe(
    outlineOf(`<input id="Picture" type="image" name="Picture$ctl03" src="in.png" alt="Login" />`),
  );
});

test("a member gets a name, and a link to sign out", async () => {
  const visitor = await site.visit("/Member.aspx");
  expect(visitor.outline("Who")).toBe(outlineOf(`<span id="Who" class="c"><b>ann</b></span>`));
  expect(visitor.outline("Link")).toBe(link("ctl00", "Logout"));
  expect((await visitor.link("Logout")).url).toBe("/Login.aspx");
});

test("signing out of a form that uses GET leaves its query behind", async () => {
  const visitor = await site.visit("/Search.aspx");
  const fields = visitor.document.all("input").map(({ attributes }) => [attributes.name, attributes.value]);
  const query = new URLSearchParams({ ...Object.fromEntries(fields), __EVENTTARGET: "Link$ctl00" });
  expect((await visitor.get(`/Search.aspx?${query}`)).url).toBe("/Search.aspx");
});
