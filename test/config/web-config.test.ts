import { describe, expect, test } from "vitest";
import { fileEncodingOf, readConfiguration } from "../../src/config/index.js";
import { SiteConfiguration } from "../../src/runtime/configuration/site-configuration.js";
import { memorySite } from "../schema/memory-site.js";
import { marked, webConfig } from "./support.js";

const server = (sections: string) => webConfig("", `<system.webServer>${sections}</system.webServer>`);

function read(given: string | Record<string, string>, environment = {}) {
  const files = typeof given === "string" ? { "Web.config": given } : given;
  const { configuration, diagnostics, markupSettingsFor } = readConfiguration(
    memorySite(files),
    new Set(["Timing", "Thumbs"]),
  );
  const settings = new SiteConfiguration(JSON.parse(JSON.stringify(configuration)), environment);
  return { settings, root: settings.root, markupSettingsFor, problems: marked(diagnostics, files) };
}

describe("mistakes", () => {
  test.each([
    ["<settings/>", "ASPX3002 Web.config «settings» The root element must be <configuration>, not <settings>."],
    [
      webConfig("<customErors/>"),
      "ASPX3003 Web.config «customErors» <system.web> has no element <customErors>. Did you mean 'customErrors'?",
    ],
    [
      webConfig("", "<authorization/>"),
      "ASPX3003 Web.config «authorization» <configuration> has no element <authorization>. It belongs in <system.web>.",
    ],
    [
      webConfig("", '<appSettings><add kye="a"/></appSettings>'),
      "ASPX3003 Web.config «kye» <add> has no attribute 'kye'. Did you mean 'key'?",
    ],
    [
      webConfig('<authorization><deny users="?" from="x"/></authorization>'),
      "ASPX3003 Web.config «from» <deny> has no attribute 'from'.",
    ],
    [
      webConfig('<customErrors mode="Remoteony"/>'),
      "ASPX3004 Web.config «Remoteony» 'mode' cannot be 'Remoteony'. It must be RemoteOnly, On or Off. Did you mean 'RemoteOnly'?",
    ],
    [
      webConfig('<compilation debug="yes"/>'),
      "ASPX3004 Web.config «yes» 'debug' cannot be 'yes'. It must be true or false.",
    ],
    [
      webConfig('<httpRuntime maxRequestLength="4MB"/>'),
      "ASPX3004 Web.config «4MB» 'maxRequestLength' cannot be '4MB'. It must be a whole number, 0 or more.",
    ],
    [
      webConfig('<globalization culture="english"/>'),
      "ASPX3004 Web.config «english» 'culture' cannot be 'english'. It must be a culture such as en-US, 'auto' or 'auto:en-US'.",
    ],
    [
      webConfig('<authorization><deny roles="*"/></authorization>'),
      "ASPX3004 Web.config «*» 'roles' cannot be '*'. It must be a list of names: '*' and '?' are for 'users'.",
    ],
    [
      webConfig("", '<location path="Admin/*"/>'),
      "ASPX3004 Web.config «Admin/*» 'path' cannot be 'Admin/*'. It must be a file or folder below this Web.config, with no wildcard or query.",
    ],
    [
      webConfig("<authorization><deny/></authorization>"),
      "ASPX3005 Web.config «deny» <deny> needs 'users' or 'roles'.",
    ],
    [
      webConfig("", '<connectionStrings><add name="a"/></connectionStrings>'),
      "ASPX3005 Web.config «add» <add> needs the attribute 'connectionString'.",
    ],
    [webConfig("<trace/><trace/>"), "ASPX3006 Web.config «trace» <trace> is given twice."],
    [
      webConfig("", '<appSettings configSource="No.config"/>'),
      "ASPX3007 Web.config «No.config» The file 'No.config' does not exist.",
    ],
    [
      webConfig("<webParts/>"),
      "ASPX3010 Web.config «webParts» <webParts> in <system.web> is not supported and has no effect.",
    ],
    [
      webConfig('<sessionState mode="SQLServer"/>'),
      'ASPX3010 Web.config «mode» <sessionState mode="SQLServer"> is not supported and has no effect. Sessions stay in the process; mode="Redis" shares them.',
    ],
    [
      webConfig('<trace enabled="true" localOnly="false"/>'),
      'ASPX3014 Web.config «false» <trace localOnly="false"> shows the trace, with session state, cookies and headers, to every visitor.',
    ],
    [
      webConfig('<httpModules><add name="t" type="Shop.Timming"/></httpModules>'),
      "ASPX3201 Web.config «Shop.Timming» The module 'Shop.Timming' is not exported from App_Code or Bin. Did you mean 'Timing'?",
    ],
    [
      webConfig('<httpModules><add name="t" type="Lib.BasicAuthModule, Lib"/></httpModules>'),
      "ASPX3201 Web.config «Lib.BasicAuthModule, Lib» The module 'Lib.BasicAuthModule' is not exported from App_Code or Bin.",
    ],
    [
      webConfig('<httpModules><add name="e" type="Lib.Log, Lib"/></httpModules>'),
      "ASPX3202 Web.config «Lib.Log, Lib» The module 'Lib.Log' is in a .NET assembly, which cannot be loaded. The site runs without it.",
    ],
    [webConfig('<pages theme="Sea"/>'), "ASPX4101 Web.config «Sea» App_Themes has no theme 'Sea'."],
  ])("%#: %s", (text, problem) => {
    expect(read(text).problems).toEqual([problem]);
  });

  test("a section with a configSource has nothing else, and mistakes in that file are placed there", () => {
    const files = {
      "Web.config": webConfig('<trace configSource="config\\trace.config" enabled="true"/>'),
      "Config/Trace.config": '<trace requestLimit="many"/>',
    };
    expect(read(files).problems).toEqual([
      "ASPX3004 Config/Trace.config «many» 'requestLimit' cannot be 'many'. It must be a whole number, 0 or more.",
      "ASPX3008 Web.config «trace» <trace> has a 'configSource', so all its settings must be in that file.",
    ]);
  });

  test("a folder cannot undo a locked section, nor set what belongs to the application", () => {
    const rule = (action: string) => `<authorization><${action} users="*"/></authorization>`;
    const files = {
      "Web.config": webConfig(
        "",
        `<location path="a" allowOverride="false"><system.web>${rule("deny")}</system.web></location>`,
      ),
      "A/Web.config": webConfig(`${rule("allow")}\n<sessionState/>\n<authentication/>`),
      "AB/Web.config": webConfig(rule("allow")),
    };
    expect(read(files).problems).toEqual([
      'ASPX3009 A/Web.config «authorization» <authorization> cannot be set here: Web.config locks it with allowOverride="false".',
      "ASPX3011 A/Web.config «sessionState» <sessionState> applies to the whole application, so it has no effect on a folder or location.",
      "ASPX3102 A/Web.config «authentication» <authentication> applies to the whole application, so it cannot guard a folder or location.",
    ]);
  });

  test.each([
    ["Windows", webConfig('<authentication mode="Windows"/><authorization><deny users="?"/></authorization>')],
    ["requestValidationType", webConfig('<httpRuntime requestValidationType="Mine"/>')],
    ["ipSecurity", server('<security><ipSecurity allowUnlisted="false"/></security>')],
    ["sslFlags", server('<security><access sslFlags="Ssl"/></security>')],
    [
      "enabled",
      server('<security><authentication><anonymousAuthentication enabled="false"/></authentication></security>'),
    ],
    ["rule", server('<rewrite><rules><rule name="r"><action type="AbortRequest"/></rule></rules></rewrite>')],
    [
      "configProtectionProvider",
      webConfig("", '<connectionStrings configProtectionProvider="Rsa"><EncryptedData/></connectionStrings>'),
    ],
  ])("a guard that cannot be honoured is an error: %s", (mark, text) => {
    expect(read(text).problems).toEqual([
      expect.stringMatching(`^ASPX3101 Web.config «${mark}» .* guards the site, and is not supported`),
    ]);
  });

  test("what a project template writes is passed over", () => {
    const text = webConfig(
      `<authentication mode="None"/><compilation debug="true" targetFramework="4.7.2"><assemblies><add assembly="A"/></assemblies></compilation>
       <httpRuntime targetFramework="4.7.2"/><membership><providers><clear/></providers></membership>
       <sessionState mode="InProc" customProvider="D"><providers><add name="D" type="T" connectionStringName="C"/></providers></sessionState>`,
      `<configSections><section name="entityFramework" type="T"/></configSections><entityFramework><providers/></entityFramework>
       <runtime><assemblyBinding xmlns="urn:x"/></runtime><system.codedom><compilers/></system.codedom>
       <system.webServer><validation validateIntegratedModeConfiguration="false"/><modules><remove name="FormsAuthentication"/>
       <add name="T" type="Microsoft.AspNet.TelemetryCorrelation.TelemetryCorrelationHttpModule, M" preCondition="managedHandler"/></modules>
       <handlers><add name="E" path="*." verb="*" type="System.Web.Handlers.TransferRequestHandler"/></handlers></system.webServer>`,
    );
    const { problems, root } = read(text);
    expect(problems).toEqual([]);
    expect(root).toMatchObject({ modules: [], handlers: [], httpRuntime: { requestValidationMode: 4.5 } });
  });
});

