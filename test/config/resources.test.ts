import { describe, expect, test } from "vitest";
import { formPage, servedSite, writeSite } from "../support/index.js";
import { marked, resx, webConfig } from "./support.js";

describe("a site with resources and settings", () => {
  const site = servedSite(
    {
      "App_GlobalResources/Site.resx": resx(
        { Hello: "Hello", "Sign in": "Sign in", Markup: "&lt;b&gt;`${x}`", constructor: "maker" },
        `<data name="Limit" type="System.Int32, mscorlib"><value>3</value></data>
         <data name="Terms" type="System.Resources.ResXFileRef, F"><value>..\\App_Data\\terms.txt;System.String, mscorlib;utf-8</value></data>`,
      ),
      "App_GlobalResources/Site.fr.resx": resx({ hello: "Bonjour" }),
      "App_GlobalResources/Site.zh-CHS.resx": resx({ Hello: "你好" }),
      "App_Data/terms.txt": "The terms",
      "Typed.aspx": `<%@ Page UICulture="auto" %><%: [Resources.Site.Hello, Resources.Site.Sign_in, Resources.Site.Limit + 1, Resources.Site.Terms, Resources.Site.Markup].join("|") %>`,
      "Code.aspx": '<%@ Page CodeFile="Code.aspx.ts" Inherits="Code" %>',
      "Code.aspx.ts": `import { CultureInfo, HttpContext, Page, Resources } from "aspxc/runtime";
        export class Code extends Page {
          Page_Load() {
            const french = HttpContext.GetGlobalResourceObject("site", "HELLO", new CultureInfo("fr-BE"));
            const lacking = [this.GetGlobalResourceObject("Site", "toString"), this.GetGlobalResourceObject("__proto__", "a")];
            this.Response.Write(JSON.stringify([Resources.Site.Hello.length, french, ...lacking]));
          }
        }`,
      "Shop/Cart.aspx": formPage(
        `<asp:Label ID="Total" meta:resourcekey="total" Text="plain" runat="server" />
         <asp:Label ID="None" meta:resourcekey="None" Text="kept" runat="server" />
         <asp:TextBox ID="Box" meta:resourcekey="Box" runat="server" />
         <asp:DropDownList ID="List" runat="server"><asp:ListItem Value="1" meta:resourcekey="One" /></asp:DropDownList>
         <s:Box ID="Part" runat="server" />`,
        "",
        'meta:resourcekey="Page"',
      ),
      "Shop/App_LocalResources/cart.aspx.resx": resx({
        "Page.Title": "Your cart",
        "Total.Text": "Sum",
        "Total.Font.Bold": "True",
        "Total.Width": "80",
        "One.Text": "First",
        "Box.TextMode": "multiline",
        "Box.placeholder": "Say",
        Own: "page",
      }),
      "Box.ascx": '<asp:Label ID="Own" Text="<%$ Resources: Own %>" runat="server" />',
      "App_LocalResources/Box.ascx.resx": resx({ Own: "control" }),
      "Shop/Settings.aspx": `<asp:Literal Text="<%$ appSettings: name %>" runat="server" />|<asp:Literal Text="<%$ ConnectionStrings: Db %>" runat="server" />|<asp:Literal Text="<%$ ConnectionStrings: Db.ProviderName %>" runat="server" />|<%= ConfigurationManager.AppSettings.Get("Name") %>`,
      "Shop/Web.config": webConfig("", '<appSettings><add key="Name" value="shop" /></appSettings>'),
      "Global.asax":
        '<script runat="server">Application_Start() { RouteTable.Routes.MapPageRoute("car", "cars/{id}", "~/Car.aspx"); }</script>',
      "Car.aspx":
        '<asp:HyperLink Text="<%$ RouteValue: id %>" NavigateUrl="<%$ RouteUrl: RouteName=car, id=9 %>" runat="server" />',
      "Web.config": webConfig(
        '<pages><controls><add tagPrefix="s" tagName="Box" src="~/Box.ascx" /></controls></pages>',
        `<appSettings><add key="Name" value="top" /></appSettings>
         <connectionStrings><add name="Db" connectionString="" providerName="P" /></connectionStrings>`,
      ),
    },
    { env: { ASPXC_connectionStrings__Db: "from outside" } },
  );

  test("Resources is typed, and follows the language of each request", async () => {
    const visitor = await site.visit("/Typed.aspx");
    expect(visitor.html).toBe("Hello|Sign in|4|The terms|&lt;b&gt;`${x}`");
    expect((await visitor.header("Accept-Language", "fr-CH").get("/Typed.aspx")).html).toMatch(/^Bonjour\|Sign in/);
    expect((await visitor.header("Accept-Language", "zh-CN").get("/Typed.aspx")).html).toMatch(/^你好/);
  });

  test("code reads resources in any case and culture, and gets null for what is not there", async () => {
    expect(JSON.parse((await site.visit("/Code.aspx")).html)).toEqual([5, "Bonjour", null, null]);
  });

  test("meta:resourcekey sets properties of every type, on controls, items and the page", async () => {
    const visitor = await site.visit("/Shop/Cart.aspx");
    expect(visitor.html).toMatch(/<title>\s*Your cart/);
    expect(["Total", "None", "List", "Part_Own"].map((id) => visitor.text(id))).toEqual([
      "Sum",
      "kept",
      "First",
      "control",
    ]);
    expect(visitor.outline("Total")).toContain("font-weight:bold;width:80px");
    expect(visitor.outline("Box")).toMatch(/^textarea .*placeholder="Say"/);
  });

  test("settings are those of the page's folder, with the environment's", async () => {
    expect((await site.visit("/Shop/Settings.aspx")).html).toBe("shop|from outside|P|shop");
  });

  test("route expressions", async () => {
    expect((await site.visit("/cars/4")).html).toBe('<a href="/cars/9">4</a>');
    expect((await site.visit("/Car.aspx")).html).toBe('<a href="/cars/9"></a>');
  });
});

