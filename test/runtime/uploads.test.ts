import { expect, test } from "vitest";
import { formPage, inChromium, servedSite } from "../support/index.js";

const UPLOAD = `<asp:FileUpload ID="File" runat="server" /><asp:TextBox ID="Note" runat="server" />
  <asp:Button ID="Go" OnClick="Save" runat="server" />`;
const OUT = `<asp:Label ID="Out" EnableViewState="false" runat="server" />`;
const SAVE = `Save() { Out.Text = "[" + [File.FileName, File.PostedFile?.ContentType, File.FileContent.Length, Note.Text].join() + "]"; }`;
const revealed = (triggers) =>
  formPage(
    `<asp:ScriptManager runat="server" /><asp:UpdatePanel runat="server"><ContentTemplate>
       <asp:Button ID="Show" OnClick="Reveal" runat="server" /><asp:Panel ID="More" Visible="false" runat="server">${UPLOAD}</asp:Panel>${OUT}
     </ContentTemplate><Triggers>${triggers}</Triggers></asp:UpdatePanel>`,
    `${SAVE} Reveal() { More.Visible = true; }`,
  );

const site = servedSite({
  "Web.config": `<configuration><system.web><httpRuntime maxRequestLength="100" /></system.web></configuration>`,
  "Plain.aspx": formPage(UPLOAD + OUT, SAVE),
  "Checked.aspx": formPage(
    String.raw`${UPLOAD}${OUT}<asp:RequiredFieldValidator ID="Needed" ControlToValidate="File" Text="*" runat="server" />
      <asp:RegularExpressionValidator ID="Kind" ControlToValidate="File" ValidationExpression=".*\.txt" Text="*" runat="server" />`,
    SAVE,
  ),
  "Async.aspx": revealed(""),
  "Whole.aspx": revealed(`<asp:PostBackTrigger ControlID="Go" />`),
});

const choose = (page, name, size) =>
  page.setInputFiles("#File", { name, mimeType: "text/plain", buffer: Buffer.alloc(size, "a") });
async function send(page) {
  await page.click("#Go");
  return page.getByText(/^\[.*\]$/).textContent();
}

test("a post with no file gives an empty name and stream", async () => {
  expect((await (await site.visit("/Plain.aspx")).click("Go")).text("Out")).toBe("[,,0,]");
});

test(
  "validators check the choice of file",
  inChromium(async (page) => {
    await page.goto(`${site.url}/Checked.aspx`);
    await page.click("#Go");
    expect(await page.isVisible("#Needed")).toBe(true);
    await choose(page, "a.exe", 1);
    expect([await page.isVisible("#Needed"), await page.isVisible("#Kind")]).toEqual([false, true]);
    await choose(page, "a.txt", 3);
    await page.fill("#Note", "Zoë");
    expect(await send(page)).toBe("[a.txt,text/plain,3,Zoë]");
  }),
);

test.for(["Async", "Whole"])("an upload that a partial update brought sends its file in %s.aspx", (name, context) =>
  inChromium(async (page) => {
    await page.goto(`${site.url}/${name}.aspx`);
    await page.click("#Show");
    await choose(page, "a.txt", 5000);
    expect(await send(page)).toBe("[a.txt,text/plain,5000,]");
  })(context),
);

test(
  "a file over maxRequestLength gets an answer that the browser can show",
  inChromium(async (page) => {
    await page.goto(`${site.url}/Plain.aspx`);
    await choose(page, "big.txt", 8_000_000);
    const [response] = await Promise.all([page.waitForResponse("**/Plain.aspx"), page.click("#Go")]);
    expect(response.status()).toBe(413);
    await page.getByText("Maximum request length exceeded").first().waitFor();
  }),
);