describe("inheritance", () => {
  const users = (name: string) => `<system.web><authorization><allow users="${name}"/></authorization></system.web>`;
  const { settings, markupSettingsFor } = read({
    "web.config": webConfig(
      `<authorization><deny users="*"/></authorization><customErrors mode="On"><error statusCode="404" redirect="Lost.aspx"/></customErrors>
       <pages masterPageFile="Site.master" clientIDMode="autoid"><controls><add tagPrefix="s" tagName="Box" src="~/box.ascx"/></controls></pages>`,
      `<appSettings file="Local.config"><add key="A" value="1"/><add key="B" value="2"/></appSettings>
       <location path="Shop/Pay.aspx">${users("page")}</location><location path="shop">${users("location")}</location>`,
    ),
    "Local.config": '<appSettings><add key="b" value="local"/></appSettings>',
    "Box.ascx": "",
    "Shop/Web.config": webConfig(
      '<authorization><allow users="Folder"/></authorization><customErrors defaultRedirect="Oops.aspx"/><pages masterPageFile=""/>',
      '<appSettings><remove key="a"/></appSettings>',
    ),
  });
  const rulesAt = (path: string) => settings.at(path).authorization.map((rule) => rule.users[0]);

  test("the nearest rules come first, however the path is spelled", () => {
    expect(rulesAt("SHOP\\pay.ASPX")).toEqual(["page", "folder", "location", "*"]);
    expect(rulesAt("/Shop//Deep/x.png")).toEqual(["folder", "location", "*"]);
    expect(rulesAt("Shopping.aspx")).toEqual(["*"]);
  });

  test("lists are edited, attributes replaced, and addresses kept relative to their file", () => {
    expect(settings.at("Shop/a").appSettings).toEqual([{ key: "b", value: "local" }]);
    expect(settings.at("Shop/a").customErrors).toMatchObject({
      mode: "On",
      defaultRedirect: "~/Shop/Oops.aspx",
      errors: [{ statusCode: 404, redirect: "~/Lost.aspx" }],
    });
  });

  test("<pages> gives the markup its defaults", () => {
    expect(markupSettingsFor("A.aspx").directiveDefaults).toEqual({
      MasterPageFile: "~/Site.master",
      ClientIDMode: "AutoID",
    });
    expect(markupSettingsFor("Shop/A.aspx").directiveDefaults).toEqual({ ClientIDMode: "AutoID" });
    expect(markupSettingsFor("Shop/A.aspx").controls).toEqual([
      { tagPrefix: "s", tagName: "Box", src: "Box.ascx", declaredIn: "web.config" },
    ]);
  });
});

