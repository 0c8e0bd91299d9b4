import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { formPage, inChromium, outlineOf, servedSite } from "../support/index.js";
import { codePage, globalAsax, send, webConfig, withCookie } from "./support.js";

const check = `async Check(sender: Login, e: AuthenticateEventArgs) {
  await null;
  e.Authenticated = FormsAuthentication.Authenticate(sender.UserName, sender.Password);
}`;

const site = servedSite({
  "Web.config": webConfig(
    `<authentication mode="Forms">
       <forms loginUrl="SignIn.aspx" name="ticket">
         <credentials passwordFormat="Clear"><user name="ann" password="teapot" /><user name="b&amp;o" password="kettle" /></credentials>
       </forms>
     </authentication>
     <authorization><deny users="?" /></authorization>`,
    `<location path="Public"><system.web><authorization><allow users="*" /></authorization></system.web></location>
     <location path="Admin"><system.web><authorization><allow roles="admin" /><deny users="*" /></authorization></system.web></location>`,
  ),
  "Global.asax": globalAsax(`Application_PostAuthenticateRequest() {
    if (User.Identity.Name === "ann") Context.User = new GenericPrincipal(User.Identity, ["Admin"]);
  }`),
  "SignIn.aspx": formPage(`<asp:Login ID="In" runat="server" OnAuthenticate="Check" />`, check),
  "Default.aspx": codePage(`Response.Write("home of " + User.Identity.Name);`),
  "Admin/report.txt": "report",
  "Admin/Cached.aspx": `<%@ OutputCache Duration="60" VaryByParam="none" %>${codePage(`Response.Write("cached");`)}`,
  "Public/Enter.aspx": codePage(
    `FormsAuthentication.RedirectFromLoginPage("ann", Request.QueryString.Get("keep") !== null);`,
  ),
  "Public/Ticket.aspx": codePage(`
    const at = (name: string) => new Date(Date.now() + Number(Request.QueryString.Get(name)) * 60000);
    Response.Write(FormsAuthentication.Encrypt(new FormsAuthenticationTicket(2, "cy", at("from"), at("to"), false, "data")));`),
  "Public/View.aspx": formPage(
    `<p id="view"><asp:LoginView runat="server">
       <AnonymousTemplate>Stranger</AnonymousTemplate>
       <LoggedInTemplate><asp:LoginName runat="server" FormatString="Hello, {0}" /></LoggedInTemplate>
       <RoleGroups><asp:RoleGroup Roles="Owner, Admin"><ContentTemplate>Boss</ContentTemplate></asp:RoleGroup></RoleGroups>
     </asp:LoginView></p>
     <asp:LoginStatus ID="Status" runat="server" CssClass="status" />
     <asp:Login ID="Own" runat="server" OnAuthenticate="Check" RenderOuterTable="false" VisibleWhenLoggedIn="false" FailureText="No">
       <LayoutTemplate>
         <asp:TextBox ID="UserName" runat="server" /><asp:TextBox ID="Password" runat="server" TextMode="Password" />
         <asp:Label ID="FailureText" runat="server" /><asp:Button ID="Go" runat="server" CommandName="Login" />
       </LayoutTemplate>
     </asp:Login>`,
    check,
  ),
  "Public/Styled.aspx": formPage(
    `<asp:Login ID="In" runat="server" Orientation="Horizontal" TitleText="" DisplayRememberMe="false" LoginButtonType="Link"
       CssClass="box" Width="20em" HelpPageText="Help" HelpPageUrl="~/Help.aspx" LabelStyle-CssClass="label" />`,
  ),
});

const signedIn = async () => (await send(site, "/Public/Enter.aspx")).cookie;

