import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { shop } from "../build/shop.js";
import { runCli, writeSite, type Site } from "../support/index.js";

const asWritten = `// The till.\r\nimport { Page } from 'aspxc/runtime'\r\n\r\nexport class Till extends Page {\r\n\t/* odd   spacing */ total=0 // kept\r\n}\r\n`;
let site: Site;
beforeAll(() => {
  site = writeSite({
    ...shop,
    "About/Till.aspx": `<%@ Page CodeFile="Till.aspx.ts" Inherits="Till" %><asp:Label ID="Sum" runat="server" />
<asp:Repeater ID="Lines" runat="server"><ItemTemplate><p><%# Eval("Name") %></p></ItemTemplate></asp:Repeater>`,
    "About/Till.aspx.ts": asWritten,
    "Bad.aspx": `<asp:None runat="server" />`,
  });
});
const inspect = (...args: string[]) =>
  runCli(["inspect", ...args], { cwd: site.folder, env: { FORCE_COLOR: undefined } });

test("the fields are merged into the user's class, which otherwise stays as it was written", async () => {
  const { code, stdout } = await runCli(["inspect", join(site.folder, "About", "Till.aspx")]);
  expect(code).toBe(0);
  const fields = "\tdeclare Sum: asp.Label;\r\n\tdeclare Lines: asp.Repeater;\r\n";
  expect(stdout).toContain(asWritten.replace("\t/* odd", `${fields}\t/* odd`));
  expect(stdout).toMatch(
    /class till_aspx extends Till \{[^]*FrameworkInitialize[^]*__BuildControlTree[^]*__BuildControlSum/,
  );
});

test("it is highlighted where colour is wanted", async () => {
  const { stdout } = await runCli(["inspect", "plain.ASPX"], {
    cwd: site.folder,
    env: { FORCE_COLOR: "1", NO_COLOR: undefined },
  });
  expect(stdout).toContain("\x1b[35mclass\x1b[39m");
});

test("--tree", async () => {
  expect((await inspect("About/Till.aspx", "--tree")).stdout).toBe(`About/Till.aspx (till_aspx extends Till)
├─ Label Sum :1
└─ Repeater Lines :2
   └─ ItemTemplate
      └─ <%# Eval("Name") %> :2
`);
});

test("--deps", async () => {
  expect((await inspect("Box.ascx", "--deps")).stdout).toBe(
    "Box.ascx uses\n  Box.ascx.ts\n\nBox.ascx is used by\n  Default.aspx\n",
  );
  expect((await inspect("Default.aspx", "--deps")).stdout).toContain("  Box.ascx.ts (through Box.ascx)\n");
});

test("errors are reported, and a page that does not exist cannot be inspected", async () => {
  expect(await inspect("Bad.aspx")).toMatchObject({ code: 1, stderr: expect.stringContaining("ASPX1202") });
  expect(await inspect("Defualt.aspx")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("Did you mean 'Default.aspx'?"),
  });
});