describe("sections", () => {
  const handlersOf = (text: string) =>
    read(text).root.handlers.map(({ path, action }) => [path, ...Object.values(action)].join(" "));

  test("handlers that block, that are missing and that are removed all refuse", () => {
    expect(
      handlersOf(
        webConfig(`<httpHandlers><add verb="*" path="*.xml,*.log" type="System.Web.HttpForbiddenHandler"/>
          <add verb="*" path="*.pdf" type="Lib.Download, Lib"/><add verb="GET" path="t.axd" type="A.Thumbs"/>
          <remove verb="*" path="trace.axd"/></httpHandlers>`),
      ),
    ).toEqual([
      "*.xml refuse 403",
      "*.log refuse 403",
      "*.pdf refuse 404",
      "t.axd class Thumbs",
      "trace.axd refuse 404",
    ]);
  });

  test("a folder of uploads can be kept from running pages", () => {
    expect(handlersOf(server('<handlers accessPolicy="Read"/>'))).toContain("*.aspx refuse 403");
    expect(
      handlersOf(server('<handlers><clear/><add name="s" path="*.png" modules="StaticFileModule"/></handlers>')),
    ).toEqual(["*.png static", "* refuse 404"]);
  });

  test("IIS's rules deny first, and refuse whoever is not allowed", () => {
    const rules =
      '<remove users="*" roles="" verbs=""/><add accessType="Allow" roles="Staff"/><add accessType="Deny" users="bob"/>';
    expect(
      read(server(`<security><authorization>${rules}</authorization></security>`)).root.serverAuthorization,
    ).toMatchObject([
      { action: "deny", users: ["bob"] },
      { action: "allow", roles: ["Staff"] },
      { action: "deny", users: ["*"] },
    ]);
  });

  test.each([
    ['host="cache" accessKey="a/b" ssl="true"', "rediss://:a%2Fb@cache:6380"],
    ['connectionString="Cache"', "redis://:pw@cache:7000"],
  ])("Microsoft's Redis provider is understood: %s", (attributes, connectionString) => {
    const provider = `<add name="R" type="Microsoft.Web.Redis.RedisSessionStateProvider" ${attributes}/>`;
    const text = webConfig(
      `<sessionState mode="Custom" customProvider="R"><providers>${provider}</providers></sessionState>`,
      '<connectionStrings><add name="Cache" connectionString="cache:7000,password=pw"/></connectionStrings>',
    );
    expect(read(text).root.sessionState).toMatchObject({ mode: "Redis", connectionString });
  });

  test("fileEncoding is found outside comments only", () => {
    expect(
      fileEncodingOf('<!-- <globalization fileEncoding="a"/> --><globalization culture="x"\n fileEncoding="gb2312"/>'),
    ).toBe("gb2312");
  });
});

