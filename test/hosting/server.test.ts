import { execFile } from "node:child_process";
import { once } from "node:events";
import { cpSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { describe, expect, test, vi } from "vitest";
import { formPage, servedSite, startServer, temporaryFolder } from "../support/index.js";
import { begin, codePage, form, gateFiles, globalAsax, send } from "./support.js";

const site = servedSite({
  ...gateFiles,
  "Global.asax": globalAsax(`Application_End() { console.log("Application_End ran"); }`),
  "Default.aspx": formPage(
    `<asp:Label ID="Count" runat="server" Text="0" /><asp:Button ID="Add" runat="server" OnClick="Add_Click" />
     <p id="root"><%= ResolveUrl("~/a.txt") %></p>`,
    `Add_Click() { Count.Text = String(Number(Count.Text) + 1); }`,
  ),
  "Who.aspx": codePage(
    `Response.Write([Request.UserHostAddress, Request.Url.GetLeftPart("Authority"), Request.IsLocal].join(" "));`,
  ),
  "Pid.aspx": codePage(`Response.Write(process.pid);`),
  "Echo.aspx": codePage(`Response.Cookies.Get("site").Value = "1"; Response.Write(Request.Form.Get("a"));`),
  "Slow.aspx":
    codePage(`Response.Write("begun "); Response.Flush(); await new Promise((resume) => process.once("SIGTERM", resume));
    await new Promise((resume) => setTimeout(resume, 50)); Response.Write("finished");`),
  "Stream.aspx": codePage(`Response.Write("first"); Response.Flush(); await gate("stream"); Response.Write("second");`),
  "Stray.aspx": codePage(`setTimeout(() => { throw new Error("From a timer"); });`),
  "a.txt": "file",
});

const serverFile = () => join(site.site.out, "server.js");
const run = (...args: string[]) => startServer([serverFile(), "--port", "0", ...args]);
const failureOf = (args: string[], env = {}) =>
  promisify(execFile)(process.execPath, [serverFile(), ...args], { env: { ...process.env, ...env } }).catch(
    (error) => error,
  );

/** A copy of the output folder as it was built, before any key was made. */
function freshCopy(): string {
  const folder = temporaryFolder();
  cpSync(site.site.out, folder, { recursive: true });
  rmSync(join(folder, ".state"), { recursive: true });
  return folder;
}

/** What one server answers to the postback of a page that another sent. */
async function postAcross(from: { url: string }, to: { url: string }) {
  const fields = (await send(from, "/")).text.matchAll(/type="hidden" name="(\w+)" id="\w+" value="([^"]*)"/g);
  return send(to, "/", form(`${new URLSearchParams([...fields].map(([, name, value]) => [name, value]))}&Add=`));
}

describe("server.js", () => {
  test.each([
    [["--port", "http"], {}, "The port must be a whole number"],
    [[], { PORT: "99999" }, "but is '99999'"],
    [["--prot", "1"], {}, "Unknown option '--prot'"],
    [["--port", "0"], { ASPXC_aspxc__trustedProxies: "nginx" }, "neither an IP address nor a CIDR range"],
    [["--port", "0"], { ASPXC_sessionState__mode: "Redis" }, "redis://"],
  ])("refuses %j with %j", async (args, env, message) => {
    expect(await failureOf(args, env)).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
  });

  test.each(["1", "2"])("says that the port is in use, with %s workers", async (workers) => {
    const failure = await failureOf(["--port", new URL(site.url).port, "--workers", workers]);
    expect(failure).toMatchObject({ code: 2, stderr: expect.stringContaining("the port is in use") });
  });

  test.skipIf(process.platform === "win32").each(["1", "2"])(
    "finishes its requests before it stops, with %s workers",
    async (workers) => {
      const server = await run("--workers", workers);
      const response = await begin(server, "/Slow.aspx");
      let text = "";
      response.on("data", (chunk) => (text += chunk));
      await Promise.all([server.stop(), once(response, "end")]);
      expect([text, server.output.includes("Application_End ran")]).toEqual(["begun finished", true]);
    },
  );

  test("workers share a key, warn of in-process sessions, and are replaced", async () => {
    const server = await startServer([join(freshCopy(), "server.js"), "--port", "0", "--workers", "2"]);
    const pids = async () =>
      new Set(await Promise.all([1, 2, 3, 4].map(async () => (await send(server, "/Pid.aspx")).text)));
    expect(server.output).toContain("Sessions are in-process");
    const visitor = await server.visit("/");
    for (let click = 0; click < 4; click++) await visitor.click("Add");
    expect(visitor.text("Count")).toBe("4");
    const [first] = await pids();
    process.kill(Number(first), "SIGKILL");
    await vi.waitFor(() => expect(server.output).toContain("Starting another"), 10_000);
    await vi.waitFor(async () => expect((await pids()).size).toBe(2), 10_000);
  });
});