test("mistakes are found by the build", async () => {
  const label = (attributes: string) => `<asp:Label ${attributes} runat="server" />\n`;
  const files = {
    "A.aspx":
      label('Text="<%$ Resources: Sight, Hello %>"') +
      label('Text="<%$ Resources: Sit, Hello %>"') +
      label('Text="<%$ Resources: Site, Helo %>"') +
      label('Text="<%$ Resources: Site, French %>"') +
      label('Text="<%$ Resources: K.Text %>" meta:resourcekey="K"') +
      label('meta:localize="false" meta:resourcekey="K"') +
      label('Text="<%$ AppSettings: Nmae %>" ToolTip="<%$ ConnectionStrings: Db.ProviderName %>"') +
      label('firefox:Text="a" v-on:click="b"'),
    "B.aspx": `<%@ Page Culture="english" %><%@ OutputCache CacheProfile="Long" %>\n${label('Text="<%$ Resources: Hint %>"')}`,
    "App_LocalResources/A.aspx.resx": resx({ "K.Text": "a" }),
    "App_GlobalResources/More/Site.fr.resx": resx({ French: "a" }),
    "App_GlobalResources/Site.fr.resx": resx({}),
    "App_GlobalResources/Site.resx": resx(
      { Hello: "a", HELLO: "b" },
      `<data><value /></data>
       <data name="Logo" mimetype="application/x-microsoft.net.object.bytearray.base64"><value>AA==</value></data>
       <data name="Terms" type="System.Resources.ResXFileRef"><value>terms.txt;System.String</value></data>
       <data name="Limit" type="System.Int32"><value>many</value></data>`,
    ),
    "Web.config": webConfig("", '<appSettings><add key="Name" value="" /></appSettings>'),
  };
  expect(marked((await writeSite(files).build()).diagnostics, files)).toEqual([
    "ASPX4007 A.aspx «Sight» App_GlobalResources has no Sight.resx.",
    "ASPX4007 A.aspx «Sit» App_GlobalResources has no Sit.resx. Did you mean 'Site'?",
    "ASPX4008 A.aspx «Helo» App_GlobalResources/Site.resx has no resource 'Helo'. Did you mean 'Hello'?",
    "ASPX4008 A.aspx «French» App_GlobalResources/Site.resx has no resource 'French'.",
    "ASPX4009 A.aspx «Text» Text has both an expression and the resource 'K.Text'.",
    "ASPX4009 A.aspx «meta:localize» meta:localize cannot be false beside meta:resourcekey.",
    "ASPX3013 A.aspx «Nmae» <appSettings> in Web.config has no 'Nmae'. Did you mean 'Name'?",
    "ASPX3013 A.aspx «Db» <connectionStrings> in Web.config has no 'Db'.",
    "ASPX4203 A.aspx «v-on:click» 'v-on:' is taken for a browser, and there is none, so the attribute is left out.",
    "ASPX4006 App_GlobalResources/Site.fr.resx «» The resources of 'Site' in this language are in App_GlobalResources/More/Site.fr.resx already.",
    "ASPX4002 App_GlobalResources/Site.resx «HELLO» The resource 'HELLO' is given twice. The first one counts.",
    "ASPX4001 App_GlobalResources/Site.resx «data» <data> needs the attribute 'name'.",
    "ASPX4003 App_GlobalResources/Site.resx «Logo» The resource 'Logo' is binary, which is not supported, and is left out.",
    "ASPX4004 App_GlobalResources/Site.resx «Terms» The resource 'Terms' is in the file 'terms.txt', which does not exist.",
    "ASPX4005 App_GlobalResources/Site.resx «Limit» The resource 'Limit' is 'many', which is no Int32.",
    "ASPX3004 B.aspx «english» 'Culture' cannot be 'english'. It must be a culture such as en-US, 'auto' or 'auto:en-US'.",
    "ASPX3013 B.aspx «Long» <outputCacheProfiles> in Web.config has no 'Long'.",
    "ASPX4007 B.aspx «Hint» App_LocalResources has no B.aspx.resx.",
  ]);
});

test("a new text compiles no page, and a lost key fails those that use it", async () => {
  const site = writeSite({
    "Expression.aspx": '<asp:Literal Text="<%$ Resources: Site, Hello %>" runat="server" />',
    "Typed.aspx": "<%: Resources.Site.Hello %>",
    "App_GlobalResources/Site.resx": resx({ Hello: "a" }),
  });
  await site.build();
  site.write({ "App_GlobalResources/Site.resx": resx({ Hello: "changed", More: "b" }) });
  expect((await site.build()).summary).toMatchObject({ compiled: [], errors: 0 });
  expect((await (await site.start()).visit("/Expression.aspx")).html).toBe("changed");
  site.write({ "App_GlobalResources/Site.resx": resx({ More: "b" }) });
  expect((await site.build()).diagnostics.map(({ file }) => file)).toEqual(["Expression.aspx", "Typed.aspx"]);
});
