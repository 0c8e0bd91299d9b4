import { cpSync, existsSync, mkdirSync, readdirSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { beforeAll, beforeEach, describe, expect, test } from "vitest";
import { needs, startServer, temporaryFolder, writeSite } from "../support/index.js";
import { databaseSite } from "./database-site.js";
import { initdb, startPostgreSql } from "./postgresql-server.js";

async function run(server, scenario) {
  const answer = await fetch(`${server.url}/Run.ashx?do=${scenario}`);
  expect(answer.status, server.output).toBe(200);
  return answer.json();
}

function sameOnEveryDatabase(server) {
  test("values keep their types", async () => {
    expect(await run(server(), "types")).toEqual([9000.5, true, true, 3, "bigint9007199254740993"]);
  });

  test("a value stays text, and an @ in quotes or comments is no parameter", async () => {
    expect(await run(server(), "text")).toEqual([true, "@a;"]);
  });

  test("a parameter can be tested for null", async () => {
    expect(await run(server(), "optional")).toEqual([3, 1]);
  });

  test("several statements give all their results", async () => {
    expect(await run(server(), "batch")).toMatchObject({
      RowsAffected: 2,
      Tables: [
        { Columns: ["id", "id"], Rows: [[1, 1]] },
        { Columns: ["name"], Rows: [] },
      ],
    });
  });

  test("errors say what is wrong", async () => {
    expect(await run(server(), "errors")).toEqual([
      expect.stringContaining("@missing"),
      expect.stringMatching(/unique/i),
    ]);
  });

  test("a transaction takes effect whole or not at all, and takes no other's commands with it", async () => {
    expect(await run(server(), "transactions")).toEqual([
      "Mini,Astra,Zoe,Kept,Apart",
      "The transaction has been rolled back.",
    ]);
  });

  describe("SqlDataSource", () => {
    test("selects by its parameters, and not at all while one is null", async () => {
      expect((await server().visit("/Cars.aspx?from=2")).text("list")).toBe("Astra:$7,000.00;Zoe:;");
      expect((await server().visit("/Cars.aspx")).text("list")).toBe("");
      expect((await server().visit("/Cars.aspx?from=1 OR 1=1")).status).toBe(500);
    });

    test("reads again only when a parameter changes", async () => {
      const page = await server().visit("/Cars.aspx?from=2");
      await run(server(), "increment");
      expect((await page.click("Again")).text("list")).toBe("Astra:$7,000.00;Zoe:;");
      expect((await page.set("Initial", "a").click("Again")).text("list")).toBe("Astra:$7,001.00;");
    });

    test("the page waits for an insert, whose handlers can change it and forgive its failure", async () => {
      const page = await server().visit("/Cars.aspx?from=3");
      await page.set("Name", "O'Neil").click("Add");
      expect([page.text("Log"), page.text("list")]).toEqual(["added 1", "Zoe:;O'Neil:$1.50;"]);
      expect((await page.click("Add")).text("Log")).toBe("refused");
    });

    test("an update that compares finds that the row has changed", async () => {
      const page = await server().visit("/Cars.aspx?from=1");
      expect((await page.set("Name", "Maxi").click("Rename")).text("Log")).toBe("renamed 1");
      expect((await page.set("Name", "Midi").click("Rename")).text("Log")).toBe("renamed 0");
      expect(await run(server(), "names")).toBe("Maxi,Astra,Zoe");
    });

    test("a GridView sorts, edits, pages and deletes with no code", async () => {
      const page = await server().visit("/Grid.aspx");
      await page.link("Name");
      await page.link("Edit");
      await page
        .set("Grid$ctl02$ctl02", "Adam")
        .set("Grid$ctl02$ctl03", "5.3.2024")
        .set("Grid$ctl02$ctl04", "on")
        .link("Update");
      expect(page.text("Grid")).toMatch(/Adam\s*05\.03\.2024/);
      expect(page.outline("Grid")).toContain("checked");
      await page.link("2");
      await page.link("Delete");
      expect(await run(server(), "names")).toBe("Mini,Adam");
    });

    test("a sort expression never reaches the database", async () => {
      const page = await server().visit("/Cars.aspx?from=1");
      expect((await page.set("Name", "name DESC").click("Sort")).text("Log")).toBe("3,1,2");
      expect((await page.set("Name", "id; DELETE FROM cars").click("Sort")).status).toBe(500);
      expect(await run(server(), "names")).toBe("Mini,Astra,Zoe");
    });
  });
}

describe("SQLite", () => {
  let folder;
  let server;
  const start = () => startServer([join(folder, "server.js"), "--port", "0"]);
  beforeAll(async () => {
    const site = writeSite(databaseSite("Data Source=|DataDirectory|\\shop.db", "System.Data.SQLite"));
    expect((await site.build()).diagnostics).toEqual([]);
    folder = join(temporaryFolder(), "a copy");
    cpSync(site.out, folder, { recursive: true });
    server = await start();
  });
  beforeEach(() => run(server, "reset"));

  sameOnEveryDatabase(() => server);

  test("the file is in App_Data, and the licence travels with the runtime", () => {
    expect(readdirSync(join(folder, "content/App_Data"))).toEqual(["shop.db"]);
    expect(existsSync(join(folder, "runtime/THIRD-PARTY-NOTICES.txt"))).toBe(true);
  });

  test("a trigger's body is one statement", async () => {
    expect([await run(server, "trigger"), await run(server, "names")]).toEqual([1, "Mini,Astra,Zoe,LOUD"]);
  });

  test("two processes lose no update", async () => {
    const servers = [server, await start()];
    await Promise.all(Array.from({ length: 40 }, (_, index) => run(servers[index % 2], "increment")));
    expect(await run(server, "price")).toBe(7040);
  });

  test("a crash in a transaction leaves neither a lock nor half of the work", async () => {
    const doomed = await start();
    await expect(fetch(`${doomed.url}/Run.ashx?do=crash`)).rejects.toThrow();
    await doomed.stop();
    expect(readdirSync(join(folder, "content/App_Data")).sort()).toEqual([
      "shop.db",
      "shop.db-journal",
      "shop.db.lock",
    ]);
    expect(await run(server, "names")).toBe("Mini,Astra,Zoe");
    expect(readdirSync(join(folder, "content/App_Data"))).toEqual(["shop.db"]);
  });

  test("a connection that cannot work says what to do", async () => {
    const hints = [
      "no connection string named 'Nowhere'",
      "npm install pg",
      "npm install mssql",
      "Windows authentication",
      "'System.Data.OleDb' is not supported",
      "none.db",
    ];
    expect(await run(server, "mistakes")).toEqual(hints.map((hint) => expect.stringContaining(hint)));
  });
});

describe("PostgreSQL", () => {
  let server;
  beforeAll(async () => {
    if (!initdb) return;
    const site = writeSite(databaseSite(await startPostgreSql(), "Npgsql"));
    mkdirSync(join(site.out, "../node_modules"));
    symlinkSync(resolve("node_modules/pg"), join(site.out, "../node_modules/pg"), "junction");
    server = await site.start();
  });
  beforeEach((context) => run(needs(context, "PostgreSQL", server), "reset"));

  sameOnEveryDatabase(() => server);

  test("functions and procedures are called by name", async () => {
    expect(await run(server, "procedures")).toEqual([
      [["Mini"]],
      { total: 13 },
      expect.stringContaining("cannot be the name"),
    ]);
    expect((await server.visit("/Procedures.aspx")).text("Log")).toBe("8 Mini");
  });
});
