import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { afterAll, beforeAll, expect, test } from "vitest";
import { type Server, writeSite } from "../support/index.js";
import { marked, webConfig } from "./support.js";

const fixture = (name: string) => readFileSync(`fixtures/web-references/${name}`, "utf8");
const [wsdl, xsd] = [fixture("Forecasts.wsdl"), fixture("Forecasts.xsd")];
const reference = { "App_WebReferences/Weather/Forecasts.wsdl": wsdl, "App_WebReferences/Weather/Forecasts1.xsd": xsd };

/** Answers as an .asmx service does. */
const received: { action?: string | string[]; login?: string; body: string }[] = [];
const service = createServer(async (request, response) => {
  const body = Buffer.concat(await request.toArray()).toString();
  received.push({ action: request.headers.soapaction, login: request.headers.authorization, body });
  const day = `<Day id="7"><Date>2030-01-02T00:00:00Z</Date><High>21.5</High><Sky>Clear</Sky><Dry>true</Dry></Day>`;
  const week = (days: string) =>
    `<GetWeekResponse xmlns="urn:weather"><GetWeekResult>${days}</GetWeekResult></GetWeekResponse>`;
  const fails = body.includes("Atlantis");
  const content = fails
    ? "<s:Fault><faultcode>s:Client</faultcode><faultstring>No such city</faultstring></s:Fault>"
    : body.includes("<Report")
      ? '<ReportResponse xmlns="urn:weather"><ReportResult>2</ReportResult><receipt>007</receipt></ReportResponse>'
      : week(body.includes("Nowhere") ? "" : `\n ${day}\n`);
  response.writeHead(fails ? 500 : 200, { "content-type": "text/xml; charset=utf-8" });
  response.end(
    `<?xml version="1.0"?><s:Envelope xmlns:s="http://schemas.xmlsoap.org/soap/envelope/"><s:Body>${content}</s:Body></s:Envelope>`,
  );
});

const page = (body: string) => `<script runat="server">
  import { Forecasts } from "./App_WebReferences/Weather/Forecasts.js";
  async Page_Load() { const service = new Forecasts(); ${body} }
</script>`;

const site = writeSite({
  ...reference,
  "Web.config": webConfig('<httpRuntime targetFramework="4.5" />'),
  "Week.aspx": page(`
    service.Credentials = { UserName: "u", Password: "p" };
    try {
      const days = await service.GetWeek(Request.Unvalidated.QueryString.Get("city"));
      Response.Write(JSON.stringify([days, days[0]?.Date.getUTCFullYear()]));
    } catch (error) {
      Response.Write(error instanceof SoapException ? error.Code + " " + error.Message : String(error));
    }`),
  "Report.aspx": page(`
    const day = { Dry: false, Sky: "Rain", High: 3, Date: new Date(0), id: 1 } as const;
    Response.Write(JSON.stringify(await service.Report([day, day])));`),
});

let server: Server;
beforeAll(async () => {
  await new Promise<void>((resolve) => service.listen(0, "127.0.0.1", resolve));
  const url = `http://127.0.0.1:${(service.address() as AddressInfo).port}/Forecasts.asmx`;
  server = await site.start({ env: { ASPXC_appSettings__Weather_Forecasts: url } });
});
afterAll(() => void service.close());

const answer = async (path: string) => (await server.visit(path)).html.trim();

test("a call sends text as text, and gives typed values", async () => {
  expect(JSON.parse(await answer("/Week.aspx?city=%3CA%26B%3E"))).toEqual([
    [{ id: 7, Date: "2030-01-02T00:00:00.000Z", High: 21.5, Sky: "Clear", Dry: true, Note: null }],
    2030,
  ]);
  expect(received.at(-1)).toEqual({
    action: '"urn:weather/GetWeek"',
    login: "Basic dTpw",
    body: expect.stringContaining('<GetWeek xmlns="urn:weather"><city>&lt;A&amp;B&gt;</city></GetWeek>'),
  });
});

test("text that looks like CDATA stays text too", async () => {
  await answer(`/Week.aspx?city=${encodeURIComponent("<![CDATA[a]]><b/><![CDATA[]]>")}`);
  expect(received.at(-1)!.body).toContain("<city>&lt;![CDATA[a]]&gt;&lt;b/&gt;");
});

test("an empty list is an empty array", async () => {
  expect(await answer("/Week.aspx?city=Nowhere")).toBe("[[],null]");
});

test("members are sent in the schema's order, and several outputs come as an object", async () => {
  expect(JSON.parse(await answer("/Report.aspx"))).toEqual({ ReportResult: 2, receipt: "007" });
  const day = '<Day id="1"><Date>1970-01-01T00:00:00.000Z</Date><High>3</High><Sky>Rain</Sky><Dry>false</Dry></Day>';
  expect(received.at(-1)!.body).toContain(`<days>${day}${day}</days>`);
});

test("a fault is a SoapException", async () => {
  expect(await answer("/Week.aspx?city=Atlantis")).toBe("s:Client No such city");
});

test("a call is type-checked, and again when the schema changes", async () => {
  const changing = writeSite({ ...reference, "A.aspx": page("(await service.GetWeek('x'))[0].High.toFixed();") });
  expect((await changing.build()).diagnostics).toEqual([]);
  changing.write({ "App_WebReferences/Weather/Forecasts1.xsd": xsd.replace('"High"', '"Top"') });
  expect((await changing.build()).diagnostics).toMatchObject([
    { file: "A.aspx", line: 3, message: expect.stringContaining("High") },
  ]);
});

test("mistakes in a WSDL are found by the build", async () => {
  const files = {
    "Default.aspx": "",
    "App_WebReferences/A/S.wsdl": wsdl.replace(
      /<wsdl:operation name="\w+">\s*<wsdl:input message.*?<\/wsdl:operation>/gs,
      "",
    ),
    "App_WebReferences/B/S.wsdl": wsdl,
    "App_WebReferences/B/S.xsd": xsd.replace('type="tns:Sky"', 'type="tns:Skies"'),
    "App_WebReferences/C/S.wsdl": wsdl.replace("wsdl/soap/", "wsdl/http/"),
    "App_WebReferences/C/S.xsd": xsd,
    "App_WebReferences/D/S.wsdl": wsdl.replace('<wsdl:operation name="Report">', '<wsdl:operation name="GetWeek">'),
    "App_WebReferences/D/S.xsd": xsd,
  };
  const location = "http://localhost/Forecasts.asmx?schema=1";
  expect(marked((await writeSite(files).build()).diagnostics, files)).toEqual([
    `ASPX4301 App_WebReferences/A/S.wsdl «${location}» The imported document '${location}' is not beside this file.`,
    "ASPX4302 App_WebReferences/B/S.xsd «tns:Skies» The type 'tns:Skies' is not defined.",
    "ASPX4303 App_WebReferences/C/S.wsdl «wsdl:service» The service 'Forecasts' has no SOAP 1.1 or 1.2 port.",
    "ASPX4304 App_WebReferences/D/S.wsdl «wsdl:operation» No method can be made for 'GetWeek': it is overloaded.",
  ]);
});
