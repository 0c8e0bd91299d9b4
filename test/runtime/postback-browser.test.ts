import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { formPage, inChromium, servedSite } from "../support/index.js";

const out = `<asp:Label ID="Out" EnableViewState="false" runat="server" />`;
const note = `Note(sender: Control) { Out.Text += sender.ID + ";"; }`;

const site = servedSite({
  "Inputs.aspx": formPage(
    `<asp:Button ID="First" OnClick="Note" runat="server" />${out}
     <asp:TextBox ID="Box" AutoPostBack="true" OnTextChanged="Note" runat="server" />
     <asp:CheckBox ID="Tick" AutoPostBack="true" OnCheckedChanged="Note" runat="server" />
     <asp:DropDownList ID="List" AutoPostBack="true" OnSelectedIndexChanged="Note" runat="server"><asp:ListItem>a</asp:ListItem><asp:ListItem>b</asp:ListItem></asp:DropDownList>
     <asp:LinkButton ID="Refused" Text="no" OnClientClick="return false" OnClick="Note" runat="server" />
     <button id="Html" onserverclick="Note" runat="server">html</button>
     <asp:Panel DefaultButton="Search" runat="server"><asp:TextBox ID="Words" runat="server" /><asp:LinkButton ID="Search" Text="s" OnClick="Note" runat="server" /></asp:Panel>
     <a id="Odd" href="<%: ClientScript.GetPostBackClientHyperlink(Search, String.raw\`'"\\%27</script>\`, true) %>">odd</a>`,
    note,
  ),
  "Long.aspx": formPage(
    `<div style="height:3000px"></div><asp:Button ID="Go" OnClick="Note" runat="server" />${out}`,
    note,
    `MaintainScrollPositionOnPostBack="true"`,
  ),
  "Focus.aspx": formPage(
    `<asp:TextBox ID="A" runat="server" /><asp:TextBox ID="B" runat="server" />`,
    `Page_Load() { B.Focus(); }`,
  ),
  "From.aspx": formPage(
    `<asp:TextBox ID="Who" runat="server" /><asp:Button ID="Go" PostBackUrl="~/Sub/To.aspx" runat="server" />`,
  ),
  "Sub/To.aspx": `<p id="Out"><%: PreviousPage!.FindControl("Who", TextBox).Text %></p>`,
  "Disabled.aspx": `<form SubmitDisabledControls="true" runat="server"><asp:TextBox ID="Box" runat="server" />
    <asp:Button ID="Go" OnClientClick="Box.disabled = true" runat="server" /><p id="Out"><%: Box.Text %></p></form>`,
  "Callback.aspx": formPage(
    `<script>const ask = (word) => new Promise((resolve) => <%= ClientScript.GetCallbackEventReference(this, "word", "resolve", null) %>);</script>`,
    `word = ""; async RaiseCallbackEvent(word: string) { await null; this.word = word; } GetCallbackResult() { return word + IsCallback; }`,
  ),
  "Upload.aspx": formPage(
    `<asp:FileUpload ID="Files" AllowMultiple="true" runat="server" /><input id="Plain" type="file" runat="server">
     <asp:Button ID="Go" OnClick="Save" runat="server" />${out}`,
    `Save() {
       if (Files.HasFile) Files.SaveAs(Server.MapPath("~/App_Data/" + Files.FileName));
       Out.Text = [Files.HasFiles, ...Files.PostedFiles.map((file) => file.ContentLength), Plain.Value].join();
     }`,
  ),
  "App_Data/readme.txt": "Uploads go here.",
});

/** Does something that posts the page back, and gives what the new page says. */
async function after(page, action) {
  await Promise.all([page.waitForEvent("load"), action()]);
  return page.textContent("#Out");
}

test(
  "controls post back by script",
  inChromium(async (page) => {
    await page.goto(`${site.url}/Inputs.aspx`);
    await page.click("#Refused");
    await page.fill("#Box", "tea");
    expect(await after(page, () => page.press("#Box", "Enter"))).toBe("Box;");
    expect(await after(page, () => page.click("#Tick"))).toBe("Tick;");
    expect(await after(page, () => page.selectOption("#List", "b"))).toBe("List;");
    expect(await after(page, () => page.click("#Html"))).toBe("Html;");
    expect(await after(page, () => page.press("#Words", "Enter"))).toBe("Search;");
    expect(await after(page, () => page.click("#Odd"))).toBe("Search;");
  }),
);

test(
  "the scroll position and the focus are set",
  inChromium(async (page) => {
    await page.goto(`${site.url}/Long.aspx`);
    await after(page, () => page.click("#Go"));
    expect(await page.evaluate("scrollY")).toBeGreaterThan(2000);
    await page.goto(`${site.url}/Focus.aspx`);
    expect(await page.evaluate("document.activeElement.id")).toBe("B");
  }),
);

test(
  "PostBackUrl posts to another page",
  inChromium(async (page) => {
    await page.goto(`${site.url}/From.aspx`);
    await page.fill("#Who", "Ann");
    expect(await after(page, () => page.click("#Go"))).toBe("Ann");
  }),
);

test(
  "files are uploaded byte for byte",
  inChromium(async (page) => {
    const buffer = Buffer.from(Array.from({ length: 70_000 }, (_, index) => index % 256));
    const file = (name, size) => ({ name, mimeType: "application/octet-stream", buffer: buffer.subarray(0, size) });
    await page.goto(`${site.url}/Upload.aspx`);
    expect(await after(page, () => page.click("#Go"))).toBe("false,0,");
    await page.setInputFiles("#Files", [file("café menu.bin", 70_000), file("b.bin", 3)]);
    await page.setInputFiles("#Plain", file("c.bin", 1));
    expect(await after(page, () => page.click("#Go"))).toBe("true,70000,3,c.bin");
    expect(readFileSync(join(site.site.out, "content/App_Data/café menu.bin")).equals(buffer)).toBe(true);
  }),
);

test(
  "a script calls the page back",
  inChromium(async (page) => {
    await page.goto(`${site.url}/Callback.aspx`);
    expect(await page.evaluate("ask('é ')")).toBe("é true");
  }),
);

test(
  "SubmitDisabledControls posts a field that a script disabled",
  inChromium(async (page) => {
    await page.goto(`${site.url}/Disabled.aspx`);
    await page.fill("#Box", "tea");
    expect(await after(page, () => page.click("#Go"))).toBe("tea");
  }),
);
