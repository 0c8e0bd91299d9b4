import { spawn } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { expect, onTestFinished, test, type TestContext, vi } from "vitest";
import { findProgram, formPage, needs, temporaryFolder, writeSite } from "../support/index.js";
import { type Answer, codePage, form, gateFiles, handler, send, webConfig, withCookie } from "./support.js";

const site = writeSite({
  ...gateFiles,
  "Web.config": webConfig(`<machineKey validationKey="${"ab".repeat(32)}" decryptionKey="${"cd".repeat(32)}" />`),
  "App_Code/cart.ts": `
    export class Cart {
      readonly opened = new Date(0);
      readonly items: string[] = [];
      get summary(): string { return this.opened.getUTCFullYear() + " " + this.items.join(""); }
    }
    export class Secretive { #hidden = 1; get shown(): number { return this.#hidden; } }`,
  "Cart.aspx": formPage(
    `<asp:TextBox ID="Item" runat="server" /><asp:Button ID="Add" runat="server" OnClick="Add_Click" />
     <p id="cart"><%: Session.Get<Cart>("cart")!.summary %></p>`,
    `Page_Load() { if (!Session.Get("cart")) Session.Set("cart", new Cart()); }
     async Add_Click() {
       const cart = Session.Get<Cart>("cart")!;
       await (Item.Text === "held" ? gate("held") : new Promise((resume) => setTimeout(resume, 2)));
       cart.items.push(Item.Text);
     }`,
  ),
  "Note.ashx": handler(
    `Session.Set("note", Request.QueryString.Get("note") ?? Session.Get("note")); Response.Write(Session.Get("note"));`,
  ),
  "Flushed.aspx": codePage(`Response.Write("begun"); Response.Flush(); await null; Session.Set("note", "after");`),
  "Bad.aspx": codePage(
    `Session.Set("bad", Request.QueryString.Get("kind") === "function" ? { f() {} } : [new Secretive()]);`,
  ),
  "Abandon.aspx": codePage(`Session.Abandon();`),
  "Pid.ashx": handler(`Response.Write(process.pid);`),
});

/** A Redis of this test's own, on a free loopback port, that keeps its data across a restart. */
async function ownRedis(context: TestContext) {
  const program = needs(context, "redis-server", findProgram("redis-server"));
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  const args = ["--bind", "127.0.0.1", "--port", `${port}`, "--dir", temporaryFolder(), "--appendonly", "yes"];
  const redis = {
    env: { ASPXC_sessionState__mode: "Redis", ASPXC_sessionState__connectionString: `redis://127.0.0.1:${port}` },
    stop: async () => {},
    async start() {
      const child = spawn(program, args);
      const closed = once(child, "close");
      redis.stop = async () => void (child.kill(), await closed);
      let output = "";
      child.stdout.on("data", (chunk) => (output += chunk));
      await vi.waitFor(() => expect(output).toContain("Ready to accept connections"), 20_000);
    },
  };
  onTestFinished(() => redis.stop());
  await redis.start();
  return redis;
}

function postBack(server: { url: string }, page: Answer, cookie: string, item: string): Promise<Answer> {
  const hidden = page.text.matchAll(/type="hidden" name="(\w+)" id="\w+" value="([^"]*)"/g);
  const fields = new URLSearchParams([...hidden].map(([, name, value]) => [name, value]));
  return send(server, "/Cart.aspx", form(`${fields}&Item=${item}&Add=`, { cookie }));
}

const cartIn = ({ text }: Answer) => /id="cart">([^<]*)/.exec(text)?.[1];

test("two servers share a visitor, and one dying loses no update that was acknowledged", async (context) => {
  const { env } = await ownRedis(context);
  const servers = [await site.start({ env }), await site.start({ env })];
  let page = await send(servers[0], "/Cart.aspx");
  const { cookie } = page;
  for (const [index, item] of [..."abcd"].entries())
    page = await postBack(servers[(index + 1) % 2], page, cookie, item);
  expect(cartIn(page)).toBe("1970 abcd");

  await Promise.all(Array.from({ length: 12 }, (_, index) => postBack(servers[index % 2], page, cookie, "x")));

  // It dies in the middle of a postback, holding the session's lock.
  const doomed = Number((await send(servers[0], "/Pid.ashx")).text);
  const lost = postBack(servers[0], page, cookie, "held").catch(() => "no answer");
  await send(servers[0], "/Reached.ashx?name=held");
  const next = postBack(servers[1], page, cookie, "e");
  process.kill(doomed, "SIGKILL");
  expect(await lost).toBe("no answer");
  expect(cartIn(await next)).toBe(`1970 abcd${"x".repeat(12)}e`);
}, 120_000);

test("with Redis down a request fails clearly, and the site recovers when it is back", async (context) => {
  const redis = await ownRedis(context);
  const server = await site.start({ env: redis.env });
  const first = await send(server, "/Cart.aspx");
  const page = await postBack(server, first, first.cookie, "a");
  await redis.stop();
  const startedMeanwhile = await site.start({ env: redis.env });
  for (const failed of [await postBack(server, page, first.cookie, "b"), await send(startedMeanwhile, "/Cart.aspx")]) {
    expect(failed).toMatchObject({
      status: 503,
      cookie: "",
      text: expect.stringMatching(/Redis at .* is not available/),
    });
  }
  await redis.start();
  await vi.waitFor(
    async () => expect(cartIn(await send(server, "/Cart.aspx", withCookie(first.cookie)))).toBe("1970 a"),
    10_000,
  );
  expect(cartIn(await postBack(startedMeanwhile, page, first.cookie, "c"))).toBe("1970 ac");
}, 120_000);

test("handlers, flushed pages, abandoning and values that cannot be stored", async (context) => {
  const server = await site.start({ env: (await ownRedis(context)).env });
  const page = await send(server, "/Cart.aspx");
  const sent = withCookie(page.cookie);

  // The handler reads while the page has the lock, and its change does not undo the page's.
  const held = postBack(server, page, page.cookie, "held");
  await send(server, "/Reached.ashx?name=held");
  const noted = send(server, "/Note.ashx?note=hello", sent);
  await send(server, "/Open.ashx?name=held");
  await Promise.all([held, noted]);
  expect([cartIn(await send(server, "/Cart.aspx", sent)), (await send(server, "/Note.ashx", sent)).text]).toEqual([
    "1970 held",
    "hello",
  ]);

  expect((await send(server, "/Bad.aspx?kind=function", sent)).text).toContain("it holds a function");
  expect((await send(server, "/Bad.aspx", sent)).text).toContain("Secretive, which has #private members");
  await send(server, "/Abandon.aspx", sent);
  expect((await send(server, "/Note.ashx", sent)).text).toBe("");

  const flushed = await send(server, "/Flushed.aspx");
  expect((await send(server, "/Note.ashx", withCookie(flushed.cookie))).text).toBe("after");
}, 120_000);
