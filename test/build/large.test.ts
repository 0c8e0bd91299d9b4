// A build of many pages writes its modules in a thread.
import { expect, test } from "vitest";
import { succeeded, treeOf, writeSite } from "../support/index.js";

function pages(from: number, to: number) {
  const numbers = Array.from({ length: to - from }, (_, index) => from + index);
  return Object.fromEntries(
    numbers.flatMap((number) => [
      [
        `Page${number}.aspx`,
        `<%@ Page CodeFile="Page${number}.aspx.ts" Inherits="Own" %><asp:Label ID="Title" runat="server" />`,
      ],
      [
        `Page${number}.aspx.ts`,
        `import { Page } from "aspxc/runtime";\nexport class Own extends Page { Page_Load() { this.Title.Text = "n${number}"; } }`,
      ],
    ]),
  );
}

test("a large build writes what two small ones do", async () => {
  const [large, small] = [writeSite(pages(0, 60)), writeSite(pages(0, 30))];
  succeeded(await small.build());
  succeeded(await small.write(pages(30, 60)).build());
  const server = await large.start();
  expect(treeOf(`${large.out}/code`)).toEqual(treeOf(`${small.out}/code`));
  expect((await server.visit("/Page59.aspx")).text("Title")).toBe("n59");
});

test("a mistake that shows only as a module is written is reported at its place", async () => {
  const site = writeSite({
    ...pages(0, 60),
    "shapes.d.ts": "export const sides: number;",
    "Zed.aspx": `<script runat="server">\nimport { sides } from "./shapes.js";</script><%= sides %>`,
  });
  const { code, diagnostics } = await site.build();
  expect([code, diagnostics]).toMatchObject([1, [{ code: "ASPX1308", file: "Zed.aspx", line: 2 }]]);
});
