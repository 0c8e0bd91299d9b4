import { beforeAll, expect, test } from "vitest";
import { runCli } from "../support/index.js";
import { codeBehind, page, ported } from "./ported.js";

let port: Awaited<ReturnType<typeof ported>>;

beforeAll(async () => {
  port = await ported({
    "Ready.aspx": page("Ready"),
    "Ready.aspx.cs": codeBehind(
      "Ready",
      `decimal a = 1m, b = 2m;\nfloat c = 1f;\nOut.Text = "" + a + b + c + DateTime.UtcNow;`,
    ),
    "Mail.aspx": page("Mail"),
    "Mail.aspx.cs": codeBehind(
      "Mail",
      `Out.Text = "before";\nPostbox.Send(1);\nPostbox.Send(2); // twice\nOut.Text += " after";`,
    ),
    "Indirect.aspx": page("Indirect"),
    "Indirect.aspx.cs": codeBehind("Indirect", "Tools.Jump();"),
    "App_Code/Tools.cs": "public class Tools { public static void Jump() {\nGC.Collect(); } }",
  });
});

test("gives each marker's place in the C#, warns once a file, and exits with 1", () => {
  expect(port.run).toMatchObject({ code: 1, summary: { errors: 3, warnings: 3 } });
  expect(port.run.diagnostics.map(({ code, file, line }) => `${file}:${line} ${code}`)).toEqual([
    "App_Code/Tools.cs:2 ASPX6001",
    "Mail.aspx.cs:5 ASPX6001",
    "Mail.aspx.cs:6 ASPX6001",
    "Ready.aspx.cs:4 ASPX6002",
    "Ready.aspx.cs:5 ASPX6003",
    "Ready.aspx.cs:6 ASPX6004",
  ]);
});

test("prints how many pages are ready, and the commonest causes first", async () => {
  const { code, stdout } = await runCli(["port", port.source.folder, port.site.folder]);
  expect(code).toBe(1);
  expect(stdout).toContain(`Pages ready: 1 of 3 (33%)
C# statements translated: 6 of 9 (66%)
Places left to port by hand: 3
     2  'Postbox' has no counterpart
     1  'GC' has no counterpart
`);
});

test("writes the report for people and for tools", () => {
  expect(port.read(".port/report.md")).toContain(
    "### 'Postbox' has no counterpart (2)\n\n- `Mail.aspx.cs:5`, now in `Mail.aspx.ts`\n- `Mail.aspx.cs:6`, now in `Mail.aspx.ts`\n\n### 'GC'",
  );
  const { pages, markers } = JSON.parse(port.read(".port/report.json")!);
  expect(pages).toMatchObject([
    { path: "Indirect.aspx", markers: 1, files: ["App_Code/Tools.ts", "Indirect.aspx", "Indirect.aspx.ts"] },
    { path: "Mail.aspx", markers: 2 },
    { path: "Ready.aspx", markers: 0 },
  ]);
  expect(markers).toContainEqual({
    file: "App_Code/Tools.cs",
    line: 2,
    output: "App_Code/Tools.ts",
    cause: "'GC' has no counterpart",
  });
});

test("the markers fail the build until someone deals with them", async () => {
  const { site, read } = port;
  expect(read("Mail.aspx.ts")).toContain(`    // Postbox.Send(1);\n    notPorted("'Postbox' has no counterpart");\n`);
  for (const args of [[], ["--no-check"]]) {
    const { code, diagnostics } = await site.build(...args);
    expect(code).toBe(1);
    expect(diagnostics.map((each) => `${each.file} ${each.code}`)).toEqual([
      "App_Code/Tools.ts ASPX6001",
      "Mail.aspx.ts ASPX6001",
      "Mail.aspx.ts ASPX6001",
    ]);
  }
  for (const path of ["Mail.aspx.ts", "App_Code/Tools.ts"])
    site.write({ [path]: read(path)!.replace(/notPorted\(.*/g, "") });
  expect((await (await site.start()).visit("/Mail.aspx")).text("Out")).toBe("before after");
});
