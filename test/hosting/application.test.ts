import { describe, expect, test } from "vitest";
import { formPage, servedSite, writeSite } from "../support/index.js";
import { codePage, globalAsax, send, webConfig } from "./support.js";

const events = [
  "BeginRequest",
  "AuthenticateRequest",
  "PostAuthenticateRequest",
  "AuthorizeRequest",
  "ResolveRequestCache",
  "AcquireRequestState",
  "PreRequestHandlerExecute",
  "PostRequestHandlerExecute",
  "ReleaseRequestState",
  "LogRequest",
];

const site = servedSite({
  "Web.config": webConfig(
    `<urlMappings><add url="~/Sale.aspx" mappedUrl="~/Show.aspx?from=sale" /></urlMappings><globalization culture="de-DE" />`,
    `<system.webServer>
       <modules><add name="Stamp" type="Shop.StampModule" /></modules>
       <handlers><add name="feed" path="*.feed" verb="GET" type="Shop.Feed" /></handlers>
     </system.webServer>`,
  ),
  "App_Code/stamp.ts": `
    import { EventArgs, EventHandler, GenericIdentity, GenericPrincipal, type HttpApplication, type HttpContext, type IHttpModule } from "aspxc/runtime";
    export class StampModule implements IHttpModule {
      readonly Stamped = new EventHandler();
      Init(application: HttpApplication): void {
        application.BeginRequest.Add(async () => {
          await null;
          application.Context.Items.Set("seen", ["module"]);
          await this.Stamped.Invoke(this, EventArgs.Empty);
          if (application.Request.Path === "/old/7") application.Context.RewritePath("~/Show.aspx?from=old", false);
          if (application.Request.Headers.Get("X-User")) application.Context.User = new GenericPrincipal(new GenericIdentity("ann"));
          if (application.Request.Path === "/done") application.CompleteRequest();
        });
        application.PreSendRequestHeaders.Add(() => application.Response.Headers.Set("X-Seen", String(application.Context.Items.Get("seen"))));
      }
    }
    export class Feed {
      ProcessRequest({ Request, Response }: HttpContext): void { Response.Write(Request.Path + " "); Response.Write(0.5); }
    }`,
  "Global.asax": globalAsax(`
    note(what: string) { Context.Items.Get<string[]>("seen")?.push(what); }
    ${events.map((event) => `Application_${event}() { this.note("${event}"); }`).join("\n")}
    Stamp_Stamped() { this.note("stamped"); }
    application_OnEndRequest() { this.note("EndRequest"); }
    Application_BeginRequests() {}
    async Application_Start() {
      await new Promise((resume) => setTimeout(resume, 20));
      Application.Set("starts", (Application.Get<number>("starts") ?? 0) + 1);
      const routes = RouteTable.Routes;
      routes.Ignore("cars/secret/{*rest}");
      routes.MapPageRoute("home", "", "~/Route.aspx");
      routes.MapPageRoute("car", "cars/{make}/{year}", "~/Route.aspx", true, { year: "2024" }, { year: "\\\\d{4}" });
      routes.MapPageRoute("file", "files/{name}.{type}/{*rest}", "~/Route.aspx");
      routes.MapPageRoute("page", "help/{topic}", "~/Help/{topic}.aspx");
      routes.MapPageRoute("staff", "staff", "~/Staff/List.aspx");
      routes.EnableFriendlyUrls();
    }`),
  "Default.aspx": "default",
  "Starts.aspx": codePage(`Response.Write(Application.Get("starts"));`),
  "Show.aspx": formPage(
    `<p id="from"><%: Request.QueryString.Get("from") %> <%: Request.Path %> <%: Request.RawUrl %></p>`,
  ),
  "Route.aspx": codePage(
    `Response.Write(RouteData.Values.Keys.map((key) => key + "=" + RouteData.Values.Get(key)).join("&"));`,
  ),
  "Urls.aspx": codePage(`Response.Write(JSON.stringify([
    GetRouteUrl("car", { make: "Alfa Romeo", year: 1999, sort: "a&b" }), GetRouteUrl("car", { make: "Saab" }),
    GetRouteUrl("car", { make: "Saab", year: "new" }), GetRouteUrl("file", { name: "a", type: "b", rest: "c/d" })]));`),
  "ToRoute.aspx": codePage(`Response.RedirectToRoute("car", { make: "Saab" });`),
  "Help/Tyres.aspx": "tyres",
  "Staff/Web.config": webConfig(`<authorization><deny users="?" /></authorization>`),
  "Staff/List.aspx": `<%@ OutputCache Duration="60" VaryByParam="none" Location="Server" %>staff`,
  "Segments.aspx": codePage(`Response.Write(Request.GetFriendlyUrlSegments().join());`),
  "cars/logo.txt": "logo",
});