describe("forms authentication", () => {
  test("sends strangers to the login page, for files too, and then back", async () => {
    const visitor = await site.visit("/admin/REPORT.txt?a=1");
    expect(visitor.url).toBe("/SignIn.aspx?ReturnUrl=%2fadmin%2fREPORT.txt%3fa%3d1");
    await visitor.set("UserName", "ann").set("Password", "teapot").click("LoginButton");
    expect([visitor.url, visitor.html, visitor.headers["cache-control"]]).toEqual([
      "/admin/REPORT.txt?a=1",
      "report",
      "private, no-cache",
    ]);
  });

  test("keeps out a user who lacks the role, even from a cached page", async () => {
    const page = await send(site, "/Admin/Cached.aspx", withCookie(await signedIn()));
    expect([page.text, page.headers["cache-control"]]).toEqual(["cached", expect.stringMatching(/^private/)]);
    const ticket = (await send(site, "/Public/Ticket.aspx?from=0&to=30")).text;
    expect((await send(site, "/", withCookie(`ticket=${ticket}`))).text).toBe("home of cy");
    expect((await send(site, "/Admin/Cached.aspx", withCookie(`ticket=${ticket}`))).status).toBe(302);
  });

  test("sets a cookie that scripts cannot read, lasting only if asked", async () => {
    const cookieAt = async (path: string) => (await send(site, path)).headers["set-cookie"]![0];
    expect(await cookieAt("/Public/Enter.aspx")).toMatch(/^ticket=[\w-]+; path=\/; HttpOnly; SameSite=Lax$/);
    expect(await cookieAt("/Public/Enter.aspx?keep=1")).toContain("; expires=");
  });

  test("renews a ticket past half its life, and ignores one past its end", async () => {
    const visit = async (query: string) =>
      send(site, "/", withCookie(`ticket=${(await send(site, `/Public/Ticket.aspx?${query}`)).text}`));
    expect(await visit("from=-1&to=29")).toMatchObject({ status: 200, cookie: "" });
    expect(await visit("from=-20&to=10")).toMatchObject({ status: 200, cookie: expect.stringMatching(/^ticket=./) });
    expect((await visit("from=-31&to=-1")).status).toBe(302);
  });

  test("ignores an altered cookie", async () => {
    const ticket = (await signedIn()).slice("ticket=".length);
    const change = fc.tuple(fc.nat(ticket.length), fc.nat(3), fc.stringMatching(/^[\w=%.-]{0,3}$/));
    await fc.assert(
      fc.asyncProperty(change, async ([at, length, put]) => {
        const altered = ticket.slice(0, at) + put + ticket.slice(at + length);
        expect((await send(site, "/", withCookie(`ticket=${altered}`))).status).toBe(altered === ticket ? 200 : 302);
      }),
      { seed: 6, numRuns: 200 },
    );
  });

  test.each([
    "https://example.org/",
    "//example.org",
    "/\\example.org",
    "/\t/example.org",
    "\\\\example.org",
    "/.//example.org",
    "javascript:alert(1)",
    " //example.org",
    "~//example.org",
    "https:example.org",
  ])("does not return to %j", async (url) => {
    const { headers } = await send(site, `/Public/Enter.aspx?ReturnUrl=${encodeURIComponent(url)}`);
    expect(headers.location).toBe("/default.aspx");
  });
});

describe("the controls", () => {
  test("Login draws its form as ASP.NET does", async () => {
    const field = (id: string, type: string, label: string) => `
      <td class="label"><label for="In_${id}">${label}:</label></td>
      <td><input name="In$${id}" type="${type}" id="In_${id}" />
        <span id="In_${id}Required" title="${label} is required." style="visibility:hidden;">*</span></td>`;
    expect((await site.visit("/Public/Styled.aspx")).outline("In")).toBe(
      outlineOf(`<table id="In" class="box" cellspacing="0" cellpadding="1" style="border-collapse:collapse;"><tr><td>
        <table cellpadding="0" style="width:20em;">
          <tr>${field("UserName", "text", "User Name")}${field("Password", "password", "Password")}
            <td><a id="In_LoginLinkButton" href="javascript:__doPostBack('In$LoginLinkButton','')">Log In</a></td></tr>
          <tr><td colspan="6"><a id="In_HelpLink" href="../Help.aspx">Help</a></td></tr>
        </table></td></tr></table>`),
    );
  });

  test("Login asks for what is missing, and reports a wrong password without sending it back", async () => {
    const visitor = await (await site.visit("/SignIn.aspx")).set("UserName", "ann").click("LoginButton");
    expect(visitor.element("In_PasswordRequired").attributes.style).toBeUndefined();
    expect(visitor.html).not.toContain("not successful");
    await visitor.set("Password", "saucer").set("RememberMe", "on").click("LoginButton");
    expect(visitor.html).toContain("not successful");
    expect(visitor.html).not.toContain("saucer");
    expect(visitor.element("In_UserName").attributes.value).toBe("ann");
    expect(visitor.element("In_RememberMe").attributes.checked).toBe("checked");
  });

  test("a LayoutTemplate, LoginView and LoginStatus follow the visitor in and out", async () => {
    const visitor = await site.visit("/Public/View.aspx");
    expect([visitor.text("view"), visitor.text("Status")]).toEqual(["Stranger", "Login"]);
    await visitor.set("UserName", "ann").set("Password", "wrong").click("Go");
    expect(visitor.text("Own_FailureText")).toBe("No");
    await visitor.set("Password", "teapot").click("Go");
    expect([visitor.url, visitor.text("view"), visitor.has("Own_Go")]).toEqual(["/Public/View.aspx", "Boss", false]);
    await visitor.link("Logout");
    expect(visitor.text("view")).toBe("Stranger");
    await visitor.link("Login");
    expect(visitor.url).toBe("/SignIn.aspx?ReturnUrl=%2fPublic%2fView.aspx");
  });

  test("LoginName encodes the name", async () => {
    const visitor = await (
      await site.visit("/Public/View.aspx")
    )
      .set("UserName", "b&o")
      .set("Password", "kettle")
      .click("Go");
    expect(visitor.html).toContain("<span>Hello, b&amp;o</span>");
  });

  test(
    "a browser signs in, with the login page's scripts open to it",
    inChromium(async (page) => {
      await page.goto(site.url);
      await page.click("#In_LoginButton");
      expect(await page.isVisible("#In_UserNameRequired")).toBe(true);
      await page.getByLabel("User Name:").fill("ann");
      await page.getByLabel("Password:").fill("teapot");
      await page.click("#In_LoginButton");
      await page.getByText("home of ann").waitFor();
    }),
  );
});