describe("the machine key", () => {
  test("is made at the first start, and kept", async () => {
    expect(site.output).toContain("Servers that share visitors need the same key");
    expect((await postAcross(site, await run())).text).toContain('id="Count">1<');
  });

  test("differs between copies, unless they are given the same", async () => {
    const start = (env = {}) => startServer([join(freshCopy(), "server.js"), "--port", "0"], { env });
    expect((await postAcross(site, await start())).status).toBeGreaterThanOrEqual(400);
    const env = { ASPXC_machineKey__validationKey: "ab".repeat(32), ASPXC_machineKey__decryptionKey: "cd".repeat(32) };
    expect((await postAcross(await start(env), await start(env))).text).toContain('id="Count">1<');
  });

  test("lasts for one run where it cannot be kept", async () => {
    const folder = freshCopy();
    writeFileSync(join(folder, ".state"), "");
    const server = await startServer([join(folder, "server.js"), "--port", "0"]);
    expect((await postAcross(server, server)).status).toBe(200);
    expect(server.output).toContain("cannot be kept");
  });
});

test("forwarded headers count only from a trusted proxy", async () => {
  const headers = {
    host: "inner",
    "x-forwarded-for": "198.51.100.1, 203.0.113.9, 10.1.2.3",
    "x-forwarded-proto": "https",
    "x-forwarded-host": "cars.example",
  };
  const behind = await startServer([serverFile(), "--port", "0"], {
    env: { ASPXC_aspxc__trustedProxies: "127.0.0.1, 10.0.0.0/8" },
  });
  expect((await send(site, "/Who.aspx", { headers })).text).toBe("127.0.0.1 http://inner false");
  expect((await send(behind, "/Who.aspx", { headers })).text).toBe("203.0.113.9 https://cars.example false");
  expect((await send(behind, "/Who.aspx", { headers: { host: "inner" } })).text).toBe("127.0.0.1 http://inner false");
});

describe("app.js", () => {
  const program = (code: string) => {
    const file = join(temporaryFolder(), "main.mjs");
    writeFileSync(file, `import { fetch, handler } from "${pathToFileURL(join(site.site.out, "app.js"))}";\n${code}`);
    return file;
  };

  test("fetch answers Web requests, streams, and takes no one for local", async () => {
    const file = program(`
      const ask = (path, init) => fetch(new Request("https://cars.example" + path, init));
      const posted = await ask("/Echo.aspx", { method: "POST", body: new URLSearchParams({ a: "é" }) });
      const reader = (await ask("/Stream.aspx")).body.getReader();
      const read = async () => Buffer.from((await reader.read()).value).toString();
      const { headers } = await ask("/a.txt");
      console.log(JSON.stringify([
        await posted.text(), posted.headers.getSetCookie().length, await (await ask("/Who.aspx")).text(),
        await read(), (await ask("/Open.ashx?name=stream")).status, await read(),
        (await ask("/a.txt", { headers: { "if-none-match": headers.get("etag") } })).status, (await ask("/none")).status,
      ]));`);
    const { stdout } = await promisify(execFile)(process.execPath, [file]);
    expect(JSON.parse(stdout)).toEqual(["é", 1, " https://cars.example false", "first", 200, "second", 304, 404]);
  });

  test("handler works mounted in Express, and leaves it the rest", async () => {
    const server = await startServer([
      program(`
      import express from "${import.meta.resolve("express")}";
      const app = express();
      app.use(express.urlencoded(), (request, response, next) => (response.cookie("outer", "1"), next()));
      app.use("/shop", handler);
      app.post("/shop/api/:id", express.json(), (request, response) => response.send(request.params.id + request.body.a));
      app.get("/crash", () => setTimeout(() => { throw new Error("The program's own"); }));
      const server = app.listen(0, "127.0.0.1", () => console.log("http://127.0.0.1:" + server.address().port));`),
    ]);
    const visitor = await (await server.visit("/shop")).click("Add");
    expect([visitor.url, visitor.text("Count"), visitor.text("root")]).toEqual(["/shop/", "1", "/shop/a.txt"]);
    expect(await send(server, "/shop/Echo.aspx", form("a=1&a=2"))).toMatchObject({
      text: "1,2",
      cookie: "outer=1; site=1",
    });
    const json = { body: '{"a":"b"}', headers: { "content-type": "application/json" } };
    expect((await send(server, "/shop/api/x:y", json)).text).toBe("x:yb");

    await send(server, "/shop/Stray.aspx");
    await vi.waitFor(() => expect(server.output).toContain("From a timer"));
    expect((await send(server, "/shop/a.txt")).text).toBe("file");
    await expect(send(server, "/crash")).rejects.toThrow();
  });
});

test("a site built with --base lives under that path only", async () => {
  const server = await site.site.start({ build: ["--base", "/app"] });
  const visitor = await (await server.visit("/APP")).click("Add");
  expect([visitor.url, visitor.text("Count"), visitor.text("root")]).toEqual(["/APP/", "1", "/app/a.txt"]);
  for (const path of ["/", "/a.txt", "/apple/a.txt", "/app/../a.txt"])
    expect((await send(server, path)).status).toBe(404);
});