const seenAt = async (path: string) => String((await send(site, path)).headers["x-seen"]).split(",");

describe("events", () => {
  test("Application_Start runs once, and the first requests wait for it", async () => {
    const answers = await Promise.all([1, 2, 3].map(() => send(site, "/Starts.aspx")));
    expect(answers.map(({ text }) => text)).toEqual(["1", "1", "1"]);
  });

  test("modules and then Global.asax see each event, in order", async () => {
    expect(await seenAt("/Default.aspx")).toEqual(["module", "stamped", ...events, "EndRequest"]);
  });

  test("a file skips the events around the handler", async () => {
    expect(await seenAt("/cars/logo.txt")).toEqual([
      "module",
      "stamped",
      ...events.slice(0, 5),
      "LogRequest",
      "EndRequest",
    ]);
  });

  test("CompleteRequest skips to the end", async () => {
    expect(await seenAt("/done")).toEqual(["module", "stamped", "BeginRequest", "LogRequest", "EndRequest"]);
  });

  test("a method that matches no event is reported", () => {
    expect(site.output).toContain("Application_BeginRequests, but there is no such event");
  });

  test("a start that fails is tried again by the next request", async () => {
    const server = await writeSite({
      "Global.asax": globalAsax(`
        Application_Start() {
          RouteTable.Routes.MapPageRoute("a", "a", "~/A.aspx");
          if (!Application.Get("tried")) { Application.Set("tried", true); throw new Error("No database yet"); }
        }`),
      "A.aspx": "up",
    }).start();
    expect((await send(server, "/a")).text).toContain("No database yet");
    expect((await send(server, "/a")).text).toBe("up");
  });
});

test("a handler from Web.config takes its paths and verbs, in the configured culture", async () => {
  expect((await send(site, "/any/cars.FEED")).text).toBe("/any/cars.FEED 0,5");
  expect((await send(site, "/cars.feed", { method: "DELETE" })).status).toBe(404);
});

test.each([
  ["/old/7", "old /Show.aspx /old/7"],
  ["/sale.aspx", "sale /Show.aspx /sale.aspx"],
])("%s is rewritten, and posts back to where the browser is", async (path, shown) => {
  const visitor = await site.visit(path);
  expect(visitor.text("from")).toBe(shown);
  expect((await visitor.submit()).url.split("?")[0]).toBe(path);
});

describe("routes", () => {
  test.each([
    ["/", 200, ""],
    ["/CARS/Alfa%20Romeo/1999/", 200, "make=Alfa Romeo&year=1999"],
    ["/cars/Saab", 200, "make=Saab&year=2024"],
    ["/files/a.b.c/d/e", 200, "name=a.b&type=c&rest=d/e"],
    ["/cars/logo.txt", 200, "logo"],
    ["/help/tyres", 200, "tyres"],
    ["/help/wheels", 404],
    ["/cars/Saab/new", 404],
    ["/cars/Saab/1999/more", 404],
    ["/cars/secret", 404],
    ["/staff", 401],
    ["/segments/a/b", 200, "a,b"],
    ["/Staff/List", 401],
  ])("%s gives %i", async (path, status, text?: string) => {
    expect(await send(site, path)).toMatchObject(text === undefined ? { status } : { status, text });
  });

  test("guard a cached page by its own rules", async () => {
    expect((await send(site, "/staff", { headers: { "x-user": "ann" } })).text).toBe("staff");
    expect((await send(site, "/staff")).status).toBe(401);
  });

  test("friendly URLs can replace the others, the login page's too", async () => {
    const server = await writeSite({
      "Web.config": webConfig(
        `<authentication mode="Forms"><forms loginUrl="~/In" /></authentication><authorization><deny users="?" /></authorization>`,
      ),
      "Global.asax": globalAsax(
        `Application_Start() { RouteTable.Routes.EnableFriendlyUrls({ AutoRedirectMode: "Permanent" }); }`,
      ),
      "In.aspx": formPage(`<p id="posted"><%= IsPostBack %></p>`),
    }).start();
    const visitor = await server.visit("/In.aspx?a=1");
    expect([visitor.redirects, visitor.url, (await visitor.submit()).text("posted")]).toEqual([
      [301],
      "/In?a=1",
      "True",
    ]);
  });

  test("make URLs", async () => {
    expect(JSON.parse((await send(site, "/Urls.aspx")).text)).toEqual([
      "/cars/Alfa%20Romeo/1999?sort=a%26b",
      "/cars/Saab",
      "",
      "/files/a.b/c/d",
    ]);
    expect((await send(site, "/ToRoute.aspx")).headers.location).toBe("/cars/Saab");
  });
});