describe("the environment", () => {
  const text = webConfig(
    '<compilation debug="true"/><customErrors mode="Off"/><trace enabled="true"/>',
    `<appSettings><add key="Mail:Host" value="a"/></appSettings>
     <connectionStrings><add name="Stock" connectionString="a" providerName="P"/></connectionStrings>`,
  );

  test("overrides and adds settings", () => {
    const environment = {
      ASPXC_APPSETTINGS__MAIL_HOST: "b",
      ASPXC_appSettings__New: "c",
      ASPXC_connectionStrings__stock: "d",
      ASPXC_SESSIONSTATE__TIMEOUT: "5",
    };
    expect(read(text, environment).root).toMatchObject({
      appSettings: [
        { key: "Mail:Host", value: "b" },
        { key: "New", value: "c" },
      ],
      connectionStrings: [{ name: "Stock", connectionString: "d", providerName: "P" }],
      sessionState: { timeout: 5 },
    });
  });

  test("retail hides all that helps with debugging", () => {
    expect(read(text, { ASPXC_DEPLOYMENT__RETAIL: "true" }).root).toMatchObject({
      compilation: { debug: false },
      customErrors: { mode: "On" },
      trace: { enabled: false },
    });
  });

  test("a bad variable is refused", () => {
    expect(() => read(text, { ASPXC_trace__enable: "true" })).toThrow("ASPXC_trace__enable names no setting");
    expect(() => read(text, { ASPXC_customErrors__mode: "x" })).toThrow(
      "must be one of RemoteOnly, On, Off, but is 'x'",
    );
  });
});
