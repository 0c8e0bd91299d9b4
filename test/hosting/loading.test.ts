import { expect, test } from "vitest";
import { writeSite } from "../support/index.js";
import { codePage, send } from "./support.js";

const pageUsing = (module: string) => `<%@ Import Namespace="${module}" %>${codePage("Response.Write(value);")}`;

test("pages that await as they load can be requested, transferred to and executed", async () => {
  const server = await writeSite({
    "App_Code/late.ts": `export const value = await Promise.resolve("late");`,
    "A.aspx": codePage("Response.Write(value);"),
    "B.aspx": codePage("Response.Write(value);"),
    "C.aspx": codePage("Response.Write(value);"),
    "Transfer.aspx": codePage(`Server.Transfer("B.aspx");`),
    "Execute.aspx": codePage(`await Server.Execute("C.aspx"); Response.Write("r");`),
  }).start();
  const answers = await Promise.all(["/A.aspx", "/Transfer.aspx", "/Execute.aspx"].map((path) => send(server, path)));
  expect(answers.map(({ text }) => text)).toEqual(["late", "late", "later"]);
});

test("a library that awaits loads, and a module that fails spoils only its own pages, every time", async () => {
  const server = await writeSite({
    "Bin/late.js": `export const value = await Promise.resolve("late");`,
    "Lib/broken.ts": `export const value: string = JSON.parse("{");`,
    "Late.aspx": pageUsing("~/Bin/late.js"),
    "Broken.aspx": pageUsing("~/Lib/broken.ts"),
    "Fine.aspx": "fine",
  }).start();
  for (let round = 0; round < 2; round++) {
    expect(await send(server, "/Broken.aspx")).toMatchObject({
      status: 500,
      text: expect.stringContaining("Lib/broken.ts:1:"),
    });
    expect([(await send(server, "/Late.aspx")).text, (await send(server, "/Fine.aspx")).text]).toEqual([
      "late",
      "fine",
    ]);
  }
});
